package org.netlife.solver.internal.lp;

import java.util.Arrays;

/**
 * A triangular matrix as a list of steps {@code x[target] -= factor * x[source]}. Its transpose is
 * the same list in the other direction, with targets and sources swapped. Columns here hold two or
 * three entries, so one flat loop beats a loop for each column, whose exits are mispredicted.
 */
final class Eliminations {
  private int[] targets = new int[64];
  private int[] sources = new int[64];
  private double[] factors = new double[64];
  private int size;

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void add(int target, int source, double factor) {
    if (size == factors.length) {
      targets = Arrays.copyOf(targets, 2 * size);
      sources = Arrays.copyOf(sources, 2 * size);
      factors = Arrays.copyOf(factors, 2 * size);
    }
    targets[size] = target;
    sources[size] = source;
    factors[size++] = factor;
  }

  /** Turns the steps in {@code [from, to)} off. */
  void erase(int from, int to) {
    Arrays.fill(factors, from, to, 0);
  }

  void apply(double[] x) {
    for (int step = 0; step < size; step++) {
      x[targets[step]] -= factors[step] * x[sources[step]];
    }
  }

  void applyTransposed(double[] x) {
    for (int step = size - 1; step >= 0; step--) {
      x[sources[step]] -= factors[step] * x[targets[step]];
    }
  }
}
