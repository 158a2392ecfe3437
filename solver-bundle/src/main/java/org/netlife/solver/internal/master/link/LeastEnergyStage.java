package org.netlife.solver.internal.master.link;

import java.util.stream.IntStream;
import org.netlife.solver.internal.lp.LpSolution;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.ResourceModel;

/**
 * Among the routings that last longest, looks for one that drains the batteries least. Without it,
 * nodes that are not the limit take detours and run out for no reason. It promises no optimum.
 */
final class LeastEnergyStage {
  private static final int MOST_ROUNDS = 25;

  /** What a longer life is worth against the mean drain. The second is for when the first slips. */
  private static final double[] PENALTIES = {1e3, 1e6};

  private static final double SAME_LIFETIME = 1 + 1e-10;

  /** Mains energy is nearly free, but not so free that routes wander. */
  private static final double MAINS_DISCOUNT = 1e-3;

  /** A battery with less than this share of all the prices is not a limit. */
  private static final double UNPRICED = 1e-9;

  private final ResourceModel resources;
  private final SegmentPool pool;

  private final double[] tariff;

  LeastEnergyStage(SegmentPool pool) {
    this.pool = pool;
    resources = pool.problem.resources;
    double largest =
        nodes().mapToDouble(resources::capacity).filter(Double::isFinite).max().orElse(1);
    tariff = new double[resources.count()];
    for (int node = 0; node < resources.nodes; node++) {
      double battery =
          resources.isLimited(node) ? resources.capacity(node) : largest / MAINS_DISCOUNT;
      tariff[node] = 1 / (battery * resources.nodes);
    }
  }

  LinkRouting improve(LinkRouting longest, double[] limits) {
    if (nodes().noneMatch(node -> couldSave(node, longest, limits))) {
      return longest;
    }
    LinkRouting best = longest;
    int penalty = 0;
    pool.extend(Prices.blend(PENALTIES[0], limits, 1, tariff));
    for (int round = 0; round < MOST_ROUNDS && penalty < PENALTIES.length; round++) {
      LinkMaster.SecondAim aim = new LinkMaster.SecondAim(tariff, PENALTIES[penalty]);
      LinkMaster master =
          new LinkMaster(pool, PeakLoad.DRAIN, longest, LinkMaster.FlowUnit.MEAN_RATE, aim);
      LpSolution solution = master.solve(pool.problem.engines.get(0));
      if (!solution.hasPoint()) {
        break;
      }
      LinkRouting routing = new LinkRouting(pool);
      boolean lackedRows = pool.batteries.extend(routing, longest.peakDrain());
      if (PeakLoad.DRAIN.of(routing) > longest.peakDrain() * SAME_LIFETIME) {
        penalty += lackedRows ? 0 : 1;
        continue;
      }
      best = bill(routing) < bill(best) ? routing : best;
      int pooled = pool.size();
      pool.extend(Prices.blend(1, master.prices(solution), 1, tariff));
      if (pool.size() == pooled || pool.problem.stop.timeIsUp()) {
        break;
      }
    }
    return best;
  }

  private boolean couldSave(int node, LinkRouting routing, double[] limits) {
    return resources.isLimited(node)
        && routing.load(node) > resources.fixedLoad(node)
        && limits[node] * resources.capacity(node) < UNPRICED;
  }

  private IntStream nodes() {
    return IntStream.range(0, resources.nodes);
  }

  private double bill(LinkRouting routing) {
    return nodes().mapToDouble(node -> tariff[node] * routing.load(node)).sum();
  }
}
