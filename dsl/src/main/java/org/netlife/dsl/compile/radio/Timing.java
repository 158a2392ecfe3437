package org.netlife.dsl.compile.radio;

/**
 * What tells how long a radio's frames take.
 *
 * @param bitrate infinite if it has none
 * @param byLevelOrMac whether its MAC, or each of its levels, has a time of its own
 */
public record Timing(double bitrate, boolean byLevelOrMac) {
  public Timing or(Timing other) {
    return isKnown() ? this : other;
  }

  boolean isKnown() {
    return byLevelOrMac || Double.isFinite(bitrate);
  }
}
