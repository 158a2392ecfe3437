package org.netlife.solver.internal.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Radio;
import org.netlife.solver.Session;

/**
 * When fair lifetimes stay a linear program though batteries have idle power or leak.
 *
 * <p>A source must rest for as long as its own flow runs, which is a cost of that flow. It need
 * rest no longer if no later flow passes it. None does in a fair plan where all flows have the same
 * sinks: the source could send bits of its own in their place, and so last longer at the expense of
 * a flow that is better off.
 */
final class RestingSources {
  private static final String CANNOT =
      "Fair lifetimes cannot be solved with idle power or self-discharge, which %s has, ";

  private final Problem problem;
  private final Network network;
  private final Set<Node> sources = new HashSet<>();
  private final Map<Node, List<Session>> sessionsAtLeaves = new HashMap<>();

  RestingSources(Problem problem) {
    this.problem = problem;
    network = problem.network();
    for (Session session : problem.sessions()) {
      sources.addAll(session.sources());
      Stream.concat(session.sources().stream(), session.sinks().stream())
          .filter(Node::isLeaf)
          .forEach(
              leaf ->
                  sessionsAtLeaves.computeIfAbsent(leaf, key -> new ArrayList<>()).add(session));
    }
  }

  /** In a sentence. Empty if each resting battery is needed just as long as its own flows. */
  Optional<String> objection() {
    List<Node> resting =
        network.nodes().stream()
            .filter(node -> !node.isMains() && network.restingPower(node) > 0)
            .toList();
    if (resting.isEmpty()) {
      return Optional.empty();
    }
    boolean allAlike = areAlike(problem.sessions());
    for (Node node : resting) {
      if (!sources.contains(node)) {
        return cannot(
            node,
            "unless it is a source: how long it must last would depend on which flows are routed"
                + " through it.");
      }
      if (!allAlike
          && !(node.isLeaf() && areAlike(sessionsAtLeaves.getOrDefault(node, List.of())))) {
        return cannot(
            node,
            "while sessions that it may carry differ in their sinks or links: it might have to"
                + " outlive its own flow.");
      }
    }
    if (problem.sparesNodes()) {
      return cannot(
          resting.get(0),
          "if nodes are to be kept alive: it would go on draining after its flow has ended.");
    }
    return new FreeReception(problem).exists()
        ? cannot(
            resting.get(0),
            "while a battery can pass traffic at no cost. Give every link and radio a cost.")
        : Optional.empty();
  }

  private static Optional<String> cannot(Node node, String why) {
    return Optional.of(CANNOT.formatted(node) + why);
  }

  /** Whether the bits of one could take the place of another's on any path. */
  private boolean areAlike(List<Session> sessions) {
    return sessions.size() == 1
        || (sessions.stream().noneMatch(Session::isTree)
            && sessions.stream().map(session -> Set.copyOf(session.sinks())).distinct().count() == 1
            && sessions.stream()
                    .map(session -> session.packet().orElse(1))
                    .distinct()
                    .map(this::levelsThatCarry)
                    .distinct()
                    .count()
                == 1);
  }

  private List<Boolean> levelsThatCarry(double packet) {
    List<Boolean> carry = new ArrayList<>();
    for (Radio radio : network.nodes().stream().map(Node::radio).distinct().toList()) {
      double frame = packet + radio.header();
      carry.add(Double.isFinite(radio.timeOnAir(frame)));
      radio.levels().forEach(level -> carry.add(Double.isFinite(level.timeOnAir(frame).orElse(0))));
    }
    return carry;
  }
}
