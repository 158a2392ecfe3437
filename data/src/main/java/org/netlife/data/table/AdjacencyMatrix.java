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
  private boolean rowsReceive;

  private AdjacencyMatrix(List<String> ids, List<Sheet.Row> rows, boolean numbered) {
    this.ids = ids;
    this.rows = rows;
    this.numbered = numbered;
  }

  /** Empty if the text is none, or if the model names columns that a matrix has not. */
  public static Optional<DataFormat> of(Source source, boolean forLinks) {
    return of(squareLines(source.text()), source, forLinks);
  }

  public static Optional<DataFormat> of(List<Sheet.Row> lines, Source source, boolean forLinks) {
    if (lines.size() < 3
        || source.choices().keySet().stream()
            .anyMatch(role -> role != ColumnRole.DELIVERY && role != ColumnRole.LOSS)) {
      return Optional.empty();
    }
    // With no ids and a blank diagonal, a symmetric matrix's first row and column are alike too.
    return withoutIds(lines)
        .filter(AdjacencyMatrix::holdsRatios)
        .or(() -> withIds(lines))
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
    if (Set.copyOf(ids).size() < order || ids.stream().anyMatch(AdjacencyMatrix::isNoId)) {
      return Optional.empty();
    }
    // R names the columns V1, V2 and so on, and the rows 1, 2.
    boolean ofR = ids.equals(side.stream().map(id -> "V" + id).toList());
    if ((ofR || Set.copyOf(side).equals(Set.copyOf(ids)))
        && (corner || below.get(0).cells().size() > order)) {
      List<Sheet.Row> rows = new ArrayList<>();
      for (String id : ofR ? side : ids) {
        Sheet.Row row = below.get(side.indexOf(id));
        rows.add(
            new Sheet.Row(
                row.line(), row.cells().subList(1, row.cells().size()), false, row.delimiter()));
      }
      AdjacencyMatrix matrix = new AdjacencyMatrix(ofR ? side : ids, rows, false);
      // A corner such as "to\from" or "rx/tx" names the rows first.
      matrix.rowsReceive =
          corner && ColumnTitle.of(top.get(0).replaceFirst("[\\\\/].*", "")).names(ColumnRole.TO);
      return Optional.of(matrix).filter(AdjacencyMatrix::holdsNumbers);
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

  private static boolean isNoId(String cell) {
    return CellText.isMissing(cell)
        || (CellText.isNumber(cell) && CellText.value(cell) != Math.rint(CellText.value(cell)));
  }

  private static List<String> numbers(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  private boolean holdsNumbers() {
    return rows.stream().allMatch(row -> row.cells().size() <= ids.size())
        && entries()
            .allMatch(cell -> CellText.isNumber(cell.replaceFirst(" ?%$", "")) || isBlank(cell));
  }

  private static boolean isBlank(String cell) {
    return CellText.isMissing(cell) || cell.equalsIgnoreCase("x");
  }

  private boolean holdsRatios() {
    return entries().mapToDouble(AdjacencyMatrix::value).allMatch(it -> it >= 0 && it <= 1);
  }

  /**
   * Whether it is a matrix by its numbers alone: its diagonal is even. Three columns could still be
   * {@code from to delivery}, unless they hold only ratios, or mirror each other.
   */
  private boolean isPlain() {
    int order = ids.size();
    if (order < 3
        || !holdsNumbers()
        || rows.stream().noneMatch(row -> row.cells().size() == order)) {
      return false;
    }
    double first = value(0, 0);
    boolean even = IntStream.range(0, order).allMatch(i -> value(i, i) == first);

    boolean mirrored =
        value(0, 1) == value(1, 0) && value(0, 2) == value(2, 0) && value(1, 2) == value(2, 1);
    return even && (holdsRatios() || (first == 0 && (order > 3 || mirrored)));
  }

  private double value(int from, int to) {
    return value(rows.get(from).cell(to));
  }

  private static double value(String cell) {
    boolean percent = cell.endsWith("%");
    return isBlank(cell)
        ? 0
        : percent ? CellText.value(cell.replaceFirst(" ?%$", "")) / 100 : CellText.value(cell);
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
        entries().mapToDouble(AdjacencyMatrix::value).anyMatch(it -> it != 0 && it != 1);
    return Sheet.ofRecords(
            weighted ? List.of("row", "column", ENTRY) : List.of("row", "column"),
            this::forEachLink)
        .knowing(ColumnRole.FROM, rowsReceive ? "column" : "row")
        .knowing(ColumnRole.TO, rowsReceive ? "row" : "column")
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
