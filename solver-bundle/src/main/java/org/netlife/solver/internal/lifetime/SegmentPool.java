package org.netlife.solver.internal.lifetime;

import java.util.List;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.plan.Prices;
import org.netlife.solver.internal.plan.StopSignal;

/** The columns of every commodity, and the basis in which the last program left them. */
final class SegmentPool {
  /** By node: whether the last basis held its energy row, or its airtime row, at the limit. */
  final boolean[] energyIsTight;

  final boolean[] airtimeIsTight;

  private final Instance instance;
  private final Links links;
  private final StopSignal stop;
  private final List<Segments> commodities;

  SegmentPool(Instance instance, Links links, StopSignal stop) {
    this.instance = instance;
    this.links = links;
    this.stop = stop;
    energyIsTight = new boolean[instance.size];
    airtimeIsTight = new boolean[instance.size];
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
      Pricing pricing = new Pricing(instance, links, segments, prices, stop);
      total += pricing.tree.trafficPrice();
      if (!Double.isFinite(total)) {
        return Double.POSITIVE_INFINITY;
      }
      pricing.extend();
    }
    return total;
  }

  /** The same sum as {@link #extend(Prices)}, with the pool left as it is. */
  double trafficPrice(Prices prices) {
    return commodities.stream()
        .mapToDouble(s -> new Pricing(instance, links, s, prices, stop).tree.trafficPrice())
        .sum();
  }

  void seed(Prices prices) {
    for (Segments segments : commodities) {
      new Pricing(instance, links, segments, prices, stop).seed();
    }
  }

  /** Makes every relay a junction of the commodities that have outgrown paths. */
  void refine(Prices seedPrices) {
    for (Segments segments : commodities) {
      if (segments.outgrowsPaths(instance.size)) {
        Pricing pricing = new Pricing(instance, links, segments, seedPrices, stop);
        segments.promote(IntStream.range(0, instance.size).filter(pricing.tree::canRelay));
        pricing.addTree();
        pricing.seed();
        segments.junctions().forEach(Junction::restartBasis);
      }
    }
  }

  void restartBasis() {
    commodities.forEach(segments -> segments.junctions().forEach(Junction::restartBasis));
  }

  void dropDear() {
    commodities.forEach(segments -> segments.junctions().forEach(Junction::dropDear));
  }
}
