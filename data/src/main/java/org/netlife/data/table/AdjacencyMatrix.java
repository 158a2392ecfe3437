package org.netlife.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;

/**
 * A square table with a row and a column for each node. An entry is the link from its row's node to
 * its column's, and 0 is none. With no ids at its sides, the nodes are numbered from 0.
 */
public final class AdjacencyMatrix implements DataFormat {
  /** Narrower rows with no header could be nodes, as {@code id x y z} is. */
  private static final int LEAST_FOR_NODES = 5;

  private static final String ENTRY = "entry";

  private final List<String> ids;
  private final List<Sheet.Row> rows;
  private final boolean numbered;

  private AdjacencyMatrix(List<String> ids, List<Sheet.Row> rows, boolean numbered) {
    this.ids = ids;
    this.rows = rows;
    this.numbered = numbered;
  }

  /** Empty if the text is none, or if the model names columns that a matrix has not. */
  public static Optional<DataFormat> of(Source source, boolean forLinks) {
    if (source.choices().keySet().stream().anyMatch(role -> role != ColumnRole.DELIVERY)) {
      return Optional.empty();
    }
    List<Sheet.Row> lines = squareLines(source.text());
    if (lines.size() < 3) {
      return Optional.empty();
    }
    return withIds(lines)
        .or(() -> withoutIds(lines))
        .filter(matrix -> forLinks || matrix.ids.size() >= LEAST_FOR_NODES)
        .map(matrix -> matrix);
  }

  /** None if there are too many for a square. */
  private static List<Sheet.Row> squareLines(String text) {
    List<TableSample.Line> top = TableSample.of(text, 0);
    Dialect dialect = top.size() < 2 ? Dialect.SPACES : Dialect.of(top.get(1).text());
    List<Sheet.Row> lines = new ArrayList<>();
    int width = 0;
    for (LineCursor cursor = new LineCursor(text); cursor.advanceToData(); ) {
      List<String> cells = dialect.cut(cursor.raw());
      width = Math.max(width, cells.size());
      if (lines.size() > width + 1 || width > Limit.COLUMNS.most()) {
        return List.of();
      }
      if (!cells.isEmpty() && !TableSample.isRule(cursor.line())) {
        lines.add(new Sheet.Row(cursor.number(), cells, false, dialect.delimiter()));
      }
    }
    return lines;
  }

  /** Along the top, and perhaps again down the side. */
  private static Optional<AdjacencyMatrix> withIds(List<Sheet.Row> lines) {
    List<String> top = lines.get(0).cells();
    List<Sheet.Row> below = lines.subList(1, lines.size());
    int order = below.size();
    boolean corner = top.size() == order + 1 && !CellText.isNumber(top.get(0));
    if (top.size() != order && !corner) {
      return Optional.empty();
    }
    List<String> ids = top.subList(corner ? 1 : 0, top.size());
    List<String> side = below.stream().map(row -> row.cell(0)).toList();
    if (Set.copyOf(ids).size() < order) {
      return Optional.empty();
    }
    if (Set.copyOf(side).equals(Set.copyOf(ids))
        && (corner || below.get(0).cells().size() > order)) {
      List<Sheet.Row> rows = new ArrayList<>();
      for (String id : ids) {
        Sheet.Row row = below.get(side.indexOf(id));
        rows.add(
            new Sheet.Row(
                row.line(), row.cells().subList(1, row.cells().size()), false, row.delimiter()));
      }
      return Optional.of(new AdjacencyMatrix(ids, rows, false))
          .filter(AdjacencyMatrix::holdsNumbers);
    }
    boolean titles = ids.stream().anyMatch(id -> ColumnTitle.of(id).hasRole());
    boolean words = ids.stream().noneMatch(CellText::isNumber);
    return Optional.of(new AdjacencyMatrix(ids, below, false))
        .filter(
            matrix ->
                !corner && !titles && (words || ids.equals(numbers(order))) && matrix.isPlain());
  }

  private static Optional<AdjacencyMatrix> withoutIds(List<Sheet.Row> lines) {
    return Optional.of(new AdjacencyMatrix(numbers(lines.size()), lines, true))
        .filter(AdjacencyMatrix::isPlain);
  }

  private static List<String> numbers(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  private boolean holdsNumbers() {
    return rows.stream().allMatch(row -> row.cells().size() <= ids.size())
        && entries().allMatch(cell -> CellText.isNumber(cell) || CellText.isMissing(cell));
  }

  /**
   * Whether it is a matrix by its numbers alone: its diagonal is even. Three columns could still be
   * {@code from to delivery}, unless they hold only ratios, or mirror each other.
   */
  private boolean isPlain() {
    int order = ids.size();
    if (order < 3 || !holdsNumbers() || rows.get(0).cells().size() != order) {
      return false;
    }
    double first = value(0, 0);
    boolean even = IntStream.range(0, order).allMatch(i -> value(i, i) == first);
    boolean ratios =
        entries()
            .filter(CellText::isNumber)
            .mapToDouble(CellText::value)
            .allMatch(it -> it >= 0 && it <= 1);
    boolean mirrored =
        value(0, 1) == value(1, 0) && value(0, 2) == value(2, 0) && value(1, 2) == value(2, 1);
    return even && (ratios || (first == 0 && (order > 3 || mirrored)));
  }

  private double value(int from, int to) {
    String cell = rows.get(from).cell(to);
    return CellText.isMissing(cell) ? 0 : CellText.value(cell);
  }

  private Stream<String> entries() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }

  @Override
  public String name() {
    return "an adjacency matrix";
  }

  @Override
  public Optional<Sheet> nodes() {
    List<Sheet.Row> nodes =
        IntStream.range(0, ids.size())
            .mapToObj(i -> new Sheet.Row(rows.get(i).line(), List.of(ids.get(i))))
            .toList();
    return Optional.of(Sheet.ofRecords(List.of("id"), Sheet.Rows.of(nodes)));
  }

  /** A matrix of 0 and 1 gives no delivery, so the model may state one. */
  @Override
  public Sheet links() {
    boolean weighted =
        entries()
            .filter(CellText::isNumber)
            .mapToDouble(CellText::value)
            .anyMatch(it -> it != 0 && it != 1);
    return Sheet.ofRecords(
            weighted ? List.of("row", "column", ENTRY) : List.of("row", "column"),
            this::forEachLink)
        .knowing(ColumnRole.FROM, "row")
        .knowing(ColumnRole.TO, "column")
        .knowing(ColumnRole.DELIVERY, ENTRY)
        .countingAmong(numbered ? ids.size() : 0);
  }

  private void forEachLink(Sheet.RowReader reader) throws InputException {
    for (int from = 0; from < ids.size(); from++) {
      Sheet.Row row = rows.get(from);
      for (int to = 0; to < ids.size(); to++) {
        if (to != from && value(from, to) != 0) {
          reader.read(
              new Sheet.Row(
                  row.line(),
                  List.of(ids.get(from), ids.get(to), row.cell(to)),
                  false,
                  row.delimiter()));
        }
      }
    }
  }
}
