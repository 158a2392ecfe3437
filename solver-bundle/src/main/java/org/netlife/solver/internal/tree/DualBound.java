package org.netlife.solver.internal.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Cut;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Prices;

/**
 * Dual prices, and the value that no plan can pass under them. It is checked again before it is
 * shown.
 *
 * @param prices by resource
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record DualBound(double value, int nodes, double[] prices, Map<Session, List<Cut>> cuts) {
  /**
   * Airtime that pays for the traffic to within this fraction proves nothing, here as in the check.
   */
  private static final double CANCELLATION = 1e-12;

  public static DualBound none(IndexedProblem problem) {
    return new DualBound(
        Double.POSITIVE_INFINITY, problem.nodes, new double[problem.resources.count()], Map.of());
  }

  /** The answers are by flow. */
  public static DualBound of(
      IndexedProblem problem, double[] prices, List<CheapestRoutes.Answer> answers) {
    double fixed = Prices.fixedCharge(problem.resources, prices);
    double airtime =
        Prices.total(prices, resource -> Math.max(0, -problem.resources.netFixedLoad(resource)));
    double perValue =
        fixed
            + problem.goal.priceOfValue(flow -> answers.get(flow.index()).least())
            - CANCELLATION * airtime;
    Map<Session, List<Cut>> cuts = new HashMap<>();
    problem.flows.forEach(flow -> cuts.put(flow.session(), answers.get(flow.index()).cuts()));

    return new DualBound(
        perValue > 0
            ? Prices.worth(problem.resources, prices) / perValue
            : Double.POSITIVE_INFINITY,
        problem.nodes,
        prices.clone(),
        cuts);
  }

  /** With prices on the sources alone, each of which must send over its cheapest link at least. */
  public static DualBound atSources(IndexedProblem problem) {
    double[] prices = new double[problem.resources.count()];
    problem.flows.forEach(
        flow -> prices[flow.source()] = 1 / problem.resources.size(flow.source(), 1));

    double perValue =
        problem.goal.priceOfValue(
            flow ->
                prices[flow.source()]
                    * (flow.sourceCost() + problem.links(flow).outgoing().costs[flow.source()][0]));
    long worth = Arrays.stream(prices).filter(price -> price > 0).count();
    return new DualBound(
        perValue > 0 ? worth / perValue : Double.POSITIVE_INFINITY,
        problem.nodes,
        prices,
        Map.of());
  }

  public DualBound orTighter(DualBound other) {
    return other.value < value ? other : this;
  }

  public Certificate.DualPrices certificate() {
    return Prices.certificate(nodes, prices, cuts);
  }
}
