package org.netlife.solver.internal.method.maxflow;

import org.netlife.solver.Options;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.progress.SearchProgress;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Zussman and Segall's searches for the lifetime (section 4.2). A max-flow tests each guess. Where
 * it fails, its minimum cut bounds the lifetime, and the searches end close to the lowest such
 * bound.
 */
final class IterativeSearch {
  /** With no wider tolerance, a search comes this close to the bound, and then tests the bound. */
  private static final double CLOSE = 1e-6;

  /**
   * For one origin a round is one max-flow, and the rounds themselves go on this far, as printed.
   */
  private static final double CONVERGED = 1e-10;

  /** Of the tolerance, so that rounding does not take the checked gap past it. */
  private static final double MARGIN = 0.9;

  /**
   * Each round of the Iterative Algorithm leaves a fixed share of the gap to its cut's bound, and
   * that share can be as near 1 as the input likes. After more rounds than any in the paper's Table
   * 5, each round therefore goes straight to the bound.
   */
  private static final int PLAIN_ROUNDS = 100;

  /** The bisection in a round finds the round's step to within this share. */
  private static final double STEP_ERROR = 0.1;

  /** The least and the most by which rounding may put a cut's bound too high, relatively. */
  private static final double LEAST_ROUNDING = 1e-12;

  private static final double MOST_ROUNDING = 1e-3;

  /** The multiple of the bitrates that lifts them. */
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final CapacitatedNetwork network;
  private final IndexedProblem problem;
  private final StopSignal untimed;
  private final Options withTolerance;

  /** The drain of the node that drains fastest when nobody relays. */
  private final double leastDrain;

  /** No plan lasts longer, as the prices prove. */
  private double bound;

  double[] prices;
  int runs;
  double sparsestCut = Double.POSITIVE_INFINITY;

  /** {@code untimed} has no time limit: a max-flow that is cut short decides nothing. */
  IterativeSearch(CapacitatedNetwork network, StopSignal untimed) {
    this.network = network;
    this.untimed = untimed;
    problem = network.problem;
    withTolerance = problem.options.withGap(problem.options.tuning().tolerance());
    prices = network.priceOn(network.weakest());
    leastDrain = network.ownDrain(network.weakest());
    bound = 1 / leastDrain;
  }

  /** Whether the bitrates alone carry the traffic. If not, {@link #prices} prove it. */
  boolean fitsBitrates() {
    if (!problem.hasRateLimits() || carries(Double.POSITIVE_INFINITY, 1)) {
      return true;
    }
    prices = network.cutPrices(node -> false);
    return false;
  }

  /** Fig. 2: the lifetime without the bitrates, and then a bisection below it with them. */
  double binaryIterative() {
    findSparsestCut();
    return !problem.hasRateLimits() || lasts(sparsestCut, 1) ? sparsestCut : bisect(1);
  }

  /** Each round gives the nodes the airtime of the lifetime that the round before it found. */
  double iterative() {
    findSparsestCut();
    if (!problem.hasRateLimits() || lasts(sparsestCut, 1)) {
      return sparsestCut;
    }
    Round round =
        Double.isFinite(sparsestCut) ? after(sparsestCut, 0) : new Round(finiteBound(), 0);
    for (int count = 0; count < PLAIN_ROUNDS; count++) {
      if (problem.stop.timeIsUp()) {
        return bisect(1);
      }
      double assumed = round.lifetime;
      double tolerance = tolerance(assumed / (1 + withTolerance.gap()));
      boolean close =
          assumed <= bound * (1 + Math.max(hasOneOrigin() ? CONVERGED : CLOSE, tolerance));
      double guess = close ? Math.min(bound, assumed / (1 + MARGIN * tolerance)) : assumed;
      if ((close || hasOneOrigin()) && lasts(guess, 1)) {
        return guess;
      }
      round = after(guess, guess * round.leastShare);
    }
    return descend(1);
  }

  /** Why the search ended at this lifetime, if that is below the bound. */
  Claim.Ending ending(double lifetime) {
    return lifetime < bound && bound <= lifetime * (1 + tolerance(lifetime))
        ? Claim.Ending.GAP_REACHED
        : problem.stop.ending();
  }

  /**
   * What a round has found.
   *
   * @param leastShare the next round finds at least this share of it, by the same flow scaled down
   */
  private record Round(double lifetime, double leastShare) {}

