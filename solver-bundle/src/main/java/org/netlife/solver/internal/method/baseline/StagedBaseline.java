package org.netlife.solver.internal.method.baseline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.netlife.solver.Method;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.master.path.CheapestPaths;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.method.SolveMethod;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.PathRouting;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.progress.SearchProgress;

/**
 * The frame of both fair baselines: route the flows that still have a way, run until a resource is
 * used up, and go on without its node. What was spent stays spent. There are O(V) stages.
 */
abstract class StagedBaseline extends SolveMethod {

  StagedBaseline(Method name, String summary, List<Problem.Goal> goals) {
    super(
        name,
        summary,
        goals,
        Assumption.PATHS,
        Assumption.ANY_NUMBER_OF_ROUTES,
        Assumption.NO_OVERHEARING);
  }

  /** Routes these flows, each of which has a way, over what is left. */
  abstract PathRouting route(CheapestPaths paths, List<Flow> flows);

  @Override
  public boolean isBaseline() {
    return true;
  }

  @Override
  public Optional<Claim> solve(SolveContext context) {
    IndexedProblem problem = IndexedProblem.byCommodity(context);
    BitSet exhausted = new BitSet();
    CheapestPaths paths = new CheapestPaths(problem, exhausted);
    List<Stints> stints = problem.flows.stream().map(flow -> new Stints(problem.stated)).toList();
    double[] levels = new double[stints.size()];
    List<Flow> alive = problem.flows;
    double level = 0;
    for (int stage = 1; !alive.isEmpty() && (stage == 1 || !problem.stop.timeIsUp()); stage++) {
      PathRouting routing = route(paths, alive);
      double[] loads = routing.loads(flow -> 1);
      double gain = paths.problem.resources.value(loads);
      // A short stage after a long one must not be rounded up.
      double next =
          (level + gain) - level > gain * ResourceModel.FULL
              ? Math.nextDown(level + gain)
              : level + gain;
      for (Flow flow : alive) {
        stints.get(flow.index()).add(routing.shares(flow), level, next);
        levels[flow.index()] = next;
      }
      if (gain == Double.POSITIVE_INFINITY) {
        break;
      }
      level = next;
      IndexedProblem rest = paths.problem.after(loads, gain);
      ResourceModel left = rest.resources;
      left.all()
          .filter(
              resource ->
                  loads[resource] > 0
                      && left.capacity(resource) <= ResourceModel.EMPTY * left.size(resource, 1))
          .map(left::nodeOf)
          .forEach(exhausted::set);
      paths = new CheapestPaths(rest, exhausted);
      alive = List.copyOf(paths.offers(alive, Prices.even(left)).keySet());
      double lowest = Arrays.stream(levels).min().orElseThrow();
      problem
          .options
          .progress()
          .accept(
              new SearchProgress(
                  lowest, Double.POSITIVE_INFINITY, stage, levels.length - alive.size()));
    }
    return Optional.of(
        Claim.baseline(problem.goal.plan(levels, flow -> stints.get(flow.index()).routes())));
  }
}
