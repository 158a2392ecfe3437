package org.netlife.solver.internal.topology;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.SolverException;
import org.netlife.solver.Tuning;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.master.link.LongestLifetime;
import org.netlife.solver.internal.master.route.AnyRoutes;
import org.netlife.solver.internal.master.route.RouteColumns;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.progress.SearchProgress;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.tree.CheapestRoutes;
import org.netlife.solver.internal.tree.DualBound;
import org.netlife.solver.internal.tree.MultiTopologyHeuristics;
import org.netlife.solver.internal.tree.WidestRoute;

/**
 * The best plan with one or a few routes for each flow: a local search, and on a small network an
 * exhaustive one. The best plan with any number of routes guides them, and bounds them.
 */
public final class LimitedTopology {
  /** No exhaustive search of a larger network, or of more flows, would end. */
  private static final int MOST_NODES = 60;

  private static final int MOST_FLOWS = 120;

  /** The share of the time left that an exhaustive search may take. */
  private static final double SEARCH_SHARE = 0.7;

  /** The share of the time for the plan that has no limit. */
  private static final double UNLIMITED_SHARE = 0.5;

  private final IndexedProblem problem;

  private final StopSignal stop;
  private final Routing unlimited;
  private final Claim.Ending unlimitedEnding;
  private final DualBound bound;
  private final boolean exhaustive;

  /**
   * Of one flow with one route: no tree beats the best one that needs no more than its dearest
   * links.
   */
  private final double widest;

  private Routing best;

  private LimitedTopology(AnyRoutes relaxed, boolean search) {
    unlimited = relaxed.routing();
    unlimitedEnding = relaxed.claim().ending();
    bound = relaxed.bound();
    problem = unlimited.problem;
    stop = problem.stop;
    exhaustive = search && isSearchable(problem.stated);
    best = unlimited;
    widest =
        problem.flows.size() == 1 && problem.stated.topology().mostRoutes() == 1
            ? WidestRoute.width(problem, problem.flows.get(0))
            : Double.POSITIVE_INFINITY;
  }

  /** Whether it is small enough for an exhaustive search. */
  public static boolean isSearchable(Problem problem) {
    return problem.network().nodes().size() <= MOST_NODES
        && problem.sessions().stream().mapToInt(session -> session.sources().size()).sum()
            <= MOST_FLOWS;
  }

  /** Every flow must have a route. {@code search} is whether an exhaustive search may be tried. */
  public static Claim solve(SolveContext context, boolean search) {
    IndexedProblem problem = IndexedProblem.byFlow(context);
    StopSignal share = context.stop().within(UNLIMITED_SHARE);
    Options quiet = context.options().withGap(0).withProgress(ignored -> {});
    AnyRoutes relaxed =
        problem.hasTrees() ? AnyRoutes.of(problem, quiet, share) : overPaths(problem, quiet, share);
    return relaxed.claim().plan().isEmpty()
        ? relaxed.claim()
        : new LimitedTopology(relaxed, search).run();
  }

  private static AnyRoutes overPaths(IndexedProblem problem, Options options, StopSignal share) {
    LongestLifetime found =
        LongestLifetime.of(problem.context(options, problem.engines.subList(0, 1), share));
    Routing routing =
        found
            .claim()
            .plan()
            .map(plan -> Routing.of(problem, plan))
            .orElseGet(() -> AnyRoutes.start(problem));
    List<CheapestRoutes.Answer> cheapest =
        new CheapestRoutes(problem).answers(found.prices(), Optional.empty());
    return new AnyRoutes(found.claim(), routing, DualBound.of(problem, found.prices(), cheapest));
  }

