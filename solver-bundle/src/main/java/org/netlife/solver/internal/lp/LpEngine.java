package org.netlife.solver.internal.lp;

import java.util.List;
import java.util.Optional;
import org.netlife.solver.internal.plan.StopSignal;

/** Solves a linear program whose numbers are already scaled to about 1. */
public interface LpEngine {
  /** The fastest first. The others are second opinions. */
  static List<LpEngine> all() {
    return List.of(OjAlgoEngine.values());
  }

  /** Empty if the engine found no optimum, or the time is up. */
  Optional<LpSolution> solve(LinearProgram program, StopSignal stop);
}
