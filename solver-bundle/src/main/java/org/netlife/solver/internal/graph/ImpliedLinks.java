package org.netlife.solver.internal.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Node;
import org.netlife.solver.Position;
import org.netlife.solver.Radio;

/** Links that follow from positions and radios. Only a small network stores them. */
final class ImpliedLinks implements Links {
  /** The tree only narrows the search, generously. The radio has the last word. */
  private static final double SEARCH_SLACK = 1 + 1e-6;

  private final Position[] positions;
  private final Radio[] radios;
  private final double[] radii;
  private final KdTree tree;
  private final @Nullable ImpliedTransmissions transmissions;
  private @Nullable CostTable table;

  ImpliedLinks(List<Node> nodes) {
    this(nodes, null, false);
  }

  /** With no transmitters, which are by node, the network goes by the bit. */
  ImpliedLinks(List<Node> nodes, Transmitter @Nullable [] transmitters, boolean omnidirectional) {
    this(
        nodes.stream().map(node -> node.position().orElseThrow()).toArray(Position[]::new),
        nodes.stream().map(Node::radio).toArray(Radio[]::new),
        transmitters,
        omnidirectional);
  }

  private ImpliedLinks(
      Position[] positions,
      Radio[] radios,
      Transmitter @Nullable [] transmitters,
      boolean omnidirectional) {
    this.positions = positions;
    this.radios = radios;
    Map<OptionalDouble, Radio> listeners = new HashMap<>();
    Arrays.stream(radios)
        .filter(radio -> radio.hears().isPresent())
        .forEach(radio -> listeners.put(radio.hears(), radio));
    radii = new double[radios.length];
    for (int node = 0; node < radii.length; node++) {
      radii[node] = radios[node].reach() * SEARCH_SLACK;
      for (Radio listener : listeners.values()) {
        radii[node] = Math.max(radii[node], radios[node].reachTowards(listener) * SEARCH_SLACK);
      }
    }
    tree = new KdTree(positions);
    transmissions =
        transmitters == null ? null : new ImpliedTransmissions(this, transmitters, omnidirectional);
  }

  /** The links among groups of one or two nodes, each at its middle with its first radio. */
  ImpliedLinks between(List<int[]> groups) {
    ImpliedTransmissions packets = transmissions;
    return new ImpliedLinks(
        groups.stream()
            .map(group -> middle(positions[group[0]], positions[group[group.length - 1]]))
            .toArray(Position[]::new),
        groups.stream().map(group -> radios[group[0]]).toArray(Radio[]::new),
        packets == null
            ? null
            : groups.stream()
                .map(group -> packets.transmitters[group[0]])
                .toArray(Transmitter[]::new),
        false);
  }

  private static Position middle(Position one, Position other) {
    return Position.of(
        one.x() / 2 + other.x() / 2, one.y() / 2 + other.y() / 2, one.z() / 2 + other.z() / 2);
  }

  int size() {
    return positions.length;
  }

  double reach(int node) {
    return radios[node].reach();
  }

  /** Infinite where there is no link. */
  double cost(int sender, int receiver) {
    return transmissions == null
        ? radios[sender].transmitCost(distance(sender, receiver))
        : transmissions.cost(sender, receiver);
  }

  @Override
  public Optional<Transmissions> transmissions() {
    return Optional.ofNullable(transmissions);
  }

  double distance(int one, int other) {
    return positions[one].distanceTo(positions[other]);
  }

  @Override
  public SpatialSweep sweep() {
    return new SpatialSweep(radii);
  }

  /**
   * By the bit no radio's cost falls with distance, so a sender need look no further than a target.
   */
  @Override
  public Sweep sweepTowards(int[] targets) {
    if (size() <= CostTable.MOST_NODES) {
      return table().sweepTowards(targets);
    }
    if (targets.length == 0) {
      return sweep();
    }
    Position[] places = new Position[targets.length];
    Arrays.setAll(places, index -> positions[targets[index]]);
    KdTree.OpenPoints goals = new KdTree(places).openAll(new double[places.length]);
    double[] useful = radii.clone();
    for (int node = 0; node < useful.length; node++) {
      int nearest = goals.nearest(positions[node]);
      if (nearest >= 0) {
        useful[node] = Math.min(useful[node], distance(node, targets[nearest]) * SEARCH_SLACK);
      }
    }
    return new SpatialSweep(useful);
  }

  private synchronized CostTable table() {
    if (table == null) {
      table = new CostTable(this);
    }
    return table;
  }

  /** A sweep that can also look beyond the radios' reach. */
  final class SpatialSweep implements Sweep {
    private final double[] searchRadii;
    private final KdTree.OpenPoints open;

    private SpatialSweep(double[] searchRadii) {
      this.searchRadii = searchRadii;
      open = tree.openAll(searchRadii);
    }

    @Override
    public void close(int node) {
      open.close(node);
    }

    @Override
    public void sendersTo(int receiver, Visitor visitor) {
      open.covering(positions[receiver], sender -> offer(sender, receiver, sender, visitor));
    }

    @Override
    public void receiversOf(int sender, Visitor visitor) {
      if (radios[sender].hasTransmitCost()) {
        open.within(
            positions[sender],
            searchRadii[sender],
            receiver -> offer(sender, receiver, receiver, visitor));
      }
    }

    /** The open node nearest to this one, or -1 if none is open. */
    int nearestTo(int node) {
      return open.nearest(positions[node]);
    }

    /** The same, for a node that is itself open. */
    int nearestOtherThan(int node) {
      open.close(node);
      int nearest = nearestTo(node);
      open.open(node, searchRadii[node]);
      return nearest;
    }

    private void offer(int sender, int receiver, int offered, Visitor visitor) {
      double cost = cost(sender, receiver);
      if (sender != receiver && cost < Double.POSITIVE_INFINITY) {
        visitor.visit(offered, cost);
      }
    }
  }
}
