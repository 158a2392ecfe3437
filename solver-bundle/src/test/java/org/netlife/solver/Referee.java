package org.netlife.solver;

import static org.netlife.solver.Finding.require;
import static org.netlife.solver.Tolerance.GAP;
import static org.netlife.solver.Tolerance.REPLAY;

import java.util.List;
import java.util.Optional;
import org.netlife.solver.Finding.Outcome;
import org.netlife.solver.Problem.Goal;
import org.netlife.solver.Result.Shortfall;
import org.netlife.solver.Result.Status;

/** Holds the results of one small problem to brute force. It uses only the solver's API. */
final class Referee {
  private static final String NOT_PROVED = "it is not proved that none exists";

  final Problem problem;
  private final Supplies supplies;
  private final Optional<Rational> optimum;
  private final Optional<FairReferee> fair;

  Referee(Sketch sketch, Problem problem) {
    this.problem = problem;
    supplies = Supplies.stated(new RouteLoads(sketch, problem));
    // The rate goals and the fair ones have no method for a limited topology.
    optimum =
        problem.topology().isLimited() && problem.objection().isPresent()
            ? Optional.empty()
            : BruteForce.optimum(supplies);
    boolean hasLevels = problem.goal() == Goal.FAIR_LIFETIMES || problem.goal() == Goal.FAIR_RATES;
    fair =
        optimum
            .filter(first -> hasLevels && first.isFinite() && problem.objection().isEmpty())
            .map(first -> new FairReferee(supplies));
  }

  Finding judge(Options options, Result result) {
    try {
      if (result.status() != Status.INFEASIBLE || result.value() > 0) {
        PlanRules.confirm(supplies.loads(), result);
        Simulation.confirm(supplies.loads().ledger, result);
      }
      confirmWords(options, result);
      Finding ofValue = judgeValue(options, result);
      return fair.isPresent() && isExact(options) && result.status() != Status.INFEASIBLE
          ? fair.get().judge(result)
          : ofValue;
    } catch (Finding.Wrong wrong) {
      return wrong.finding;
    }
  }

  /** A local search cannot prove that no plan exists, and then the solver gives no result. */
  Finding judgeFailure(Options options, Throwable thrown) {
    if (thrown instanceof SolverException
        && thrown.getMessage().contains("it is not proved")
        && !isExact(options)
        && optimum.isEmpty()) {
      return Finding.REFUSED;
    }
    return new Finding(
        Outcome.FAILED,
        thrown.toString().replaceAll("\\b[ns]?\\d[\\d.E-]*", "#"),
        "(" + thrown.getMessage() + ")");
  }

  /** Whether the method seeks the optimum and can prove it. */
  private boolean isExact(Options options) {
    return options
        .method()
        .map(
            method ->
                switch (method) {
                  case GSM, MDLT -> problem.topology().mostRoutes() == 1;
                  case MLBA, MLMA -> false;
                  case COLUMN_GENERATION -> !problem.topology().isLimited();
                  default -> !method.isBaseline();
                })
        .orElse(true);
  }

  private Finding judgeValue(Options options, Result result) {
    double best = optimum.map(Rational::toDouble).orElse(0.0);
    double value = result.value();
    boolean exactly = value <= best * (1 + 2 * REPLAY) && result.bound() >= best * (1 - REPLAY);
    double least = exactly ? best : optimumWith(1 - REPLAY);
    double most = exactly ? best : optimumWith(1 + REPLAY);
    require(value <= most * (1 + 2 * REPLAY), "the value is above the optimum", value, best);
    require(
        result.bound() >= least * (1 - REPLAY),
        "the bound is below the optimum",
        result.bound(),
        best);
    double needed = needed(options);
    if (result.status() == Status.INFEASIBLE) {
      return judgeInfeasible(options, result, best, needed);
    }
    require(value >= needed * (1 - REPLAY), "a plan that is too short is called feasible", value);
    require(
        (result.status() == Status.UNBOUNDED) == Double.isInfinite(value),
        "only an endless plan is unbounded",
        value);
    if (result.status() == Status.OPTIMAL) {
      require(result.bound() <= value * (1 + GAP), "a false optimum", value, result.bound(), best);
      require(options.method().stream().noneMatch(Method::isBaseline), "a baseline is optimal");
    }
    if (result.status() == Status.FEASIBLE
        && isExact(options)
        && result.bound() > value * (1 + options.gap())) {
      return unproved(result, best);
    }
    return exactly ? Finding.AGREED : new Finding(Outcome.TOLERATED, "the value", value + "");
  }

  private Finding judgeInfeasible(Options options, Result result, double best, double needed) {
    Shortfall lack = result.shortfall().orElseThrow();
    boolean stranded = supplies.loads().strandsAFlow();
    require(stranded == (lack.kind() == Shortfall.Kind.ROUTE), "another thing is lacking", lack);
    if (result.explanation().orElseThrow().contains(NOT_PROVED)) {
      require(
          result.value() < needed || result.value() == 0,
          "a plan that lasts is called infeasible",
          result.value());
      return isExact(options) ? unproved(result, best) : Finding.AGREED;
    }
    require(optimum.isEmpty() || best < needed, "a false infeasible", best, lack);
    if (lack.kind() == Shortfall.Kind.ENERGY && needed > 0) {
      require(optimum.isPresent(), "another thing is lacking", lack);
      require(lack.factor() * best <= needed * (1 + GAP), "less is lacking", lack, best);
    }
    if (lack.kind() == Shortfall.Kind.AIRTIME) {
      require(optimumWith(lack.factor() * (1 - GAP)) == 0, "less is lacking", lack);
    }
    if (lack.kind() == Shortfall.Kind.DUTY) {
      confirmDuty(lack);
    }
    return Finding.AGREED;
  }

  /** The limits of the named nodes are too low, whatever those of the others. */
  private void confirmDuty(Shortfall lack) {
    List<Node> nodes = problem.network().nodes();
    Ledger ledger = supplies.loads().ledger;
    require(
        lack.nodes().stream().anyMatch(node -> ledger.duty(ledger.place(node)).isFinite()),
        "no named node has a duty limit",
        lack.nodes());
    Supplies eased =
        supplies.scaled(
            resource -> {
              boolean named = lack.nodes().contains(nodes.get(resource % nodes.size()));
              return supplies.isEnergy(resource) ? 1 : named ? lack.factor() * (1 - GAP) : 1e6;
            });
    require(BruteForce.value(eased) == 0, "less duty is lacking", lack.nodes(), lack.factor());
  }

  private static void confirmWords(Options options, Result result) {
    String why = result.explanation().orElse("");
    require(why.isEmpty() == (result.status() == Status.OPTIMAL), "no reason is given", why);
    require(
        result.shortfall().isPresent() == (result.status() == Status.INFEASIBLE),
        "only an infeasible result has a shortfall");
    require(
        options.gap() > 0 || !why.contains("gap that was asked for"),
        "blames a gap that nobody asked for",
        result.value(),
        result.bound());
  }

  /** The value below which the problem is infeasible. */
  private double needed(Options options) {
    if (problem.goal() == Goal.SUSTAIN) {
      return 1;
    }
    return options.method().equals(Optional.of(Method.MDLT))
        ? problem.sessions().get(0).duration().orElse(0)
        : 0;
  }

  private double optimumWith(double timesTheSupplies) {
    return BruteForce.value(supplies.scaled(timesTheSupplies));
  }

  private static Finding unproved(Result result, double best) {
    return new Finding(
        Outcome.UNPROVED,
        result.explanation().orElseThrow(),
        "%s to %s, exactly %s".formatted(result.value(), result.bound(), best));
  }
}
