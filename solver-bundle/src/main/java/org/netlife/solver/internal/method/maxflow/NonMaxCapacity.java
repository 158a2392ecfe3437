package org.netlife.solver.internal.method.maxflow;

import java.util.Optional;
import org.netlife.solver.Method;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.model.SolveContext;

/** Zussman and Segall's Non-max Capacity Algorithm (section 4.4): O(V) max-flows. */
public final class NonMaxCapacity extends OneLevelMethod {
  public NonMaxCapacity() {
    super(
        Method.NON_MAX_CAPACITY,
        "A max-flow for each relay, for one source and a bitrate.",
        Assumption.ONE_SOURCE,
        Assumption.SAME_SINKS,
        Assumption.ONE_POWER_LEVEL,
        Assumption.NO_IDLE_POWER,
        Assumption.NO_SENSING,
        Assumption.BITRATES_CARRY_THE_SOURCE);
  }

  @Override
  public Optional<Claim> solve(SolveContext context) {
    return Optional.of(new MaxFlowSolution(context).direct());
  }
}
