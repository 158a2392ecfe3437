package org.netlife.data.sheet;

import static org.netlife.data.text.Words.quote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;

/** One node or link of a format whose values have names. */
public final class NamedCells {
  /** The cell of a field that holds other fields. */
  public static final String OBJECT = "{...}";

  /** The cell of a field that holds a list. */
  public static final String LIST = "[...]";

  private static final List<String> AXES = List.of("x", "y", "z");

  final Map<String, String> own = new LinkedHashMap<>();
  final Map<String, String> inner = new LinkedHashMap<>();
  private final long line;
  private boolean bothWays;

  public NamedCells(long line) {
    this.line = line;
  }

  /** A field of this name holds a place, whose coordinates count as the node's own fields. */
  public static boolean holdsPlace(String name) {
    return name.equals("pos") || name.equals("position") || name.equals("location");
  }

  public static String axis(int index) {
    return AXES.get(index);
  }

  public static String givenTwice(String title) {
    return "The field %s is given twice.".formatted(quote(CellText.trimmed(title)));
  }

  public void put(String title, String value) throws InputException {
    if (own.put(title, value) != null) {
      throw DataFaults.bad(line, givenTwice(title));
    }
    if (own.size() > Limit.COLUMNS.most()) {
      DataFaults.require(Limit.COLUMNS, own.size(), line);
    }
  }

  /** Where a later value overrides an earlier one. */
  public void set(String title, String value) throws InputException {
    if (own.replace(title, value) == null) {
      put(title, value);
    }
  }

  /** A part of another field, titled as {@code gps.lat} is. */
  public void putInner(String title, String value) {
    if (inner.size() < FieldSurvey.MOST_INNER) {
      inner.put(title, value);
    }
  }

  /** Empty if it is absent. */
  public String get(String title) {
    return own.getOrDefault(title, "");
  }

  public String getInner(String title) {
    return inner.getOrDefault(title, "");
  }

  public NamedCells goingBothWays(boolean undirected) {
    bothWays = undirected;
    return this;
  }

  Sheet.Row row(Map<String, Integer> columns, Map<String, Integer> innerColumns) {
    String[] cells = new String[columns.size() + innerColumns.size()];
    Arrays.fill(cells, "");
    own.forEach((title, value) -> cells[Objects.requireNonNull(columns.get(title))] = value);
    inner.forEach(
        (title, value) -> {
          Integer column = innerColumns.get(title);
          if (column != null) {
            cells[columns.size() + column] = value;
          }
        });
    return new Sheet.Row(line, Arrays.asList(cells), bothWays);
  }

  long line() {
    return line;
  }
}
