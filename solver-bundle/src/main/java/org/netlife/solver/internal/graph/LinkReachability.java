package org.netlife.solver.internal.graph;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Reachability;
import org.netlife.solver.Session;

/** Answers by breadth-first search, once for each set of sinks. */
public final class LinkReachability implements Reachability {
  private final Network network;
  private final SessionLinks links;
  private final Map<Ends, BitSet> reachingBySinks = new HashMap<>();

  /** Some sinks, and the links that lead to them. */
  private record Ends(BitSet sinks, Links links) {}

  public LinkReachability(Network network) {
    this(network, new SessionLinks(network));
  }

  public LinkReachability(Network network, SessionLinks links) {
    this.network = network;
    this.links = links;
  }

  @Override
  public List<Node> stranded(Session session) {
    if (session.isTree()) {
      BitSet reached = flood(links.of(session), indices(session.sources()), true, node -> true);
      return session.sinks().stream().filter(node -> !reached.get(network.indexOf(node))).toList();
    }
    BitSet reaching = reaching(endsOf(session));
    return session.sources().stream().filter(node -> !reaching.get(network.indexOf(node))).toList();
  }

  @Override
  public Optional<Gap> gap(Session session) {
    return links.of(session) instanceof ImpliedLinks implied
        ? new GapSearch(
                network.nodes(),
                implied,
                indices(session.isTree() ? session.sources() : session.sinks()),
                session.isTree())
            .widestFor(indices(stranded(session)))
        : Optional.empty();
  }

  @Override
  public List<Node> unused(List<Session> sessions) {
    BitSet used = new BitSet();
    Map<Ends, BitSet> sourcesBySinks = new LinkedHashMap<>();
    for (Session session : sessions) {
      BitSet sinks = indices(session.sinks());
      BitSet sources = indices(session.sources());
      if (session.isTree() && sinks.cardinality() < network.nodes().size() - 1) {
        BitSet onTheWay = flood(links.of(session), sources, true, node -> true);
        onTheWay.and(reaching(endsOf(session)));
        onTheWay.stream().filter(this::forwards).forEach(used::set);
      } else if (!session.isTree()) {
        sourcesBySinks.computeIfAbsent(endsOf(session), key -> new BitSet()).or(sources);
      }
      used.or(sinks);
      used.or(sources);
    }
    for (Map.Entry<Ends, BitSet> traffic : sourcesBySinks.entrySet()) {
      if (used.cardinality() == network.nodes().size()) {
        break;
      }
      Ends ends = traffic.getKey();
      BitSet onTheWay = flood(ends.links, traffic.getValue(), true, node -> !ends.sinks.get(node));
      onTheWay.and(reaching(ends));
      onTheWay.stream().filter(this::forwards).forEach(used::set);
    }
    return network.nodes().stream().filter(node -> !used.get(network.indexOf(node))).toList();
  }

  /**
   * Whether the session takes trees, or has a source whose every route touches one of the nodes.
   */
  public boolean needs(Session session, List<Node> nodes) {
    BitSet avoided = indices(nodes);
    BitSet sinks = indices(session.sinks());
    sinks.andNot(avoided);
    BitSet reaching = flood(links.of(session), sinks, false, node -> !avoided.get(node));
    reaching.andNot(avoided);
    return session.isTree() || !indices(session.sources()).stream().allMatch(reaching::get);
  }

  private Ends endsOf(Session session) {
    return new Ends(indices(session.sinks()), links.of(session));
  }

  private synchronized BitSet reaching(Ends ends) {
    return reachingBySinks.computeIfAbsent(
        ends, key -> flood(key.links, key.sinks, false, node -> true));
  }

  private BitSet flood(Links over, BitSet starts, boolean downstream, IntPredicate passable) {
    BitSet found = (BitSet) starts.clone();
    Links.Sweep sweep = over.sweep();
    Queue<Integer> waiting = new ArrayDeque<>();
    starts.stream().forEach(sweep::close);
    starts.stream().forEach(waiting::add);
    Links.Visitor discover =
        (node, cost) -> {
          sweep.close(node);
          found.set(node);
          if (forwards(node) && passable.test(node)) {
            waiting.add(node);
          }
        };
    while (!waiting.isEmpty()) {
      if (downstream) {
        sweep.receiversOf(waiting.remove(), discover);
      } else {
        sweep.sendersTo(waiting.remove(), discover);
      }
    }
    return found;
  }

  private boolean forwards(int node) {
    return !network.nodes().get(node).isLeaf();
  }

  private BitSet indices(List<Node> nodes) {
    BitSet indices = new BitSet();
    nodes.forEach(node -> indices.set(network.indexOf(node)));
    return indices;
  }
}
