package org.netlife.solver.internal.lp;

import java.util.List;
import org.netlife.solver.internal.plan.StopSignal;

/** Solves a linear program whose numbers are already scaled to about 1. Engines keep no state. */
public interface LpEngine {
  /** A budget of pivots that never runs out. */
  int TO_THE_END = Integer.MAX_VALUE;

  static LpEngine simplex() {
    return (program, start, pivots, stop) -> new Simplex(program, start).solve(pivots, stop);
  }

  /** The fastest first. The others are second opinions. */
  static List<LpEngine> ojAlgo() {
    return List.of(OjAlgoEngine.values());
  }

  /**
   * An engine that can start warm begins at {@code start}, and may return a feasible point that is
   * not yet optimal once it has made so many pivots. Any other ignores both.
   */
  LpSolution solve(LinearProgram program, Basis start, int pivots, StopSignal stop);
}
