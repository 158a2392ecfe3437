package org.netlife.solver.internal.method.maxflow;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.netlife.solver.Node;
import org.netlife.solver.Result;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.MaxFlow;
import org.netlife.solver.internal.model.Commodity;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkFlow;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Runs one of the papers' max-flow algorithms, and makes a plan and a report of the lifetime that
 * it finds. Their assumptions must hold, and every source must have a route.
 */
final class MaxFlowSolution {
  /** The non-max bound takes a max-flow for each relay and each subset of the sources. */
  private static final long MOST_BOUND_WORK = 2_000_000;

  /** A flow this close to a capacity fills it. */
  private static final double FULL = 1e-7;

  private final StopSignal untimed;
  private final CapacitatedNetwork network;
  private final IndexedProblem problem;

  private record Report(
      int maxFlowRuns, double sparsestCut, OptionalDouble nonMaxBound, List<Node> bitrateLimited)
      implements Result.Cuts {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Found(
      double lifetime, double[] prices, double sparsestCut, int runs, Claim.Ending ending) {}

  MaxFlowSolution(SolveContext context) {
    problem = IndexedProblem.byCommodity(context);
    untimed = problem.stop.withoutTimeLimit();
    network = new CapacitatedNetwork(problem, SplitGraph.of(problem).orElseThrow());
  }

  /**
   * Zussman and Segall's Fig. 4. Where no bitrate can be the limit, it is the one max-flow of NMF.
   */
  Claim direct() {
    NonMaxCuts cuts = new NonMaxCuts(network, untimed);
    double sparsest = cuts.sparsestCut();
    double nonMax = cuts.nonMax(new int[] {network.commodity.source(0)});
    if (nonMax == 0) {
      return Claim.infeasible(Prices.certificate(network.resources, cuts.prices));
    }
    return claim(
        new Found(
            Math.min(sparsest, nonMax), cuts.prices, sparsest, cuts.runs, Claim.Ending.STALLED),
        true);
  }

  /** By a search that gives the lifetime, under the problem's time limit. */
  Claim searched(ToDoubleFunction<IterativeSearch> algorithm) {
    IterativeSearch search = new IterativeSearch(network, untimed);
    if (!search.fitsBitrates()) {
      return Claim.infeasible(Prices.certificate(network.resources, search.prices));
    }
    double lifetime = algorithm.applyAsDouble(search);
    return claim(
        new Found(
            lifetime, search.prices, search.sparsestCut, search.runs, search.ending(lifetime)),
        false);
  }

  private Claim claim(Found found, boolean boundIsTight) {
    // Rounding may have put the lifetime a trifle too high.
    double drain = Math.max(1 / found.lifetime, network.ownDrain(network.weakest()));
    Optional<LinkFlow> flow = network.sparing(drain, found.prices, untimed);
    for (double give = 1e-9; flow.isEmpty() && give < 1e-6; give *= 4) {
      flow = network.sparing(drain * (1 + give), found.prices, untimed);
    }
    Plan plan =
        network.plan(flow.orElseThrow(() -> new SolverException("rounding has lost the flow")));
    if (found.lifetime == Double.POSITIVE_INFINITY) {
      return Claim.unbounded(plan);
    }
    List<Node> limited = bitrateLimited(1 / plan.value(), found.prices);
    OptionalDouble bound =
        boundIsTight ? OptionalDouble.of(found.lifetime) : nonMaxBound(found.sparsestCut);
    return Claim.of(plan, Prices.certificate(network.resources, found.prices), found.ending)
        .with(new Report(found.runs, found.sparsestCut, bound, limited));
  }

  /** A full node is full in every flow unless spare capacity leads around it. */
  private List<Node> bitrateLimited(double drain, double[] prices) {
    network.graph.empty();
    network.fill(drain, prices, 1, untimed);
    MaxFlow flow = network.graph.flow;
    double trickle = FULL * network.commodity.totalRate();
    return IntStream.range(0, problem.nodes)
        .filter(
            node -> network.airtimeCapacity(node) < network.energyCapacity(node, drain) - trickle)
        .filter(
            node ->
                flow.flow(node) > network.airtimeCapacity(node) - trickle
                    && !flow.hasBypass(node, trickle))
        .mapToObj(problem.stated.network().nodes()::get)
        .toList();
  }

  /** Zussman and Segall's Theorem 1. */
  private OptionalDouble nonMaxBound(double sparsestCut) {
    Commodity commodity = network.commodity;
    int count = commodity.sourceCount();
    NonMaxCuts cuts = new NonMaxCuts(network, untimed);
    double work =
        Math.pow(2, count) * (1 + cuts.relays(commodity.totalRate()).count()) * problem.nodes;

    if (work > MOST_BOUND_WORK
        || problem.resources.idles()
        || problem.stop.timeIsUp()
        || (count > 1
            && IntStream.range(0, count).map(commodity::source).anyMatch(this::canForward))) {
      return OptionalDouble.empty();
    }
    double bound = sparsestCut;
    for (long subset = 1; subset < 1L << count; subset++) {
      bound =
          Math.min(
              bound,
              cuts.nonMax(
                  BitSet.valueOf(new long[] {subset}).stream().map(commodity::source).toArray()));
    }
    return OptionalDouble.of(bound);
  }

  private boolean canForward(int node) {
    boolean[] reached = {false};
    problem
        .links(0)
        .links
        .sweep()
        .sendersTo(node, (sender, cost) -> reached[0] |= !network.commodity.isSink(sender));
    return reached[0] && problem.resources.forwards(node);
  }
}
