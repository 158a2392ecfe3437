package org.netlife.solver.internal.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.netlife.solver.Node;
import org.netlife.solver.Reachability;

/**
 * Finds the least range that connects some sources. As in Prim's algorithm, the set of nodes that
 * reach a sink grows over its shortest outside hop; links that exist already cost nothing.
 */
final class GapSearch {
  private static final Hop NONE = new Hop(-1, -1, -1);

  private final List<Node> nodes;
  private final ImpliedLinks links;
  private final ImpliedLinks.SpatialSweep sweep;
  private final boolean outwards;
  private final BitSet connected = new BitSet();

  /** For each connected node, the widest missing hop on its way to a sink. */
  private final Hop[] widestOnWay;

  private final Queue<Integer> unexplored = new ArrayDeque<>();
  private final Queue<Hop> bridges = new PriorityQueue<>(Comparator.comparingDouble(Hop::length));

  private record Hop(int from, int to, double length) {}

  private record Found(Node from, Node to, double distance) implements Reachability.Gap {}

  /** With {@code outwards}, the traffic runs from the sinks to the sources, as in a tree. */
  GapSearch(List<Node> nodes, ImpliedLinks links, BitSet sinks, boolean outwards) {
    this.outwards = outwards;
    this.nodes = nodes;
    this.links = links;
    sweep = links.sweep();
    widestOnWay = new Hop[nodes.size()];
    Arrays.fill(widestOnWay, NONE);
    for (int node = 0; node < nodes.size(); node++) {
      if (sinks.get(node)) {
        connected.set(node);
        unexplored.add(node);
      }
      if (sinks.get(node) || !(outwards || nodes.get(node).radio().hasTransmitCost())) {
        sweep.close(node);
      }
    }
  }

  Optional<Reachability.Gap> widestFor(BitSet sources) {
    Hop widest = NONE;
    for (int source : sources.stream().toArray()) {
      while (!connected.get(source)) {
        if (!grow()) {
          return Optional.empty();
        }
      }
      widest = wider(widest, widestOnWay[source]);
    }
    return widest.equals(NONE)
        ? Optional.empty()
        : Optional.of(
            new Found(
                nodes.get(outwards ? widest.to : widest.from),
                nodes.get(outwards ? widest.from : widest.to),
                widest.length));
  }

  private boolean grow() {
    if (!unexplored.isEmpty()) {
      int receiver = unexplored.remove();
      Links.Visitor join = (node, cost) -> connect(node, widestOnWay[receiver]);
      if (outwards) {
        sweep.receiversOf(receiver, join);
      } else {
        sweep.sendersTo(receiver, join);
      }
      offerBridgeTo(receiver);
      return true;
    }
    Hop bridge = bridges.poll();
    if (bridge == null) {
      return false;
    }
    if (!connected.get(bridge.from)) {
      connect(bridge.from, wider(widestOnWay[bridge.to], bridge));
    }
    offerBridgeTo(bridge.to);
    return true;
  }

  private void offerBridgeTo(int receiver) {
    int sender = sweep.nearestTo(receiver);
    if (sender >= 0) {
      bridges.add(new Hop(sender, receiver, links.distance(sender, receiver)));
    }
  }

  private void connect(int node, Hop widest) {
    sweep.close(node);
    connected.set(node);
    widestOnWay[node] = widest;
    if (!nodes.get(node).isLeaf() && nodes.get(node).radio().hasTransmitCost()) {
      unexplored.add(node);
    }
  }

  private static Hop wider(Hop one, Hop other) {
    return other.length > one.length ? other : one;
  }
}
