package org.netlife.solver.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.netlife.solver.internal.claim.Plan;

/** Whole routes for every flow, with their shares. It is never changed. */
public final class Routing {
  /** A smaller share is rounding. */
  private static final double DUST = 1e-12;

  public final IndexedProblem problem;

  /** By flow. The shares of each sum to 1. */
  public final List<Map<Route, Double>> shares = new ArrayList<>();

  /** With all flows at one level. It is 0 if the loads are above a bitrate. */
  public final double value;

  /** By flow: routes with weights, of which one is above 0. */
  public Routing(IndexedProblem problem, List<Map<Route, Double>> weights) {
    this.problem = problem;
    for (Map<Route, Double> routes : weights) {
      Map<Route, Double> kept = new LinkedHashMap<>(routes);
      double largest = Collections.max(routes.values());
      kept.values().removeIf(weight -> weight <= DUST * largest);
      double sum = kept.values().stream().mapToDouble(Double::doubleValue).sum();
      kept.replaceAll((route, weight) -> weight / sum);
      shares.add(kept);
    }
    value = problem.resources.value(loads(flow -> 1));
  }

  /** One route for each flow. */
  public static Routing of(IndexedProblem problem, List<Route> routes) {
    return new Routing(problem, routes.stream().map(route -> Map.of(route, 1.0)).toList());
  }

  public static Routing of(IndexedProblem problem, Plan plan) {
    List<Map<Route, Double>> weights = new ArrayList<>();
    for (Plan.Flow flow : plan.flows()) {
      Map<Route, Double> routes = new LinkedHashMap<>();
      for (Plan.Route route : flow.routes()) {
        routes.merge(
            Route.of(problem, problem.flows.get(weights.size()), route),
            route.share(),
            Double::sum);
      }
      weights.add(routes);
    }
    return new Routing(problem, weights);
  }

  public Routing orBetter(Routing other) {
    return other.value > value ? other : this;
  }

  /** By resource, with each flow at its level. */
  public double[] loads(ToDoubleFunction<Flow> level) {
    double[] loads = new double[problem.resources.count()];
    for (Flow flow : problem.flows) {
      shares
          .get(flow.index())
          .forEach(
              (route, share) ->
                  route.addTo(loads, share * flow.bits() * level.applyAsDouble(flow)));
    }
    return loads;
  }

  public boolean isFree(Flow flow) {
    return shares.get(flow.index()).keySet().stream()
        .allMatch(route -> route.resources.length == 0);
  }

  public int mostRoutes() {
    return shares.stream().mapToInt(Map::size).max().orElseThrow();
  }

  /** About the value of the best plan, to scale programs by. */
  public double typicalLevel() {
    double level = lastsByEnergy();
    return Double.isFinite(level) ? level : roughLevel();
  }

  /** The value, were there no rates and nothing drawn beforehand. */
  public double lastsByEnergy() {
    ResourceModel resources = problem.resources;
    double[] loads = loads(flow -> 1);
    IntToDoubleFunction lasts =
        resource -> resources.size(resource, 1) / (loads[resource] + resources.fixedLoad(resource));
    return resources
        .all()
        .filter(resource -> !resources.isRate(resource))
        .mapToDouble(lasts)
        .min()
        .orElseThrow();
  }

  public Plan plan() {
    return problem.goal.plan(value, this::routes);
  }

  /** With levels by flow, all lowered if they overdraw a resource. */
  public Plan plan(double[] levels) {
    double room = problem.resources.value(loads(flow -> levels[flow.index()]));
    return problem.goal.plan(GoalModel.fitted(levels, room, false), this::routes);
  }

  private List<Plan.Route> routes(Flow flow) {
    return shares.get(flow.index()).entrySet().stream()
        .map(route -> route.getKey().planned(problem, flow, route.getValue()))
        .toList();
  }

  /** The least that one flow alone lasts over any one link, or 1 if none drains a battery. */
  private double roughLevel() {
    ResourceModel resources = problem.resources;
    LinkModel links = problem.links(0);
    IntToDoubleFunction dearest =
        node ->
            links.leastReceiveCost(node)
                + Arrays.stream(links.outgoing().costs[node]).max().orElse(0);
    return IntStream.range(0, problem.nodes)
        .mapToDouble(
            node ->
                resources.size(node, 1)
                    / (problem.flows.get(0).bits() * dearest.applyAsDouble(node)))
        .filter(Double::isFinite)
        .min()
        .orElse(1);
  }
}
