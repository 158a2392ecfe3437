package org.netlife.solver;

import static org.netlife.solver.Finding.isClose;
import static org.netlife.solver.Finding.require;
import static org.netlife.solver.Rational.INFINITY;
import static org.netlife.solver.Tolerance.EMPTY;
import static org.netlife.solver.Tolerance.GAP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.netlife.solver.Finding.Outcome;
import org.netlife.solver.Result.Status;

/** Holds the levels of a fair plan, which has passed the simulation, to the exact ones. */
final class FairReferee {
  /** Where batteries, idle powers and bitrates are all closer, no tolerance is given. */
  private static final double FAR_APART = 1e5;

  private static final String NEVER_REACHED = "approached but never reached";

  private final Supplies supplies;
  private final RouteLoads loads;
  private final ExactFairness exact;
  private final Rational approached;

  FairReferee(Supplies supplies) {
    this.supplies = supplies;
    loads = supplies.loads();
    exact = ExactFairness.solved(supplies);
    approached = exact.approached();
  }

  Finding judge(Result result) {
    confirmLevelsListTheFlows(result);
    try {
      return judgeExactly(result);
    } catch (Finding.Wrong wrong) {
      if (!hasFiguresFarApart()) {
        throw wrong;
      }
      Finding tolerant = judgeWithinTolerances(result);
      return tolerant.isDisagreement()
          ? tolerant
          : new Finding(Outcome.TOLERATED, wrong.finding.cause(), wrong.finding.detail());
    }
  }

  private boolean hasFiguresFarApart() {
    DoubleSummaryStatistics figures =
        loads.nodes.stream()
            .flatMapToDouble(
                it ->
                    DoubleStream.of(
                        it.battery(),
                        loads.problem.network().restingPower(it),
                        it.radio().bitrate()))
            .filter(figure -> figure > 0 && Double.isFinite(figure))
            .summaryStatistics();
    return figures.getMax() >= FAR_APART * figures.getMin();
  }

  private void confirmLevelsListTheFlows(Result result) {
    List<Result.Flow> listed = new ArrayList<>();
    double last = 0;
    boolean proved = true;
    for (Result.Level level : result.levels()) {
      require(level.value() >= last && (proved || !level.isProved()), "levels are out of order");
      last = level.value();
      proved = level.isProved();
      for (Result.Flow flow : level.flows()) {
        require(PlanRules.level(loads.problem, flow) == last, "a flow is not at its level", last);
        listed.add(flow);
      }
    }
    require(
        listed.size() == loads.flows.size() && listed.containsAll(result.flows()),
        "a flow has no level");
    require(proved == (result.status() == Status.OPTIMAL), "the status belies the levels");
  }

  private Finding judgeExactly(Result result) {
    String found = describe(result);
    List<Integer> open = new ArrayList<>(exact.packing.flows());
    for (Result.Level level : result.levels()) {
      if (!level.isProved()) {
        Rational next = open.stream().map(at -> exact.levels[at]).reduce(approached, Rational::min);
        return judgeUnproved(result, level, next, next.equals(approached));
      }
      for (int flow : flowsOf(level, result)) {
        require(
            !approached.isFinite() || approached.exceeds(exact.levels[flow]),
            "a level that is only approached is called proved",
            found);
        require(
            isClose(level.value(), exact.levels[flow].toDouble(), GAP),
            "a false proved level",
            found);
        open.remove((Integer) flow);
      }
      confirmEmptyBatteries(result, level, exact, found);
    }
    return Finding.AGREED;
  }

  /**
   * Takes the plan's own levels one by one, on batteries that hold just what it draws where it uses
   * them up. No flow of a proved level may then be able to rise by more than the gap, unless an end
   * of it counts as empty.
   */
  private Finding judgeWithinTolerances(Result result) {
    String found = describe(result);
    ExactFairness fair = new ExactFairness(supplies.fittedTo(result, Tolerance.USED_UP), EMPTY);
    for (Result.Level level : result.levels()) {
      if (!level.isProved()) {
        Rational next = fair.raise(INFINITY);
        return judgeUnproved(result, level, next, next.equals(fair.approached()));
      }
      if (fair.raise(Rational.of(level.value())).isFinite()) {
        List<Integer> flows = flowsOf(level, result);
        require(
            flows.stream().allMatch(flow -> fair.mustStay(flow, GAP)),
            "a false proved level, even within the tolerances",
            found);
        flows.forEach(fair::hold);
      }
      confirmEmptyBatteries(result, level, fair, found);
    }
    return Finding.AGREED;
  }

  /** Of the first level that is not proved, whose best value is {@code next}. */
  private Finding judgeUnproved(Result result, Result.Level level, Rational next, boolean unmet) {
    double best = next.toDouble();
    String found = describe(result) + ", bound " + level.bound();
    require(level.value() <= best * (1 + GAP), "a level is above the optimum", found);
    require(level.bound() >= best * (1 - GAP), "a level's bound is below the optimum", found);
    String why = result.explanation().orElseThrow();
    if (why.contains(NEVER_REACHED)) {
      require(next.isFinite() && unmet, "a level that can be reached is said not to be", found);
      if (level.value() >= best * (1 - Tolerance.APPROACH) && isClose(level.bound(), best, GAP)) {
        return new Finding(Outcome.APPROACHED, "", "");
      }
    }
    return new Finding(Outcome.UNPROVED, why.replaceAll("^.*?\\. |, since.*", ""), found);
  }

  private void confirmEmptyBatteries(
      Result result, Result.Level level, ExactFairness fair, String found) {
    int size = loads.nodes.size();
    for (int index = 0; index < size; index++) {
      Result.NodeUse use = result.nodes().get(index);
      boolean mustBeEmpty = fair.emptyFrom[index].toDouble() <= level.value() * (1 + GAP);
      require(
          mustBeEmpty
              || !level.limits().contains(use.node())
              || loads.isLimited(size + index)
              || loads.isLimited(2 * size + index),
          "a battery is called a limit, but need not be empty",
          use.node(),
          found);
      require(
          mustBeEmpty
              || !loads.problem.sparesNodes()
              || use.exhausted().orElse(-1) != level.value(),
          "a battery runs out before it must",
          use.node(),
          found);
      // A mix of the plans that spare one battery each leaves every one of them its share.
      require(
          !level.equals(result.levels().get(result.levels().size() - 1))
              || use.exhausted().isEmpty()
              || loads.ledger.restsUntilDead(index)
              || !fair.packing.canSpare(index, EMPTY * size),
          "a battery runs out that need not",
          use.node(),
          found);
    }
  }

  private static List<Integer> flowsOf(Result.Level level, Result result) {
    return level.flows().stream().map(result.flows()::indexOf).toList();
  }

  private String describe(Result result) {
    return "%s with %d levels proved, exactly %s%s"
        .formatted(
            result.flows().stream().map(flow -> PlanRules.level(loads.problem, flow)).toList(),
            result.levels().stream().filter(Result.Level::isProved).count(),
            Arrays.toString(exact.levels),
            approached.isFinite() ? " where " + approached + " is approached" : "");
  }
}
