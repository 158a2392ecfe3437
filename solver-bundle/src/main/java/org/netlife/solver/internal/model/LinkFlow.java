package org.netlife.solver.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.graph.Path;

/**
 * One commodity's flow on links. Once settled, it is conserved and has no cycle. It is split into
 * paths as by Orda and Yassour (section 4): at most one for each source and link, each found in
 * time O(V) for few links a node.
 */
public final class LinkFlow {
  /** Less than this share of a source's traffic is rounding, not a route. */
  private static final double DUST = 1e-13;

  /** An arc with less than this share of its sender's traffic is thin. */
  private static final double THIN = 1e-5;

  private final Commodity commodity;
  private final Map<Integer, Station> stations = new LinkedHashMap<>();

  /** A path, and the fraction of its source's traffic that takes it. */
  public record Share(Path path, double fraction) {}

  /** Hears of a link in use: the sender's cost for a bit, and the rate. */
  public interface Visitor {
    void visit(int sender, int receiver, double cost, double flow);
  }

  private static final class Station {
    final int node;
    final boolean sink;
    final List<Arc> arcs = new ArrayList<>(2);
    double throughput;
    boolean onTrail;
    boolean finished;

    Station(int node, boolean sink) {
      this.node = node;
      this.sink = sink;
    }

    boolean isDeadEnd() {
      return !sink && arcs.isEmpty();
    }
  }

  private static final class Arc {
    final Station from;
    final Station to;
    final double cost;
    double flow;

    /** The part of the flow that no path has taken yet. */
    double left;

    Arc(Station from, Station to, double cost) {
      this.from = from;
      this.to = to;
      this.cost = cost;
    }

    boolean isThinAndOpen() {
      return flow < THIN * from.throughput && left > DUST * flow;
    }
  }

  public LinkFlow(Commodity commodity) {
    this.commodity = commodity;
  }

  public void add(Path path, double flow) {
    for (int step = 0; step < path.hops(); step++) {
      add(path.node(step), path.node(step + 1), path.cost(step), flow);
    }
  }

  public void add(int sender, int receiver, double cost, double flow) {
    Station from = station(sender);
    for (Arc arc : from.arcs) {
      if (arc.to.node == receiver && arc.cost == cost) {
        arc.flow += flow;
        return;
      }
    }
    Arc arc = new Arc(from, station(receiver), cost);
    arc.flow = flow;
    from.arcs.add(arc);
  }

  /**
   * Keeps only the proportions in which each node splits its traffic, so what was added need not be
   * conserved. Where it leads a source to no sink, the source follows {@code onward}: a tree, which
   * gives a stretch of the way from a source, or from the end of another stretch.
   */
  public void settle(IntFunction<Path> onward) {
    for (Station station : cancelCycles()) {
      station.arcs.removeIf(arc -> arc.flow <= 0 || arc.to.isDeadEnd());
    }
    for (int slot = 0; slot < commodity.sourceCount(); slot++) {
      Station at = station(commodity.source(slot));
      at.throughput = commodity.rate(slot);
      while (at.isDeadEnd()) {
        Path stretch = onward.apply(at.node);
        for (int step = 0; step < stretch.hops() && at.isDeadEnd(); step++) {
          add(at.node, stretch.node(step + 1), stretch.cost(step), 1);
          at = station(stretch.node(step + 1));
        }
      }
    }
    List<Station> upstreamFirst = cancelCycles();
    Collections.reverse(upstreamFirst);
    for (Station station : upstreamFirst) {
      double stated = 0;
      for (Arc arc : station.arcs) {
        stated += arc.flow;
      }
      for (Arc arc : station.arcs) {
        arc.flow = station.throughput * (arc.flow / stated);
        arc.to.throughput += arc.flow;
      }
    }
  }

  /** The rate that the node sends. */
  public double throughput(int node) {
    Station station = stations.get(node);
    return station == null ? 0 : station.throughput;
  }

  public void forEachLink(Visitor visitor) {
    for (Station station : stations.values()) {
      for (Arc arc : station.arcs) {
        visitor.visit(station.node, arc.to.node, arc.cost, arc.flow);
      }
    }
  }

  public void addLoads(LinkModel links, double[] loads) {
    Loads add = (resource, amount) -> loads[resource] += amount;
    forEachLink((sender, receiver, cost, flow) -> links.hop(sender, receiver, cost, flow, add));
  }

