package org.netlife.solver;

/** Argument checks of the API. */
final class Require {
  private Require() {}

  static double finite(String what, double value) {
    that(Double.isFinite(value), what + " must be finite, but is " + value);
    return value;
  }

  static double nonNegative(String what, double value) {
    that(finite(what, value) >= 0, what + " must not be negative, but is " + value);
    return value;
  }

  static double positive(String what, double value) {
    that(finite(what, value) > 0, what + " must be above 0, but is " + value);
    return value;
  }

  static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
