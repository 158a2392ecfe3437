package org.netlife.solver;

/** Argument checks of the API. */
final class Require {
  private Require() {}

  static double finite(String what, double value) {
    return number(Double.isFinite(value), what, "be finite", value);
  }

  static double nonNegative(String what, double value) {
    return number(finite(what, value) >= 0, what, "not be negative", value);
  }

  static double positive(String what, double value) {
    return number(finite(what, value) > 0, what, "be above 0", value);
  }

  /** It may be infinite. */
  static double limit(String what, double value) {
    return number(value >= 0, what, "not be negative", value);
  }

  static double share(String what, double value) {
    return number(positive(what, value) <= 1, what, "be at most 1", value);
  }

  static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** For checks of many things, whose messages would take longer than the checks. */
  static void that(boolean holds, Object subject, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(subject + " " + otherwise);
    }
  }

  /** Writing a number is slow, so the message is made only when it is needed. */
  private static double number(boolean holds, String what, String must, double value) {
    if (!holds) {
      throw new IllegalArgumentException(what + " must " + must + ", but is " + value);
    }
    return value;
  }
}
