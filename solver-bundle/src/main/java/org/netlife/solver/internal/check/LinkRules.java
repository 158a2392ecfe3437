package org.netlife.solver.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Cost;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Radio;
import org.netlife.solver.Session;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.graph.Transmission;

/**
 * Works out how one kind of packet goes over a link, and who hears it. The searches list links by
 * other code, so that replay catches a slip in either.
 */
public final class LinkRules {
  private static final double REACH_SLACK = 1 + 1e-9;

  /** Costs that differ by less are equal but for rounding. */
  private static final double EQUALLY_DEAR = 1 - 1e-12;

  private final Network network;
  private final SessionLinks.Kind kind;
  private final Supplier<Links> listed;
  private final boolean areOverheard;

  /** By sender and receiver. */
  private final Map<Node, Map<Node, Link>> stated = new HashMap<>();

  private final Map<Node, Map<Node, Optional<Hop>>> known = new HashMap<>();
  private Links.@Nullable Sweep nearby;

  /**
   * A link as a session takes it.
   *
   * @param link its cost is all that the sender pays for a bit
   * @param reach of the level in use, or over an implied link with a slope its length
   */
  public record Hop(Link link, Transmission sent, double reach) {}

  /** The listed links only narrow down which nodes are near enough to be asked about. */
  public LinkRules(Network network, Session session, SessionLinks links) {
    this.network = network;
    kind = SessionLinks.Kind.of(network, session);
    listed = () -> links.of(session);
    areOverheard =
        network.nodes().stream().anyMatch(node -> !node.radio().overhear().equals(Cost.FREE));
    for (Link link : network.statedLinks().orElse(List.of())) {
      stated
          .computeIfAbsent(link.from(), key -> new HashMap<>())
          .merge(link.to(), link, (a, b) -> b.cost() < a.cost() ? b : a);
    }
  }

  /** Of a sender's links to its children, the one on which it transmits to all. */
  static Hop dearest(List<Hop> hops) {
    double most = hops.stream().mapToDouble(hop -> hop.link.cost()).max().orElseThrow();
    return hops.stream()
        .filter(hop -> hop.link.cost() >= most * EQUALLY_DEAR)
        .max(
            Comparator.comparingDouble(Hop::reach)
                .thenComparingDouble(hop -> hop.sent.attempts())
                .thenComparingDouble(hop -> hop.sent.timeOnAir())
                .thenComparingDouble(hop -> hop.link.cost()))
        .orElseThrow();
  }

  /** Empty if there is no link that the session can use. */
  public Optional<Hop> hop(Node from, Node to) {
    return known
        .computeIfAbsent(from, key -> new HashMap<>())
        .computeIfAbsent(to, key -> find(from, to));
  }

  /** The same, without keeping it. */
  public Optional<Hop> find(Node from, Node to) {
    Link link = statedFrom(from).get(to);
    if (from.equals(to) || (link == null && network.statedLinks().isPresent())) {
      return Optional.empty();
    }
    if (!network.isByTheBit()) {
      return byPacket(from, to, link);
    }
    double cost = link == null ? from.radio().transmitCost(distance(from, to)) : link.cost();
    Transmission oneBit =
        new Transmission(1, 1, 0, 1 / from.radio().bitrate(), false, 1, 1, false, null);
    return Double.isFinite(cost)
        ? Optional.of(new Hop(link == null ? Link.of(from, to, cost) : link, oneBit, 0))
        : Optional.empty();
  }

  /** The nodes to which the sender may have a link, in the network's order. */
  public List<Node> near(Node sender) {
    BitSet near = new BitSet();
    if (network.statedLinks().isPresent()) {
      statedFrom(sender).keySet().forEach(node -> near.set(network.indexOf(node)));
    } else {
      nearby = nearby == null ? listed.get().sweep() : nearby;
      nearby.receiversOf(network.indexOf(sender), (node, cost) -> near.set(node));
    }
    return near.stream().mapToObj(network.nodes()::get).toList();
  }

  /** What each node pays for a bit that it hears of this hop and that is not meant for it. */
  public Map<Node, Double> overheard(Hop hop, Predicate<Node> isMeant) {
    Map<Node, Double> paid = new LinkedHashMap<>();
    for (Node node : areOverheard ? near(hop.link.from()) : List.<Node>of()) {
      double attempt = EnergyModel.overhear(hop.sent, node.radio());
      double share = attempt > 0 && !isMeant.test(node) ? shareHeard(hop, node) : 0;
      if (share > 0) {
        paid.put(node, hop.sent.attempts() * share * attempt);
      }
    }
    return paid;
  }

