package org.netlife.dsl.radio;

/** Log-distance path loss: L(d) = loss + 10 exponent log10(d / reference), in dB and metres. */
public record PathLossModel(double loss, double reference, double exponent) {
  /** The distance at which a signal of this strength has fallen to the sensitivity, both in dBm. */
  public double reach(double strength, double sensitivity) {
    return reference * StrictMath.pow(10, (strength - sensitivity - loss) / (10 * exponent));
  }
}
