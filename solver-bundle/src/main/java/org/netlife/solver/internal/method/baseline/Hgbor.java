package org.netlife.solver.internal.method.baseline;

import org.netlife.solver.Method;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.tree.MultiTopologyHeuristics;

/**
 * Orda and Yassour's HGBOR (section 6.4): a bisection of widest trees for each tree that is added.
 */
public final class Hgbor extends OneFlowHeuristic {
  public Hgbor() {
    super(
        Method.HGBOR,
        "A heuristic: adds each new tree in its best ratio.",
        Assumption.BY_THE_BIT,
        Assumption.ONE_FLOW,
        Assumption.AMPLE_BITRATES);
  }

  @Override
  Routing run(MultiTopologyHeuristics heuristics) {
    return heuristics.hgbor();
  }
}
