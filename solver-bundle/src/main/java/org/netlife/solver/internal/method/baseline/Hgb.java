package org.netlife.solver.internal.method.baseline;

import org.netlife.solver.Method;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.tree.MultiTopologyHeuristics;

/** Orda and Yassour's HGB (section 6.4): three widest trees for each tree that is allowed. */
public final class Hgb extends OneFlowHeuristic {
  public Hgb() {
    super(
        Method.HGB,
        "A baseline: the best tree for a fixed time, and so on.",
        Assumption.BY_THE_BIT,
        Assumption.ONE_FLOW,
        Assumption.AMPLE_BITRATES);
  }

  @Override
  Routing run(MultiTopologyHeuristics heuristics) {
    return heuristics.hgb();
  }
}
