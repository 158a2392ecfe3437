package org.netlife.solver.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Certificate.DualPrices;
import org.netlife.solver.internal.claim.Cut;

/** Arithmetic on dual prices, which are arrays by resource. */
public final class Prices {
  private Prices() {}

  /**
   * Each whole resource is worth 1 to a plan of this value. Rates are worth nothing to an endless
   * one.
   */
  public static double[] even(ResourceModel resources, double value) {
    return resources.all().mapToDouble(resource -> 1 / resources.size(resource, value)).toArray();
  }

  public static double[] even(ResourceModel resources) {
    return even(resources, Double.POSITIVE_INFINITY);
  }

  /**
   * Scaled so that all resources together are worth 1, with negative prices counted as positive.
   */
  public static double[] normalised(ResourceModel resources, double[] prices, double value) {
    double worth =
        resources
            .all()
            .filter(resource -> prices[resource] != 0)
            .mapToDouble(resource -> Math.abs(prices[resource]) * resources.size(resource, value))
            .sum();
    return Arrays.stream(prices).map(price -> worth > 0 ? price / worth : 0).toArray();
  }

  public static double[] blend(double weight, double[] prices, double otherWeight, double[] other) {
    double[] blend = new double[prices.length];
    for (int resource = 0; resource < blend.length; resource++) {
      blend[resource] = weight * prices[resource] + otherWeight * other[resource];
    }
    return blend;
  }

  /**
   * What there is to pay with. By weak duality, no value exceeds this over the fixed charge plus
   * the traffic's price.
   */
  public static double worth(ResourceModel resources, double[] prices) {
    return total(prices, resources::stock);
  }

  /**
   * What each unit of value pays whatever its routes. The airtime that it brings counts against
   * this.
   */
  public static double fixedCharge(ResourceModel resources, double[] prices) {
    return total(prices, resources::netFixedLoad);
  }

  /** The sum of price times amount, over the resources that have a price. */
  public static double total(double[] prices, IntToDoubleFunction amount) {
    double sum = 0;
    for (int resource = 0; resource < prices.length; resource++) {
      sum += prices[resource] > 0 ? prices[resource] * amount.applyAsDouble(resource) : 0;
    }
    return sum;
  }

  public static double[] of(ResourceModel resources, DualPrices certificate) {
    return Stream.of(certificate.energy(), certificate.airtime(), certificate.duty())
        .flatMapToDouble(Arrays::stream)
        .limit(resources.count())
        .toArray();
  }

  public static DualPrices certificate(ResourceModel resources, double[] prices) {
    return certificate(resources.nodes, prices, Map.of());
  }

  public static DualPrices certificate(int nodes, double[] prices, Map<Session, List<Cut>> cuts) {
    return new DualPrices(
        Arrays.copyOf(prices, nodes),
        Arrays.copyOfRange(prices, nodes, 2 * nodes),
        Arrays.copyOfRange(prices, 2 * nodes, 3 * nodes),
        cuts);
  }
}
