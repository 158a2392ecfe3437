package org.netlife.dsl.layout;

/**
 * The SplitMix64 generator of Steele, Lea and Flood. A seed must give the same network in every
 * release and on every Java, which the JDK promises only of the far weaker java.util.Random.
 */
public final class SplitMix {
  private long state;

  private SplitMix(long seed) {
    state = seed;
  }

  static SplitMix forPositions(long seed) {
    return new SplitMix(seed);
  }

  /** A stream of its own, so that adding a battery range moves no node. */
  public static SplitMix forBatteries(long seed) {
    return new SplitMix(~seed);
  }

  public double between(double low, double high) {
    state += 0x9E3779B97F4A7C15L;
    long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    bits ^= bits >>> 31;
    return low + (high - low) * ((bits >>> 11) * 0x1p-53);
  }
}
