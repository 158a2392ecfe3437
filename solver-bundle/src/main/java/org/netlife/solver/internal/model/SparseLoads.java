package org.netlife.solver.internal.model;

import java.util.Arrays;

/** Adds up the loads on the limited resources, in time that does not grow with the network. */
final class SparseLoads implements Loads {
  private final ResourceModel model;

  /** A resource in the upper half, and in the lower its place among the amounts. */
  private long[] keys = new long[16];

  private double[] amounts = new double[16];
  private int[] resources = {};
  private int count;

  SparseLoads(ResourceModel model) {
    this.model = model;
  }

  @Override
  public void add(int resource, double amount) {
    if (amount > 0 && model.isLimited(resource)) {
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, 2 * count);
        amounts = Arrays.copyOf(amounts, 2 * count);
      }
      keys[count] = (long) resource << Integer.SIZE | count;
      amounts[count++] = amount;
    }
  }

  /** Once, after the last load. */
  void sum() {
    Arrays.sort(keys, 0, count);
    int[] named = new int[count];
    double[] sums = new double[count];
    int distinct = 0;
    for (int at = 0; at < count; at++) {
      int resource = (int) (keys[at] >> Integer.SIZE);
      if (distinct == 0 || named[distinct - 1] != resource) {
        named[distinct++] = resource;
      }
      sums[distinct - 1] += amounts[(int) keys[at]];
    }
    resources = Arrays.copyOf(named, distinct);
    amounts = Arrays.copyOf(sums, distinct);
  }

  /** Ascending. */
  int[] resources() {
    return resources;
  }

  double[] amounts() {
    return amounts;
  }
}
