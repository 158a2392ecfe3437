package org.netlife.dsl.compile.radio;

/** Log-distance path loss: L(d) = loss + 10 exponent log10(d / reference), in dB and metres. */
record PathLossModel(double loss, double reference, double exponent) {
  static final double LARGEST_EXPONENT = 10;

  /** The share of a reach that is left with so many dB less to spend. */
  double reachLeft(double decibels) {
    return StrictMath.pow(10, -decibels / (10 * exponent));
  }

  /** The distance at which a signal of this strength has fallen to the sensitivity, both in dBm. */
  double reach(double strength, double sensitivity) {
    return reference * StrictMath.pow(10, (strength - sensitivity - loss) / (10 * exponent));
  }
}
