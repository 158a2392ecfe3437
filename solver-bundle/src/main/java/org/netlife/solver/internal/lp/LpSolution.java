package org.netlife.solver.internal.lp;

/** What an engine calls optimal. It may be neither optimal nor feasible. */
public final class LpSolution {
  private final double[] values;
  private final double[] duals;

  LpSolution(double[] values, double[] duals) {
    this.values = values;
    this.duals = duals;
  }

  public double value(int column) {
    return values[column];
  }

  /** By how much the objective falls for each unit added to an upper limit. */
  public double price(int row) {
    return Math.max(0, duals[row]);
  }
}
