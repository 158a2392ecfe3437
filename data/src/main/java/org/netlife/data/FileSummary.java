package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.text.Words;

/**
 * What was read from a data file, for the user to hold against what they meant.
 *
 * @param format as in "3 nodes from a table"
 * @param nodes those read, or those that the links join
 * @param links empty for a statement of nodes
 * @param columns the title of each role's column, by the role's word
 * @param unread the columns that hold values, but have no role
 * @param extent the sides of the box around the nodes, in metres; none if no node has a place
 * @param remarks what else tells how it was read
 */
public record FileSummary(
    String format,
    int nodes,
    OptionalInt links,
    Map<String, String> columns,
    List<String> unread,
    List<Double> extent,
    List<String> remarks) {
  static FileSummary of(DataFormat format, ColumnAssignment columns, RowScan scan, int nodes) {
    Map<String, String> titles = new LinkedHashMap<>();
    columns.titlesByRole().forEach((role, title) -> titles.put(role.word(), title));
    return new FileSummary(
        format.name(),
        nodes,
        OptionalInt.empty(),
        titles,
        scan.unread().titles(),
        List.of(),
        List.of());
  }

  FileSummary withLinks(int count) {
    return new FileSummary(format, nodes, OptionalInt.of(count), columns, unread, extent, remarks);
  }

  /** With no sides, no column has given a place. */
  FileSummary withExtent(List<Double> sides) {
    Map<String, String> read = new LinkedHashMap<>(columns);
    List<String> empty =
        sides.isEmpty()
            ? List.of("x", "y", "z", "lat", "lon")
            : sides.size() == 2 ? List.of("z") : List.of();
    empty.forEach(read::remove);
    return new FileSummary(format, nodes, links, read, unread, sides, remarks);
  }

  /** With the remark, if the count is above 0. It has a place for the count. */
  public FileSummary remarking(long count, String remark) {
    return count == 0 ? this : remarking(remark.formatted(Words.count(count)));
  }

  FileSummary remarking(String remark) {
    return new FileSummary(
        format,
        nodes,
        links,
        columns,
        unread,
        extent,
        Stream.concat(remarks.stream(), Stream.of(remark)).toList());
  }

  /** On one line. */
  public String sentence() {
    List<String> parts = new ArrayList<>();
    String among = Words.counted(nodes, "node");
    parts.add(
        (links.isPresent() ? Words.counted(links.getAsInt(), "link") + " among " + among : among)
            + " from "
            + format);
    if (!columns.isEmpty()) {
      parts.add(
          columns.entrySet().stream()
              .map(role -> role.getKey() + " = " + shown(role.getValue()))
              .collect(Collectors.joining(", ")));
    }
    if (!extent.isEmpty()) {
      parts.add(
          extent.stream()
              .map(side -> Words.number(Math.rint(side * 1e6) / 1e6) + " m")
              .collect(Collectors.joining(" by ")));
    }
    parts.addAll(remarks);
    if (!unread.isEmpty()) {
      parts.add("not read: " + Words.some(unread.stream().map(FileSummary::shown).toList()));
    }
    return String.join("; ", parts) + ".";
  }

  private static String shown(String title) {
    return title.matches("column \\d+") ? title : quote(title);
  }
}
