package org.netlife.solver;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How long a frame is on the air.
 *
 * @param byFrame if it is given, the bitrate does not count
 */
record Timing(double bitrate, @Nullable DoubleUnaryOperator byFrame) {
  static final Timing NONE = new Timing(Double.POSITIVE_INFINITY, null);

  boolean isGiven() {
    return byFrame != null || Double.isFinite(bitrate);
  }

  double of(double frame) {
    return byFrame == null
        ? frame / bitrate
        : Require.limit("a time on air", byFrame.applyAsDouble(frame));
  }
}
