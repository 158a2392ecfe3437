package org.netlife.solver.internal.master.link;

import org.netlife.solver.internal.claim.Claim.Ending;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.lp.LpSolution;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.progress.SearchProgress;

/**
 * Column generation on the {@link LinkMaster}: solve over the pool, add the segments that the
 * prices favour, repeat. It trusts no engine. The peak is measured on the routing, and the bound
 * follows from the prices.
 */
final class LinkGeneration {
  /** The search aims well inside the 1e-6 that counts as optimal. */
  private static final double CONVERGED = 1 + 1e-9;

  /** Good enough where the last digits resist. */
  private static final double NEARLY_CONVERGED = 1 + 2e-7;

  /** This much of the even prices breaks ties among routes over unpriced nodes. */
  private static final double TIE_BREAK = 1e-10;

  /** An engine rounds tiny duals to 0, which can ruin the bound. These put them back. */
  private static final double[] BOUND_REPAIRS = {1e-8, 1e-7, 5e-7};

  private static final int PATIENCE_WHEN_NEARLY_CONVERGED = 3;

  private final IndexedProblem problem;
  private final SegmentPool pool;
  private final PeakLoad peak;

  private final double[] even;
  private LinkRouting best;
  private double[] bestPrices;
  private double lowerBound;

  /** Hears of each round, and says whether the search may end. */
  interface Watcher {
    boolean isContent(double peak, double lowerBound);
  }

  /**
   * Begins with no idea of the prices, and so with a wide choice of columns. That choice varies the
   * price of the sender, which says little where others overhear.
   */
  static LinkGeneration from(SegmentPool pool, PeakLoad peak, LinkRouting start) {
    double[] even = peak.evenPrices(pool.problem.resources);
    LinkGeneration search = new LinkGeneration(pool, peak, start, even);
    if (!pool.isOverheard()) {
      pool.seed(even);
    }
    return search;
  }

  /** The pool must hold the columns of {@code start}, which the peak must allow. */
  LinkGeneration(SegmentPool pool, PeakLoad peak, LinkRouting start, double[] guess) {
    this.pool = pool;
    this.peak = peak;
    problem = pool.problem;
    even = peak.evenPrices(problem.resources);
    best = start;
    bestPrices = guess;
    priceAt(guess);
  }

  /** Keeps a routing over the pool's columns if it is the best so far. */
  void consider(LinkRouting routing) {
    if (peak.of(routing) < peak.of(best)) {
      best = routing;
    }
  }

  LinkRouting best() {
    return best;
  }

  double[] bestPrices() {
    return bestPrices;
  }

  double lowerBound() {
    return lowerBound;
  }

  boolean isNearlyConverged() {
    return peak.of(best) <= lowerBound * NEARLY_CONVERGED;
  }

  /** Minimises the drain, until the gap that the options allow. */
  Ending maximiseValue() {
    return run(
        (drain, leastDrain) -> {
          double value = 1 / drain;
          double bound = 1 / leastDrain;
          problem.options.progress().accept(new SearchProgress(value, bound));
          return bound <= value * (1 + problem.goal.allowedGap(value, bound, problem.options));
        });
  }

  Ending run(Watcher watcher) {
    LinkMaster.FlowUnit[] flowUnits = LinkMaster.FlowUnit.values();
    int attempt = 0;
    int roundsNearlyConverged = 0;
    while (!watcher.isContent(peak.of(best), lowerBound)
        && peak.of(best) > lowerBound * CONVERGED) {
      if (problem.stop.timeIsUp()) {
        return Ending.TIME_LIMIT;
      }
      if (isNearlyConverged() && ++roundsNearlyConverged > PATIENCE_WHEN_NEARLY_CONVERGED) {
        break;
      }
      if (attempt == problem.engines.size() * flowUnits.length) {
        return Ending.STALLED;
      }
      double before = peak.of(best);
      LpEngine engine = problem.engines.get(attempt / flowUnits.length);
      if (!round(engine, flowUnits[attempt % flowUnits.length])) {
        attempt++;
      } else if (peak.of(best) * CONVERGED < before) {
        attempt = 0;
      }
    }
    return Ending.GAP_REACHED;
  }

  /** Returns whether the same engine is worth another round. */
  private boolean round(LpEngine engine, LinkMaster.FlowUnit flowUnit) {
    LinkMaster master = new LinkMaster(pool, peak, best, flowUnit, null);
    LpSolution solution = master.solve(engine);
    if (!solution.hasPoint()) {
      return false;
    }
    LinkRouting routing = new LinkRouting(pool);
    boolean improved = peak.of(routing) * CONVERGED < peak.of(best);
    boolean sound = peak.of(routing) <= peak.of(best) * NEARLY_CONVERGED;
    boolean lackedRows = peak == PeakLoad.DRAIN && pool.batteries.extend(routing, peak.of(best));
    consider(routing);
    double[] duals = master.prices(solution);
    double worth = peak.worth(problem.resources, duals);
    if (!(worth > 0)) {
      return lackedRows;
    }
    double[] prices = Prices.blend(1 / worth, duals, 0, even);
    pool.refine(even);
    int pooled = pool.size();
    priceAround(prices);
    if (!improved && pool.size() == pooled && !isNearlyConverged()) {
      for (double repair : BOUND_REPAIRS) {
        priceAt(Prices.blend(1, prices, repair, even));
      }
    }
    if (isNearlyConverged()) {
      offer(prices, pool.trafficPrice(prices));
    }
    boolean grown = pool.size() > pooled;
    // Dropping only after a strict gain keeps the search from going round in circles.
    if (improved) {
      pool.dropDear();
    }
    return improved || lackedRows || (sound && grown);
  }

  /** double[] at the program's duals, and at steadier prices that give better routes and bounds. */
  private void priceAround(double[] duals) {
    double[] untied = Prices.blend(1, duals, TIE_BREAK, even);
    if (peak == PeakLoad.DRAIN && pool.isOneLinkFlow() && pool.isOverheard()) {
      // A battery pays mostly for what others send, so raising its price would not deter them.
      priceAt(untied);
    } else if (peak == PeakLoad.DRAIN && pool.isOneLinkFlow()) {
      // One battery priced too low draws all routes, and ruins the bound. Raising it costs little.
      SegmentPool.Extension extension = pool.extendOnlyCommodity(untied);
      offer(untied, extension.traffic());
      double[] raised = Prices.blend(1, untied, 1, extension.surcharge());
      priceAt(Prices.blend(1 / peak.worth(problem.resources, raised), raised, 0, even));
    } else {
      // Duals swing from round to round. Halfway to the best prices, routes are better guesses.
      priceAt(Prices.blend(1, Prices.blend(0.5, duals, 0.5, bestPrices), TIE_BREAK, even));
      priceAt(untied);
    }
  }

  private void priceAt(double[] prices) {
    offer(prices, pool.extend(prices));
  }

  private void offer(double[] prices, double traffic) {
    double bound = peak.lowerBound(problem.resources, prices, traffic);
    if (bound > lowerBound) {
      lowerBound = bound;
      bestPrices = prices;
    }
  }
}
