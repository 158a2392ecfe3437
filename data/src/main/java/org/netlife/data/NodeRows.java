package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.Sheet;

/** Makes one node of each row, under an id of its own. */
final class NodeRows {
  private final DataFile file;
  private final ColumnAssignment columns;
  private final IdReader ids;
  private final SiteReader reader;
  private final RowScan scan;
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private final Map<String, Double> times = new HashMap<>();
  private final List<String> idOfRow = new ArrayList<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private final Map<String, String> idsByLabel = new LinkedHashMap<>();
  private final int labelColumn;
  private boolean lacksId;

  private NodeRows(DataFile file, ColumnAssignment columns) throws InputException {
    this.file = file;
    this.columns = columns;
    ids = new IdReader(file, columns.sheet());
    reader = new SiteReader(columns);
    scan = new RowScan(columns, false);
    boolean numberedByFormat =
        columns.sheet().known(ColumnRole.ID) != Sheet.NONE
            && columns.choice(ColumnRole.ID).isEmpty();
    labelColumn =
        numberedByFormat
            ? columns.titled(ColumnRole.ID).stream().findFirst().orElse(Sheet.NONE)
            : Sheet.NONE;
  }

  /** Of several columns that could be the ids, the best titled that every row fills is. */
  static NodeRows read(DataFile file, ColumnAssignment columns) throws InputException {
    int best = columns.of(ColumnRole.ID);
    boolean certain =
        best == Sheet.NONE
            || columns.choice(ColumnRole.ID).isPresent()
            || columns.title(best).stem().equals("id");
    Deque<Integer> others = new ArrayDeque<>(certain ? List.of() : columns.titled(ColumnRole.ID));
    InputException first = null;
    while (true) {
      NodeRows rows = new NodeRows(file, columns);
      try {
        rows.scan.forEach(rows::add);
        rows.reader.finish();
        return rows;
      } catch (InputException e) {
        first = first == null ? e : first;
        if (!rows.lacksId || others.isEmpty()) {
          throw rows.lacksId ? first : e;
        }
        columns.move(ColumnRole.ID, others.remove());
      }
    }
  }

  /** In the order of the file. */
  List<Site> sites() {
    return new ArrayList<>(sites.values());
  }

  /** Also of the rows that are left out. */
  List<String> idOfRow() {
    return idOfRow;
  }

  Set<String> leftOut() {
    return leftOut;
  }

  RowScan scan() {
    return scan;
  }

  /** After the last row, and only if there is a node. */
  void warnOfDoubts(List<Site> read, Extent extent) {
    scan.unread().warn(file.warnings());
    RowCheck check = new RowCheck(columns, read, file.warnings());
    check.warnIfIdsAreCoordinates();
    check.warnIfLastIsSum(extent);
    check.warnIfFirstCountsColumns();
    check.warnIfLabelsAreOtherIds(labelColumn, idsByLabel, sites::containsKey);
  }

  private void add(Sheet.Row row) throws InputException {
    String id = columns.has(ColumnRole.ID) ? id(row) : Integer.toString(idOfRow.size() + 1);
    idOfRow.add(id);
    String label = row.cell(labelColumn);
    if (!label.isEmpty() && Character.isDigit(label.charAt(0)) && !label.equals(id)) {
      idsByLabel.putIfAbsent(label, id);
    }
    if (file.settings().except().contains(id)) {
      leftOut.add(id);
      return;
    }
    Site earlier = sites.get(id);
    if (earlier != null && !columns.has(ColumnRole.TIME)) {
      throw repeated(id, earlier);
    }
    if (earlier != null) {
      file.warnings().skipped(row.line(), "A node has several rows. It stays where it is first.");
    }
    if (isEarliest(id, row) || earlier == null) {
      sites.put(id, reader.read(id, row));
      Limit.NODES.require(sites.size());
    }
  }

  /** Times that are no numbers are taken to be in order. */
  private boolean isEarliest(String id, Sheet.Row row) {
    String time = columns.cell(row, ColumnRole.TIME);
    boolean earliest =
        !time.isEmpty()
            && CellText.isNumber(time)
            && CellText.value(time) < times.getOrDefault(id, Double.POSITIVE_INFINITY);
    if (earliest) {
      times.put(id, CellText.value(time));
    }
    return earliest;
  }

  private String id(Sheet.Row row) throws InputException {
    String cell = columns.cell(row, ColumnRole.ID);
    if (ids.isMissing(cell)) {
      lacksId = true;
      Remedy numbered = columns.advice().with(ColumnRole.ID, "none").remedy();
      throw DataFaults.bad(
          "The id is %s, in %s. Fill it in or remove the row, or number the nodes with %s."
              .formatted(
                  cell.isEmpty() ? "empty" : cell,
                  columns.describe(columns.of(ColumnRole.ID)),
                  numbered),
          numbered);
    }
    Optional<String> id = ids.read(cell);
    if (id.isEmpty()) {
      Remedy places = NodeColumns.asPlaces(columns);
      throw DataFaults.bad(
          "Expected an id, but found %s. If the file has no ids, add the header 'x y z', or write %s."
              .formatted(quote(cell), places),
          places);
    }
    return id.get();
  }

  private InputException repeated(String id, Site earlier) {
    String cause = "The id %s is also on line %s. ".formatted(quote(id), earlier.line());
    boolean bare = columns.sheet().kind() == Sheet.Kind.BARE && !columns.areNamed();
    Remedy numbered =
        bare
            ? NodeColumns.asPlaces(columns)
            : columns.advice().with(ColumnRole.ID, "none").remedy();
    Optional<Remedy> timed =
        bare && columns.sheet().titles().size() == 4
            ? Optional.of(NodeColumns.asWaypoints(columns))
            : columns
                .free()
                .filter(
                    column ->
                        columns.title(column).stem().matches("t|ts|step|tick|.*(time|date).*"))
                .mapToObj(
                    column ->
                        columns.advice().with(ColumnRole.TIME, columns.reference(column)).remedy())
                .findFirst();
    if (timed.isEmpty()) {
      return new InputException(
          Code.DUPLICATE_NAME,
          cause + "To number the nodes instead, write %s.".formatted(numbered),
          numbered);
    }
    return new InputException(
        Code.DUPLICATE_NAME,
        cause
            + "The rows may be one node at several times: then write %s, which keeps its first place. To make each row a node, write %s."
                .formatted(timed.get(), numbered),
        timed.get(),
        numbered);
  }
}
