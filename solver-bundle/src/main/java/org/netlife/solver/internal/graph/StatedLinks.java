package org.netlife.solver.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Link;
import org.netlife.solver.Network;

/** Links from a list, indexed by both ends. Of parallel links only the cheapest cost counts. */
final class StatedLinks implements Links {
  private final int nodeCount;
  private final Adjacency incoming;
  private final Adjacency outgoing;
  private final @Nullable Transmissions transmissions;

  StatedLinks(Network network, List<Link> links) {
    this(
        network.nodes().size(),
        links.stream().mapToInt(link -> network.indexOf(link.from())).toArray(),
        links.stream().mapToInt(link -> network.indexOf(link.to())).toArray(),
        links.stream().mapToDouble(Link::cost).toArray(),
        null);
  }

  /** The arrays are by link. One of infinite cost is left out. */
  StatedLinks(
      int nodeCount,
      int[] senders,
      int[] receivers,
      double[] costs,
      @Nullable Transmissions transmissions) {
    this.nodeCount = nodeCount;
    this.transmissions = transmissions;
    incoming = new Adjacency(nodeCount, receivers, senders, costs);
    outgoing = new Adjacency(nodeCount, senders, receivers, costs);
  }

  @Override
  public Optional<Transmissions> transmissions() {
    return Optional.ofNullable(transmissions);
  }

  @Override
  public Sweep sweep() {
    boolean[] closed = new boolean[nodeCount];
    return new Sweep() {
      @Override
      public void close(int node) {
        closed[node] = true;
      }

      @Override
      public void sendersTo(int receiver, Visitor visitor) {
        incoming.offer(receiver, closed, visitor);
      }

      @Override
      public void receiversOf(int sender, Visitor visitor) {
        outgoing.offer(sender, closed, visitor);
      }
    };
  }

  /** A chain of links for each node. */
  private static final class Adjacency {
    private final int[] first;
    private final int[] following;
    private final int[] farEnds;
    private final double[] costs;

    Adjacency(int nodeCount, int[] nearEnds, int[] farEnds, double[] costs) {
      this.farEnds = farEnds;
      this.costs = costs;
      first = new int[nodeCount];
      following = new int[nearEnds.length];
      Arrays.fill(first, -1);
      for (int link = nearEnds.length - 1; link >= 0; link--) {
        if (costs[link] < Double.POSITIVE_INFINITY) {
          following[link] = first[nearEnds[link]];
          first[nearEnds[link]] = link;
        }
      }
      mergeParallel(nearEnds);
    }

    /** A search that puts no price on the sender's energy could otherwise take the dearer one. */
    private void mergeParallel(int[] nearEnds) {
      int[] lastTo = new int[first.length];
      Arrays.fill(lastTo, -1);
      for (int node = 0; node < first.length; node++) {
        int kept = -1;
        for (int link = first[node]; link >= 0; link = following[link]) {
          int twin = lastTo[farEnds[link]];
          if (twin >= 0 && nearEnds[twin] == node) {
            costs[twin] = Math.min(costs[twin], costs[link]);
            following[kept] = following[link];
          } else {
            lastTo[farEnds[link]] = link;
            kept = link;
          }
        }
      }
    }

    void offer(int node, boolean[] closed, Visitor visitor) {
      for (int link = first[node]; link >= 0; link = following[link]) {
        if (!closed[farEnds[link]]) {
          visitor.visit(farEnds[link], costs[link]);
        }
      }
    }
  }
}
