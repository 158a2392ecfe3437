package org.netlife.solver.internal.fair;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.netlife.solver.internal.lp.Program;
import org.netlife.solver.internal.lp.Slacks;

/** Asks which demands or supplies have no slack in any plan that is left. */
final class Probes {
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
    List<Program.Variable> stuck = Slacks.loosen(slacks, 0, master::optimise);
    Optional<Layer> layer = stuck.isEmpty() ? Optional.empty() : face.explain();
    // Refinement may have found slack after all, and then the prices are not the plan's.
    boolean stillStuck = stuck.stream().allMatch(slack -> slack.value <= Slacks.NOISE);
    slacks.forEach(master.program::remove);
    back.run();
    return layer.filter(found -> stillStuck);
  }

  /** Moves to a vertex at which every supply has something left that can have. */
  void spareSupplies() {
    if (!unspent(Slacks.ENOUGH).isEmpty()) {
      Slacks.loosen(
          unspent(Double.POSITIVE_INFINITY).stream().map(this::slackOfSupply).toList(),
          0.5,
          master::optimise);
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
}
