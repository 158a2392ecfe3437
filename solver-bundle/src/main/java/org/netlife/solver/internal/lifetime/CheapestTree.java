package org.netlife.solver.internal.lifetime;

import java.util.Arrays;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.plan.Prices;
import org.netlife.solver.internal.plan.StopSignal;

/** Every node's cheapest way to a commodity's sinks under some prices: Dijkstra from the sinks. */
final class CheapestTree {
  private final Instance instance;
  private final Segments segments;
  private final Commodity commodity;
  private final Prices prices;
  private final double[] distance;
  private final int[] next;
  private final double[] nextCost;

  CheapestTree(
      Instance instance, Links.Sweep sweep, Segments segments, Prices prices, StopSignal stop) {
    this.instance = instance;
    this.segments = segments;
    commodity = segments.commodity;
    this.prices = prices;
    distance = new double[instance.size];
    next = new int[instance.size];
    nextCost = new double[instance.size];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    grow(sweep, stop);
  }

  /** The price of one bit from here to a sink: infinite where there is no way. */
  double distance(int node) {
    return distance[node];
  }

  boolean canRelay(int node) {
    return !instance.leaf[node] && !commodity.isSink(node) && Double.isFinite(distance[node]);
  }

  /** The sum over the sources of rate times distance. */
  double trafficPrice() {
    double total = 0;
    for (int slot = 0; slot < commodity.sourceCount(); slot++) {
      total += commodity.rate(slot) * distance[commodity.source(slot)];
    }
    return total;
  }

  /** The price of one bit that takes this link first, and the tree from there. */
  double distanceVia(int sender, int receiver, double cost) {
    return accepts(receiver)
        ? sending(sender, cost) + arriving(receiver)
        : Double.POSITIVE_INFINITY;
  }

  /** The tree's way from a junction to the next junction or sink. */
  Path segment(int start) {
    return segmentVia(start, next[start], nextCost[start]);
  }

  /** The same, after another first link. It may come back to its start. */
  Path segmentVia(int start, int receiver, double cost) {
    int hops = 1;
    for (int node = receiver; !segments.endsSegments(node); node = next[node]) {
      hops++;
    }
    int[] nodes = new int[hops + 1];
    double[] costs = new double[hops];
    nodes[0] = start;
    nodes[1] = receiver;
    costs[0] = cost;
    for (int step = 1; step < hops; step++) {
      costs[step] = nextCost[nodes[step]];
      nodes[step + 1] = next[nodes[step]];
    }
    return new Path(nodes, costs);
  }

  private void grow(Links.Sweep sweep, StopSignal stop) {
    NodeQueue queue = new NodeQueue(distance);
    for (int sink : commodity.sinks()) {
      distance[sink] = 0;
      sweep.close(sink);
      queue.addOrRaise(sink);
    }
    while (!queue.isEmpty()) {
      stop.throwIfCancelled();
      int receiver = queue.removeNearest();
      sweep.close(receiver);
      if (accepts(receiver)) {
        double onward = arriving(receiver);
        sweep.sendersTo(
            receiver,
            (sender, cost) -> {
              double offer = sending(sender, cost) + onward;
              if (offer < distance[sender]) {
                distance[sender] = offer;
                next[sender] = receiver;
                nextCost[sender] = cost;
                queue.addOrRaise(sender);
              }
            });
      }
    }
  }

  private double sending(int sender, double cost) {
    return prices.energy(sender) * cost + prices.airtime(sender);
  }

  private double arriving(int receiver) {
    return prices.energy(receiver) * instance.receive[receiver]
        + prices.airtime(receiver)
        + distance[receiver];
  }

  private boolean accepts(int receiver) {
    return !instance.leaf[receiver] || commodity.isSink(receiver);
  }
}
