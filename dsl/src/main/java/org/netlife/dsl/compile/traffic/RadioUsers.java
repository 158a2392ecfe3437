package org.netlife.dsl.compile.traffic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.netlife.dsl.compile.network.DeclaredNode;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/** Which nodes have each radio, and what part they can take in the sessions. */
public final class RadioUsers {
  private final Set<Node> sources = new HashSet<>();
  private final Set<Node> sinks = new HashSet<>();
  private final IdentityHashMap<DeclaredRadio, List<Node>> users = new IdentityHashMap<>();
  private final List<DeclaredRadio> radios = new ArrayList<>();
  private final double traffic;

  /** With {@code freeRates}, an objective may send as much as the radios carry. */
  public RadioUsers(List<DeclaredNode> nodes, Collection<Session> sessions, boolean freeRates) {
    for (Session session : sessions) {
      sources.addAll(session.sources());
      sinks.addAll(session.sinks());
      // A tree's targets forward it.
      session.sinks().stream()
          .filter(node -> session.isTree() && !node.isLeaf())
          .forEach(sources::add);
    }
    for (DeclaredNode each : nodes) {
      List<Node> same = users.computeIfAbsent(each.radio(), key -> new ArrayList<>());
      if (same.isEmpty()) {
        radios.add(each.radio());
      }
      same.add(each.node());
    }
    traffic =
        freeRates
            ? Double.POSITIVE_INFINITY
            : sessions.stream().mapToDouble(each -> each.rate() * each.sources().size()).sum();
  }

  /** Those that some node has. */
  List<DeclaredRadio> radios() {
    return radios;
  }

  /** The rates of all flows together. */
  double traffic() {
    return traffic;
  }

  boolean serves(DeclaredRadio radio, Predicate<Node> kind) {
    return users.getOrDefault(radio, List.of()).stream().anyMatch(kind);
  }

  boolean maySend(Node node) {
    return sources.contains(node) || !(sinks.contains(node) || node.isLeaf());
  }

  boolean mayReceive(Node node) {
    return sinks.contains(node) || !node.isLeaf();
  }
}
