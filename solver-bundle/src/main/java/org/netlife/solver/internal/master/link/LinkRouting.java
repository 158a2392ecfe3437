package org.netlife.solver.internal.master.link;

import java.util.ArrayList;
import java.util.List;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkFlow;
import org.netlife.solver.internal.model.PathRouting;
import org.netlife.solver.internal.model.ResourceModel;

/** A settled flow on links for every commodity, and the loads that follow. */
final class LinkRouting {
  private final IndexedProblem problem;
  private final List<LinkFlow> flows = new ArrayList<>();
  private final double[] loads;
  private double peakDrain;
  private double peakCongestion;

  /** Follows the columns' flows. Where they leave a source out, it takes its cheapest path. */
  LinkRouting(SegmentPool pool) {
    problem = pool.problem;
    loads = problem.resources.fixedLoads();
    for (Segments segments : pool.commodities()) {
      LinkFlow flow = new LinkFlow(segments.commodity);
      for (Junction.Column column : segments.columns()) {
        if (column.flow > 0) {
          flow.add(column.segment, column.flow);
        }
      }
      flow.settle(node -> segments.junction(node).cheapest().segment);
      flow.addLoads(segments.links, loads);
      flows.add(flow);
    }
    for (int node = 0; node < problem.nodes; node++) {
      peakDrain = Math.max(peakDrain, usage(node));
    }
    for (int rate = problem.nodes; rate < loads.length; rate++) {
      peakCongestion = Math.max(peakCongestion, usage(rate));
    }
  }

  LinkFlow flow(int commodity) {
    return flows.get(commodity);
  }

  double load(int resource) {
    return loads[resource];
  }

  /** The fraction of the resource that each unit of value takes. */
  double usage(int resource) {
    return loads[resource] / problem.resources.capacity(resource);
  }

  /** The reciprocal of the value. */
  double peakDrain() {
    return peakDrain;
  }

  double peakCongestion() {
    return peakCongestion;
  }

  boolean fitsBitrates() {
    return peakCongestion <= ResourceModel.FULL;
  }

  Plan plan() {
    return PathRouting.of(problem, flows).plan();
  }
}
