package org.netlife.solver.internal.master.route;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.netlife.solver.internal.master.ColumnGeneration;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.tree.CheapestRoutes;
import org.netlife.solver.internal.tree.DualBound;
import org.netlife.solver.internal.tree.TreeLocalSearch;

/**
 * Column generation over whole routes, some of them trees that only a heuristic can price. It finds
 * bounds on the way.
 */
final class RouteGeneration extends ColumnGeneration {
  private static final double MEMORY = 0.8;
  private static final double TIE_BREAK = 1e-7;

  /** How many of a flow's trees in use are changed in each round, and how often each. */
  private static final int STARTS = 30;

  private static final int TRIES = 150;

  /** A route that has been out of use for so many rounds goes. */
  private static final int STALE = 25;

  final RouteColumns routes;
  final CheapestRoutes oracle;

  /** The tightest so far. It holds while the master raises all flows. */
  DualBound bound;

  /** Of the last duals, if the last round searched them. */
  DualBound last;

  private final IndexedProblem problem;
  private final Random random = new Random(1);
  private List<CheapestRoutes.Answer> answers = List.of();
  private double droppedAt;

  RouteGeneration(RouteColumns routes) {
    super(routes.master, MEMORY, TIE_BREAK);
    this.routes = routes;
    problem = master.problem;
    oracle = new CheapestRoutes(problem);
    bound = DualBound.none(problem);
    last = bound;
  }

  /** For a new objective, which may be lower than the last. */
  void restart() {
    droppedAt = 0;
  }

  @Override
  protected boolean addCheap(double[] searched, double[] duals) {
    return offer(searched, duals, Optional.empty());
  }

  @Override
  protected Optional<End> finishRound(double[] duals, boolean added, StopSignal stop) {
    boolean grown = added;
    for (Flow flow : problem.flows) {
      if (flow.isTree() && !oracle.areExact()) {
        grown |= improveTrees(flow, duals, stop);
      }
    }
    if (!grown && !offer(duals, duals, Optional.of(stop))) {
      boolean exact = answers.stream().allMatch(answer -> answer.isCheapest(duals));
      return Optional.of(exact ? End.CONVERGED : End.STALLED);
    }
    // Only after a gain, so that no round undoes another.
    if (master.program.objective() > droppedAt * (1 + 1e-9)) {
      droppedAt = master.program.objective();
      master.dropStale(STALE);
    }
    return Optional.empty();
  }

  /** A tree in use costs just what the flow pays, so any change that makes it cheaper is a gain. */
  private boolean improveTrees(Flow flow, double[] duals, StopSignal stop) {
    List<Route> starts = List.copyOf(routes.columns(flow).inUse(0).keySet());
    double[] shares = master.normalised(duals);
    boolean added = false;
    for (int start = 0; start < STARTS && !starts.isEmpty() && !stop.timeIsUp(); start++) {
      double calm = 0.5 * random.nextDouble() * random.nextDouble();
      double noise = problem.directional ? 0.3 * random.nextDouble() : 0;
      double[] blend = Prices.blend(1 - calm, shares, calm, smoothed);
      Arrays.setAll(blend, resource -> blend[resource] * (1 + noise * random.nextDouble()));
      TreeLocalSearch search = oracle.cheapTrees(flow, blend);
      Route from = problem.directional ? search.fresh() : starts.get(random.nextInt(starts.size()));
      from.includeIn(problem.links(flow));
      added |= routes.offer(flow, search.improve(from, TRIES), duals);
    }
    return added;
  }

  private boolean offer(double[] searched, double[] duals, Optional<StopSignal> search) {
    answers = oracle.answers(searched, search);
    last = DualBound.of(problem, searched, answers);
    bound = bound.orTighter(last);
    boolean added = false;
    for (Flow flow : problem.flows) {
      added |= routes.offer(flow, answers.get(flow.index()).route(), duals);
    }
    return added;
  }
}
