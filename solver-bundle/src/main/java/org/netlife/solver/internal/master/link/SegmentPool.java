package org.netlife.solver.internal.master.link;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netlife.solver.internal.model.IndexedProblem;

/** The columns of every commodity, and the basis in which the last program left them. */
final class SegmentPool {
  /** Commodities are priced side by side, so many between two looks at the cancellation signal. */
  private static final int BATCH = 32;

  /** With fewer nodes, a search is over before another thread wakes. */
  private static final int WORTH_A_THREAD = 64;

  /** By resource: whether the last basis held its row at the limit. */
  final boolean[] isTight;

  final WatchedBatteries batteries;
  final IndexedProblem problem;
  private final List<Segments> commodities;

  /** The price of the traffic, and what would have kept every new segment from paying off. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Extension(double traffic, double[] surcharge) {}

  SegmentPool(IndexedProblem problem) {
    this.problem = problem;
    batteries = new WatchedBatteries(problem);
    isTight = new boolean[problem.resources.count()];
    commodities =
        IntStream.range(0, problem.commodities.size())
            .mapToObj(index -> new Segments(problem.commodities.get(index), problem.links(index)))
            .toList();
  }

  /** In the order of the problem's commodities. */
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
  double extend(double[] prices) {
    return sumOverCommodities(
        segments -> {
          SegmentPricing pricing = new SegmentPricing(problem, segments, prices);
          double traffic = pricing.trafficPrice();
          if (!Double.isFinite(traffic)) {
            return Double.POSITIVE_INFINITY;
          }
          pricing.extend();
          return traffic;
        });
  }

  /** Whether there is one commodity, and most nodes choose their own next hop for it. */
  boolean isOneLinkFlow() {
    return commodities.size() == 1 && 2 * commodities.get(0).junctions().size() > problem.nodes;
  }

  boolean isOverheard() {
    return problem.links(0).areOverheard();
  }

  /** Like {@link #extend} for the only commodity, whose sources must all have a route. */
  Extension extendOnlyCommodity(double[] prices) {
    SegmentPricing pricing = new SegmentPricing(problem, commodities.get(0), prices);
    return new Extension(pricing.trafficPrice(), pricing.extend());
  }

  /** The same sum as {@link #extend}, with the pool left as it is. */
  double trafficPrice(double[] prices) {
    return sumOverCommodities(
        segments -> new SegmentPricing(problem, segments, prices).trafficPrice());
  }

  void seed(double[] prices) {
    for (Segments segments : commodities) {
      new SegmentPricing(problem, segments, prices).seed();
    }
  }

  /** Makes every relay a junction of the commodities that have outgrown paths. */
  void refine(double[] seedPrices) {
    for (Segments segments : commodities) {
      if (segments.outgrowsPaths(problem.nodes)) {
        promoteRelays(segments, seedPrices);
      }
    }
  }

  void promoteRelays(Segments segments, double[] seedPrices) {
    SegmentPricing pricing = new SegmentPricing(problem, segments, seedPrices);
    segments.promote(IntStream.range(0, problem.nodes).filter(pricing::canRelay));
    pricing.addTree();
    pricing.seed();
    segments.junctions().forEach(Junction::restartBasis);
  }

  void restartBasis() {
    commodities.forEach(segments -> segments.junctions().forEach(Junction::restartBasis));
  }

  void dropDear() {
    commodities.forEach(segments -> segments.junctions().forEach(Junction::dropDear));
  }

  /** Ends early at infinity. The terms are added in order, so threads do not change the sum. */
  private double sumOverCommodities(ToDoubleFunction<Segments> term) {
    double sum = 0;
    for (int from = 0; from < commodities.size() && Double.isFinite(sum); from += BATCH) {
      problem.stop.throwIfCancelled();
      List<Segments> batch = commodities.subList(from, Math.min(from + BATCH, commodities.size()));
      Stream<Segments> stream =
          problem.nodes >= WORTH_A_THREAD ? batch.parallelStream() : batch.stream();
      for (double value : stream.mapToDouble(term).toArray()) {
        sum += value;
      }
    }
    return sum;
  }
}
