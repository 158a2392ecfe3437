package org.netlife.solver;

import static org.netlife.solver.Rational.ONE;
import static org.netlife.solver.Rational.ZERO;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All the plans that pack given routes into the supplies, and keep the levels reached so far. */
final class ExactPacking {
  private final ExactSimplex simplex = new ExactSimplex();
  private final Supplies supplies;
  private final List<List<Rational[]>> routes;

  /** By limited resource. Its slack is what is left. */
  private final Map<Integer, Integer> supplyRows = new TreeMap<>();

  /** By flow. Its slack is what the routes carry beyond the flow's level. */
  private final List<Integer> flowRows = new ArrayList<>();

  private final List<List<Integer>> columns = new ArrayList<>();

  ExactPacking(Supplies supplies) {
    this(supplies, supplies.loads().flows.stream().map(RouteLoads.Flow::routes).toList());
  }

  ExactPacking(Supplies supplies, List<List<Rational[]>> routes) {
    this.supplies = supplies;
    this.routes = routes;
    IntStream.range(0, supplies.amounts().size())
        .filter(supplies.loads()::isLimited)
        .forEach(at -> supplyRows.put(at, simplex.addRow(supplies.limit(at).max(ZERO))));
    for (List<Rational[]> ofFlow : routes) {
      int row = simplex.addRow(ZERO);
      flowRows.add(row);
      List<Integer> added = new ArrayList<>();
      for (Rational[] load : ofFlow) {
        Map<Integer, Rational> entries = entries(resource -> load[resource]);
        entries.put(row, ONE.negated());
        added.add(simplex.addColumn(entries));
      }
      columns.add(added);
    }
  }

  List<Integer> flows() {
    return IntStream.range(0, routes.size()).boxed().toList();
  }

  /** Raises the flows together, as far as they go but by no more than is given. Says how far. */
  Rational raise(Collection<Integer> flows, Rational atMost) {
    Map<Integer, Rational> entries = entries(resource -> supplies.overhead(resource, flows));
    flows.forEach(flow -> entries.put(flowRows.get(flow), ONE));
    if (atMost.isFinite()) {
      entries.put(simplex.addRow(atMost), ONE);
    }
    return simplex.maximize(Map.of(simplex.addColumn(entries), ONE));
  }

  /** The largest sum of the flows' levels. */
  Rational total() {
    return simplex.maximize(flowRows.stream().collect(Collectors.toMap(row -> row, row -> ONE)));
  }

  boolean canRise(int flow, Rational byMoreThan) {
    return simplex.canExceed(Map.of(flowRows.get(flow), ONE), byMoreThan);
  }

  /** Whether some plan leaves the node more than this fraction of its battery. */
  boolean canSpare(int node, double fraction) {
    return !supplyRows.containsKey(node)
        || simplex.canExceed(Map.of(supplyRows.get(node), ONE), part(node, fraction));
  }

  /** Whether in some plan the flows draw more than this fraction of the node's battery. */
  boolean canDraw(Collection<Integer> flows, int node, double fraction) {
    Map<Integer, Rational> draws = new HashMap<>();
    for (int flow : flows) {
      for (int route = 0; route < routes.get(flow).size(); route++) {
        draws.put(columns.get(flow).get(route), routes.get(flow).get(route)[node]);
      }
    }
    return simplex.canExceed(draws, part(node, fraction));
  }

  /** In the plan that was found last. */
  List<Rational[]> routesInUse(int flow) {
    return IntStream.range(0, routes.get(flow).size())
        .filter(route -> simplex.value(columns.get(flow).get(route)).signum() > 0)
        .mapToObj(routes.get(flow)::get)
        .toList();
  }

  private Rational part(int node, double fraction) {
    return supplies.amounts().get(node).times(Rational.of(fraction));
  }

  private Map<Integer, Rational> entries(IntFunction<Rational> byResource) {
    Map<Integer, Rational> entries = new HashMap<>();
    supplyRows.forEach((resource, row) -> entries.put(row, byResource.apply(resource)));
    entries.values().removeIf(entry -> entry.signum() == 0);
    return entries;
  }
}
