package org.netlife.solver.internal.fair;
import java.util.function.Function;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netlife.solver.internal.plan.Prices;

/**
 * The slack-variable step of both papers: give each of some rows a slack, maximise their sum, set
 * aside those that got any, and repeat. The rest are tight in every plan.
 */
final class Probes {
  /** A slack of less than this, in fractions of a level or a supply, is rounding. */
  private static final double NOISE = 1e-8;

  /** Slacks stop here, so that one solve frees many rows and not only the easiest. */
  private static final double ENOUGH = 0.02;

  private final Master master;

  Probes(Master master) {
    this.master = master;
  }

  /**
   * Those that get no slack, and the prices that show it.
   *
   * @param prices empty if none is stuck, or the search failed
   */
  record Stuck<T>(List<T> items, Optional<Prices> prices) {}

  /** The program ends at the vertex where it began. */
  <T> Stuck<T> stuck(List<T> candidates, Function<T, Program.Variable> slackOf) {
    if (candidates.isEmpty()) {
      return new Stuck<>(List.of(), Optional.empty());
    }
    Runnable back = master.program.mark();
    Map<T, Program.Variable> slacks = add(candidates, slackOf);
    Stuck<T> stuck = loosen(slacks, 0);
    slacks.values().forEach(master.program::remove);
    back.run();
    return stuck;
  }

  /** Moves to a vertex at which every supply has something left that can have. */
  void spareSupplies() {
    loosen(add(master.suppliesLeftWith(Double.POSITIVE_INFINITY), this::slackOfSupply), 0.5);
  }

  Program.Variable slackOfSupply(int supply) {
    return master.program.add(Map.of(master.supplyRow(supply), 1.0));
  }

  private <T> Map<T, Program.Variable> add(List<T> candidates, Function<T, Program.Variable> slackOf) {
    Map<T, Program.Variable> slacks = new LinkedHashMap<>();
    for (T candidate : candidates) {
      Program.Variable slack = slackOf.apply(candidate);
      slack.gain = 1;
      slack.upper = ENOUGH;
      slacks.put(candidate, slack);
    }
    return slacks;
  }

  /** A slack that is set aside keeps the share {@code kept} of what it got. */
  private <T> Stuck<T> loosen(Map<T, Program.Variable> slacks, double kept) {
    Map<T, Program.Variable> open = new LinkedHashMap<>(slacks);
    while (!open.isEmpty() && master.optimise()) {
      List<Program.Variable> freed = open.values().stream().filter(slack -> slack.value > NOISE).toList();
      if (freed.isEmpty()) {
        return new Stuck<>(List.copyOf(open.keySet()), Optional.of(master.router.supplies.prices(master.prices())));
      }
      for (Program.Variable slack : freed) {
        slack.gain = 0;
        slack.lower = kept * Math.min(slack.value, ENOUGH);
      }
      open.values().removeIf(slack -> slack.gain == 0);
    }
    return new Stuck<>(List.of(), Optional.empty());
  }
}
