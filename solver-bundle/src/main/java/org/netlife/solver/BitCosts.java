package org.netlife.solver;

import java.util.Arrays;

/** The part of a radio's transmit cost that goes by the bit. Pricing asks for millions of them. */
final class BitCosts {
  private final double reach;

  /** Infinite where there is no formula. */
  private final double fixed;

  private final Radio.Slope[] slopes;
  private final double[] factors;
  private final double[] levelCosts;
  private final double[] levelReaches;

  BitCosts(Radio radio) {
    double bitrate = radio.bitrate();
    reach = radio.reach() * Radio.REACH_SLACK;
    fixed = radio.transmit().map(cost -> cost.byTheBit(bitrate)).orElse(Double.POSITIVE_INFINITY);
    slopes = radio.slopes().toArray(Radio.Slope[]::new);
    factors =
        Arrays.stream(slopes).mapToDouble(slope -> slope.factor().byTheBit(bitrate)).toArray();
    levelCosts =
        radio.levels().stream()
            .mapToDouble(
                level ->
                    level
                        .cost()
                        .byTheBit(level.timing().isGiven() ? level.timing().bitrate() : bitrate))
            .toArray();
    levelReaches =
        radio.levels().stream().mapToDouble(level -> level.reach() * Radio.REACH_SLACK).toArray();
  }

  double at(double distance) {
    if (distance > reach) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = fixed;
    for (int at = 0; at < slopes.length; at++) {
      double sloped = fixed + factors[at] * slopes[at].growth(distance);
      cost = sloped > cost ? sloped : cost;
    }
    for (int level = 0; level < levelCosts.length; level++) {
      if (distance <= levelReaches[level]) {
        cost = Math.min(cost, levelCosts[level]);
      }
    }
    return cost;
  }
}