  /**
   * The lifetime with the airtime of the assumed one (equation 16), which is at least {@code
   * least}. For one origin the last max-flow has given it, and otherwise algorithm BMF does.
   */
  private Round after(double assumed, double least) {
    if (hasOneOrigin()) {
      double unserved = network.graph.flow.supply(network.commodity.source(0));
      return new Round(assumed * (1 - unserved / network.commodity.rate(0)), 0);
    }
    double low = least;
    double high = assumed;
    while (high - low > Math.max(STEP_ERROR * (assumed - high), LEAST_ROUNDING * high)) {
      double middle = (low + high) / 2;
      if (lasts(middle, assumed / middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Round(high, low / assumed);
  }

  /** Idle power would make the capacities in bits depend on the lifetime. */
  private boolean hasOneOrigin() {
    return network.commodity.sourceCount() == 1 && !network.resources.idles();
  }

  /** Problem CMF. For one origin it is a single max-flow (section 5.2, footnote 2). */
  private void findSparsestCut() {
    if (hasOneOrigin()) {
      NonMaxCuts cuts = new NonMaxCuts(network, untimed);
      sparsestCut = cuts.sparsestCut();
      runs += cuts.runs;
      lowerBound(sparsestCut, cuts.prices);
    } else {
      sparsestCut = lasts(bound, UNLIMITED) ? bound : bisect(UNLIMITED);
    }
  }

  /**
   * Algorithm BMF, after a guess that has failed. The sparsest cut is reported, so neither the
   * tolerance nor the time limit leaves it inexact.
   */
  private double bisect(double airtime) {
    boolean mayStopShort = airtime != UNLIMITED;
    double low = 0;
    double high = finiteBound();
    while (Math.min(high, bound) > low * (1 + CLOSE)) {
      boolean late = problem.stop.timeIsUp();
      if (mayStopShort && low > 0 && (late || bound <= low * (1 + MARGIN * tolerance(low)))) {
        return low;
      }
      if (!mayStopShort && late) {
        break;
      }
      double middle = (low + high) / 2;
      if (middle == 0) {
        throw undecided();
      } else if (lasts(middle, airtime)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return descend(airtime);
  }

  /** Tests the bound itself, until no cut lowers it. */
  private double descend(double airtime) {
    double rounding = 0;
    while (rounding < MOST_ROUNDING) {
      double guess = finiteBound() / (1 + rounding);
      if (lasts(guess, airtime)) {
        return guess;
      }
      rounding = bound < guess ? rounding : Math.max(LEAST_ROUNDING, 4 * rounding);
    }
    throw undecided();
  }

  /** It is 0 where it is no wider than {@link #CLOSE}, or would leave {@code sustain} open. */
  private double tolerance(double lifetime) {
    double allowed = problem.goal.allowedGap(lifetime, bound * (1 + CLOSE), withTolerance);
    return allowed > CLOSE ? allowed : 0;
  }

  /** One max-flow, with this multiple of the bitrates. Where it fails, its cut gives a bound. */
  private boolean lasts(double lifetime, double airtime) {
    double drain = Math.max(1 / lifetime, leastDrain);
    if (carries(drain, airtime)) {
      return true;
    }
    double[] cut =
        network.cutPrices(
            node -> network.energyCapacity(node, drain) < network.airtimeCapacity(node) * airtime);
    network.drainOfCut(cut, drain).ifPresent(needed -> lowerBound(1 / needed, cut));
    return false;
  }

  private boolean carries(double drain, double airtime) {
    runs++;
    network.graph.empty();
    for (int node = 0; node < problem.nodes; node++) {
      double capacity =
          Math.min(network.energyCapacity(node, drain), network.airtimeCapacity(node) * airtime);
      network.graph.flow.setCapacity(node, capacity * CapacitatedNetwork.GENEROUS);
    }
    network.graph.flow.run(untimed);
    return network.servesAll();
  }

  private void lowerBound(double lifetime, double[] proof) {
    if (lifetime < bound) {
      bound = lifetime;
      prices = proof;
      problem.options.progress().accept(new SearchProgress(0, bound));
    }
  }

  /** After a failure, only rounding leaves it infinite. */
  private double finiteBound() {
    if (bound == Double.POSITIVE_INFINITY) {
      throw undecided();
    }
    return bound;
  }

  private static SolverException undecided() {
    return new SolverException(
        "the traffic fills the bitrates so exactly that rounding hides whether it fits");
  }
}
