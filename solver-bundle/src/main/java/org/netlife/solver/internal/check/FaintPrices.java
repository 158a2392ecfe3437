package org.netlife.solver.internal.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.claim.Certificate.DualPrices;

/**
 * Prices in two parts. Beside the strong ones, a detour under the faint ones would pass for a
 * rounding error.
 */
record FaintPrices(DualPrices strong, DualPrices faint) {
  /** A resource is faint if it is worth less than this fraction of the dearest. */
  private static final double FAINT = 1e-6;

  /** Empty if no price is faint. */
  static Optional<FaintPrices> of(Problem problem, DualPrices prices) {
    List<Node> nodes = problem.network().nodes();
    double time = problem.duration().orElse(0);
    double[] energy = worths(prices.energy(), node -> nodes.get(node).battery());
    double[] airtime =
        worths(prices.airtime(), node -> RateLimit.AIRTIME.of(nodes.get(node)) * time);
    double[] duty = worths(prices.duty(), node -> RateLimit.DUTY.of(nodes.get(node)) * time);
    double least =
        FAINT
            * IntStream.range(0, energy.length)
                .mapToDouble(node -> Math.max(energy[node], Math.max(airtime[node], duty[node])))
                .max()
                .orElse(0);
    DualPrices strong = zeros(energy.length);
    DualPrices faint = zeros(energy.length);
    boolean any = false;
    for (int node = 0; node < energy.length; node++) {
      (energy[node] < least ? faint : strong).energy()[node] = prices.energy()[node];
      (airtime[node] < least ? faint : strong).airtime()[node] = prices.airtime()[node];
      (duty[node] < least ? faint : strong).duty()[node] = prices.duty()[node];
      any |= faint.energy()[node] != 0 || faint.airtime()[node] != 0 || faint.duty()[node] != 0;
    }
    return any && Double.isFinite(least)
        ? Optional.of(new FaintPrices(strong, faint))
        : Optional.empty();
  }

  private static double[] worths(double[] prices, IntToDoubleFunction amount) {
    return IntStream.range(0, prices.length)
        .mapToDouble(
            node -> prices[node] == 0 ? 0 : Math.abs(prices[node]) * amount.applyAsDouble(node))
        .toArray();
  }

  private static DualPrices zeros(int nodes) {
    return new DualPrices(new double[nodes], new double[nodes], Map.of());
  }
}
