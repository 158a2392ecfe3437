package org.netlife.dsl.compile.radio;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.netlife.solver.Cost;
import org.netlife.solver.Radio;

/**
 * One way to send, before a MAC has had its say.
 *
 * @param reachBySignal for a level in dBm, its reach towards a receiver that hears down to a signal
 * @param bitrate infinite if it has none of its own
 * @param timeOnAir by a frame's bits, if a MAC gives this level its own
 */
record PowerLevel(
    Cost cost,
    double reach,
    Optional<DoubleUnaryOperator> reachBySignal,
    double bitrate,
    Optional<DoubleUnaryOperator> timeOnAir) {
  static PowerLevel reaching(Cost cost, double reach) {
    return new PowerLevel(
        cost, reach, Optional.empty(), Double.POSITIVE_INFINITY, Optional.empty());
  }

  PowerLevel costing(Cost other) {
    return new PowerLevel(other, reach, reachBySignal, bitrate, timeOnAir);
  }

  PowerLevel taking(DoubleUnaryOperator time) {
    return new PowerLevel(cost, reach, reachBySignal, bitrate, Optional.of(time));
  }

  PowerLevel withBitrate(double rate) {
    return new PowerLevel(cost, reach, reachBySignal, rate, timeOnAir);
  }

  PowerLevel withReachTimes(double factor) {
    return new PowerLevel(
        cost,
        reach * factor,
        reachBySignal.map(whole -> whole.andThen(metres -> metres * factor)),
        bitrate,
        timeOnAir);
  }

  Radio.Level build() {
    Radio.Level level = Radio.Level.of(cost, reach);
    if (timeOnAir.isPresent()) {
      level = level.withTimeOnAir(timeOnAir.get());
    } else if (Double.isFinite(bitrate)) {
      level = level.withBitrate(bitrate);
    }
    return reachBySignal.map(level::withReachBySensitivity).orElse(level);
  }
}
