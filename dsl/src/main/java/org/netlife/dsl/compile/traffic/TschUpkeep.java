package org.netlife.dsl.compile.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.netlife.dsl.compile.network.DeclaredNode;
import org.netlife.dsl.compile.radio.TschMote;
import org.netlife.solver.LinkCosts;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/**
 * What each TSCH mote draws beside its data: listening, beacons, DAOs and keep-alives. The counts
 * are those of 6TiSCH with MSF (RFC 9033), as its simulator runs it. Control traffic follows RPL's
 * tree whatever the plan for the data is, so it is a constant drain.
 */
public final class TschUpkeep {
  /** The minimal cell and the mote's autonomous cell. */
  private static final int OWN_CELLS = 2;

  /** MSF adds a cell towards the parent when more than this share of them is used. */
  private static final double MOST_CELL_USE = 0.75;

  private final Map<Node, Mote> motes = new LinkedHashMap<>();
  private final Map<Node, List<Dodag.Edge>> arriving = new HashMap<>();
  private final Map<List<Node>, Double> deliveries = new HashMap<>();

  /** In bits. It is cut to fit beside the longest header. */
  private final double controlPacket;

  /** The tally of one node. Rates are in packets a second. */
  private static final class Mote {
    final Optional<TschMote> tsch;
    double beaconChance;
    double data;
    double daos;
    double power;

    Mote(Optional<TschMote> tsch) {
      this.tsch = tsch;
    }
  }

  private TschUpkeep(Network network, List<DeclaredNode> nodes) {
    controlPacket =
        nodes.stream()
            .mapToDouble(each -> each.radio().longestFrame() - each.node().radio().header())
            .reduce(TschMote.CONTROL_PACKET, Math::min);
    nodes.forEach(each -> motes.put(each.node(), new Mote(each.tsch())));
    network
        .statedLinks()
        .orElse(List.of())
        .forEach(link -> deliveries.put(List.of(link.from(), link.to()), link.delivery()));
  }

  /** The network as it is if no node runs TSCH. */
  public static Network addedTo(
      Network network, List<DeclaredNode> nodes, List<Session> sessions, IntConsumer linkCounter) {
    if (sessions.isEmpty() || nodes.stream().allMatch(each -> each.tsch().isEmpty())) {
      return network;
    }
    TschUpkeep upkeep = new TschUpkeep(network, nodes);
    upkeep.findLinks(network, linkCounter);
    upkeep.motes.forEach(upkeep::chargeSharedCells);
    Set<Node> roots = roots(sessions);
    upkeep.countData(sessions, roots);
    Dodag dodag = new Dodag(roots, upkeep.arriving);
    for (Node child : dodag.childrenFirst()) {
      List<Dodag.Edge> edges = dodag.toParents(child);
      edges.forEach(edge -> upkeep.chargeUplink(edge, 1.0 / edges.size()));
    }
    Map<Node, Double> power = new HashMap<>();
    upkeep.motes.forEach((node, mote) -> mote.tsch.ifPresent(any -> power.put(node, mote.power)));
    return network.withUpkeep(power);
  }

  /**
   * Where paths end and trees start. If some ends of sessions are on mains, the roots are among
   * those.
   */
  private static Set<Node> roots(List<Session> sessions) {
    List<Node> hubs =
        sessions.stream()
            .flatMap(each -> (each.isTree() ? each.sources() : each.sinks()).stream())
            .toList();
    List<Node> roots = hubs.stream().filter(Node::isMains).toList();
    if (roots.isEmpty()) {
      roots =
          sessions.stream()
              .filter(each -> each.sources().size() == 1)
              .map(each -> each.sources().get(0))
              .filter(Node::isMains)
              .toList();
    }
    return new LinkedHashSet<>(roots.isEmpty() ? hubs : roots);
  }

