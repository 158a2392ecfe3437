package org.netlife.data.sheet;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The channels in a cell, as in {@code 11}, {@code 11-13} or {@code [11;12;13]}. */
public final class Channels {
  private static final Pattern BETWEEN = Pattern.compile("(?:\\.0\\b)?[\\[\\];, ]++|\\.0$");

  private static final Pattern RANGE = Pattern.compile("(\\d{1,2})-(\\d{1,2})");

  private Channels() {}

  private static Stream<String> spelledOut(String name) {
    Matcher range = RANGE.matcher(name);
    return range.matches()
        ? IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
            .mapToObj(Integer::toString)
        : Stream.of(name);
  }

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
        : BETWEEN
            .splitAsStream(cell)
            .filter(name -> !name.isEmpty())
            .flatMap(Channels::spelledOut)
            .distinct()
            .toList();
  }
}
