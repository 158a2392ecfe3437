package org.netlife.solver;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Nodes, and the links among them. */
public final class Network {
  private final List<Node> nodes;
  private final Map<Node, Integer> indices;
  private final @Nullable List<Link> statedLinks;
  private final boolean directional;
  private final Map<Node, Double> upkeep;
  private final boolean byTheBit;
  private final boolean needsPacketSize;

  private Network(
      List<Node> nodes,
      @Nullable List<Link> statedLinks,
      boolean directional,
      Map<Node, Double> upkeep) {
    this.upkeep = upkeep;
    this.directional = directional;
    this.nodes = List.copyOf(nodes);
    this.statedLinks = statedLinks;
    indices = new HashMap<>(2 * this.nodes.size());
    for (Node node : this.nodes) {
      Require.that(indices.put(node, indices.size()) == null, node, "is listed twice");
    }
    List<Radio> radios = nodes.stream().map(Node::radio).distinct().toList();
    List<Link> links = statedLinks == null ? List.of() : statedLinks;
    byTheBit =
        radios.stream().allMatch(RadioTraits::isByTheBit)
            && links.stream().allMatch(Link::isByTheBit);
    needsPacketSize =
        !byTheBit
            && (radios.stream().anyMatch(RadioTraits::needsPacketSize)
                || links.stream().anyMatch(Link::needsPacketSize));
  }

  /** Links each node to every other that its radio reaches. Every node needs a position. */
  public static Network withImpliedLinks(List<Node> nodes) {
    for (Node node : nodes) {
      Require.that(node.position().isPresent(), node, "has no position");
    }
    return new Network(nodes, null, false, Map.of());
  }

  /**
   * Only these links exist. Of two that join the same nodes the same way, the cheaper counts if the
   * network {@linkplain #isByTheBit() goes by the bit}. Otherwise they are refused.
   */
  public static Network withLinks(List<Node> nodes, List<Link> links) {
    Network network = new Network(nodes, List.copyOf(links), false, Map.of());
    for (Link link : links) {
      network.requireMember(link.from());
      network.requireMember(link.to());
    }
    Set<List<Node>> joined = new HashSet<>();
    for (Link link : network.byTheBit ? List.<Link>of() : links) {
      Require.that(joined.add(List.of(link.from(), link.to())), link, "is listed twice");
    }
    return network;
  }

  /**
   * A copy in which a node pays for each of its children in a tree, and not just for the dearest.
   */
  public Network directional() {
    return new Network(nodes, statedLinks, true, upkeep);
  }

  /**
   * A copy in which these nodes draw a power beside their radio's idle power, as for control
   * traffic.
   */
  public Network withUpkeep(Map<Node, Double> power) {
    power.forEach(
        (node, own) -> {
          requireMember(node);
          Require.nonNegative("the upkeep of " + node, own);
        });
    return new Network(nodes, statedLinks, directional, Map.copyOf(power));
  }

  public double upkeep(Node node) {
    return upkeep.getOrDefault(node, 0.0);
  }

  /** That of the node's radio, and its upkeep. */
  public double idlePower(Node node) {
    return node.radio().idlePower() + upkeep(node);
  }

  /** All that the node draws with no traffic: its idle power and its self-discharge. */
  public double restingPower(Node node) {
    return idlePower(node) + node.leak();
  }

  /**
   * Whether its radios are those of the papers. Then a bit costs the sender {@link Link#cost()} or
   * {@link Radio#transmitCost}, the receiver {@link Radio#receiveCost()}, and nobody else anything.
   */
  public boolean isByTheBit() {
    return byTheBit;
  }

  /**
   * Whether a cost or a time on air depends on the size of a packet, so that each session needs
   * one.
   */
  public boolean needsPacketSize() {
    return needsPacketSize;
  }

  public boolean isDirectional() {
    return directional;
  }

  public List<Node> nodes() {
    return nodes;
  }

  /** The node's place in {@link #nodes()}. */
  public int indexOf(Node node) {
    Integer index = indices.get(node);
    if (index == null) {
      throw new IllegalArgumentException(node + " is not a node of this network");
    }
    return index;
  }

  /** Empty where positions and radios imply the links. */
  public Optional<List<Link>> statedLinks() {
    return Optional.ofNullable(statedLinks);
  }

  void requirePacketSize(Session session) {
    Require.that(session.packet().isPresent() || !needsPacketSize, session, "has no packet size");
  }

  void requireMember(Node node) {
    indexOf(node);
  }
}
