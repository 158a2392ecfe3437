package org.netlife.solver.internal.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Minimise {@code c x} over {@code x >= 0}, subject to rows that are equalities or upper limits.
 */
public final class LinearProgram {
  private final List<Row> rows = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  /** Its sum equals the limit, or is at most the limit. */
  record Row(boolean equality, double limit) {}

  /** A variable that is not negative, with its coefficients by row. */
  record Column(double cost, Map<Integer, Double> entries) {}

  /** Returns the row's index. */
  public int addEquality(double value) {
    rows.add(new Row(true, value));
    return rows.size() - 1;
  }

  /** Returns the row's index. */
  public int addUpperLimit(double limit) {
    rows.add(new Row(false, limit));
    return rows.size() - 1;
  }

  /** Takes the coefficients by row index, and returns the column's index. */
  public int addColumn(double cost, Map<Integer, Double> entries) {
    columns.add(new Column(cost, entries));
    return columns.size() - 1;
  }

  List<Row> rows() {
    return rows;
  }

  List<Column> columns() {
    return columns;
  }
}
