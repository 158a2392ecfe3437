package org.netlife.solver.internal.graph;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Position;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Finds a sender's cheapest link to a node that is still open, without a pass over all its links.
 */
public final class Frontiers {
  public static final int NONE = -1;

  /** Up to here, sorted lists of the implied links are small, and faster than a spatial search. */
  private static final int FEW_NODES = 1000;

  private final List<Node> nodes;
  private final boolean stated;
  private final @Nullable Transmissions transmissions;
  private final @Nullable Neighbours lists;
  private final Supplier<Frontier> opener;

  /** One search's view. */
  public interface Frontier {
    void close(int node);

    /** The receiver, or {@link #NONE}. */
    int cheapestFrom(int sender);

    /** Of the link that {@link #cheapestFrom} last gave for this sender. */
    double cost(int sender);
  }

  public Frontiers(Network network, Links links, StopSignal stop) {
    nodes = network.nodes();
    stated = network.statedLinks().isPresent();
    transmissions = links.transmissions().orElse(null);
    boolean nearestIsCheapest =
        !stated && nodes.stream().allMatch(node -> node.radio().hears().isEmpty());
    if (!nearestIsCheapest || nodes.size() <= FEW_NODES) {
      Neighbours sorted = new Neighbours(links, nodes.size(), true, nodes.size(), stop);
      lists = sorted;
      opener = () -> new Listed(sorted);
    } else {
      KdTree places =
          new KdTree(
              nodes.stream().map(node -> node.position().orElseThrow()).toArray(Position[]::new));
      lists = null;
      opener = () -> new Nearest(places.openAll(new double[nodes.size()]));
    }
  }

  /** Every node is open. A sender must be closed before it is asked about. */
  public Frontier open() {
    return opener.get();
  }

  /** Infinite where there is no link. */
  public double cost(int sender, int receiver) {
    if (transmissions != null) {
      return transmissions.cost(sender, receiver);
    }
    if (stated && lists != null) {
      int at = 0;
      while (at < lists.ends[sender].length && lists.ends[sender][at] != receiver) {
        at++;
      }
      return at < lists.ends[sender].length ? lists.costs[sender][at] : Double.POSITIVE_INFINITY;
    }
    Node from = nodes.get(sender);
    return from.radio()
        .transmitCost(
            from.position().orElseThrow().distanceTo(nodes.get(receiver).position().orElseThrow()));
  }

  private static final class Listed implements Frontier {
    private final Neighbours lists;
    private final boolean[] closed;
    private final int[] passed;

    Listed(Neighbours lists) {
      this.lists = lists;
      closed = new boolean[lists.ends.length];
      passed = new int[closed.length];
    }

    @Override
    public void close(int node) {
      closed[node] = true;
    }

    @Override
    public int cheapestFrom(int sender) {
      int[] ends = lists.ends[sender];
      while (passed[sender] < ends.length && closed[ends[passed[sender]]]) {
        passed[sender]++;
      }
      return passed[sender] < ends.length ? ends[passed[sender]] : NONE;
    }

    @Override
    public double cost(int sender) {
      return lists.costs[sender][passed[sender]];
    }
  }

  /** No radio's cost falls with distance. */
  private final class Nearest implements Frontier {
    private final KdTree.OpenPoints open;
    private final double[] costs = new double[nodes.size()];

    Nearest(KdTree.OpenPoints open) {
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
