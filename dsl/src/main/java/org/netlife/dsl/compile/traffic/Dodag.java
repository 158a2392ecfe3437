package org.netlife.dsl.compile.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.netlife.solver.LinkCosts;
import org.netlife.solver.Node;

/**
 * The tree that RPL settles on: each node's parent is on its way of fewest attempts to a root. A
 * node with several parents that are as good gives each an equal share, as an average over the
 * trees that could form.
 */
final class Dodag {
  private static final double SAME_RANK = 1e-9;

  private final Map<Node, List<Edge>> parents = new HashMap<>();
  private final List<Node> nearestFirst = new ArrayList<>();

  /** A link that a packet can take, with the attempts that it needs on average. */
  record Edge(LinkCosts.Hop hop, double attempts) {}

  private record Ranked(Node node, double rank) {}

  /**
   * By Dijkstra's algorithm, from the roots outward. {@code arriving} has the edges into each node.
   */
  Dodag(Set<Node> roots, Map<Node, List<Edge>> arriving) {
    Map<Node, Double> ranks = new HashMap<>();
    Queue<Ranked> waiting = new PriorityQueue<>(Comparator.comparingDouble(Ranked::rank));
    for (Node root : roots) {
      ranks.put(root, 0.0);
      waiting.add(new Ranked(root, 0));
    }
    Set<Node> settled = new HashSet<>();
    while (!waiting.isEmpty()) {
      Ranked parent = waiting.remove();
      if (!settled.add(parent.node())) {
        continue;
      }
      nearestFirst.add(parent.node());
      boolean adopts = !parent.node().isLeaf() || roots.contains(parent.node());
      for (Edge edge : adopts ? arriving.getOrDefault(parent.node(), List.of()) : List.<Edge>of()) {
        Node child = edge.hop().from();
        double rank = parent.rank() + edge.attempts();
        double best = ranks.getOrDefault(child, Double.POSITIVE_INFINITY);
        if (rank < best * (1 - SAME_RANK)) {
          ranks.put(child, rank);
          parents.put(child, new ArrayList<>(List.of(edge)));
          waiting.add(new Ranked(child, rank));
        } else if (rank <= best * (1 + SAME_RANK) && !settled.contains(child)) {
          Objects.requireNonNull(parents.get(child)).add(edge);
        }
      }
    }
  }

  /** Each node that has joined comes before its parents. */
  List<Node> childrenFirst() {
    List<Node> order = new ArrayList<>(nearestFirst);
    Collections.reverse(order);
    return order;
  }

  /** Empty for a root. */
  List<Edge> toParents(Node child) {
    return parents.getOrDefault(child, List.of());
  }
}