  private Claim run() {
    List<Route> heaviest =
        unlimited.shares.stream()
            .map(
                routes -> Collections.max(routes.entrySet(), Map.Entry.comparingByValue()).getKey())
            .toList();
    if (!problem.stated.topology().isSingle()
        && unlimited.mostRoutes() <= problem.stated.topology().mostRoutes()) {
      return claim(false);
    }
    List<Route> other =
        problem.flows.size() == 1
            ? List.of(WidestRoute.anyhow(problem, problem.flows.get(0)))
            : new CheapestRoutes(problem).cheapRoutes(Prices.even(problem.resources));
    SimulatedAnnealing annealing =
        Stream.of(heaviest, other)
            .map(routes -> new SimulatedAnnealing(problem, routes))
            .max(Comparator.comparingDouble(each -> each.best().value))
            .orElseThrow();
    best = annealing.best();
    if (!isSatisfied()) {
      annealing.cool(200, stop.within(0.2));
      best = annealing.best();
    }
    return claim(problem.stated.topology().mostRoutes() == 1 ? one(annealing) : few());
  }

  /** Returns whether the best plan is proved by a search. */
  private boolean one(SimulatedAnnealing annealing) {
    if (mustSearch()) {

      ForestBranchAndBound search =
          new ForestBranchAndBound(
              problem, FlowBundle.of(problem), bound.prices(), stop.within(SEARCH_SHARE));
      ToDoubleFunction<ForestBranchAndBound> keep =
          found -> {
            best =
                best.orBetter(
                    Routing.of(problem, problem.flows.stream().map(found.routes()::get).toList()));
            return isSatisfied() ? Double.NaN : best.value * (1 + 1e-9);
          };
      if (search.run(best.value * (1 + 1e-9), keep) && exhaustive) {
        return true;
      }
    }
    for (long sweeps = 400;
        !isSatisfied() && !stop.timeIsUp();
        sweeps = Math.min(2 * sweeps, 20_000)) {
      annealing.cool(sweeps, stop);
      best = best.orBetter(annealing.best());
    }
    return false;
  }

  private boolean few() {
    RouteSwapSearch search = new RouteSwapSearch(best);
    search.thin(unlimited, stop.within(0.3));
    if (problem.flows.size() == 1) {
      Tuning limited = Tuning.defaults().withTrees(problem.stated.topology().mostRoutes());
      search.offer(
          RouteColumns.withBestShares(
              new MultiTopologyHeuristics(problem, limited, stop).hgbor(), stop));
    }
    for (int round = 0; round == 0 || (!isSatisfied() && !stop.timeIsUp()); round++) {
      best = search.best();
      search.swap(isSatisfied() ? 0 : 50, stop);
      best = search.best();
      if (round == 0 && mustSearch()) {
        RouteSetBranchAndBound sets =
            new RouteSetBranchAndBound(best, bound.value(), stop.within(SEARCH_SHARE));
        boolean proved = sets.run();
        best = sets.best();
        if (proved && exhaustive) {
          return true;
        }
        search.offer(best);
      }
    }
    return false;
  }

  /**
   * A local search that finds nothing within the bitrates gets its start from the exhaustive one.
   */
  private boolean mustSearch() {
    return (exhaustive || (best.value == 0 && isSearchable(problem.stated))) && !isSatisfied();
  }

  private boolean isSatisfied() {
    problem.options.progress().accept(new SearchProgress(best.value, bound.value()));
    double gap = problem.goal.allowedGap(best.value, bound.value(), problem.options);
    return isWidest() || bound.value() <= best.value * (1 + Math.max(1e-8, gap));
  }

  private boolean isWidest() {
    return best.value > 0 && best.value >= widest * (1 - 1e-12);
  }

  private Claim claim(boolean searched) {
    if (best.value == Double.POSITIVE_INFINITY) {
      return Claim.unbounded(best.plan());
    }
    if (isWidest()) {
      return Claim.of(best.plan(), new Certificate.BottleneckCut());
    }
    if (searched) {
      Certificate finished = new Certificate.FinishedSearch();
      return best.value > 0 ? Claim.of(best.plan(), finished) : Claim.infeasible(finished);
    }
    if (best.value == 0) {
      throw new SolverException(
          "no routes within the bitrates and the topology were found, and it is not proved that"
              + " none exist");
    }
    Claim.Ending cutShort = stop.timeIsUp() ? Claim.Ending.TIME_LIMIT : unlimitedEnding;
    return Claim.of(
        best.plan(), bound.certificate(), isSatisfied() ? Claim.Ending.GAP_REACHED : cutShort);
  }
}
