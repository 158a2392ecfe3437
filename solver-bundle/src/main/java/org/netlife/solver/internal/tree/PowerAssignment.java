package org.netlife.solver.internal.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.graph.NodeHeap;
import org.netlife.solver.internal.graph.TreePrices;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Route;

/**
 * A tree as the number of its cheapest links that each node's transmission covers. Under
 * directional reception a transmission covers one link, and only {@link #complete} applies.
 */
final class PowerAssignment {
  static final int NONE = -1;

  /** By node. 0 is silence. */
  final int[] reach;

  private final IndexedProblem problem;
  private final Flow flow;
  private final TreePrices prices;
  private final Neighbours out;
  private final boolean[] target;
  private final int targetCount;

  /** By node: the price of its energy, and what else it pays to send, which a leaf cannot. */
  private final double[] energy;

  private final double[] opening;

  /** By node and link, where packets are priced: empty until it is needed. */
  private final double[][] powers;

  /** Of the last flood: who heard, in order, from whom, and over which of the parent's links. */
  private final int[] order;

  private final int[] parents;
  private final int[] links;
  private final boolean[] needed;
  private int heard;
  private int missing;

  /** By node, while completing: the price of the way to it that no target has used yet. */
  private final double[] unpaid;

  private final int[] next;
  private final double[] keys;
  private final NodeHeap offers;
  private double budget;
  private int shunned;

  PowerAssignment(IndexedProblem problem, Flow flow, TreePrices prices) {
    this.problem = problem;
    this.flow = flow;
    this.prices = prices;
    out = problem.links(flow).outgoing();
    targetCount = flow.ends().cardinality();
    target = new boolean[problem.nodes];
    flow.ends().stream().forEach(node -> target[node] = true);
    energy = new double[problem.nodes];
    opening = new double[problem.nodes];
    Arrays.setAll(energy, prices::energy);
    Arrays.setAll(
        opening,
        node ->
            prices.maySend(node)
                ? (prices.goByTheBit() ? prices.sending(node, 0) : 0) + prices.entry(node)
                : Double.POSITIVE_INFINITY);
    powers = new double[problem.nodes][];
    Arrays.fill(powers, new double[0]);
    reach = new int[problem.nodes];
    order = new int[problem.nodes];
    parents = new int[problem.nodes];
    links = new int[problem.nodes];
    needed = new boolean[problem.nodes];
    unpaid = new double[problem.nodes];
    next = new int[problem.nodes];
    keys = new double[problem.nodes];
    offers = new NodeHeap(keys);
  }

  /** The lists of links must hold those of the route. */
  void adopt(Route route) {
    Arrays.fill(reach, 0);
    for (int step = 1; step < route.nodes.length; step++) {
      cover(route.parents[step], route.costs[step]);
    }
  }

  /** To cover the sender's links of up to this cost too. */
  void cover(int sender, double cost) {
    while (reach[sender] < out.ends[sender].length && out.costs[sender][reach[sender]] <= cost) {
      reach[sender]++;
    }
  }

  /** To cover this link too, and any that cost the same. */
  void raise(int node, int link) {
    double[] costs = out.costs[node];
    int covered = link + 1;
    while (covered < costs.length && costs[covered] == costs[link]) {
      covered++;
    }
    reach[node] = Math.max(reach[node], covered);
  }

  double price(int node) {
    return reach[node] == 0 ? 0 : power(node, reach[node] - 1) + opening[node];
  }

  /** What the node pays beyond its opening to send over this link. */
  private double power(int node, int link) {
    if (prices.goByTheBit()) {
      return energy[node] * out.costs[node][link];
    }
    if (powers[node].length == 0) {
      powers[node] = new double[out.ends[node].length];
      Arrays.setAll(
          powers[node], at -> prices.sending(node, out.ends[node][at], out.costs[node][at]));
    }
    return powers[node][link];
  }

  double price() {
    double price = 0;
    for (int node = 0; node < reach.length; node++) {
      price += price(node);
    }
    return price;
  }

  /** Every target must hear. */
  Route route() {
    if (!problem.directional) {
      flood();
    }
    return Route.tree(problem, flow, parents, node -> out.costs[parents[node]][links[node]]);
  }

