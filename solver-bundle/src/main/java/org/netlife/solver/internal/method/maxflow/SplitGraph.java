package org.netlife.solver.internal.method.maxflow;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.MaxFlow;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.model.Commodity;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkFlow;

/**
 * A network whose nodes each pay one cost for all their links, as a flow network. Node u becomes
 * arc u, from vertex u to vertex {@code size + u}, so a battery becomes a capacity.
 */
final class SplitGraph {

  final MaxFlow flow;

  /** By node, for a bit. It is 0 on mains and at a sink, where it does not matter. */
  final double[] sendCost;

  private final IndexedProblem problem;
  private final Commodity commodity;
  private final int arcs;

  private SplitGraph(IndexedProblem problem, double[] sendCost, int[] ends) {
    this.problem = problem;
    this.sendCost = sendCost;
    commodity = problem.commodities.get(0);
    arcs = ends.length / 2;
    flow = new MaxFlow(2 * problem.nodes + 1, 2 * problem.nodes, ends);
    empty();
  }

  /** Empty unless there is one commodity, and no battery's links differ in cost. */
  static Optional<SplitGraph> of(IndexedProblem problem) {
    if (problem.commodities.size() != 1) {
      return Optional.empty();
    }
    Commodity commodity = problem.commodities.get(0);
    int size = problem.nodes;
    IntStream.Builder ends = IntStream.builder();
    IntStream.range(0, size).forEach(node -> ends.add(node).add(size + node));
    Links.Sweep sweep = problem.links(0).sweepTowards(commodity.sinks());
    IntStream.range(0, size)
        .filter(node -> !problem.resources.forwards(node) && !commodity.isSink(node))
        .forEach(sweep::close);
    double[] sendCost = new double[size];
    Receivers receivers = new Receivers();
    long linkCount = 0;
    for (int node = 0; node < size; node++) {
      problem.stop.throwIfCancelled();
      if (commodity.isSink(node)) {
        ends.add(size + node).add(2 * size);
        continue;
      }
      receivers.count = 0;
      sweep.receiversOf(node, receivers);
      linkCount += receivers.count;
      if (linkCount > Assumption.MOST_LINKS
          || (problem.resources.isLimited(node) && receivers.differInCost())) {
        return Optional.empty();
      }
      sendCost[node] =
          problem.resources.isLimited(node) && receivers.count > 0 ? receivers.cheapest : 0;
      for (int at = 0; at < receivers.count; at++) {
        ends.add(size + node).add(receivers.nodes[at]);
      }
    }
    return Optional.of(new SplitGraph(problem, sendCost, ends.build().toArray()));
  }

  /** Takes all flow and all the nodes' capacities away, and gives each source its rate. */
  void empty() {
    for (int arc = 0; arc < arcs; arc++) {
      flow.reset(arc, arc < problem.nodes ? 0 : Double.POSITIVE_INFINITY);
    }
    for (int slot = 0; slot < commodity.sourceCount(); slot++) {
      flow.setSupply(commodity.source(slot), commodity.rate(slot));
    }
  }

  boolean isInCut(int node) {
    return !flow.reachesSink(node) && flow.reachesSink(problem.nodes + node);
  }

  /** The flow must carry every source. */
  LinkFlow linkFlow() {
    LinkFlow links = new LinkFlow(commodity);
    for (int arc = problem.nodes; arc < arcs; arc++) {
      if (flow.flow(arc) > 0 && flow.head(arc) < problem.nodes) {
        int sender = flow.tail(arc) - problem.nodes;
        links.add(sender, flow.head(arc), sendCost[sender], flow.flow(arc));
      }
    }
    links.settle(
        source -> {
          throw new SolverException("rounding has lost the flow of a source");
        });
    return links;
  }

  /** The receivers of one sender. */
  private static final class Receivers implements Links.Visitor {
    int[] nodes = new int[16];
    int count;
    double cheapest;
    double dearest;

    @Override
    public void visit(int node, double cost) {
      cheapest = count == 0 ? cost : Math.min(cheapest, cost);
      dearest = count == 0 ? cost : Math.max(dearest, cost);
      nodes = count < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * count);
      nodes[count++] = node;
    }

    boolean differInCost() {
      return count > 0 && cheapest < dearest;
    }
  }
}
