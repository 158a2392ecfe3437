package org.netlife.solver.internal.lifetime;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.plan.Claim;
import org.netlife.solver.internal.plan.Plan;
import org.netlife.solver.internal.plan.Prices;
import org.netlife.solver.internal.plan.StopSignal;

/**
 * The longest lifetime where each node has one power level and all flows share their sinks. At the
 * drain z, a node with its own rate g can send {@code g + (z battery - idle - g send) / (send +
 * receive)}. Newton's method raises z from below: to where the last minimum cut would carry the
 * traffic behind it. The last cut gives the prices: each of its nodes charges 1 for a bit relayed.
 */
public final class ParametricFlowMethod {
  public static final String NAME = "parametric_flow";

  /** Capacities are this much generous, so that rounding does not leave a trickle behind. */
  private static final double GENEROUS = 1 + 1e-12;

  /** A plan further than this from the bound has met rounding, and is not handed on. */
  private static final double CONVERGED = 1 + 1e-7;

  /** A source is served once less than this share of its rate is left. */
  private static final double UNSERVED = 1e-11;

  /** Newton's method takes about ten. So many more mean that rounding has stalled it. */
  private static final int MOST_ROUNDS = 200;

  /** Nodes outside the cut lend their capacity in these steps, so none runs out for no reason. */
  private static final double[] LENT_SHARES = {0.9, 0.999, 1};

  private final Problem problem;
  private final Options options;
  private final StopSignal stop;
  private final Instance instance;
  private final Commodity commodity;
  private final SplitGraph graph;

  /** No plan drains less, as the prices prove. */
  private double drain;

  private Prices prices;

  private ParametricFlowMethod(
      Problem problem, Options options, StopSignal stop, Instance instance, SplitGraph graph) {
    this.problem = problem;
    this.options = options;
    this.stop = stop;
    this.instance = instance;
    this.graph = graph;
    commodity = instance.commodities.get(0);
    int weakest = 0;
    for (int node = 1; node < instance.size; node++) {
      weakest = ownDrain(node) > ownDrain(weakest) ? node : weakest;
    }
    double[] energy = new double[instance.size];
    energy[weakest] = 1;
    prices = new Prices(energy, new double[instance.size]);
    drain = ownDrain(weakest);
  }

  /**
   * Empty if the method does not apply, the time runs out, the bitrates cannot carry the traffic,
   * or no battery limits it. Every source must have a route.
   */
  public static Optional<Claim> solve(
      Problem problem, Options options, Links links, StopSignal stop) {
    Instance instance = new Instance(problem);
    return SplitGraph.of(instance, links, stop)
        .flatMap(graph -> new ParametricFlowMethod(problem, options, stop, instance, graph).run());
  }

  private Optional<Claim> run() {
    for (int round = 0; round < MOST_ROUNDS && fill(1); round++) {
      if (servesAll()) {
        return drain > 0 ? claim() : Optional.empty();
      }
      if (!raiseToCut()) {
        break;
      }
      options.progress().accept(new Snapshot(0, instance.value(drain)));
    }
    return Optional.empty();
  }

  private Optional<Claim> claim() {
    LinkFlow flow = graph.linkFlow();
    graph.empty();
    for (int step = 0; step < LENT_SHARES.length && fill(LENT_SHARES[step]); step++) {
      if (servesAll()) {
        flow = graph.linkFlow();
        break;
      }
    }
    Routing routing = new Routing(instance, List.of(flow));
    if (Peak.DRAIN.of(routing) > drain * CONVERGED) {
      return Optional.empty();
    }
    Plan plan = Plans.of(problem, instance, routing);
    options.progress().accept(new Snapshot(plan.value(), instance.value(drain)));
    return Optional.of(new Claim.Bounded(plan, prices, Claim.Ending.GAP_REACHED));
  }

  /** Returns false if the time ran out. */
  private boolean fill(double lentShare) {
    for (int node = 0; node < instance.size; node++) {
      double relayed = energyCapacity(node) - commodity.rateAt(node);
      double capacity =
          prices.energy(node) > 0
              ? energyCapacity(node)
              : commodity.rateAt(node) + lentShare * relayed;
      graph.flow.setCapacity(node, Math.min(capacity, airtimeCapacity(node)) * GENEROUS);
    }
    return graph.flow.run(stop);
  }

  private boolean servesAll() {
    return IntStream.range(0, commodity.sourceCount())
        .allMatch(
            slot -> graph.flow.supply(commodity.source(slot)) <= commodity.rate(slot) * UNSERVED);
  }

  /** Returns false if no battery is in the cut. */
  private boolean raiseToCut() {
    double[] energy = new double[instance.size];
    double[] airtime = new double[instance.size];
    double lacking = 0;
    double slope = 0;
    for (int node = 0; node < instance.size; node++) {
      lacking += graph.flow.reachesSink(node) ? 0 : commodity.rateAt(node);
      if (!graph.isInCut(node)) {
        continue;
      }
      lacking -= Math.min(energyCapacity(node), airtimeCapacity(node));
      if (energyCapacity(node) < airtimeCapacity(node)) {
        energy[node] = 1 / relayCost(node);
        slope += instance.battery[node] * energy[node];
      } else {
        airtime[node] = 1 / handlings(node);
      }
    }
    if (!(slope > 0 && lacking > 0)) {
      return false;
    }
    drain = Math.max(Math.nextUp(drain), drain + lacking / slope);
    prices = new Prices(energy, airtime);
    return true;
  }

  /** What the node drains when it relays nothing. */
  private double ownDrain(int node) {
    return (instance.idle[node] + commodity.rateAt(node) * graph.sendCost[node])
        / instance.battery[node];
  }

  private double relayCost(int node) {
    return graph.sendCost[node] + instance.receive[node];
  }

  private double energyCapacity(int node) {
    if (!instance.onBattery(node) || relayCost(node) == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double sparePower = (drain - ownDrain(node)) * instance.battery[node];
    return commodity.rateAt(node) + sparePower / relayCost(node);
  }

  private double airtimeCapacity(int node) {
    return (instance.bitrate[node] + commodity.rateAt(node)) / handlings(node);
  }

  /** A relay receives a bit and sends it. A sink only receives it. */
  private double handlings(int node) {
    return commodity.isSink(node) ? 1 : 2;
  }
}
