package org.netlife.solver.internal.lifetime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One commodity's flow on links, and its decomposition into paths that form no cycle. */
final class LinkFlow {
  /** Less than this share of a source's traffic is rounding, not a route. */
  private static final double DUST = 1e-13;

  private final Commodity commodity;
  private final Map<Integer, List<Arc>> arcsBySender = new TreeMap<>();

  private static final class Arc {
    final int from;
    final int to;
    final double cost;
    double flow;

    Arc(int from, int to, double cost) {
      this.from = from;
      this.to = to;
      this.cost = cost;
    }
  }

  LinkFlow(Commodity commodity) {
    this.commodity = commodity;
  }

  void add(Path path, double flow) {
    for (int step = 0; step < path.hops(); step++) {
      arc(path.node(step), path.node(step + 1), path.cost(step)).flow += flow;
    }
  }

  /**
   * Returns the paths of each source, in slot order. Only the proportions in which a node splits
   * its traffic are kept, so the flow need not be conserved exactly. A source whose flow leads to
   * no sink gets no path.
   */
  List<List<Routing.Share>> decompose() {
    List<Integer> downstreamFirst = cancelCycles();
    for (int node : downstreamFirst) {
      arcsFrom(node).removeIf(arc -> arc.flow <= 0 || isDeadEnd(arc.to));
    }
    Collections.reverse(downstreamFirst);
    conserve(downstreamFirst);
    List<List<Routing.Share>> shares =
        new ArrayList<>(Collections.nCopies(commodity.sourceCount(), List.of()));
    // Slow sources go first: the rounding left by a fast one could swamp them.
    IntStream.range(0, commodity.sourceCount())
        .boxed()
        .sorted(Comparator.comparingDouble(commodity::rate))
        .forEachOrdered(
            slot -> shares.set(slot, peel(commodity.source(slot), commodity.rate(slot))));
    return shares;
  }

  /** Depth-first search that cancels each cycle it meets. Returns the nodes in finishing order. */
  private List<Integer> cancelCycles() {
    List<Integer> order = new ArrayList<>();
    Set<Integer> finished = new HashSet<>();
    for (int root : arcsBySender.keySet()) {
      Deque<Arc> trail = new ArrayDeque<>();
      Set<Integer> left = new HashSet<>();
      while (!finished.contains(root)) {
        int node = trail.isEmpty() ? root : trail.getFirst().to;
        Arc onward =
            arcsFrom(node).stream()
                .filter(arc -> arc.flow > 0 && !finished.contains(arc.to))
                .findFirst()
                .orElse(null);
        if (onward == null) {
          finished.add(node);
          order.add(node);
          if (!trail.isEmpty()) {
            left.remove(trail.pop().from);
          }
        } else {
          trail.push(onward);
          left.add(node);
          if (left.contains(onward.to)) {
            cancel(trail, left);
          }
        }
      }
    }
    return order;
  }

  /** Takes the cycle off the end of the trail, and its least flow off each of its arcs. */
  private static void cancel(Deque<Arc> trail, Set<Integer> left) {
    int start = trail.getFirst().to;
    List<Arc> cycle = new ArrayList<>();
    while (left.contains(start)) {
      Arc arc = trail.pop();
      left.remove(arc.from);
      cycle.add(arc);
    }
    double least = cycle.stream().mapToDouble(arc -> arc.flow).min().orElseThrow();
    cycle.forEach(arc -> arc.flow -= least);
  }

  private void conserve(List<Integer> upstreamFirst) {
    Map<Integer, Double> inflow = new HashMap<>();
    for (int node : upstreamFirst) {
      double outflow = inflow.getOrDefault(node, 0.0) + commodity.rateAt(node);
      double stated = arcsFrom(node).stream().mapToDouble(arc -> arc.flow).sum();
      for (Arc arc : arcsFrom(node)) {
        arc.flow = outflow * (arc.flow / stated);
        inflow.merge(arc.to, arc.flow, Double::sum);
      }
    }
  }

  /** Each path empties an arc or finishes the source, so there are few. */
  private List<Routing.Share> peel(int source, double rate) {
    List<Routing.Share> found = new ArrayList<>();
    double remaining = rate;
    while (remaining > rate * DUST && !isDeadEnd(source)) {
      List<Arc> way = fullestWay(source);
      double carried = Math.min(remaining, way.stream().mapToDouble(a -> a.flow).min().orElse(0));
      if (!(carried > 0)) {
        break;
      }
      way.forEach(arc -> arc.flow -= carried);
      remaining -= carried;
      if (carried > rate * DUST) {
        found.add(new Routing.Share(pathOf(source, way), carried));
      }
    }
    double total = found.stream().mapToDouble(Routing.Share::fraction).sum();
    return found.stream().map(s -> new Routing.Share(s.path(), s.fraction() / total)).toList();
  }

  private List<Arc> fullestWay(int source) {
    List<Arc> way = new ArrayList<>();
    for (int node = source; !commodity.isSink(node); node = way.get(way.size() - 1).to) {
      way.add(Collections.max(arcsFrom(node), Comparator.comparingDouble(arc -> arc.flow)));
    }
    return way;
  }

  private static Path pathOf(int source, List<Arc> way) {
    return new Path(
        IntStream.concat(IntStream.of(source), way.stream().mapToInt(arc -> arc.to)).toArray(),
        way.stream().mapToDouble(arc -> arc.cost).toArray());
  }

  private boolean isDeadEnd(int node) {
    return !commodity.isSink(node) && arcsFrom(node).isEmpty();
  }

  private List<Arc> arcsFrom(int node) {
    List<Arc> arcs = arcsBySender.get(node);
    return arcs == null ? new ArrayList<>() : arcs;
  }

  private Arc arc(int from, int to, double cost) {
    List<Arc> arcs = arcsBySender.computeIfAbsent(from, key -> new ArrayList<>());
    for (Arc arc : arcs) {
      if (arc.to == to && arc.cost == cost) {
        return arc;
      }
    }
    Arc arc = new Arc(from, to, cost);
    arcs.add(arc);
    return arc;
  }
}
