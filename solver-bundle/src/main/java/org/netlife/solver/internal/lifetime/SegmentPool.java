package org.netlife.solver.internal.lifetime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.plan.Prices;
import org.netlife.solver.internal.plan.StopSignal;

/** The columns of every commodity, and the pricing that adds to them. */
final class SegmentPool {
  private static final int NEW_PER_JUNCTION = 3;
  private static final double[] OWN_PRICE_FACTORS = {1e-9, 0.003, 0.03, 0.3, 10};

  /** A segment must beat the pool by more than rounding. */
  private static final double IMPROVEMENT = 1 - 1e-11;

  /** By node: whether the last basis held its energy row, or its airtime row, at the limit. */
  final boolean[] energyIsTight;

  final boolean[] airtimeIsTight;

  private final Instance instance;
  private final Links links;
  private final Links.Sweep everyNode;
  private final StopSignal stop;
  private final List<Segments> commodities;

  private record FirstHop(int receiver, double cost, double distance) {}

  SegmentPool(Instance instance, Links links, StopSignal stop) {
    this.instance = instance;
    this.links = links;
    this.stop = stop;
    energyIsTight = new boolean[instance.size];
    airtimeIsTight = new boolean[instance.size];
    everyNode = links.sweep();
    commodities = instance.commodities.stream().map(Segments::new).toList();
  }

  /** In the order of the instance's commodities. */
  List<Segments> commodities() {
    return commodities;
  }

  int size() {
    return commodities.stream().mapToInt(segments -> segments.columns().size()).sum();
  }

  /**
   * Adds the segments that these prices favour. Returns the sum over the sources of rate times
   * cheapest route, which is infinite if a source has no route.
   */
  double extend(Prices prices) {
    double total = 0;
    for (Segments segments : commodities) {
      CheapestTree tree = new CheapestTree(instance, links, segments, prices, stop);
      total += tree.trafficPrice();
      if (!Double.isFinite(total)) {
        return Double.POSITIVE_INFINITY;
      }
      segments.junctions().forEach(junction -> extend(junction, tree, prices));
    }
    return total;
  }

  /** The same sum as {@link #extend(Prices)}, with the pool left as it is. */
  double trafficPrice(Prices prices) {
    return commodities.stream()
        .mapToDouble(s -> new CheapestTree(instance, links, s, prices, stop).trafficPrice())
        .sum();
  }

  /**
   * Adds the first hops that each junction would choose if its own energy were dearer or cheaper,
   * from its shortest link to its boldest. Pricing alone finds them a few junctions at a time.
   */
  void seed(Prices prices) {
    for (Segments segments : commodities) {
      seed(segments, new CheapestTree(instance, links, segments, prices, stop));
    }
  }

  /** Makes every relay a junction of the commodities that have outgrown paths. */
  void refine(Prices seedPrices) {
    for (Segments segments : commodities) {
      if (segments.outgrowsPaths(instance.size)) {
        CheapestTree tree = new CheapestTree(instance, links, segments, seedPrices, stop);
        segments.promote(IntStream.range(0, instance.size).filter(tree::canRelay));
        seed(segments, tree);
        for (Junction junction : segments.junctions()) {
          junction.addCheapest(tree.segment(junction.node), tree.distance(junction.node));
          junction.restartBasis();
        }
      }
    }
  }

  void restartBasis() {
    commodities.forEach(segments -> segments.junctions().forEach(Junction::restartBasis));
  }

  void dropDear() {
    commodities.forEach(segments -> segments.junctions().forEach(Junction::dropDear));
  }

  private void seed(Segments segments, CheapestTree tree) {
    for (Junction junction : segments.junctions()) {
      for (double factor : OWN_PRICE_FACTORS) {
        addFirstHops(junction, tree, factor, Double.POSITIVE_INFINITY, 1);
      }
    }
  }

  private void extend(Junction junction, CheapestTree tree, Prices prices) {
    double pooled = Double.POSITIVE_INFINITY;
    for (Junction.Column column : junction.columns) {
      Path segment = column.segment;
      column.distance = segment.price(prices, instance) + tree.distance(segment.end());
      pooled = Math.min(pooled, column.distance);
    }
    junction.addCheapest(tree.segment(junction.node), tree.distance(junction.node));
    if (tree.distance(junction.node) < pooled * IMPROVEMENT) {
      addFirstHops(junction, tree, 1, pooled * IMPROVEMENT, NEW_PER_JUNCTION);
    }
  }

  private void addFirstHops(
      Junction junction, CheapestTree tree, double ownPriceFactor, double toBeat, int most) {
    stop.throwIfCancelled();
    List<FirstHop> best = new ArrayList<>();
    everyNode.receiversOf(
        junction.node,
        (receiver, cost) -> {
          double distance = tree.distanceVia(junction.node, receiver, cost * ownPriceFactor);
          int rank = best.size();
          while (rank > 0 && distance < best.get(rank - 1).distance) {
            rank--;
          }
          if (distance < toBeat && rank < most) {
            best.add(rank, new FirstHop(receiver, cost, distance));
            if (best.size() > most) {
              best.remove(most);
            }
          }
        });
    for (FirstHop hop : best) {
      Path segment = tree.segmentVia(junction.node, hop.receiver, hop.cost);
      if (segment.end() != junction.node) {
        junction.add(segment).distance = hop.distance;
      }
    }
  }
}
