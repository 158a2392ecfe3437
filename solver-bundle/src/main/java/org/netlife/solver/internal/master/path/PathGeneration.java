package org.netlife.solver.internal.master.path;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.master.ColumnGeneration;
import org.netlife.solver.internal.master.IncrementalProgram;
import org.netlife.solver.internal.master.MultiplicativeWeights;
import org.netlife.solver.internal.master.RouteMaster;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.PathRouting;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Column generation over links or whole paths. A round takes up to three Dijkstras for each
 * commodity.
 */
public final class PathGeneration extends ColumnGeneration {
  private static final double MEMORY = 0.75;
  private static final double TIE_BREAK = 1e-9;

  /** Far more than a solve that converges needs. */
  private static final int MOST_ROUNDS = 5_000;

  /** Beyond so many rows to conserve flow, paths are the smaller form of the same program. */
  private static final int MOST_LINK_ROWS = 20_000;

  final CheapestPaths paths;
  final List<Junctions> commodities = new ArrayList<>();

  /** The resource that the first basis fills. */
  private final int fullest;

  private boolean hasConverged;

  private PathGeneration(CheapestPaths paths, RouteMaster master, MultiplicativeWeights seeding) {
    super(master, MEMORY, TIE_BREAK);
    this.paths = paths;
    fullest = seeding.fullest();
    steer(seeding.prices);
  }

  /**
   * Starts from the trees of a few rounds of multiplicative weights. Every flow must have a path,
   * and none that is free.
   *
   * @param preferLinks whether columns are to be links, unless that takes too many rows
   */
  public static PathGeneration of(CheapestPaths paths, List<Flow> flows, boolean preferLinks) {
    IndexedProblem problem = paths.problem;
    Map<List<Flow>, List<ShortestPathTree>> trees = new LinkedHashMap<>();
    IndexedProblem.groups(flows).forEach(group -> trees.put(group, new ArrayList<>()));
    MultiplicativeWeights seeding = new MultiplicativeWeights(problem.resources, 1);
    seeding.runQuickly(prices -> addTrees(paths, prices, trees), problem.stop);
    RouteMaster master =
        new RouteMaster(problem, seeding.meanLevel(), problem.engines, problem.stop);
    PathGeneration search = new PathGeneration(paths, master, seeding);
    double unit =
        master.typicalLevel * flows.stream().mapToDouble(Flow::bits).average().orElseThrow();
    long count = problem.commodities.size();
    boolean byLinks = preferLinks && (count == 1 || count * problem.nodes <= MOST_LINK_ROWS);
    trees.forEach(
        (group, found) ->
            search.commodities.add(new Junctions(master, group, unit, byLinks, found)));
    search.commodities.forEach(Junctions::start);
    return search;
  }

  /** Gives each commodity's flows their cheapest tree, and returns the loads of all. */
  private static double[] addTrees(
      CheapestPaths paths, double[] prices, Map<List<Flow>, List<ShortestPathTree>> trees) {
    List<LinkPrices> priced = paths.problem.priced(prices);
    double[] loads = new double[prices.length];
    trees.forEach(
        (group, found) -> {
          ShortestPathTree tree = paths.tree(group.get(0).commodity(), priced);
          found.add(tree);
          for (Flow flow : group) {
            Path way = tree.way(flow.source(), flow.ends()::get);
            paths
                .problem
                .links(flow)
                .forEachLoad(way, (resource, each) -> loads[resource] += flow.bits() * each);
            loads[flow.source()] += flow.bits() * flow.sourceCost();
          }
        });
    return loads;
  }

  /** Completes the first basis, for a variable that raises all flows. */
  public void startWith(IncrementalProgram.Variable rise) {
    rise.basic = true;
    master.resourceRow(fullest).tight = true;
  }

  /** Solves until no route improves the master. Returns false if time or precision ran out. */
  public boolean optimise() {
    boolean converged = run(master.problem.stop, MOST_ROUNDS, () -> false) == End.CONVERGED;
    hasConverged |= converged;
    return converged;
  }

  public Certificate.DualPrices bestBound() {
    return Prices.certificate(master.problem.resources, hasConverged ? master.prices() : smoothed);
  }

  /** Gives its flows their paths at the last vertex, for these levels by flow. */
  public void writePaths(double[] levels, PathRouting routing) {
    commodities.forEach(
        junctions -> routing.decompose(junctions.linkFlow(levels), junctions.flows));
  }

  @Override
  protected boolean addCheap(double[] searched, double[] duals) {
    List<LinkPrices> priced = master.problem.priced(searched);
    boolean added = false;
    for (Junctions junctions : commodities) {
      added |= junctions.addImproving(paths.tree(junctions.commodity, priced), duals);
    }
    return added;
  }

  @Override
  protected Optional<End> finishRound(double[] duals, boolean added, StopSignal stop) {
    return added || addCheap(duals, duals) ? Optional.empty() : Optional.of(End.CONVERGED);
  }
}
