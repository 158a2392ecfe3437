package org.netlife.solver.internal.graph;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.netlife.solver.internal.plan.StopSignal;

/** Every node's cheapest way to some sinks: Dijkstra's algorithm, from the sinks. */
public final class SinkTree {
  private final double[] distance;
  private final int[] next;
  private final double[] nextCost;

  /** What a bit is charged at each node. */
  public interface Tariff {
    double sending(int sender, double cost);

    /** Infinite at a node that takes in nothing. */
    double receiving(int receiver);
  }

  /** The tree avoids the nodes that the sweep has closed, which must be none of the sinks. */
  public SinkTree(int size, int[] sinks, Links.Sweep sweep, Tariff tariff, StopSignal stop) {
    distance = new double[size];
    next = new int[size];
    nextCost = new double[size];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    NodeQueue queue = new NodeQueue(distance);
    for (int sink : sinks) {
      distance[sink] = 0;
      sweep.close(sink);
      queue.addOrRaise(sink);
    }
    while (!queue.isEmpty()) {
      stop.throwIfCancelled();
      int receiver = queue.removeNearest();
      sweep.close(receiver);
      double onward = tariff.receiving(receiver) + distance[receiver];
      if (onward < Double.POSITIVE_INFINITY) {
        sweep.sendersTo(
            receiver,
            (sender, cost) -> {
              double offer = tariff.sending(sender, cost) + onward;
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

  /** The price of one bit from here to a sink: infinite where there is no way. */
  public double distance(int node) {
    return distance[node];
  }

  /** The way from a node that has one, up to the first node after it that is an end. Sinks must be. */
  public Path way(int start, IntPredicate isEnd) {
    return wayVia(start, next[start], nextCost[start], isEnd);
  }

  /** The same, after another first link. It may come back to its start. */
  public Path wayVia(int start, int receiver, double cost, IntPredicate isEnd) {
    int hops = 1;
    for (int node = receiver; !isEnd.test(node); node = next[node]) {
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
}
