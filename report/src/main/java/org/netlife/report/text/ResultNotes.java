package org.netlife.report.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.map.NetworkMap;
import org.netlife.report.plan.ExhaustedBatteries;
import org.netlife.report.plan.Spending;
import org.netlife.runner.Answer;
import org.netlife.solver.Network;
import org.netlife.solver.Result.Drain;
import org.netlife.solver.Result.NodeUse;

/** What a reader should know of a result that is right. A note is no warning, and fails nothing. */
public record ResultNotes(Answer answer, QuantityFormat figures) {
  /** With this share spent at rest, no routing lasts even 6% longer. */
  private static final double NEARLY_ALL = 0.95;

  /** The longest that makers of coin and alkaline cells promise, in seconds. */
  private static final double SHELF_LIFE = 10 * 365 * 86_400.0;

  public List<String> all() {
    return Stream.concat(restingDominates().stream(), beyondShelfLife().stream()).toList();
  }

  /** Under a rate goal the traffic gets whatever is left, so there routing always matters. */
  private Optional<String> restingDominates() {
    // Prices are those of the lowest level, so a later one is limited by a battery that has none.
    boolean staged = answer.result().levels().size() > 1;
    List<NodeUse> limits =
        ExhaustedBatteries.of(answer.result()).stream()
            .filter(use -> staged || NetworkMap.isLimit(use))
            .toList();
    if (answer.objective().problem().duration().isPresent()
        || limits.isEmpty()
        || limits.stream().anyMatch(use -> restingShare(use) < NEARLY_ALL)) {
      return Optional.empty();
    }
    NodeUse limit = limits.get(0);
    Cause cause = Cause.of(new Spending(limit), answer.objective().problem().network());
    double share = restingShare(limit);
    return Optional.of(
        "%s %s of the battery of %s, so %s it would last %s. To last longer, %s."
            .formatted(
                cause.takes,
                Spending.percent(share),
                limit.node().name(),
                cause == Cause.UPKEEP || cause == Cause.UPKEEP_AND_LEAK
                    ? "the routes of the data hardly matter: with no data at all"
                    : "routing hardly matters: with no traffic at all",
                figures.time(limit.exhausted().orElseThrow() / share),
                cause.remedy));
  }

  /** A larger battery leaks more, so it is no remedy for leakage. */
  private enum Cause {
    IDLE("Idle power takes", "lower the idle power or use a larger battery"),
    LEAK("Leakage takes", "use a cell that leaks less"),
    BOTH("Idle power and leakage take", "lower the idle power or use a cell that leaks less"),
    /** Control traffic follows the MAC's own tree, whatever the plan is. */
    UPKEEP("Idle listening and control traffic take", Cause.QUIETER_MAC),
    UPKEEP_AND_LEAK("Idle listening, control traffic and leakage take", Cause.QUIETER_MAC);

    private static final String QUIETER_MAC =
        "lengthen the slotframe and the periods of the control traffic, or add a sink";

    private final String takes;
    private final String remedy;

    Cause(String takes, String remedy) {
      this.takes = takes;
      this.remedy = remedy;
    }

    static Cause of(Spending spending, Network network) {
      double leaked = spending.energy(Drain.LEAK);
      double idled = spending.energy(Drain.IDLE);
      if (idled > leaked && network.upkeep(spending.use().node()) > 0) {
        return leaked == 0 ? UPKEEP : UPKEEP_AND_LEAK;
      }
      if (leaked == 0) {
        return IDLE;
      }
      return idled == 0 ? LEAK : BOTH;
    }
  }

  private Optional<String> beyondShelfLife() {
    List<NodeUse> batteries =
        answer.result().nodes().stream().filter(use -> !use.node().isMains()).toList();
    double longest =
        batteries.stream().flatMapToDouble(use -> use.exhausted().stream()).max().orElse(0);
    if (!figures.hasUnits()
        || longest <= SHELF_LIFE
        || batteries.stream().anyMatch(use -> restingShare(use) > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        ("%s is beyond the shelf life of most cells, and the model counts no idle power and no"
                + " self-discharge. State 'idle' in the radio and 'leak' on the nodes for a"
                + " lifetime to plan with.")
            .formatted(figures.time(longest)));
  }

  private static double restingShare(NodeUse use) {
    return new Spending(use).share(Drain.IDLE, Drain.LEAK);
  }
}
