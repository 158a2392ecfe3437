package org.netlife.data.sheet;

import java.util.List;
import java.util.regex.Pattern;

/** The channels in a cell, as in {@code 11} or {@code [11;12;13]}. */
public final class Channels {
  private static final Pattern BETWEEN = Pattern.compile("(?:\\.0\\b)?[\\[\\];, ]++|\\.0$");

  private Channels() {}

  /** None if the cell is empty, which means all. */
  public static List<String> in(String cell) {
    if (CellText.isMissing(cell)) {
      return List.of();
    }
    boolean plain =
        cell.length() <= 2
            && Character.isDigit(cell.charAt(0))
            && Character.isDigit(cell.charAt(cell.length() - 1));
    return plain
        ? List.of(cell)
        : BETWEEN.splitAsStream(cell).filter(name -> !name.isEmpty()).distinct().toList();
  }
}
