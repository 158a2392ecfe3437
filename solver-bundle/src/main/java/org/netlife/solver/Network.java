package org.netlife.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Nodes, and the links among them. */
public final class Network {
  private final List<Node> nodes;
  private final Map<Node, Integer> indices = new HashMap<>();
  private final @Nullable List<Link> statedLinks;
  private final boolean directional;

  private Network(List<Node> nodes, @Nullable List<Link> statedLinks, boolean directional) {
    this.directional = directional;
    this.nodes = List.copyOf(nodes);
    this.statedLinks = statedLinks;
    for (Node node : this.nodes) {
      Require.that(indices.put(node, indices.size()) == null, node + " is listed twice");
    }
  }

  /** Links each node to every other that its radio reaches. Every node needs a position. */
  public static Network withImpliedLinks(List<Node> nodes) {
    for (Node node : nodes) {
      Require.that(node.position().isPresent(), node + " has no position");
    }
    return new Network(nodes, null, false);
  }

  /** Only these links exist. Of two that join the same nodes the same way, the cheaper counts. */
  public static Network withLinks(List<Node> nodes, List<Link> links) {
    Network network = new Network(nodes, List.copyOf(links), false);
    for (Link link : links) {
      network.requireMember(link.from());
      network.requireMember(link.to());
    }
    return network;
  }

  /**
   * A copy in which a node pays for each of its children in a tree, and not just for the dearest.
   */
  public Network directional() {
    return new Network(nodes, statedLinks, true);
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

  void requireMember(Node node) {
    indexOf(node);
  }
}