  /** Returns the paths of each source, in slot order. */
  List<List<Share>> decompose() {
    stations.values().forEach(station -> station.arcs.forEach(arc -> arc.left = arc.flow));
    List<List<Share>> shares =
        new ArrayList<>(Collections.nCopies(commodity.sourceCount(), List.of()));
    // Slow sources go first: the rounding left by a fast one could swamp them.
    IntStream.range(0, commodity.sourceCount())
        .boxed()
        .sorted(Comparator.comparingDouble(commodity::rate))
        .forEachOrdered(
            slot -> shares.set(slot, peel(station(commodity.source(slot)), commodity.rate(slot))));
    return shares;
  }

  /** Depth-first search that cancels each cycle it meets. Returns the nodes in finishing order. */
  private List<Station> cancelCycles() {
    List<Station> order = new ArrayList<>(stations.size());
    Deque<Arc> trail = new ArrayDeque<>();
    for (Station root : stations.values()) {
      while (!root.finished) {
        Station at = trail.isEmpty() ? root : trail.getFirst().to;
        Arc onward = unexplored(at);
        if (onward == null) {
          at.finished = true;
          order.add(at);
          if (!trail.isEmpty()) {
            trail.pop().from.onTrail = false;
          }
        } else {
          trail.push(onward);
          at.onTrail = true;
          if (onward.to.onTrail) {
            cancel(trail);
          }
        }
      }
    }
    for (Station station : order) {
      station.finished = false;
    }
    return order;
  }

  private static @Nullable Arc unexplored(Station station) {
    for (Arc arc : station.arcs) {
      if (arc.flow > 0 && !arc.to.finished) {
        return arc;
      }
    }
    return null;
  }

  /** Takes the cycle off the end of the trail, and its least flow off each of its arcs. */
  private static void cancel(Deque<Arc> trail) {
    Station start = trail.getFirst().to;
    List<Arc> cycle = new ArrayList<>();
    while (start.onTrail) {
      Arc arc = trail.pop();
      arc.from.onTrail = false;
      cycle.add(arc);
    }
    double least = cycle.stream().mapToDouble(arc -> arc.flow).min().orElseThrow();
    cycle.forEach(arc -> arc.flow -= least);
  }

  /** Each path empties an arc or finishes the source, so there are few. */
  private static List<Share> peel(Station source, double rate) {
    List<Share> found = new ArrayList<>();
    double remaining = rate;
    double total = 0;
    while (remaining > rate * DUST) {
      List<Arc> way = fullestWay(source);
      double carried = remaining;
      for (Arc arc : way) {
        carried = Math.min(carried, arc.left);
      }
      Optional<Arc> thin = way.stream().filter(Arc::isThinAndOpen).findFirst();
      if (!(carried > 0)) {
        if (thin.isEmpty()) {
          break;
        }
        thin.get().left = 0;
        continue;
      }
      for (Arc arc : way) {
        arc.left -= carried;
      }
      remaining -= carried;
      if (carried > rate * DUST || thin.isPresent()) {
        found.add(new Share(pathOf(source, way), carried));
        total += carried;
      }
    }
    double sum = total;
    found.replaceAll(share -> new Share(share.path, share.fraction / sum));
    return found.isEmpty() ? List.of(new Share(pathOf(source, fullestWay(source)), 1)) : found;
  }

  /** A thin arc goes first: the rounding that the others leave could be all of its traffic. */
  private static List<Arc> fullestWay(Station source) {
    List<Arc> way = new ArrayList<>();
    for (Station at = source; !at.sink; at = way.get(way.size() - 1).to) {
      Arc fullest = at.arcs.get(0);
      for (Arc arc : at.arcs) {
        fullest = arc.left > fullest.left ? arc : fullest;
      }
      for (Arc arc : at.arcs) {
        fullest = arc.isThinAndOpen() && arc.flow < fullest.flow ? arc : fullest;
      }
      way.add(fullest);
    }
    return way;
  }

  private static Path pathOf(Station source, List<Arc> way) {
    int[] nodes = new int[way.size() + 1];
    double[] costs = new double[way.size()];
    nodes[0] = source.node;
    for (int step = 0; step < costs.length; step++) {
      nodes[step + 1] = way.get(step).to.node;
      costs[step] = way.get(step).cost;
    }
    return new Path(nodes, costs);
  }

  private Station station(int node) {
    return stations.computeIfAbsent(node, key -> new Station(key, commodity.isSink(key)));
  }
}
