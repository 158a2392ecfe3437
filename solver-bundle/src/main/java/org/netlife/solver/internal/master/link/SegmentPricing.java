package org.netlife.solver.internal.master.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.model.Commodity;
import org.netlife.solver.internal.model.IndexedProblem;

/** Gives one commodity the columns that some prices favour. */
final class SegmentPricing {
  private static final int NEW_PER_JUNCTION = 3;
  private static final double[] OWN_PRICE_FACTORS = {1e-9, 0.003, 0.03, 0.3, 10};

  /** A segment must beat the pool by more than rounding. */
  private static final double IMPROVEMENT = 1 - 1e-11;

  private final ShortestPathTree tree;
  private final LinkPrices priced;

  private final IndexedProblem problem;
  private final Segments segments;
  private final double[] prices;

  private final Links.Sweep everyNode;

  SegmentPricing(IndexedProblem problem, Segments segments, double[] prices) {
    this.problem = problem;
    this.segments = segments;
    this.prices = prices;
    Commodity commodity = segments.commodity;
    priced = segments.links.priced(prices);
    tree =
        new ShortestPathTree(
            problem.nodes,
            commodity.sinks(),
            segments.links.sweepTowards(commodity.sinks()),
            priced,
            problem.stop);
    everyNode = segments.links.sweepTowards(commodity.sinks());
    IntStream.range(0, problem.nodes)
        .filter(node -> !priced.forwards(node) && !commodity.isSink(node))
        .forEach(everyNode::close);
  }

  boolean canRelay(int node) {
    return priced.forwards(node)
        && !segments.commodity.isSink(node)
        && Double.isFinite(tree.distance(node));
  }

  /** The sum over the sources of rate times cheapest route. */
  double trafficPrice() {
    double total = 0;
    for (int slot = 0; slot < segments.commodity.sourceCount(); slot++) {
      total += segments.commodity.rate(slot) * tree.distance(segments.commodity.source(slot));
    }
    return total;
  }

  /**
   * Adds the cheapest tree, and each junction's best few first hops. Those are judged by the pooled
   * ways onward, as the program's duals judge them. By the tree, all would crowd onto one relay.
   *
   * <p>Returns the surcharge on each battery at which no first hop would beat the pool.
   */
  double[] extend() {
    double[] detour = detours();
    double[] surcharge = new double[prices.length];
    addTree();
    for (Junction junction : segments.junctions()) {
      int sender = junction.node;
      double toBeat = (tree.distance(sender) + detour[sender]) * IMPROVEMENT;
      if (tree.distance(sender) < toBeat && toBeat < Double.POSITIVE_INFINITY) {
        problem.stop.throwIfCancelled();
        boolean onBattery = problem.resources.isLimited(sender);
        Shortlist best = new Shortlist(NEW_PER_JUNCTION, toBeat);
        everyNode.receiversOf(
            sender,
            (receiver, cost) -> {
              if (tree.distance(receiver) + detour[receiver] >= toBeat) {
                return;
              }
              double score = distanceVia(sender, receiver, cost) + detour[receiver];
              best.offer(receiver, cost, score);
              if (onBattery && cost > 0 && toBeat - score > surcharge[sender] * cost) {
                surcharge[sender] = (toBeat - score) / cost;
              }
            });
        addAll(junction, best);
      }
    }
    return surcharge;
  }

  void addTree() {
    for (Junction junction : segments.junctions()) {
      junction.addCheapest(
          tree.way(junction.node, segments::endsSegments), tree.distance(junction.node));
    }
  }

  /**
   * Adds the first hops that each junction would choose if its own energy were dearer or cheaper,
   * from its shortest link to its boldest. SegmentPricing alone finds them a few junctions at a
   * time.
   */
  void seed() {
    for (Junction junction : segments.junctions()) {
      problem.stop.throwIfCancelled();
      Shortlist[] lists = new Shortlist[OWN_PRICE_FACTORS.length];
      Arrays.setAll(lists, index -> new Shortlist(1, Double.POSITIVE_INFINITY));
      everyNode.receiversOf(
          junction.node,
          (receiver, cost) -> {
            for (int index = 0; index < lists.length; index++) {
              double felt = cost * OWN_PRICE_FACTORS[index];
              lists[index].offer(receiver, cost, distanceVia(junction.node, receiver, felt));
            }
          });
      for (Shortlist list : lists) {
        addAll(junction, list);
      }
    }
  }

  /** By junction: how much its best way over pooled segments costs beyond its cheapest way. */
  private double[] detours() {
    double[] detour = new double[problem.nodes];
    List<Junction> nearestFirst = new ArrayList<>(segments.junctions());
    nearestFirst.sort(Comparator.comparingDouble(junction -> tree.distance(junction.node)));
    for (Junction junction : nearestFirst) {
      detour[junction.node] = Double.POSITIVE_INFINITY;
      for (Junction.Column column : junction.columns) {
        Path segment = column.segment;
        column.distance = priced.along(segment) + tree.distance(segment.end());
      }
    }
    // Bellman and Ford's passes. In this order a few suffice.
    for (boolean lowered = true; lowered; ) {
      lowered = false;
      for (Junction junction : nearestFirst) {
        lowered |= lower(junction, detour);
      }
    }
    return detour;
  }

  private boolean lower(Junction junction, double[] detour) {
    double before = detour[junction.node];
    for (Junction.Column column : junction.columns) {
      double excess = Math.max(0, column.distance - tree.distance(junction.node));
      if (excess + detour[column.segment.end()] < detour[junction.node]) {
        detour[junction.node] = excess + detour[column.segment.end()];
      }
    }
    return detour[junction.node] < before;
  }

  /** The price of one bit that takes this link first, and the tree from there. */
  private double distanceVia(int sender, int receiver, double cost) {
    return priced.via(sender, receiver, cost, tree.distance(receiver));
  }

  private void addAll(Junction junction, Shortlist hops) {
    for (int rank = 0; rank < hops.size(); rank++) {
      Path segment =
          tree.wayVia(junction.node, hops.receiver(rank), hops.cost(rank), segments::endsSegments);
      if (segment.end() != junction.node) {
        junction.add(segment).distance =
            distanceVia(junction.node, hops.receiver(rank), hops.cost(rank));
      }
    }
  }
}
