package org.netlife.solver.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.Arborescence;
import org.netlife.solver.internal.graph.Path;

/**
 * A tree or a path, and what one bit of its flow takes over it. Routes that take the same are
 * equal.
 */
public final class Route {
  /** The source first, and each node after its parent. */
  public final int[] nodes;

  /** In step with the nodes, from the second: the parent, and its cost for the link. */
  public final int[] parents;

  public final double[] costs;

  /** The resources with a limit that it draws on, ascending, and how much. */
  public final int[] resources;

  public final double[] amounts;

  /** What is known of a node's link to its parent. */
  public interface Cost {
    double to(int node);
  }

  private Route(IndexedProblem problem, Flow flow, int[] nodes, int[] parents, double[] costs) {
    this.nodes = nodes;
    this.parents = parents;
    this.costs = costs;
    SparseLoads drawn = new SparseLoads(problem.resources);
    drawn.add(flow.source(), flow.sourceCost());
    if (flow.isTree() && !problem.directional) {
      broadcast(problem.links(flow), drawn);
    } else {
      for (int step = 1; step < nodes.length; step++) {
        problem.links(flow).hop(parents[step], nodes[step], costs[step], 1, drawn);
      }
    }
    drawn.sum();
    resources = drawn.resources();
    amounts = drawn.amounts();
  }

  /** Under omnidirectional reception a node sends once, over its dearest link. */
  private void broadcast(LinkModel links, Loads loads) {
    long[] byParent = new long[nodes.length - 1];
    Arrays.setAll(byParent, at -> (long) parents[at + 1] << Integer.SIZE | (at + 1));
    Arrays.sort(byParent);
    for (int first = 0, last = 0; first < byParent.length; first = last) {
      int parent = parents[(int) byParent[first]];
      double dearest = 0;
      for (; last < byParent.length && parents[(int) byParent[last]] == parent; last++) {
        dearest = Math.max(dearest, costs[(int) byParent[last]]);
      }
      int[] children = new int[last - first];
      for (int at = first; at < last; at++) {
        children[at - first] = nodes[(int) byParent[at]];
      }
      links.broadcast(parent, children, dearest, 1, loads);
    }
  }

  public static Route tree(IndexedProblem problem, Flow flow, int[] parentOf, Cost cost) {
    return tree(problem, flow, flow.ends(), parentOf, cost);
  }

  public static Route of(IndexedProblem problem, Flow flow, Arborescence tree) {
    return tree(problem, flow, tree.parents(), tree::costTo);
  }

  /** The part of a tree that leads to the ends: Orda and Yassour's post-sweep (appendix A). */
  public static Route tree(
      IndexedProblem problem, Flow flow, BitSet ends, int[] parentOf, Cost cost) {
    int[] order = new int[problem.nodes];
    boolean[] placed = new boolean[problem.nodes];
    order[0] = flow.source();
    placed[flow.source()] = true;
    int count = 1;
    for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
      int missing = 0;
      for (int node = end; !placed[node]; node = parentOf[node]) {
        missing++;
      }
      count += missing;
      for (int node = end, at = count; !placed[node]; node = parentOf[node]) {
        order[--at] = node;
        placed[node] = true;
      }
    }
    int[] parents = new int[count];
    double[] costs = new double[count];
    for (int step = 1; step < count; step++) {
      parents[step] = parentOf[order[step]];
      costs[step] = cost.to(order[step]);
    }
    return new Route(problem, flow, Arrays.copyOf(order, count), parents, costs);
  }

  public static Route path(IndexedProblem problem, Flow flow, int[] nodes) {
    return of(problem, flow, nodes, step -> nodes[step - 1]);
  }

  public static Route of(IndexedProblem problem, Flow flow, Path path) {
    return path(problem, flow, IntStream.rangeClosed(0, path.hops()).map(path::node).toArray());
  }

  static Route of(IndexedProblem problem, Flow flow, Plan.Route planned) {
    Network network = problem.stated.network();
    return of(
        problem,
        flow,
        planned.path().stream().mapToInt(network::indexOf).toArray(),
        step -> network.indexOf(planned.senderTo(step)));
  }

  private static Route of(
      IndexedProblem problem, Flow flow, int[] nodes, IntUnaryOperator senderTo) {
    int[] parents = new int[nodes.length];
    double[] costs = new double[nodes.length];
    for (int step = 1; step < nodes.length; step++) {
      parents[step] = senderTo.applyAsInt(step);
      costs[step] = problem.links(flow).frontiers().cost(parents[step], nodes[step]);
    }
    return new Route(problem, flow, nodes, parents, costs);
  }

  public void forEachLoad(Loads loads) {
    for (int at = 0; at < resources.length; at++) {
      loads.add(resources[at], amounts[at]);
    }
  }

  public double price(double[] prices) {
    double price = 0;
    for (int at = 0; at < resources.length; at++) {
      price += prices[resources[at]] * amounts[at];
    }
    return price;
  }

  /** Whether it takes no more of any resource than these amounts by resource. */
  public boolean drawsAtMost(double[] drawn) {
    for (int at = 0; at < resources.length; at++) {
      if (amounts[at] > drawn[resources[at]]) {
        return false;
      }
    }
    return true;
  }

  /** Makes sure that the lists of links hold its own. */
  public void includeIn(LinkModel links) {
    for (int step = 1; step < nodes.length && !links.outgoing().complete; step++) {
      links.outgoing().include(parents[step], nodes[step], costs[step]);
    }
  }

  public void addTo(double[] loads, double bits) {
    for (int at = 0; at < resources.length; at++) {
      loads[resources[at]] += bits * amounts[at];
    }
  }

  Plan.Route planned(IndexedProblem problem, Flow flow, double share) {
    List<Node> all = problem.stated.network().nodes();
    List<Node> senders =
        flow.isTree() ? Arrays.stream(parents).skip(1).mapToObj(all::get).toList() : List.of();
    return new Plan.Route(
        share, Arrays.stream(nodes).mapToObj(all::get).toList(), senders, Optional.empty());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Route route
        && Arrays.equals(resources, route.resources)
        && Arrays.equals(amounts, route.amounts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(resources) + Arrays.hashCode(amounts);
  }
}
