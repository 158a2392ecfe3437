package org.netlife.solver.internal.master.route;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Tuning;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.master.IncrementalProgram;
import org.netlife.solver.internal.master.SerialLp;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.GoalModel;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.tree.CheapestRoutes;
import org.netlife.solver.internal.tree.DualBound;
import org.netlife.solver.internal.tree.MultiTopologyHeuristics;
import org.netlife.solver.internal.tree.WidestRoute;

/**
 * The best plan with any number of whole routes, under any goal. Its routing and bound serve the
 * goals with one level.
 */
public record AnyRoutes(Claim claim, Routing routing, DualBound bound) {
  /** Every flow must have a route. */
  public static AnyRoutes of(IndexedProblem problem, Options options, StopSignal stop) {
    Routing start = start(problem);
    DualBound none = DualBound.none(problem);
    if (GoalModel.hasOneLevel(problem.stated)) {
      Optional<Routing> endless = freeRouting(start, stop);
      if (endless.isPresent()) {
        return new AnyRoutes(Claim.unbounded(endless.get().plan()), endless.get(), none);
      }
      Routing first =
          problem.flows.size() > 1
              ? start
              : start.orBetter(
                  new MultiTopologyHeuristics(problem, Tuning.defaults(), stop.within(0.5))
                      .hgbor());
      return RoutePacking.solve(first, options, stop);
    }
    List<Flow> free = problem.flows.stream().filter(start::isFree).toList();
    if (problem.goal.isTotal() ? !free.isEmpty() : free.size() == problem.flows.size()) {
      double[] levels =
          problem.flows.stream()
              .mapToDouble(flow -> start.isFree(flow) ? Double.POSITIVE_INFINITY : 0)
              .toArray();
      return new AnyRoutes(Claim.unbounded(start.plan(levels)), start, none);
    }
    if (problem.goal.isTotal()) {
      return RoutePacking.solve(start, options, stop);
    }
    DoubleFunction<SerialLp.Outcome> levels =
        sparedFrom -> new TreeLevels(start, free, RouteColumns.of(start, stop)).run(sparedFrom);
    return new AnyRoutes(
        problem.stated.goal() == Problem.Goal.FAIR_LIFETIMES
            ? TimelyLifetimes.solve(problem, levels)
            : levels.apply(Double.POSITIVE_INFINITY).claim(),
        start,
        none);
  }

  public static Claim solve(SolveContext context) {
    return of(IndexedProblem.byFlow(context), context.options(), context.stop()).claim;
  }

  /** One route for each flow, which is free if any is. */
  public static Routing start(IndexedProblem problem) {
    if (problem.hasTrees() && !problem.listsEveryLink()) {
      problem.flows.stream()
          .filter(Flow::isTree)
          .forEach(flow -> WidestRoute.anyhow(problem, flow).includeIn(problem.links(flow)));
    }
    return Routing.of(
        problem, new CheapestRoutes(problem).cheapRoutes(Prices.even(problem.resources)));
  }

  /** A routing within the bitrates that costs no battery anything, if there is one. */
  private static Optional<Routing> freeRouting(Routing start, StopSignal stop) {
    if (start.value == Double.POSITIVE_INFINITY) {
      return Optional.of(start);
    }
    if (Double.isFinite(start.lastsByEnergy())) {
      return Optional.empty();
    }
    // With no energy to spend, the airtime allows a level of 1 exactly if it allows any.
    IndexedProblem problem = start.problem;
    RouteColumns routes = new RouteColumns(problem, 1, stop);
    routes.addAll(start);
    IntStream.range(0, problem.nodes)
        .filter(problem.resources::isLimited)
        .forEach(node -> routes.master.resourceRow(node).limit = 0);
    IncrementalProgram.Variable rise = routes.master.addGoal();
    rise.upper = 1;
    new RouteGeneration(routes).run(stop, Integer.MAX_VALUE, () -> rise.value > 0.5);
    return Optional.of(routes.routing(start))
        .filter(found -> found.value == Double.POSITIVE_INFINITY);
  }
}
