package org.netlife.solver.internal.proof;
import org.netlife.solver.internal.plan.Claim;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Links;
import java.util.List;
import java.util.Map;
import org.netlife.solver.Node;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.netlife.solver.internal.plan.Plan;
import org.netlife.solver.Problem;
import java.util.Set;
import org.netlife.solver.internal.plan.StopSignal;

/**
 * Proves a plan max-min fair: no flow can rise unless one that is no higher falls. Under any prices
 * the traffic costs at most what the supplies are worth. With every flow at its level or at L,
 * whichever is lower, let {@code spare} be the difference. Then a flow at L can rise by no more
 * than {@code spare} over what one unit of its level costs.
 */
public final class LevelProof {
  /** A flow that cannot rise by this fraction is at its level. */
  private static final double PROVED = 1e-6;

  /** Of the supplies' worth, for the rounding in the sums that {@code spare} is the difference of. */
  private static final double ROUNDING = 2e-15;

  private final Problem problem;
  private final Plan plan;
  private final boolean[] held;
  private final Map<Double, Set<Node>> fullByLevel = new HashMap<>();
  private final Set<Node> full = new HashSet<>();
  private @Nullable PriceBound first;

  /** The plan must have passed replay. */
  public LevelProof(Problem problem, Links links, Claim.Fair claim, StopSignal stop) {
    this.problem = problem;
    plan = claim.plan();
    held = new boolean[plan.flows().size()];
    for (Claim.Certificate certificate : claim.certificates()) {
      PriceBound prices = new PriceBound(problem, links, certificate.prices(), stop);
      first = first == null ? prices : first;
      apply(prices, certificate.level());
    }
  }

  /** Bounds the lowest level. */
  public Optional<PriceBound> first() {
    return Optional.ofNullable(first);
  }

  /** Whether the flow, by its place in the plan, cannot rise. */
  public boolean holds(int flow) {
    return held[flow] || plan.levelOf(plan.flows().get(flow)) == Double.POSITIVE_INFINITY;
  }

  /** The nodes whose battery or bitrate is full in every plan that reaches the level, and no lower one. */
  public List<Node> limitsOf(double level) {
    return fullByLevel.getOrDefault(level, Set.of()).stream()
        .sorted(Comparator.comparingInt(problem.network()::indexOf))
        .toList();
  }

  private void apply(PriceBound prices, double level) {
    List<Plan.Flow> flows = plan.flows();
    double traffic =
        IntStream.range(0, held.length)
            .mapToDouble(flow -> prices.flowPrice(flow) * Math.min(level, plan.levelOf(flows.get(flow))))
            .sum();
    // A plan that overdraws within the room of replay has a negative spare, which is as bad.
    double spare = Math.abs(prices.supplies() - traffic) + ROUNDING * prices.supplies();
    for (Node node : problem.network().nodes()) {
      double worth = Math.max(prices.batteryWorth(node), prices.airtimeWorth(node) * problem.duration().orElse(0));
      if (spare < PROVED * worth && full.add(node)) {
        fullByLevel.computeIfAbsent(level, key -> new HashSet<>()).add(node);
      }
    }
    for (int index = 0; index < held.length; index++) {
      Plan.Flow flow = flows.get(index);
      if (plan.levelOf(flow) == level) {
        double price = prices.flowPrice(index);
        held[index] |= (price > 0 && spare <= PROVED * level * price) || losesAnEnd(flow);
      }
    }
  }

  /** A flow ends with its source or its only sink, even if it costs them nothing. */
  private boolean losesAnEnd(Plan.Flow flow) {
    List<Node> sinks = flow.session().sinks();
    return problem.goal() == Problem.Goal.FAIR_LIFETIMES
        && (full.contains(flow.source()) || (sinks.size() == 1 && full.contains(sinks.get(0))));
  }
}
