package org.netlife.solver.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Proves fair levels where some flows take trees, whose price is no sum over links. Under any
 * prices the traffic costs at most what the resources are worth. With every flow at its level or at
 * L, whichever is lower, let {@code spare} be the difference. Then a flow at L can rise by no more
 * than {@code spare} over what one unit of its level costs.
 */
final class DualityGapProof implements FairProof {
  /** A flow that cannot rise by this fraction is at its level. */
  private static final double PROVED = 1e-6;

  /**
   * Of the resources' worth, for the rounding in the sums that {@code spare} is the difference of.
   */
  private static final double SUMMATION_ERROR = 2e-15;

  private final Problem problem;
  private final Plan plan;
  private final Replay replay;
  private final boolean[] held;
  private final List<PriceBound> bounds = new ArrayList<>();
  private final Map<Node, Double> spentFrom = new HashMap<>();

  /** The plan must have passed replay. */
  DualityGapProof(
      Problem problem,
      SessionLinks links,
      Plan plan,
      List<Certificate.LevelPrices> levels,
      Replay replay,
      StopSignal stop) {
    this.replay = replay;
    this.problem = problem;
    this.plan = plan;
    held = new boolean[plan.flows().size()];
    for (Certificate.LevelPrices each : levels) {
      PriceBound prices = new PriceBound(problem, links, each.prices(), stop);
      bounds.add(prices);
      apply(prices, each.level());
    }
  }

  @Override
  public boolean holds(int flow) {
    return held[flow] || plan.levelOf(plan.flows().get(flow)) == Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Node> limitsOf(double level) {
    return problem.network().nodes().stream()
        .filter(node -> Double.valueOf(level).equals(spentFrom.get(node)))
        .toList();
  }

  @Override
  public double boundBeyond(BitSet kept) {
    return bounds.stream()
        .mapToDouble(
            prices -> LevelBound.of(plan, kept, prices.worth(), prices.worth(), prices::flowPrice))
        .min()
        .orElseThrow();
  }

  private void apply(PriceBound prices, double level) {
    List<Plan.Flow> flows = plan.flows();
    double traffic =
        IntStream.range(0, held.length)
            .mapToDouble(
                flow -> prices.flowPrice(flow) * Math.min(level, plan.levelOf(flows.get(flow))))
            .sum();
    // What a plan overdraws within the room of replay must not hide what it leaves elsewhere.
    double overdrawn =
        problem.network().nodes().stream()
            .mapToDouble(
                node ->
                    prices.batteryWorth(node) * Math.max(0, replay.used(node) / node.battery() - 1))
            .filter(worth -> worth > 0)
            .sum();
    double spare =
        Math.abs(prices.worth() - traffic) + overdrawn + SUMMATION_ERROR * prices.worth();
    for (Node node : problem.network().nodes()) {
      if (spare
          < PROVED
              * Math.max(
                  prices.batteryWorth(node),
                  prices.airtimeWorth(node) * problem.duration().orElse(0))) {
        spentFrom.putIfAbsent(node, level);
      }
    }
    for (int index = 0; index < held.length; index++) {
      Plan.Flow flow = flows.get(index);
      double price = prices.flowPrice(index);
      held[index] |=
          plan.levelOf(flow) == level
              && ((price > 0 && spare <= PROVED * level * price)
                  || flow.ends(problem).anyMatch(spentFrom::containsKey));
    }
  }
}
