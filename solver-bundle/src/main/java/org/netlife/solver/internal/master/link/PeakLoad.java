package org.netlife.solver.internal.master.link;

import java.util.stream.IntStream;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.ResourceModel;

/** The load over capacity whose highest value, over all nodes, a search minimises. */
enum PeakLoad {
  /** Of airtime and duty. Energy is ignored. */
  CONGESTION,
  /** Of energy, with airtime held within the bitrates. The value is its reciprocal. */
  DRAIN;

  boolean measures(ResourceModel resources, int resource) {
    return resources.isEnergy(resource) == (this == DRAIN);
  }

  /** Infinite for a routing that is not allowed. */
  double of(LinkRouting routing) {
    if (this == CONGESTION) {
      return routing.peakCongestion();
    }
    return routing.fitsBitrates() ? routing.peakDrain() : Double.POSITIVE_INFINITY;
  }

  /** The resource that bears the peak. */
  int busiest(ResourceModel resources, LinkRouting routing) {
    return measured(resources)
        .reduce((a, b) -> routing.usage(b) > routing.usage(a) ? b : a)
        .orElseThrow();
  }

  /** Prices under which every battery, or every bitrate, is worth the same, and all together 1. */
  double[] evenPrices(ResourceModel resources) {
    long limited = Math.max(1, measured(resources).filter(resources::isLimited).count());
    double[] even = new double[resources.count()];
    measured(resources)
        .forEach(resource -> even[resource] = 1 / (resources.capacity(resource) * limited));
    return even;
  }

  /** What the batteries, or the bitrates, are worth together. */
  double worth(ResourceModel resources, double[] prices) {
    return this == DRAIN ? Prices.worth(resources, prices) : -Prices.fixedCharge(resources, prices);
  }

  /** No routing has a lower peak. {@code traffic} is the price of the cheapest routing. */
  double lowerBound(ResourceModel resources, double[] prices, double traffic) {
    return (traffic + (this == DRAIN ? Prices.fixedCharge(resources, prices) : 0))
        / worth(resources, prices);
  }

  IntStream measured(ResourceModel resources) {
    return resources.all().filter(resource -> measures(resources, resource));
  }
}
