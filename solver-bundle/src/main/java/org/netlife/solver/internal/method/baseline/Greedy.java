package org.netlife.solver.internal.method.baseline;

import java.util.List;
import org.netlife.solver.Method;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.tree.MultiTopologyHeuristics;

/** Orda and Yassour's greedy scheme for a unicast (Frame 2): O(V) widest paths. */
public final class Greedy extends OneFlowHeuristic {
  public Greedy() {
    super(
        Method.GREEDY,
        "A baseline: the best path until a node on it runs out, and so on.",
        Assumption.BY_THE_BIT,
        Assumption.ONE_FLOW,
        Assumption.PATHS,
        Assumption.AMPLE_BITRATES);
  }

  @Override
  public List<String> parameters() {
    return List.of("steps", "ratio", "durations");
  }

  @Override
  Routing run(MultiTopologyHeuristics heuristics) {
    return heuristics.greedy();
  }
}
