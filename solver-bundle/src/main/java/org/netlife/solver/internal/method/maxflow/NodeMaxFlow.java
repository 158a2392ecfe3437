package org.netlife.solver.internal.method.maxflow;

import java.util.Optional;
import org.netlife.solver.Method;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.model.SolveContext;

/** Orda and Yassour's NMF (section 4.1): one max-flow with capacities on the nodes. */
public final class NodeMaxFlow extends OneLevelMethod {
  public NodeMaxFlow() {
    super(
        Method.MAX_FLOW,
        "One max-flow, for one source and one power level.",
        Assumption.ONE_SOURCE,
        Assumption.SAME_SINKS,
        Assumption.ONE_POWER_LEVEL,
        Assumption.NO_IDLE_POWER,
        Assumption.NO_SENSING,
        Assumption.AMPLE_BITRATES);
  }

  @Override
  public Optional<Claim> solve(SolveContext context) {
    return Optional.of(new MaxFlowSolution(context).direct());
  }
}
