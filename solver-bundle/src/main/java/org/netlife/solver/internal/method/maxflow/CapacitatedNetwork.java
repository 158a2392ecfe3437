package org.netlife.solver.internal.method.maxflow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.model.Commodity;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkFlow;
import org.netlife.solver.internal.model.PathRouting;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * The split graph with Zussman and Segall's capacities (section 4.2), in rates. To last until T, a
 * node with its own rate g sends at most {@code g + (battery / T - idle - g send) / (send +
 * receive)}, and at most {@code (bitrate + g) / 2}.
 */
final class CapacitatedNetwork {
  /** Capacities are this much generous, so that rounding does not leave a trickle behind. */
  static final double GENEROUS = 1 + 1e-12;

  /** A source is served once less than this share of its rate is left. */
  private static final double UNSERVED = 1e-11;

  /** Nodes outside the cut lend their capacity in these steps, so none runs out for no reason. */
  private static final double[] LENT_SHARES = {0.9, 0.999, 1};

  final IndexedProblem problem;
  final ResourceModel resources;
  final Commodity commodity;
  final SplitGraph graph;

  CapacitatedNetwork(IndexedProblem problem, SplitGraph graph) {
    this.problem = problem;
    this.graph = graph;
    resources = problem.resources;
    commodity = problem.commodities.get(0);
  }

  /** What the node drains when it relays nothing. */
  double ownDrain(int node) {
    return (resources.fixedLoad(node) + commodity.rateAt(node) * graph.sendCost[node])
        / resources.capacity(node);
  }

  /** The node that drains fastest when nobody relays. */
  int weakest() {
    return IntStream.range(0, problem.nodes)
        .reduce((a, b) -> ownDrain(b) > ownDrain(a) ? b : a)
        .orElseThrow();
  }

  /** With a price on one battery alone. */
  double[] priceOn(int node) {
    double[] prices = new double[resources.count()];
    prices[node] = 1;
    return prices;
  }

  double relayCost(int node) {
    return graph.sendCost[node] + problem.links(0).leastReceiveCost(node);
  }

  /** The drain is the reciprocal of the lifetime, and no less than the node's own. */
  double energyCapacity(int node, double drain) {
    if (!resources.isLimited(node) || relayCost(node) == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return commodity.rateAt(node)
        + (drain - ownDrain(node)) * resources.capacity(node) / relayCost(node);
  }

  double bitrate(int node) {
    return resources.capacity(resources.airtimeOf(node));
  }

  double airtimeCapacity(int node) {
    return (bitrate(node) + commodity.rateAt(node)) / handlings(node);
  }

  /** A relay receives a bit and sends it. A sink only receives it. */
  double handlings(int node) {
    return commodity.isSink(node) ? 1 : 2;
  }

  boolean servesAll() {
    return IntStream.range(0, commodity.sourceCount())
        .allMatch(
            slot -> graph.flow.supply(commodity.source(slot)) <= commodity.rate(slot) * UNSERVED);
  }

  /** Of the last minimum cut: each of its nodes charges 1 for a bit relayed, on what it lacks. */
  double[] cutPrices(IntPredicate lacksEnergy) {
    double[] prices = new double[resources.count()];
    for (int node = 0; node < problem.nodes; node++) {
      if (graph.isInCut(node) && lacksEnergy.test(node)) {
        prices[node] = 1 / relayCost(node);
      } else if (graph.isInCut(node)) {
        prices[resources.airtimeOf(node)] = 1 / handlings(node);
      }
    }
    return prices;
  }

  /**
   * The drain at which the last minimum cut, with these {@link #cutPrices}, would carry the traffic
   * behind it. Empty if it has no battery, or carries it at the given drain already.
   */
  OptionalDouble drainOfCut(double[] cut, double drain) {
    double lacking = 0;
    double slope = 0;
    for (int node = 0; node < problem.nodes; node++) {
      lacking += graph.flow.reachesSink(node) ? 0 : commodity.rateAt(node);
      if (graph.isInCut(node)) {
        lacking -= cut[node] > 0 ? energyCapacity(node, drain) : airtimeCapacity(node);
        slope += cut[node] > 0 ? resources.capacity(node) * cut[node] : 0;
      }
    }
    return slope > 0 && lacking > 0
        ? OptionalDouble.of(Math.max(Math.nextUp(drain), drain + lacking / slope))
        : OptionalDouble.empty();
  }

  /** Adds flow, with only a share of what unpriced nodes could relay. False if the time ran out. */
  boolean fill(double drain, double[] prices, double lentShare, StopSignal stop) {
    for (int node = 0; node < problem.nodes; node++) {
      double own = commodity.rateAt(node);
      double capacity = energyCapacity(node, drain);
      capacity = prices[node] > 0 ? capacity : own + lentShare * (capacity - own);
      // An endless plan cannot afford even a trickle through a battery.
      capacity *= drain > 0 ? GENEROUS : 1;
      graph.flow.setCapacity(node, Math.min(capacity, airtimeCapacity(node) * GENEROUS));
    }
    return graph.flow.run(stop);
  }

  /** A flow at this drain that empties as few batteries as it readily can. */
  Optional<LinkFlow> sparing(double drain, double[] prices, StopSignal stop) {
    graph.empty();
    for (int step = 0;
        step < LENT_SHARES.length && fill(drain, prices, LENT_SHARES[step], stop);
        step++) {
      if (servesAll()) {
        return Optional.of(graph.linkFlow());
      }
    }
    return Optional.empty();
  }

  /** The value is measured on the routes, since rounding parts them a little from the flow. */
  Plan plan(LinkFlow flow) {
    return PathRouting.of(problem, List.of(flow)).plan();
  }
}
