package org.netlife.solver.internal.fair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The slack-variable step of both papers: give each of some rows a slack, maximise their sum, set
 * aside those that got any, and repeat. The rest are tight in every plan.
 */
final class Probes {
  /** A slack of less than this, in fractions of a level or a supply, is rounding. */
  private static final double NOISE = 1e-9;

  /** Slacks stop here, so that one solve frees many rows and not only the easiest. */
  private static final double ENOUGH = 0.02;

  private final Master master;
  private final Face face;

  Probes(Master master, Face face) {
    this.master = master;
    this.face = face;
  }

  /**
   * The prices that hold those which get no slack, if there are any. The vertex is left as it is.
   */
  <T> Optional<Layer> holding(List<T> candidates, Function<T, Program.Variable> slackOf) {
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    Runnable back = master.program.mark();
    List<Program.Variable> slacks = candidates.stream().map(slackOf).toList();
    List<Program.Variable> stuck = loosen(slacks, 0);
    Optional<Layer> layer = stuck.isEmpty() ? Optional.empty() : face.explain();
    // Refinement may have found slack after all, and then the prices are not the plan's.
    boolean stillStuck = stuck.stream().allMatch(slack -> slack.value <= NOISE);
    slacks.forEach(master.program::remove);
    back.run();
    return layer.filter(found -> stillStuck);
  }

  /** Moves to a vertex at which every supply has something left that can have. */
  void spareSupplies() {
    if (!unspent(ENOUGH).isEmpty()) {
      loosen(unspent(Double.POSITIVE_INFINITY).stream().map(this::slackOfSupply).toList(), 0.5);
    }
  }

  /**
   * The supplies with less than this fraction left, which are not known to be used up by every
   * plan.
   */
  List<Integer> unspent(double fraction) {
    return master.suppliesLeftWith(fraction).stream()
        .filter(supply -> !face.spent.get(supply))
        .toList();
  }

  Program.Variable slackOfSupply(int supply) {
    return master.program.add(Map.of(master.supplyRow(supply), 1.0));
  }

  /**
   * Returns those that stay at 0. One that is set aside keeps the share {@code kept} of its slack.
   */
  private List<Program.Variable> loosen(List<Program.Variable> slacks, double kept) {
    List<Program.Variable> open = new ArrayList<>(slacks);
    for (Program.Variable slack : slacks) {
      slack.gain = 1;
      slack.upper = ENOUGH;
    }
    while (!open.isEmpty() && master.optimise()) {
      List<Program.Variable> freed = open.stream().filter(slack -> slack.value > NOISE).toList();
      if (freed.isEmpty()) {
        return open;
      }
      for (Program.Variable slack : freed) {
        slack.gain = 0;
        slack.lower = kept * Math.min(slack.value, ENOUGH);
      }
      open.removeIf(slack -> slack.gain == 0);
    }
    return List.of();
  }
}
