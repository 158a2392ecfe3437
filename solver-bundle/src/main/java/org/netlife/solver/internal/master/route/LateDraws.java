package org.netlife.solver.internal.master.route;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.master.Columns;
import org.netlife.solver.internal.master.IncrementalProgram;
import org.netlife.solver.internal.master.RouteMaster;
import org.netlife.solver.internal.master.SlackVariables;
import org.netlife.solver.internal.master.path.CheapestPaths;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.tree.CheapestRoutes;

/**
 * Seeks routes for given lifetimes under which no battery runs out before it is due. Each such
 * battery has a second row in the master, for the flows that end too early, and slack variables
 * loosen those rows. A flow pays the prices of the second rows that it is in, on top of the others.
 *
 * <p>Paths keep to the optimal face of the levels, as the serial LP did: a faint price would turn
 * the rounding of a lifetime into slack. Trees have no such face, and are held by the lifetimes
 * alone.
 */
final class LateDraws {
  /** The weight of even prices that decides among routes which the duals leave free. */
  private static final double TIE_BREAK = 1e-9;

  /** A route with less of its flow and of every battery is rounding. */
  private static final double DUST = 1e-11;

  private final Schedule start;
  private final double[] due;
  private final IndexedProblem problem;
  private final RouteColumns routes;
  private final RouteMaster master;
  private final CheapestRoutes oracle;
  private final Map<Integer, IncrementalProgram.Row> earlyRows = new LinkedHashMap<>();
  private final @Nullable CheapestPaths face;
  private boolean isExact = true;

  /**
   * The routes that were found.
   *
   * @param isExact whether no others could have left more
   */
  record Found(Schedule schedule, boolean isExact) {}

  private LateDraws(Schedule start, double[] due, Certificate.FairLevels levels) {
    this.start = start;
    this.due = due;
    problem = start.routing().problem;
    routes =
        new RouteColumns(
            problem,
            1,
            flow -> Double.isFinite(start.level(flow)) ? start.level(flow) : 1,
            problem.stop);
    master = routes.master;
    oracle = new CheapestRoutes(problem);
    double[] loads = start.routing().loads(start::level);
    for (int node = 0; node < problem.nodes; node++) {
      if (problem.resources.isLimited(node)) {
        // The start must be feasible, though it may overdraw by a rounding error.
        double limit = Math.max(1, loads[node] / problem.resources.capacity(node));
        master.resourceRow(node).limit = limit;
        if (due[node] > 0) {
          earlyRows.put(node, master.program.addRow(limit));
        }
      }
    }
    face =
        levels.argument() == Certificate.FairLevels.Argument.DUALITY_GAP
            ? null
            : faceOf(levels, loads);
    for (Flow flow : ending()) {
      master.balance(flow).row().limit = face == null ? RouteMaster.ROUNDING - 1 : -1;
      master.balance(flow).row().equality = face != null;
      start.routing().shares.get(flow.index()).keySet().forEach(route -> add(flow, route));
    }
  }

  /**
   * Leaves something of each battery for after the early flows, wherever any routes can.
   *
   * @param start it reaches the levels of the certificate
   * @param due by node: the time before which it must not run out, or 0
   */
  static Found seek(Schedule start, double[] due, Certificate.FairLevels levels) {
    try {
      return new LateDraws(start, due, levels).run();
    } catch (ShortestPathTree.NegativeCycleException fromRounding) {
      return new Found(start, false);
    }
  }

  private Found run() {
    SlackVariables.loosen(
        earlyRows.values().stream().map(row -> master.program.add(Map.of(row, 1.0))).toList(),
        0.5,
        this::optimise);
    for (Flow flow : problem.flows) {
      routes.columns(flow).keep(route -> routes.columns(flow).of(route).variable.value > DUST);
    }
    return new Found(new Schedule(routes.routing(start.routing()), start.levels()), isExact);
  }

  /** Only the cheapest links stay, and the priced batteries give what they do at the start. */
  private CheapestPaths faceOf(Certificate.FairLevels levels, double[] loads) {
    CheapestPaths paths = new CheapestPaths(problem, new BitSet());
    for (Certificate.LevelPrices level : levels.levels()) {
      double[] prices = Prices.of(problem.resources, level.prices());
      paths.keepTo(paths.tightLinks(prices));
      for (int node = 0; node < problem.nodes; node++) {
        if (prices[node] > 0) {
          master.resourceRow(node).limit = loads[node] / problem.resources.capacity(node);
          master.resourceRow(node).equality = true;
        }
      }
    }
    return paths;
  }

  private List<Flow> ending() {
    return problem.flows.stream().filter(flow -> Double.isFinite(start.level(flow))).toList();
  }

  private boolean optimise() {
    while (!problem.stop.timeIsUp() && master.solve()) {
      if (!addCheap(TIE_BREAK) && !addCheap(0)) {
        return true;
      }
    }
    isExact = false;
    return false;
  }

  private boolean addCheap(double tieBreak) {
    boolean added = false;
    double[] even = Prices.even(problem.resources);
    for (List<Flow> level :
        ending().stream()
            .collect(Collectors.groupingBy(start::level, TreeMap::new, Collectors.toList()))
            .values()) {
      double[] duals = master.prices();
      earlyRows.forEach(
          (node, row) -> duals[node] += isEarly(level.get(0), node) ? row.price * even[node] : 0);
      double[] searched = Prices.blend(1, duals, tieBreak, even);
      for (Map.Entry<Flow, Route> cheap : cheapest(level, searched).entrySet()) {
        added |=
            routes.improves(cheap.getKey(), cheap.getValue(), duals)
                && add(cheap.getKey(), cheap.getValue());
      }
    }
    return added;
  }

  private Map<Flow, Route> cheapest(List<Flow> flows, double[] prices) {
    Map<Flow, Route> found = new LinkedHashMap<>();
    if (face != null) {
      face.offers(flows, prices)
          .forEach((flow, offer) -> found.put(flow, Route.of(problem, flow, offer.path())));
      return found;
    }
    Map<Object, ShortestPathTree> trees = new HashMap<>();
    for (Flow flow : flows) {
      CheapestRoutes.Answer answer =
          flow.isTree()
              ? oracle.tree(flow, prices, Optional.of(problem.stop))
              : oracle.path(flow, prices, trees);
      isExact &= answer.isCheapest(prices);
      found.put(flow, answer.route());
    }
    return found;
  }

  private boolean add(Flow flow, Route route) {
    if (!routes.add(flow, route)) {
      return false;
    }
    Columns.Column column = routes.columns(flow).of(route);
    route.forEachLoad(
        (node, amount) -> {
          IncrementalProgram.Row row = earlyRows.get(node);
          if (row != null && isEarly(flow, node)) {
            column.variable.enter(
                row, amount * column.bitsPerUnit / problem.resources.capacity(node));
          }
        });
    return true;
  }

  private boolean isEarly(Flow flow, int node) {
    return Schedule.endsBefore(start.level(flow), due[node]);
  }
}
