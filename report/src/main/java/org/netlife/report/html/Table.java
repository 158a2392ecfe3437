package org.netlife.report.html;

import java.util.List;
import java.util.function.Function;
import org.netlife.data.text.Words;

/**
 * A table of plain text.
 *
 * @param note says what is left out, or is empty
 */
record Table(List<String> headings, List<Table.Row> rows, String note) {
  /** A bar under the second cell spans {@code from} to {@code to} of its width, if they differ. */
  record Row(List<String> cells, double from, double to) {
    static Row of(String... cells) {
      return new Row(List.of(cells), 0, 0);
    }
  }

  /** Of the first {@code most} items. {@code rest} says where the others are. */
  static <T> Table of(
      List<String> headings, List<T> items, int most, Function<T, Row> row, String rest) {
    return new Table(
        headings, items.stream().limit(most).map(row).toList(), leftOut(items.size() - most, rest));
  }

  /** Empty unless {@code left} is positive. */
  static String leftOut(int left, String rest) {
    return left > 0
        ? "%s more %s in %s.".formatted(Words.count(left), left == 1 ? "is" : "are", rest)
        : "";
  }
}
