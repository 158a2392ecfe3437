package org.netlife.solver.internal.lp;

import java.util.BitSet;

/**
 * A vertex of a linear program. What it does not mention is at rest: a column at its lower bound, a
 * row with its slack in the basis. So it stays valid when the program grows. As a start it is only
 * a hint: the simplex repairs one that is too large, too small, singular or infeasible.
 */
public final class Basis {
  private final BitSet basicColumns = new BitSet();
  private final BitSet columnsAtUpper = new BitSet();
  private final BitSet tightRows = new BitSet();

  public void makeBasic(int column) {
    basicColumns.set(column);
  }

  /** Takes the row's slack out of the basis. */
  public void makeTight(int row) {
    tightRows.set(row);
  }

  public boolean isBasic(int column) {
    return basicColumns.get(column);
  }

  public boolean isTight(int row) {
    return tightRows.get(row);
  }

  public void putAtUpper(int column) {
    columnsAtUpper.set(column);
  }

  public boolean isAtUpper(int column) {
    return columnsAtUpper.get(column);
  }
}
