package org.netlife.solver.internal.master.link;

import java.util.Comparator;
import java.util.Optional;
import org.netlife.solver.internal.graph.Coarsening;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.model.Commodity;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.ResourceModel;

/**
 * A multilevel start: a large gather begins from the answer for a network of about half its size,
 * which starts in the same way. That answer names nearly all the links worth having, so few pivots
 * go to waste on the way. It is only a guess: no bound and no plan of the coarse network is taken
 * on trust.
 */
final class CoarseStart {
  /** A smaller network is solved as fast from scratch. */
  private static final int FEWEST_NODES = 300;

  /** The coarse search ends with its peak within this factor of its bound. */
  private static final double ROUGH = 1.1;

  private final IndexedProblem problem;
  private final ResourceModel resources;
  private final SegmentPool pool;

  CoarseStart(SegmentPool pool) {
    this.pool = pool;
    problem = pool.problem;
    resources = problem.resources;
  }

  /** A search for the least drain. Where no coarse network helps, it begins at {@code start}. */
  LinkGeneration search(LinkRouting start) {
    return coarsening()
        .flatMap(coarsening -> solveRoughly(coarsening).map(r -> refine(coarsening, r, start)))
        .orElseGet(() -> LinkGeneration.from(pool, PeakLoad.DRAIN, start));
  }

  private Optional<Coarsening> coarsening() {
    if (problem.nodes < FEWEST_NODES
        || problem.commodities.size() != 1
        || problem.hasRateLimits()
        || !problem.engines.get(0).startsWarm()
        || problem.stop.timeIsUp()) {
      return Optional.empty();
    }
    Commodity commodity = problem.commodities.get(0);
    return Coarsening.of(
        problem.links(0).links,
        node ->
            resources.isLimited(node) && resources.forwards(node) && commodity.slotOf(node) >= 0);
  }

  /** Empty if pairing has cut a source off, or has made all traffic free. */
  private Optional<LinkGeneration> solveRoughly(Coarsening coarsening) {
    SegmentPool coarse = new SegmentPool(problem.coarsened(coarsening));
    double traffic = coarse.extend(PeakLoad.DRAIN.evenPrices(coarse.problem.resources));
    if (!(traffic > 0 && Double.isFinite(traffic))) {
      return Optional.empty();
    }
    coarse.restartBasis();
    LinkGeneration search = new CoarseStart(coarse).search(new LinkRouting(coarse));
    search.run((peak, bound) -> peak <= bound * ROUGH);
    return Optional.of(search);
  }

  private LinkGeneration refine(Coarsening coarsening, LinkGeneration rough, LinkRouting start) {
    Segments segments = pool.commodities().get(0);
    if (segments.junctions().size() + segments.commodity.sinks().length < problem.nodes) {
      pool.promoteRelays(segments, PeakLoad.DRAIN.evenPrices(resources));
    }
    rough.best().flow(0).forEachLink((from, to, cost, flow) -> spread(coarsening, from, to, flow));
    LinkRouting spread = new LinkRouting(pool);
    LinkRouting best = spread.peakDrain() < start.peakDrain() ? spread : start;
    double[] guess = new double[resources.count()];
    for (int group = 0; group < coarsening.groups().size(); group++) {
      for (int node : coarsening.groups().get(group)) {
        guess[node] = rough.bestPrices()[group];
      }
    }
    LinkGeneration search = new LinkGeneration(pool, PeakLoad.DRAIN, best, guess);
    segments.junctions().forEach(CoarseStart::keepFullestColumn);
    pool.restartBasis();
    new LinkMaster(pool, PeakLoad.DRAIN, best, LinkMaster.FlowUnit.OWN_THROUGHPUT, null)
        .approach(rough.best().peakDrain(), guess, problem.engines.get(0));
    search.consider(new LinkRouting(pool));
    return search;
  }

  /** Shares a coarse link's flow among the links between its groups, by their ends' batteries. */
  private void spread(Coarsening coarsening, int from, int to, double flow) {
    Segments segments = pool.commodities().get(0);
    int[] receivers = coarsening.groups().get(to);
    for (int sender : coarsening.groups().get(from)) {
      for (int receiver : receivers) {
        double cost = coarsening.fineCost(sender, receiver);
        if (Double.isFinite(cost)
            && segments.endsSegments(sender)
            && segments.endsSegments(receiver)) {
          Path link = new Path(new int[] {sender, receiver}, new double[] {cost});
          segments.junction(sender).add(link).flow = flow * share(receiver, receivers);
        }
      }
    }
  }

  private double share(int node, int[] group) {
    return group.length == 1
        ? 1
        : resources.capacity(node) / (resources.capacity(group[0]) + resources.capacity(group[1]));
  }

  /** One column in use at each junction makes a tree, and so a basis. */
  private static void keepFullestColumn(Junction junction) {
    junction.columns.stream()
        .sorted(Comparator.comparingDouble(column -> -column.flow))
        .skip(1)
        .forEach(column -> column.flow = 0);
  }
}
