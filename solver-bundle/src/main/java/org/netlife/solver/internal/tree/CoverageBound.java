package org.netlife.solver.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netlife.solver.internal.claim.Cut;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * A quick bound for an omnidirectional tree, from the cuts around single targets alone: each must
 * hear someone. A sender's price is the most weight that it reaches for a unit of energy, and the
 * weights move to the targets that the senders' best powers serve least. It takes a fixed number of
 * rounds of time O(E).
 */
public final class CoverageBound {
  /** Rounds at each sharpness. */
  private static final int ROUNDS = 40;

  /** A sender divides its energy by its powers' yields, squared up to so many times. */
  private static final int MOST_SQUARINGS = 7;

  private final IndexedProblem problem;
  private final ResourceModel resources;
  private final Flow flow;
  private final Neighbours out;

  /** By node: the energy that the plan leaves for sending this flow. */
  private final double[] spendable;

  private final double[] weights;

  /** By resource. */
  private final double[] prices;

  private final double[] yields;

  /** It serves the tree flow that delivers most. Others add only what is plain under its prices. */
  public CoverageBound(Routing plan) {
    problem = plan.problem;
    resources = problem.resources;
    flow =
        problem.flows.stream()
            .filter(Flow::isTree)
            .max(Comparator.comparingDouble(each -> each.bits() * each.ends().cardinality()))
            .orElseThrow();
    out = problem.links(flow).outgoing();
    prices = new double[resources.count()];
    yields = new double[problem.nodes];
    weights = new double[problem.nodes];
    spendable = new double[problem.nodes];
    flow.ends().stream().forEach(target -> weights[target] = 1);
    double[] loads = plan.loads(each -> each.equals(flow) ? 0 : 1);
    for (int node = 0; node < problem.nodes; node++) {
      double receiving =
          flow.ends().get(node) ? flow.bits() * problem.links(flow).leastReceiveCost(node) : 0;
      double otherwise = plan.value * (loads[node] + resources.fixedLoad(node) + receiving);
      spendable[node] =
          Math.max(1e-3 * resources.capacity(node), resources.capacity(node) - otherwise);
      for (int link = 0; problem.maySend(node, flow) && link < out.ends[node].length; link++) {
        if (!resources.isLimited(node) || out.costs[node][link] == 0) {
          weights[out.ends[node][link]] = 0;
        }
      }
    }
  }

  public DualBound bound(CheapestRoutes oracle, StopSignal stop) {
    for (int squarings = 1; squarings <= MOST_SQUARINGS; squarings++) {
      StopSignal share = stop.within(1.0 / (MOST_SQUARINGS + 1 - squarings));
      for (int round = 0; round < ROUNDS && !share.timeIsUp(); round++) {
        stop.throwIfCancelled();
        reweigh(serve(squarings), 2.0 / (1 + (1 << squarings)));
      }
    }
    serve(0);
    List<Cut> cuts =
        flow.ends().stream()
            .filter(target -> weights[target] > 0)
            .mapToObj(target -> new Cut(Cut.only(target), weights[target]))
            .toList();
    List<CheapestRoutes.Answer> answers = new ArrayList<>(oracle.answers(prices, Optional.empty()));
    answers.set(
        flow.index(),
        new CheapestRoutes.Answer(
            answers.get(flow.index()).route(),
            oracle.fixedPrice(flow, prices) + Arrays.stream(weights).sum(),
            cuts));
    return DualBound.of(problem, prices, answers);
  }

  /** Sets the prices, and returns the bits that each node hears. */
  private double[] serve(int squarings) {
    double[] heard = new double[problem.nodes];
    for (int sender = 0; sender < problem.nodes; sender++) {
      int[] ends = out.ends[sender];
      double[] costs = out.costs[sender];
      double reached = 0;
      double best = 0;
      for (int link = 0; link < ends.length && problem.maySend(sender, flow); link++) {
        reached += weights[ends[link]];
        yields[link] = reached > 0 ? reached / costs[link] : 0;
        best = Math.max(best, yields[link]);
      }
      prices[sender] = best;
      if (best > 0) {
        double scale = spendable[sender] / sharpen(ends.length, best, squarings);
        double bits = 0;
        for (int link = ends.length - 1; link >= 0; link--) {
          bits += yields[link] > 0 ? scale * yields[link] / costs[link] : 0;
          heard[ends[link]] += bits;
        }
      }
    }
    return heard;
  }

  /** Returns the sum. */
  private double sharpen(int count, double best, int squarings) {
    double sum = 0;
    for (int link = 0; link < count; link++) {
      double share = yields[link] / best;
      for (int time = 0; time < squarings; time++) {
        share = share < 1e-9 ? 0 : share * share;
      }
      yields[link] = share;
      sum += share;
    }
    return sum;
  }

  private void reweigh(double[] heard, double step) {
    double mean =
        IntStream.range(0, problem.nodes).mapToDouble(node -> weights[node] * heard[node]).sum()
            / Arrays.stream(weights).sum();
    for (int node = 0; node < problem.nodes; node++) {
      weights[node] *=
          weights[node] > 0 ? Math.pow(mean / Math.max(heard[node], 1e-3 * mean), step) : 0;
    }
  }
}
