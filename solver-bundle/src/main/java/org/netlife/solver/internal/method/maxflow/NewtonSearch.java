package org.netlife.solver.internal.method.maxflow;

import java.util.Optional;
import java.util.OptionalDouble;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkFlow;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.progress.SearchProgress;

/**
 * The longest lifetime where each node has one power level and all flows share their sinks. At the
 * drain z, a node with its own rate g can send {@code g + (z battery - idle - g send) / (send +
 * receive)}. Newton's method raises z from below: to where the last minimum cut would carry the
 * traffic behind it. The last cut gives the prices: each of its nodes charges 1 for a bit relayed.
 */
final class NewtonSearch {

  /** A plan further than this from the bound has met rounding, and is not handed on. */
  private static final double CONVERGED = 1 + 1e-7;

  /** Newton's method takes about ten. So many more mean that rounding has stalled it. */
  private static final int MOST_ROUNDS = 200;

  private final IndexedProblem problem;

  private final CapacitatedNetwork network;

  /** No plan drains less, as the prices prove. */
  private double drain;

  private double[] prices;

  NewtonSearch(CapacitatedNetwork network) {
    this.network = network;
    problem = network.problem;
    prices = network.priceOn(network.weakest());
    drain = network.ownDrain(network.weakest());
  }

  /** Empty if the time runs out, the bitrates cannot carry the traffic, or no battery limits it. */
  Optional<Claim> run() {
    for (int round = 0;
        round < MOST_ROUNDS && network.fill(drain, prices, 1, problem.stop);
        round++) {
      if (network.servesAll()) {
        return drain > 0 ? claim() : Optional.empty();
      }
      if (!raiseToCut()) {
        break;
      }
      problem.options.progress().accept(new SearchProgress(0, 1 / drain));
    }
    return Optional.empty();
  }

  private Optional<Claim> claim() {
    LinkFlow first = network.graph.linkFlow();
    Plan plan = network.plan(network.sparing(drain, prices, problem.stop).orElse(first));
    if (1 / plan.value() > drain * CONVERGED) {
      return Optional.empty();
    }
    problem.options.progress().accept(new SearchProgress(plan.value(), 1 / drain));
    return Optional.of(Claim.of(plan, Prices.certificate(network.resources, prices)));
  }

  /** Returns false if no battery is in the cut. */
  private boolean raiseToCut() {
    double[] cut =
        network.cutPrices(
            node -> network.energyCapacity(node, drain) < network.airtimeCapacity(node));
    OptionalDouble needed = network.drainOfCut(cut, drain);
    if (needed.isPresent()) {
      drain = needed.getAsDouble();
      prices = cut;
    }
    return needed.isPresent();
  }
}