  /** Under omnidirectional reception: the last tree, with each sender lowered, dearest first. */
  Route leanRoute() {
    trim();
    IntStream.range(0, problem.nodes)
        .filter(node -> reach[node] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -price(node)))
        .forEachOrdered(this::lower);
    return route();
  }

  /** To the least power with which every target still hears. */
  void lower(int node) {
    reach[node] = 0;
    flood();
    for (int link = 0; missing > 0; link++) {
      if (parents[out.ends[node][link]] == NONE) {
        raise(node, link);
        spread(node, link);
      }
    }
  }

  /** Takes away the power that the last tree does not use. */
  void trim() {
    Arrays.fill(reach, 0);
    System.arraycopy(target, 0, needed, 0, target.length);
    for (int rank = heard - 1; rank > 0; rank--) {
      int node = order[rank];
      if (needed[node]) {
        needed[parents[node]] = true;
        if (links[node] >= reach[parents[node]]) {
          raise(parents[node], links[node]);
        }
      }
    }
  }

  /**
   * Adds the cheapest way to a target that does not hear, until all do. Returns false if that takes
   * more than the budget, or the shunned node.
   */
  boolean complete(double allowed, int avoided) {
    budget = allowed;
    shunned = avoided;
    flood();
    offers.clear();
    offerFrom(0, 0);
    while (missing > 0 && !offers.isEmpty()) {
      int sender = offers.removeNearest();
      int node = out.ends[sender][next[sender]];
      double price = keys[sender];
      if (parents[node] == NONE && price <= budget) {
        int first = heard;
        int missed = missing;
        spread(sender, next[sender]);
        if (missing < missed) {
          budget -= price;
          payFor(node);
        }
        offerFrom(first, missing < missed ? 0 : price);
      }
      offer(sender);
    }
    return missing == 0;
  }

  private void payFor(int end) {
    int node = end;
    boolean owed = true;
    while (owed) {
      int sender = parents[node];
      raise(sender, links[node]);
      owed = unpaid[sender] > 0;
      unpaid[sender] = 0;
      offer(sender);
      node = sender;
    }
  }

  private void offerFrom(int firstRank, double owed) {
    for (int rank = firstRank; rank < heard && missing > 0; rank++) {
      int node = order[rank];
      unpaid[node] = owed;
      next[node] = reach[node];
      offer(node);
    }
  }

  private void offer(int sender) {
    int[] ends = out.ends[sender];

    double base = unpaid[sender] + opening[sender];
    if (reach[sender] > 0) {
      base =
          unpaid[sender]
              + (problem.directional
                  ? opening[sender] - prices.entry(sender)
                  : -power(sender, reach[sender] - 1));
    }
    for (int link = next[sender]; link < ends.length && sender != shunned; link++) {
      double key = base + power(sender, link);
      if (key > budget || opening[sender] == Double.POSITIVE_INFINITY) {
        return;
      }
      if (parents[ends[link]] == NONE) {
        next[sender] = link;
        keys[sender] = key;
        offers.addOrMove(sender);
        return;
      }
    }
  }

  /** Finds who hears whom, from the source outwards. */
  void flood() {
    Arrays.fill(parents, NONE);
    parents[flow.source()] = flow.source();
    order[0] = flow.source();
    heard = 1;
    missing = targetCount;
    passOn(0);
  }

  private void spread(int sender, int link) {
    hear(sender, link, out.ends[sender][link]);
    passOn(heard - 1);
  }

  private void passOn(int firstRank) {
    for (int rank = firstRank; rank < heard && missing > 0; rank++) {
      int sender = order[rank];
      int[] ends = out.ends[sender];
      for (int link = 0, covered = reach[sender]; link < covered; link++) {
        if (parents[ends[link]] == NONE) {
          hear(sender, link, ends[link]);
        }
      }
    }
  }

  private void hear(int sender, int link, int node) {
    parents[node] = sender;
    links[node] = link;
    order[heard++] = node;
    missing -= target[node] ? 1 : 0;
  }
}
