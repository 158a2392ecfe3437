package org.netlife.solver.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Result.Proof;
import org.netlife.solver.Session;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Certificate.FairLevels;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Works out what a certificate proves about a plan. It throws {@link SolverException} where a claim
 * is false.
 */
public record Judge(Problem problem, SessionLinks links, StopSignal stop) {
  /** A bound this close to the value, relatively, proves it optimal. */
  public static final double OPTIMAL_GAP = 1e-6;

  /** A single route that lasts this much longer refutes a claim to be the widest. */
  private static final double WIDER = 1 + 1e-9;

  /**
   * What has been checked.
   *
   * @param bound no plan has a higher value
   * @param proof what the bound rests on, if it is finite
   * @param prices those that the bound rests on, if it does
   * @param levels what is proved of fair levels, if the lowest is
   */
  public record Findings(
      Replay replay,
      double bound,
      Optional<Proof> proof,
      @Nullable PriceBound prices,
      @Nullable FairProof levels) {
    public Findings {
      proof = Double.isFinite(bound) ? proof : Optional.empty();
    }
  }

  public static boolean isTight(double bound, double value) {
    return bound <= value * (1 + OPTIMAL_GAP);
  }

  public Findings check(Plan plan, Certificate certificate) {
    Replay replay = Replay.of(problem, plan, links);
    if (certificate instanceof Certificate.DualPrices duals) {
      PriceBound prices = new PriceBound(problem, links, duals, stop);
      double bound = consistent(plan.value(), prices.value());
      return new Findings(replay, bound, Optional.of(prices.kind()), prices, null);
    }
    if (certificate instanceof FairLevels fair) {
      requireAscending(fair.levels());
      PriceBound first = new PriceBound(problem, links, fair.levels().get(0).prices(), stop);
      double bound = consistent(plan.value(), first.value());
      FairProof levels = isTight(bound, plan.value()) ? levels(plan, fair, replay) : null;
      return new Findings(replay, bound, Optional.of(Proof.LEVELS), first, levels);
    }
    if (certificate instanceof Certificate.BottleneckCut && problem.topology().mostRoutes() == 1) {
      requireBottleneckAt(plan.value() * WIDER);
      return new Findings(replay, plan.value(), Optional.of(Proof.BOTTLENECK), null, null);
    }
    if (certificate instanceof Certificate.FinishedSearch) {
      requireSomethingUsedUp(replay);
      requireNoRouteAbove(plan.value() * (1 + OPTIMAL_GAP));
      Proof proof = bestFor(plan.value() * WIDER);
      return new Findings(replay, plan.value(), Optional.of(proof), null, null);
    }
    return new Findings(replay, Double.POSITIVE_INFINITY, Optional.empty(), null, null);
  }

  /** For a claim that no plan fits the bitrates. Under a rate goal, a lower rate always would. */
  public PriceBound congestion(Certificate.DualPrices duals) {
    PriceBound prices = new PriceBound(problem, links, duals, stop);
    if (problem.duration().isPresent() || !(prices.congestion() > 1)) {
      throw new SolverException("no plan fits the bitrates, but the prices do not prove it");
    }
    return prices;
  }

  /** For a claim that one route, or as few as the topology allows, cannot fit the bitrates. */
  public Proof noFewRoutesFit(Certificate certificate) {
    if (certificate instanceof Certificate.BottleneckCut) {
      requireBottleneckAt(0);
      return Proof.BOTTLENECK;
    }
    if (!(certificate instanceof Certificate.FinishedSearch)) {
      throw new SolverException("no plan was found, and nothing proves that none exists");
    }
    requireNoRouteAbove(0);
    return bestFor(0);
  }

  /** A search need not be trusted where a bottleneck shows the same. */
  private Proof bestFor(double value) {
    return problem.topology().mostRoutes() == 1
            && BottleneckBound.appliesTo(problem)
            && BottleneckBound.holdsAt(value, problem, links, stop)
        ? Proof.BOTTLENECK
        : Proof.SEARCH;
  }

  private void requireBottleneckAt(double value) {
    if (!BottleneckBound.appliesTo(problem)) {
      throw new SolverException("a bottleneck bounds only the lifetime of a single flow");
    }
    if (!BottleneckBound.holdsAt(value, problem, links, stop)) {
      throw new SolverException(
          value == 0
              ? "a single route fits the bitrates"
              : "a single route lasts longer than the one that was found");
    }
  }

  /** A search cannot be checked, but one flow's best route is cheap to find and may refute it. */
  private void requireNoRouteAbove(double value) {
    if (BottleneckBound.isExactFor(problem)) {
      requireBottleneckAt(value);
    }
  }

  /** Otherwise the same routes would give more. Only under a rate goal does that take airtime. */
  private void requireSomethingUsedUp(Replay replay) {
    Predicate<Node> limits =
        node ->
            isTight(node.battery(), replay.used(node))
                || (problem.duration().isPresent()
                    && Stream.of(RateLimit.values())
                        .anyMatch(limit -> isTight(1, replay.share(limit, node))));
    if (problem.network().nodes().stream().noneMatch(limits)) {
      throw new SolverException("no battery runs out, so the same routes could give more");
    }
  }

  /** What is proved of one level is taken as given for the next. */
  private static void requireAscending(List<Certificate.LevelPrices> levels) {
    double below = 0;
    for (Certificate.LevelPrices each : levels) {
      if (!(each.level() >= below)) {
        throw new SolverException("the certificate's levels are not in ascending order");
      }
      below = each.level();
    }
    if (levels.isEmpty()) {
      throw new SolverException("the certificate has no level");
    }
  }

  /** A tree's price is no sum over its links, so slackness proves nothing of it. */
  private FairProof levels(Plan plan, FairLevels fair, Replay replay) {
    FairProof byPrices =
        fair.argument() == FairLevels.Argument.DUALITY_GAP
                || problem.sessions().stream().anyMatch(Session::isTree)
            ? new DualityGapProof(problem, links, plan, fair.levels(), replay, stop)
            : new SlacknessProof(problem, links, plan, fair.levels(), replay, stop);
    return problem.goal() == Problem.Goal.FAIR_LIFETIMES
        ? new TimedProof(problem, plan, replay, byPrices)
        : byPrices;
  }

  private static double consistent(double value, double bound) {
    if (!Double.isFinite(value) || !(bound * (1 + OPTIMAL_GAP) >= value)) {
      throw new SolverException(
          "the plan's value, %s, contradicts its bound, %s".formatted(value, bound));
    }
    return Math.max(value, bound);
  }
}