  private void findLinks(Network network, IntConsumer linkCounter) {
    List<Node> all = network.nodes();
    LinkCosts costs =
        LinkCosts.of(
            network,
            Session.unicast("control", all.get(0), all.get(1), 1).withPacket(controlPacket));
    int links = 0;
    for (Node sender : all) {
      for (LinkCosts.Hop hop : costs.from(sender)) {
        double attempts =
            1
                / (delivery(sender, hop.to())
                    * (sender.radio().isAcknowledged() ? delivery(hop.to(), sender) : 1));
        arriving
            .computeIfAbsent(hop.to(), key -> new ArrayList<>())
            .add(new Dodag.Edge(hop, attempts));
        links++;
      }
      linkCounter.accept(links);
    }
    // A mote shares the beacons with the neighbours that it hears.
    motes.forEach(
        (node, mote) ->
            mote.beaconChance =
                mote.tsch.map(TschMote::beacons).orElse(0.0) / (1 + into(node).size()));
  }

  /** A mote receives a beacon if it sends none itself, and that of just one neighbour arrives. */
  private void chargeSharedCells(Node node, Mote mote) {
    if (mote.tsch.isEmpty()) {
      return;
    }
    TschMote tsch = mote.tsch.get();
    double none = 1;
    double one = 0;
    for (Dodag.Edge edge : into(node)) {
      double chance = beaconArrives(edge.hop().from(), node);
      one = one * (1 - chance) + none * chance;
      none *= 1 - chance;
    }
    double sent = mote.beaconChance;
    double received = (1 - sent) * one;
    mote.power +=
        ((OWN_CELLS - sent - received) * tsch.listen()
                + sent * tsch.beaconSend()
                + received * tsch.beaconReceive())
            / tsch.slotframe();
  }

  /** Only what goes up the tree takes its cells, and stands in for keep-alives. */
  private void countData(List<Session> sessions, Set<Node> roots) {
    for (Session session : sessions) {
      if (!session.isTree() && session.sinks().stream().anyMatch(roots::contains)) {
        session
            .sources()
            .forEach(
                source -> mote(source).data += session.rate() / session.packet().orElseThrow());
      }
    }
  }

  /** For the {@code share} of the trees in which this edge leads to the child's parent. */
  private void chargeUplink(Dodag.Edge edge, double share) {
    LinkCosts.Hop hop = edge.hop();
    Mote child = mote(hop.from());
    Mote parent = mote(hop.to());
    double daos = child.daos + child.tsch.map(tsch -> 1 / tsch.daoPeriod()).orElse(0.0);
    parent.data += share * child.data;
    parent.daos += share * daos;
    if (child.tsch.isEmpty()) {
      return;
    }
    TschMote tsch = child.tsch.get();
    double beaconsHeard =
        beaconArrives(hop.to(), hop.from()) * (1 - child.beaconChance) / tsch.slotframe();
    double control = daos + keepAlives(child.data + daos + beaconsHeard, tsch.keepAlive());
    child.power += share * control * controlPacket * hop.send();
    parent.power += share * control * controlPacket * hop.receive();
    double cells =
        Math.ceil((child.data + control) * edge.attempts() * tsch.slotframe() / MOST_CELL_USE);
    parent.tsch.ifPresent(
        own -> parent.power += share * Math.max(1, cells) * own.listen() / own.slotframe());
  }

  /**
   * Each packet to or from the parent restarts the timer. If they come at random, a gap between two
   * holds 1 / (e^(rate x silence) - 1) keep-alives on average.
   */
  private static double keepAlives(double rate, double silence) {
    return rate / StrictMath.expm1(rate * silence);
  }

  private double beaconArrives(Node sender, Node receiver) {
    return mote(sender).beaconChance * delivery(sender, receiver);
  }

  private double delivery(Node from, Node to) {
    return deliveries.getOrDefault(List.of(from, to), 1.0);
  }

  private List<Dodag.Edge> into(Node node) {
    return arriving.getOrDefault(node, List.of());
  }

  private Mote mote(Node node) {
    return Objects.requireNonNull(motes.get(node));
  }
}
