package org.netlife.solver.internal.topology;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkModel;
import org.netlife.solver.internal.model.Route;

/**
 * Flows whose one route each comes from a single choice of neighbour at each node: a tree, a gather
 * with one next hop for each node, or one path. A node's neighbour is the one nearer the roots.
 *
 * @param roots the source of a tree, or the sinks of paths
 * @param terminals the targets of a tree, or the sources of paths
 */
record FlowBundle(List<Flow> flows, BitSet roots, List<Integer> terminals) {
  static List<FlowBundle> of(IndexedProblem problem) {
    Function<Flow, Object> key =
        problem.stated.topology().isSingle() ? Flow::session : flow -> flow;
    return problem.flows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(FlowBundle::of)
        .toList();
  }

  static FlowBundle of(List<Flow> flows) {
    Flow first = flows.get(0);
    if (!first.isTree()) {
      return new FlowBundle(flows, first.ends(), flows.stream().map(Flow::source).toList());
    }
    BitSet source = new BitSet();
    source.set(first.source());
    return new FlowBundle(flows, source, first.ends().stream().boxed().toList());
  }

  boolean isTree() {
    return flows.get(0).isTree();
  }

  /** Of each flow. */
  double bits() {
    return flows.get(0).bits();
  }

  LinkModel links(IndexedProblem problem) {
    return problem.links(flows.get(0));
  }

  /** Each node's possible neighbours. */
  Neighbours choices(IndexedProblem problem) {
    return isTree() ? links(problem).incoming() : links(problem).outgoing();
  }

  boolean mayLeadTo(IndexedProblem problem, int neighbour) {
    return roots.get(neighbour) || problem.resources.forwards(neighbour);
  }

  /** Puts in the flows' routes, from each node's neighbour and its link's cost. */
  void read(IndexedProblem problem, int[] neighbours, double[] costs, Map<Flow, Route> routes) {
    for (Flow flow : flows) {
      Route route =
          isTree()
              ? Route.tree(problem, flow, neighbours, node -> costs[node])
              : Route.path(
                  problem,
                  flow,
                  IntStream.iterate(
                          flow.source(),
                          node -> node >= 0,
                          node -> roots.get(node) ? -1 : neighbours[node])
                      .toArray());
      routes.put(flow, route);
    }
  }
}
