package org.netlife.solver.internal.master.link;

import java.util.Optional;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Claim.Ending;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.progress.SearchProgress;

/**
 * The longest lifetime of paths, or what they can sustain, by column generation over links. This is
 * Zussman and Segall's EER-LP (section 4.1) and Orda and Yassour's LPMLUMS (section 8.3), with
 * receive cost and idle power. A round takes one linear program, and one Dijkstra for each
 * commodity.
 *
 * @param prices by resource: those that bound the value, or all 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record LongestLifetime(Claim claim, double[] prices) {
  /**
   * First fits the traffic into the bitrates, then maximises the value. Every source must have a
   * route.
   */
  public static LongestLifetime of(SolveContext context) {
    IndexedProblem problem = IndexedProblem.byCommodity(context);
    double[] none = new double[problem.resources.count()];
    Optional<LinkRouting> free = freeRouting(problem);
    if (free.isPresent()) {
      return new LongestLifetime(Claim.unbounded(free.get().plan()), none);
    }
    SegmentPool pool = new SegmentPool(problem);
    if (!Double.isFinite(pool.extend(PeakLoad.DRAIN.evenPrices(problem.resources)))) {
      throw new SolverException("the costs and batteries are too far apart to compute with");
    }
    pool.restartBasis();
    LinkRouting start = new LinkRouting(pool);
    if (start.peakCongestion() > 1) {
      LinkGeneration airtime = fitAirtime(pool, start);
      start = airtime.best();
      if (!start.fitsBitrates()) {
        return new LongestLifetime(
            Claim.infeasible(Prices.certificate(problem.resources, airtime.bestPrices())), none);
      }
    }
    LinkGeneration search = new CoarseStart(pool).search(start);
    Ending ending = search.maximiseValue();
    double[] prices = search.bestPrices();
    LinkRouting best =
        search.isNearlyConverged()
            ? new LeastEnergyStage(pool).improve(search.best(), prices)
            : search.best();
    return new LongestLifetime(
        Claim.of(best.plan(), Prices.certificate(problem.resources, prices), ending), prices);
  }

  /** A routing within the bitrates that costs no battery anything, if there is one. */
  private static Optional<LinkRouting> freeRouting(IndexedProblem problem) {
    ResourceModel resources = problem.resources;
    if (resources.idles()) {
      return Optional.empty();
    }
    SegmentPool pool = new SegmentPool(problem.over(FreeLinks::new));
    double[] perHop =
        resources.all().mapToDouble(resource -> resources.isEnergy(resource) ? 0 : 1).toArray();
    if (pool.extend(perHop) == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    pool.restartBasis();
    LinkRouting fewestHops = new LinkRouting(pool);
    LinkRouting best =
        fewestHops.peakCongestion() > 1 ? fitAirtime(pool, fewestHops).best() : fewestHops;
    return Optional.of(best).filter(LinkRouting::fitsBitrates);
  }

  /** Ends with a routing that fits, or with prices that prove there is none. */
  private static LinkGeneration fitAirtime(SegmentPool pool, LinkRouting start) {
    LinkGeneration search = LinkGeneration.from(pool, PeakLoad.CONGESTION, start);
    Ending ending =
        search.run(
            (peak, bound) -> {
              pool.problem
                  .options
                  .progress()
                  .accept(new SearchProgress(0, Double.POSITIVE_INFINITY));
              return peak <= 1;
            });
    if (!search.best().fitsBitrates() && search.lowerBound() <= 1) {
      throw new SolverException(
          ending == Ending.TIME_LIMIT
              ? "the time limit ran out before a plan within the bitrates was found"
              : "the traffic fills the bitrates so exactly that rounding hides whether it fits");
    }
    return search;
  }
}
