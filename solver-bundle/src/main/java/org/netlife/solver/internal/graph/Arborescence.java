package org.netlife.solver.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.claim.Cut;

/**
 * The cheapest directional tree that spans some nodes, by Chu, Liu and Edmonds's algorithm in time
 * O(VE): each group takes its cheapest link in, and the groups on a cycle become one. What the
 * groups pay is the dual solution. Orda and Yassour (section 7.2.2) use Prim's algorithm here,
 * which misses the minimum, since the prices are not symmetric.
 */
public final class Arborescence {
  private final int root;
  private final int[] senders;
  private final int[] receivers;
  private final double[] costs;

  /** By link: its price, less what the groups that it enters have paid. */
  private final double[] reduced;

  /** By node: its link in. */
  public final int[] chosen;

  public final List<Cut> cuts = new ArrayList<>();

  /** A set of nodes that has been contracted, or one node. */
  private static final class Group {
    final BitSet members = new BitSet();
    final List<Group> parts = new ArrayList<>();
    int[] linksIn = new int[0];
    int link = -1;
    @Nullable Group walk;
  }

  /** Over all links among the members, which must hold the source and a tree. */
  public static Arborescence cheapest(TreePrices prices, Neighbours out, BitSet members) {
    Arcs arcs =
        new Arcs(
            out,
            (sender, place) ->
                members.get(sender)
                    && prices.maySend(sender)
                    && members.get(out.ends[sender][place]));
    double[] weights = new double[arcs.count()];
    Arrays.setAll(
        weights, arc -> prices.sending(arcs.senders[arc], arcs.receivers[arc], arcs.costs[arc]));
    return new Arborescence(prices.nodes, prices.source, members, arcs, weights);
  }

  /** The weights are by arc, and are used up. */
  public Arborescence(int nodes, int root, BitSet members, Arcs arcs, double[] weights) {
    this.root = root;
    senders = arcs.senders;
    receivers = arcs.receivers;
    costs = arcs.costs;
    reduced = weights;
    chosen = new int[nodes];
    List<IntStream.Builder> into = Stream.generate(IntStream::builder).limit(nodes).toList();
    for (int link = 0; link < receivers.length; link++) {
      into.get(receivers[link]).add(link);
    }
    Group[] groupOf = new Group[nodes];
    members.stream()
        .forEach(
            node -> {
              groupOf[node] = new Group();
              groupOf[node].members.set(node);
              groupOf[node].linksIn = into.get(node).build().toArray();
            });
    members.stream().forEach(node -> walkFrom(groupOf[node], groupOf));
    members.stream()
        .filter(node -> node != root)
        .mapToObj(node -> groupOf[node])
        .distinct()
        .toList()
        .forEach(this::expand);
  }

  /** By node: its parent. */
  public int[] parents() {
    return Arrays.stream(chosen).map(link -> senders[link]).toArray();
  }

  public double costTo(int node) {
    return costs[chosen[node]];
  }

  /** Follows cheapest links back until they reach the root or an earlier walk. */
  private void walkFrom(Group start, Group[] groupOf) {
    Group at = start;
    while (!at.members.get(root) && at.walk == null) {
      at.walk = start;
      pay(at);
      at = groupOf[senders[at.link]];
      if (start.equals(at.walk)) {
        at = contract(at, groupOf);
      }
    }
  }

  private void pay(Group group) {
    group.link =
        Arrays.stream(group.linksIn)
            .reduce((a, b) -> reduced[b] < reduced[a] ? b : a)
            .orElseThrow();
    double paid = reduced[group.link];
    for (int link : group.linksIn) {
      reduced[link] -= paid;
    }
    if (paid > 0) {
      cuts.add(new Cut(group.members, paid));
    }
  }

  private Group contract(Group first, Group[] groupOf) {
    Group cycle = new Group();
    for (Group part = first;
        !cycle.members.intersects(part.members);
        part = groupOf[senders[part.link]]) {
      cycle.parts.add(part);
      cycle.members.or(part.members);
    }
    cycle.members.stream().forEach(node -> groupOf[node] = cycle);
    // Only the cheapest link from each sender can matter from now on.
    int[] best = new int[chosen.length];
    Arrays.fill(best, -1);
    for (Group part : cycle.parts) {
      for (int link : part.linksIn) {
        int sender = senders[link];
        if (!cycle.members.get(sender)
            && (best[sender] < 0 || reduced[link] < reduced[best[sender]])) {
          best[sender] = link;
        }
      }
    }
    cycle.linksIn = Arrays.stream(best).filter(link -> link >= 0).toArray();
    return cycle;
  }

  /** The part that the group's link enters takes that link, and the others keep their own. */
  private void expand(Group outermost) {
    Deque<Group> waiting = new ArrayDeque<>(List.of(outermost));
    while (!waiting.isEmpty()) {
      Group group = waiting.pop();
      chosen[receivers[group.link]] = group.link;
      for (Group part : group.parts) {
        part.link = part.members.get(receivers[group.link]) ? group.link : part.link;
        waiting.push(part);
      }
    }
  }
}
