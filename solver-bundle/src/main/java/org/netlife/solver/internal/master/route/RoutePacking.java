package org.netlife.solver.internal.master.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netlife.solver.Options;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.master.ColumnGeneration.End;
import org.netlife.solver.internal.master.MultiplicativeWeights;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.progress.SearchProgress;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.tree.CheapestRoutes;
import org.netlife.solver.internal.tree.CoverageBound;
import org.netlife.solver.internal.tree.DualBound;

/**
 * Column generation over whole routes (Orda and Yassour, section 7.2.2), for the goals with one
 * value: prices new routes until the gap is closed or the time is up. Where a heuristic prices the
 * trees, it also runs multiplicative weights for better routes, and two relaxations for a better
 * bound.
 */
final class RoutePacking {
  /** A gap this small is closed. */
  private static final double CLOSED = 1e-8;

  /** These settle a network that has one plain bottleneck. */
  private static final int FEW_ROUNDS = 8;

  /** Each step's share of the time that is left. */
  private static final double FIRST_SHARE = 0.05;

  private static final double BALANCING_SHARE = 0.2;
  private static final double COVERAGE_SHARE = 0.4;
  private static final double RELAXATION_SHARE = 0.35;
  private static final double EXACT_RELAXATION_SHARE = 0.8;

  /**
   * The rounds of multiplicative weights, and the nodes in their routes, that the master can take
   * in good time.
   */
  private static final int MOST_KEPT = 1500;

  private static final int MOST_ENTRIES = 500_000;

  /** A value below this share of the typical level is lost in the engine's tolerance. */
  private static final double OUT_OF_SCALE = 1e-4;

  private static final int MOST_RESCALINGS = 6;

  private final IndexedProblem problem;
  private final Options options;
  private final StopSignal stop;
  private final RouteColumns routes;
  private final RouteGeneration search;
  private final CheapestRoutes oracle;
  private Routing best;

  private RoutePacking(Routing start, double typicalLevel, Options options, StopSignal stop) {
    this.options = options;
    this.stop = stop;
    problem = start.problem;
    best = start;
    routes = new RouteColumns(problem, typicalLevel, stop);
    routes.addAll(start);
    routes.master.addGoal();
    search = new RouteGeneration(routes);
    search.bound = DualBound.atSources(problem);
    oracle = search.oracle;
  }

  /** Bitrates may force the traffic over batteries far smaller than those of the first routes. */
  static AnyRoutes solve(Routing start, Options options, StopSignal stop) {
    RoutePacking packing = new RoutePacking(start, start.typicalLevel(), options, stop);
    packing.run();
    for (int round = 0; round < MOST_RESCALINGS && packing.isOutOfScale(); round++) {
      packing =
          new RoutePacking(
              packing.best, packing.routes.master.typicalLevel * OUT_OF_SCALE, options, stop);
      packing.run();
    }
    return new AnyRoutes(packing.claim(), packing.best, packing.search.bound);
  }

  private boolean isOutOfScale() {
    return !isSatisfied()
        && !stop.timeIsUp()
        && value() < routes.master.typicalLevel * OUT_OF_SCALE;
  }

  private void run() {
    End end = price(stop.within(FIRST_SHARE), FEW_ROUNDS);
    if (end != End.STALLED && !isOver(end) && !oracle.areExact()) {
      balance();
      end = price(stop, 1);
    }
    if (!isOver(end) && problem.hasTrees() && problem.listsEveryLink()) {
      tightenBound();
    }
    for (boolean again = !isOver(end); again; ) {
      again = price(stop, Integer.MAX_VALUE) == End.STALLED && options.timeLimit().isPresent();
    }
  }

  private Claim claim() {
    Claim.Ending ending = isSatisfied() ? Claim.Ending.GAP_REACHED : oracle.ending(stop.ending());
    if (problem.goal.isTotal()) {
      return Claim.of(
          routes.routing(best).plan(routes.master.rates()), search.bound.certificate(), ending);
    }
    if (best.value > 0) {
      return Claim.of(best.plan(), search.bound.certificate(), ending);
    }
    if (search.bound.value() == 0) {
      return Claim.infeasible(search.bound.certificate());
    }
    throw new SolverException(
        "no plan within the bitrates was found, and it is not proved that none exists");
  }

  private boolean isOver(End end) {
    return end == End.CONVERGED || end == End.SATISFIED || stop.timeIsUp();
  }

  private End price(StopSignal share, int rounds) {
    return search.run(
        share,
        rounds,
        () -> {
          if (!problem.goal.isTotal() && routes.master.value() > best.value) {
            best = best.orBetter(routes.routing(best));
          }
          options.progress().accept(new SearchProgress(value(), search.bound.value()));
          return isSatisfied();
        });
  }

  /** Adopts the routes of the last three quarters of the rounds, each with the same weight. */
  private void balance() {
    int kept =
        Math.max(2, Math.min(MOST_KEPT, MOST_ENTRIES / problem.nodes / problem.flows.size()));
    Deque<List<Route>> rounds = new ArrayDeque<>();
    int[] count = {0};
    MultiplicativeWeights weights =
        new MultiplicativeWeights(problem.resources, best.typicalLevel());
    weights.runPatiently(
        prices -> {
          stop.throwIfCancelled();
          List<Route> cheap = oracle.cheapRoutes(prices);
          rounds.add(cheap);
          if (rounds.size() > Math.min(kept, 1 + ++count[0] * 3 / 4)) {
            rounds.remove();
          }
          double[] loads = new double[prices.length];
          problem.flows.forEach(flow -> cheap.get(flow.index()).addTo(loads, flow.bits()));
          return loads;
        },
        stop.within(BALANCING_SHARE));
    List<Map<Route, Double>> uses = new ArrayList<>();
    for (Flow flow : problem.flows) {
      uses.add(new LinkedHashMap<>());
      rounds.forEach(
          chosen -> uses.get(flow.index()).merge(chosen.get(flow.index()), 1.0, Double::sum));
    }
    adopt(new Routing(problem, uses), weights.prices);
  }

  private void tightenBound() {
    if (!problem.directional) {
      search.bound =
          search.bound.orTighter(
              new CoverageBound(best).bound(oracle, stop.within(COVERAGE_SHARE)));
    }
    if (isSatisfied() || !CutRelaxation.isWorthTrying(problem)) {
      return;
    }
    CutRelaxation relaxation =
        new CutRelaxation(
            problem.goal.isTotal() ? routes.routing(best) : best,
            oracle,
            stop.within(oracle.areExact() ? EXACT_RELAXATION_SHARE : RELAXATION_SHARE));
    relaxation.run(value() * (1 + Math.max(CLOSED, options.gap())));
    search.bound = search.bound.orTighter(relaxation.bound);
    if (oracle.areExact()) {
      adopt(relaxation.routes(stop), relaxation.prices);
    }
  }

  private void adopt(Routing routing, double[] prices) {
    routes.addAll(routing);
    search.steer(prices);
    best = best.orBetter(routing);
  }

  private boolean isSatisfied() {
    double bound = search.bound.value();
    return !problem.goal.isUndecided(value(), bound)
        && bound <= value() * (1 + Math.max(CLOSED, options.gap()));
  }

  private double value() {
    return problem.goal.isTotal() ? routes.master.value() : best.value;
  }
}
