package org.netlife.solver.internal.outage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Reachability;
import org.netlife.solver.Session;

/** A problem with one node taken out of its network and its sessions. */
final class ResidualProblem {
  private final Problem whole;
  private final Node lost;
  private final Network network;
  private final List<Session> sessions = new ArrayList<>();
  private final List<Node> withoutSink = new ArrayList<>();

  ResidualProblem(Problem whole, Node lost) {
    this.whole = whole;
    this.lost = lost;
    List<Node> nodes = others(whole.network().nodes());
    Network rest =
        whole
            .network()
            .statedLinks()
            .map(links -> Network.withLinks(nodes, links.stream().filter(this::stays).toList()))
            .orElseGet(() -> Network.withImpliedLinks(nodes));
    Map<Node, Double> upkeep = new HashMap<>();
    nodes.stream()
        .filter(node -> whole.network().upkeep(node) > 0)
        .forEach(node -> upkeep.put(node, whole.network().upkeep(node)));
    rest = upkeep.isEmpty() ? rest : rest.withUpkeep(upkeep);
    network = whole.network().isDirectional() ? rest.directional() : rest;
    whole.sessions().forEach(this::add);
  }

  /** Empty if a session has lost its only sink, or no flow is left. */
  Optional<Problem> problem(Problem.Goal goal) {
    if (sessions.isEmpty() || !withoutSink.isEmpty()) {
      return Optional.empty();
    }
    double duration = whole.duration().orElse(0);
    Problem rest =
        switch (goal) {
          case LIFETIME -> Problem.maximizeLifetime(network, sessions);
          case SUSTAIN -> Problem.sustain(network, sessions);
          case FAIR_LIFETIMES ->
              whole.sparesNodes()
                  ? Problem.fairNodeLifetimes(network, sessions)
                  : Problem.fairLifetimes(network, sessions);
          case FAIR_RATES -> Problem.fairRates(network, sessions, duration);
          case TOTAL_RATE -> Problem.totalRate(network, sessions, duration);
        };
    return Optional.of(rest.with(whole.topology()));
  }

  List<Node> cutOff() {
    Reachability reachability = Reachability.of(network);
    return Stream.concat(
            withoutSink.stream(), sessions.stream().flatMap(s -> reachability.stranded(s).stream()))
        .distinct()
        .toList();
  }

  private void add(Session session) {
    List<Node> sources = others(session.sources());
    List<Node> sinks = others(session.sinks());
    if (sinks.isEmpty()) {
      withoutSink.addAll(sources);
    } else if (!sources.isEmpty()) {
      Session rest =
          session.isTree()
              ? Session.multicast(session.name(), sources.get(0), sinks, session.rate())
              : Session.gather(session.name(), sources, sinks, session.rate());
      if (session.packet().isPresent()) {
        rest = rest.withPacket(session.packet().getAsDouble()).withSensing(session.sensing());
      }
      sessions.add(
          session.duration().isPresent() ? rest.lasting(session.duration().getAsDouble()) : rest);
    }
  }

  private boolean stays(Link link) {
    return !link.from().equals(lost) && !link.to().equals(lost);
  }

  private List<Node> others(List<Node> nodes) {
    return nodes.stream().filter(node -> !node.equals(lost)).toList();
  }
}
