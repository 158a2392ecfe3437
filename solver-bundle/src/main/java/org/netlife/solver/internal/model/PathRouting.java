package org.netlife.solver.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.netlife.solver.Node;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.model.LinkFlow.Share;

/** Paths for the flows of commodities, with their shares. A flow that is not routed has none. */
public final class PathRouting {
  private final IndexedProblem problem;
  private final List<List<Share>> byFlow;

  public PathRouting(IndexedProblem problem) {
    this.problem = problem;
    byFlow = new ArrayList<>(Collections.nCopies(problem.flows.size(), List.of()));
  }

  /** Of a settled flow on links for each commodity. */
  public static PathRouting of(IndexedProblem problem, List<LinkFlow> links) {
    PathRouting paths = new PathRouting(problem);
    IndexedProblem.groups(problem.flows)
        .forEach(group -> paths.decompose(links.get(group.get(0).commodity()), group));
    return paths;
  }

  public void put(Flow flow, List<Share> shares) {
    byFlow.set(flow.index(), shares);
  }

  /** Splits a settled flow on links into the paths of these flows, which are its sources. */
  public void decompose(LinkFlow links, List<Flow> flows) {
    List<List<Share>> shares = links.decompose();
    for (int slot = 0; slot < flows.size(); slot++) {
      put(flows.get(slot), shares.get(slot));
    }
  }

  public List<Share> shares(Flow flow) {
    return byFlow.get(flow.index());
  }

  /** By resource, with each flow at its level. */
  public double[] loads(ToDoubleFunction<Flow> level) {
    return addLoads(new double[problem.resources.count()], level);
  }

  private double[] addLoads(double[] loads, ToDoubleFunction<Flow> level) {
    for (Flow flow : problem.flows) {
      for (Share share : shares(flow)) {
        double bits = share.fraction() * flow.bits() * level.applyAsDouble(flow);
        problem
            .links(flow)
            .forEachLoad(share.path(), (resource, each) -> loads[resource] += bits * each);
        loads[flow.source()] += flow.sourceCost() == 0 ? 0 : bits * flow.sourceCost();
      }
    }
    return loads;
  }

  /** With all flows at the highest level that the batteries allow. */
  public Plan plan() {
    double[] loads = addLoads(problem.resources.fixedLoads(), flow -> 1);
    double drain =
        IntStream.range(0, problem.nodes)
            .mapToDouble(node -> loads[node] / problem.resources.capacity(node))
            .max()
            .orElseThrow();
    return problem.goal.plan(1 / drain, this::routes);
  }

  /**
   * With levels by flow, which are scaled to what fits if they overdraw or are only {@code
   * guessed}.
   */
  public Plan plan(double[] levels, boolean guessed) {
    double room = problem.resources.value(loads(flow -> levels[flow.index()]));
    return problem.goal.plan(GoalModel.fitted(levels, room, guessed), this::routes);
  }

  private List<Plan.Route> routes(Flow flow) {
    List<Node> nodes = problem.stated.network().nodes();
    return shares(flow).stream()
        .map(share -> new Plan.Route(share.fraction(), share.path().through(nodes)))
        .toList();
  }
}