  private double shareHeard(Hop hop, Node listener) {
    Node sender = hop.link.from();
    Link link = statedFrom(sender).get(listener);
    if (link != null) {
      return link.delivery();
    }
    Radio radio = sender.radio();
    double reach =
        radio.levels().isEmpty()
            ? hop.reach
            : radio.levels().get(hop.sent.level()).reachTowards(listener.radio());
    return distance(sender, listener) <= Math.min(reach, radio.range()) * REACH_SLACK ? 1 : 0;
  }

  private Optional<Hop> byPacket(Node from, Node to, @Nullable Link link) {
    Radio radio = from.radio();
    Optional<Cost> own = link == null ? Optional.empty() : link.transmit();
    Link back = statedFrom(to).get(from);
    boolean acknowledged = radio.isAcknowledged() && !kind.omnidirectional();
    double length = link == null ? distance(from, to) : link.length();
    Optional<Attempt> chosen = attempt(radio, to.radio(), length, own);
    if (chosen.isEmpty() || (acknowledged && link != null && back == null)) {
      return Optional.empty();
    }
    Attempt attempt = chosen.get();
    double delivery = link == null ? 1 : link.delivery();
    double attempts = 1 / (acknowledged && back != null ? delivery * back.delivery() : delivery);
    Transmission sent =
        new Transmission(
            kind.packet(),
            frameOf(radio),
            attempt.level,
            attempt.time,
            radio.statesTimeOnAir(),
            attempts,
            delivery,
            acknowledged,
            link == null ? null : link.receive().orElse(null));
    double energy = own.map(cost -> cost.energy(sent.frame(), attempt.time)).orElse(attempt.energy);
    double cost = attempts * energy / kind.packet();
    double reach = link == null && radio.growsWithDistance() ? length : attempt.reach;
    return Double.isFinite(cost)
        ? Optional.of(new Hop(Link.of(from, to, cost), sent, reach))
        : Optional.empty();
  }

  /** One way for a radio to send a frame, and whether it gets to the receiver. */
  private record Attempt(int level, double energy, double time, double reach, boolean arrives) {}

  /** A link with a cost of its own needs no level to reach, and then takes the slowest. */
  private Optional<Attempt> attempt(
      Radio radio, Radio receiver, double length, Optional<Cost> own) {
    double frame = frameOf(radio);
    boolean inRange = length <= radio.range() * REACH_SLACK;
    List<Attempt> ways = new ArrayList<>();
    for (Radio.Level level : radio.levels()) {
      double time = level.timeOnAir(frame).orElseGet(() -> radio.timeOnAir(frame));
      boolean arrives = inRange && length <= level.reachTowards(receiver) * REACH_SLACK;
      ways.add(
          new Attempt(ways.size(), level.cost().energy(frame, time), time, level.reach(), arrives));
    }
    if (ways.isEmpty()) {
      double time = radio.timeOnAir(frame);
      double steepest =
          radio.slopes().stream()
              .mapToDouble(slope -> slope.factor().energy(frame, time) * slope.growth(length))
              .max()
              .orElse(0);
      double energy = radio.transmit().orElse(Cost.FREE).energy(frame, time) + steepest;
      ways.add(new Attempt(0, energy, time, radio.range(), inRange && radio.hasTransmitCost()));
    }
    ways.removeIf(way -> Double.isInfinite(way.time));
    ways.sort(
        Comparator.comparingDouble(Attempt::energy)
            .thenComparingDouble(Attempt::reach)
            .thenComparingDouble(Attempt::time));
    return ways.stream()
        .filter(Attempt::arrives)
        .findFirst()
        .or(
            () ->
                own.flatMap(cost -> ways.stream().max(Comparator.comparingDouble(Attempt::time))));
  }

  private double frameOf(Radio sender) {
    return kind.packet() + sender.header();
  }

  private Map<Node, Link> statedFrom(Node sender) {
    return stated.getOrDefault(sender, Map.of());
  }

  private static double distance(Node from, Node to) {
    return from.position().orElseThrow().distanceTo(to.position().orElseThrow());
  }
}
