package org.netlife.solver.internal.graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import org.netlife.solver.Link;
import java.util.List;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Position;

/** Finds a sender's cheapest link to a node that is still open, without a pass over all its links. */
public final class Frontiers {
  public static final int NONE = -1;

  private final List<Node> nodes;
  private final @Nullable PointTree places;

  /** By sender, cheapest first. Empty where the links are implied. */
  private final List<List<Link>> stated = new ArrayList<>();

  private final Network network;

  /** One search's view. */
  public interface Frontier {
    void close(int node);

    /** The receiver, or {@link #NONE}. */
    int cheapestFrom(int sender);

    /** Of the link that {@link #cheapestFrom} last gave for this sender. */
    double cost(int sender);
  }

  public Frontiers(Network network) {
    this.network = network;
    nodes = network.nodes();
    if (network.statedLinks().isPresent()) {
      places = null;
      nodes.forEach(node -> stated.add(new ArrayList<>()));
      network.statedLinks().get().forEach(link -> stated.get(network.indexOf(link.from())).add(link));
      stated.forEach(links -> links.sort(Comparator.comparingDouble(Link::cost)));
    } else {
      places = new PointTree(nodes.stream().map(node -> node.position().orElseThrow()).toArray(Position[]::new));
    }
  }

  /** Every node is open. A sender must be closed before it is asked about. */
  public Frontier open() {
    return places == null ? new Listed() : new Nearest(places.openAll(new double[nodes.size()]));
  }

  /** Infinite where there is no link. */
  public double cost(int sender, int receiver) {
    Node from = nodes.get(sender);
    Node to = nodes.get(receiver);
    return places == null
        ? stated.get(sender).stream().filter(link -> link.to().equals(to)).mapToDouble(Link::cost).findFirst().orElse(Double.POSITIVE_INFINITY)
        : from.radio().transmitCost(from.position().orElseThrow().distanceTo(to.position().orElseThrow()));
  }

  private final class Listed implements Frontier {
    private final BitSet closed = new BitSet();
    private final int[] passed = new int[nodes.size()];

    @Override
    public void close(int node) {
      closed.set(node);
    }

    @Override
    public int cheapestFrom(int sender) {
      for (List<Link> links = stated.get(sender); passed[sender] < links.size(); passed[sender]++) {
        int receiver = network.indexOf(links.get(passed[sender]).to());
        if (!closed.get(receiver)) {
          return receiver;
        }
      }
      return NONE;
    }

    @Override
    public double cost(int sender) {
      return stated.get(sender).get(passed[sender]).cost();
    }
  }

  /** No radio's cost falls with distance. */
  private final class Nearest implements Frontier {
    private final PointTree.OpenPoints open;
    private final double[] costs = new double[nodes.size()];

    Nearest(PointTree.OpenPoints open) {
      this.open = open;
    }

    @Override
    public void close(int node) {
      open.close(node);
    }

    @Override
    public int cheapestFrom(int sender) {
      int nearest = open.nearest(nodes.get(sender).position().orElseThrow());
      costs[sender] = nearest < 0 ? Double.POSITIVE_INFINITY : Frontiers.this.cost(sender, nearest);
      return costs[sender] < Double.POSITIVE_INFINITY ? nearest : NONE;
    }

    @Override
    public double cost(int sender) {
      return costs[sender];
    }
  }
}
