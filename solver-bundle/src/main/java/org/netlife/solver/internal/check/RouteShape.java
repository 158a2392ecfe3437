package org.netlife.solver.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netlife.solver.Node;
import org.netlife.solver.Session;
import org.netlife.solver.Topology;
import org.netlife.solver.internal.claim.Plan;

/** Checks the form of routes: that each is a path or a tree, and that there are not too many. */
final class RouteShape {
  private RouteShape() {}

  static void checkRoute(Plan.Flow flow, Plan.Route route, Set<Node> sinks) {
    List<Node> nodes = route.path();
    Replay.check(
        route.share() > 0, "a route from %s has the share %s", flow.source(), route.share());
    Set<Node> distinct = new HashSet<>(nodes);
    boolean arrives =
        nodes.size() > 1
            && (flow.session().isTree()
                ? distinct.containsAll(sinks)
                : route.parents().isEmpty() && sinks.contains(nodes.get(nodes.size() - 1)));
    Replay.check(
        arrives && nodes.get(0).equals(flow.source()),
        "%s does not lead from %s to its sinks",
        nodes,
        flow.source());
    Replay.check(distinct.size() == nodes.size(), "%s has a cycle", nodes);
    Set<Node> reached = new HashSet<>(Set.of(flow.source()));
    for (int step = 1; step < nodes.size(); step++) {
      Node sender = route.senderTo(step);
      Replay.check(reached.contains(sender), "%s sends what it has not received", sender);
      Replay.check(
          !sender.isLeaf() || sender.equals(flow.source()), "the leaf %s forwards", sender);
      reached.add(nodes.get(step));
    }
  }

  /**
   * A node might save by receiving what it would overhear, but no tree is sent where it has no use.
   */
  static void checkLeaves(Plan.Route tree, Set<Node> targets) {
    Set<Node> senders = new HashSet<>();
    IntStream.range(1, tree.path().size()).forEach(step -> senders.add(tree.senderTo(step)));
    for (Node node : tree.path()) {
      Replay.check(
          senders.contains(node) || targets.contains(node),
          "a tree ends at %s, which is no target",
          node);
    }
  }

  static void checkTopology(Topology topology, Plan plan) {
    Map<Session, Map<Node, Node>> nextHops = new HashMap<>();
    for (Plan.Flow flow : plan.flows()) {
      Replay.check(
          flow.routes().size() <= topology.mostRoutes(),
          "the flow from %s has too many routes",
          flow.source());
      if (topology.isSingle() && !flow.session().isTree()) {
        Map<Node, Node> next = nextHops.computeIfAbsent(flow.session(), session -> new HashMap<>());
        List<Node> path = flow.routes().get(0).path();
        for (int step = 1; step < path.size(); step++) {
          Node earlier = next.put(path.get(step - 1), path.get(step));
          Replay.check(
              earlier == null || earlier.equals(path.get(step)),
              "%s has two next hops",
              path.get(step - 1));
        }
      }
    }
  }
}
