package org.netlife.solver.internal.master.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netlife.solver.internal.claim.Cut;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.master.RouteMaster;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.tree.CheapestRoutes;
import org.netlife.solver.internal.tree.DualBound;

/**
 * The directed cut relaxation, solved by cutting planes, which tunes prices for the bound itself.
 * It lets each tree flow do anything that crosses every cut, which trees do, and its duals weigh
 * the cuts. Paths are priced as usual. A round takes one linear program and a max-flow for each
 * target.
 */
final class CutRelaxation {
  /** Beyond this, its rounds take too long to be of use. */
  private static final int MOST_NODES = 1000;

  /** Its first rounds take a second for so many omnidirectional nodes, and grow with the cube. */
  private static final double NODES_IN_A_SECOND = 130;

  /** New cuts wait until the transmissions have brought the bound this near to the optimum. */
  private static final double NEAR = 1.05;

  private final IndexedProblem problem;
  private final CheapestRoutes oracle;
  private final RouteColumns routes;
  private final RouteMaster master;
  private final Routing start;
  private final StopSignal stop;
  private final Map<Flow, CutFormulation> blocks = new LinkedHashMap<>();

  /** The tightest so far. */
  DualBound bound;

  /** By resource: those of the bound. */
  double[] prices;

  CutRelaxation(Routing start, CheapestRoutes oracle, StopSignal stop) {
    this.start = start;
    this.stop = stop;
    this.oracle = oracle;
    problem = start.problem;
    routes = new RouteColumns(problem, start.typicalLevel(), stop);
    master = routes.master;
    for (Flow flow : problem.flows) {
      Set<Route> known = start.shares.get(flow.index()).keySet();
      if (flow.isTree()) {
        blocks.put(flow, new CutFormulation(master, flow, known));
      } else {
        known.forEach(route -> routes.add(flow, route));
      }
    }
    master.addGoal();
    bound = DualBound.none(problem);
    prices = Prices.even(problem.resources);
  }

  static boolean isWorthTrying(IndexedProblem problem) {
    double seconds = problem.directional ? 0 : Math.pow(problem.nodes / NODES_IN_A_SECOND, 3);
    return problem.nodes <= MOST_NODES
        && problem.listsEveryLink()
        && problem.options.timeLimit().filter(limit -> limit.toSeconds() + 1.0 < seconds).isEmpty();
  }

  /** Until it converges, the time is up, or the bound is this low. */
  void run(double enough) {
    for (boolean changed = true; changed && bound.value() > enough && master.solve(); ) {
      double[] duals = master.prices();
      changed = price(duals);
      if (!changed || bound.value() <= NEAR * master.value()) {
        changed |= cut(duals);
      }
    }
  }

  private boolean cut(double[] duals) {
    boolean changed = false;
    for (Map.Entry<Flow, CutFormulation> block : blocks.entrySet()) {
      boolean wasShort = block.getValue().addViolatedCuts(stop);
      // The cuts of the cheapest tree are the right ones for these prices, and save most rounds.
      if (wasShort && oracle.spansDirectionally(block.getKey())) {
        block.getValue().addAll(oracle.tree(block.getKey(), duals, Optional.empty()));
      }
      changed |= wasShort;
    }
    return changed;
  }

  /**
   * The routes at its last vertex. A tree flow that it does not hold exactly keeps those of the
   * start.
   */
  Routing routes(StopSignal stop) {
    List<Map<Route, Double>> weights = new ArrayList<>();
    for (Flow flow : problem.flows) {
      CutFormulation block = blocks.get(flow);
      Map<Route, Double> found =
          block == null
              ? routes.columns(flow).inUse(0)
              : oracle.spansDirectionally(flow) ? block.trees(stop) : Map.of();
      weights.add(found.isEmpty() ? start.shares.get(flow.index()) : found);
    }
    return new Routing(problem, weights);
  }

  private boolean price(double[] duals) {
    boolean changed = false;
    double[] raised = duals.clone();
    for (Map.Entry<Flow, CutFormulation> block : blocks.entrySet()) {
      changed |= block.getValue().addTransmissions(oracle.priced(block.getKey(), duals), raised);
    }
    Map<Object, ShortestPathTree> bySinks = new HashMap<>();
    List<CheapestRoutes.Answer> answers = new ArrayList<>();
    for (Flow flow : problem.flows) {
      CutFormulation block = blocks.get(flow);
      if (block == null) {
        answers.add(oracle.path(flow, raised, bySinks));
        changed |= routes.offer(flow, answers.get(flow.index()).route(), duals);
      } else {
        List<Cut> cuts = block.weighted();
        double least =
            oracle.fixedPrice(flow, raised)
                + cuts.stream().mapToDouble(Cut::weight).sum()
                - block.unpaid;
        answers.add(
            new CheapestRoutes.Answer(
                start.shares.get(flow.index()).keySet().iterator().next(), least, cuts));
      }
    }
    DualBound found = DualBound.of(problem, raised, answers);
    prices = found.value() < bound.value() ? raised : prices;
    bound = bound.orTighter(found);
    return changed;
  }
}
