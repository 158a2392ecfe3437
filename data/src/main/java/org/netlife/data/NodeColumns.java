package org.netlife.data;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.ColumnAdvice;
import org.netlife.data.sheet.ColumnChoice;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Sheet;

/** Completes the roles of a sheet of nodes, where the titles alone do not give them. */
final class NodeColumns {
  private static final List<ColumnRole> AXES = List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z);

  private final ColumnAssignment columns;
  private final Sheet sheet;
  private final FileWarnings warnings;
  private final int width;

  private NodeColumns(ColumnAssignment columns, FileWarnings warnings) {
    this.columns = columns;
    this.warnings = warnings;
    sheet = columns.sheet();
    width = sheet.titles().size();
  }

  static void complete(ColumnAssignment columns, FileWarnings warnings) throws InputException {
    NodeColumns roles = new NodeColumns(columns, warnings);
    roles.placeByOrder();
    roles.placeByInnerFields();
    roles.believeDegrees();
    roles.findId();
    roles.requireOnePair();
  }

  /** Rows of {@code id time x y}, as mobility traces have them. */
  static Remedy asWaypoints(ColumnAssignment columns) {
    return columns
        .advice()
        .with(ColumnRole.ID, 1)
        .with(ColumnRole.TIME, 2)
        .with(ColumnRole.X, 3)
        .with(ColumnRole.Y, 4)
        .remedy();
  }

  /** Rows of {@code x y z}, with no id. */
  static Remedy asPlaces(ColumnAssignment columns) {
    ColumnAdvice advice = columns.advice().with(ColumnRole.ID, "none");
    for (int axis = 0; axis < Math.min(AXES.size(), columns.sheet().titles().size()); axis++) {
      advice.with(AXES.get(axis), axis + 1);
    }
    return advice.remedy();
  }

  private boolean isPlaced() {
    return columns.has(ColumnRole.X) || columns.has(ColumnRole.LAT);
  }

  private void placeByOrder() throws InputException {
    if (sheet.kind() != Sheet.Kind.BARE || isPlaced() || columns.choice(ColumnRole.X).isPresent()) {
      return;
    }
    if (width > 4 && !columns.areNamed()) {
      Remedy example =
          columns
              .advice()
              .with(ColumnRole.ID, 1)
              .with(ColumnRole.X, 2)
              .with(ColumnRole.Y, 3)
              .remedy();
      throw DataFaults.bad(
          "Expected 'x y', 'id x y' or 'id x y z', but the rows have %s values. Add a header, or name the columns, as in %s."
              .formatted(width, example),
          example);
    }
    boolean numbered = columns.choice(ColumnRole.ID).filter(ColumnChoice::isNone).isPresent();
    int first = width == 2 || numbered ? 0 : 1;
    for (int axis = 0; axis < AXES.size(); axis++) {
      columns.offer(AXES.get(axis), first + axis);
    }
    if (columns.free().noneMatch(column -> column >= first + AXES.size())
        || !columns.has(ColumnRole.X)) {
      return;
    }
    if (numbered) {
      throw DataFaults.bad(
          ("The rows have %s values, so which are the place cannot be told. If each row is a node"
               + " at some time, as in 'id time x y', write %s. If they start with the place, write"
               + " %s.")
              .formatted(width, asWaypoints(columns), asPlaces(columns)),
          asWaypoints(columns),
          asPlaces(columns));
    }
    warnings.add(
        Code.IGNORED_COLUMN,
        "Of %s columns with no header, those from the second on are taken as x, y and z. To confirm or change that, name x and y with 'columns'."
            .formatted(width));
  }

  private void placeByInnerFields() {
    for (List<ColumnRole> pair :
        List.of(List.of(ColumnRole.LAT, ColumnRole.LON), List.of(ColumnRole.X, ColumnRole.Y))) {
      int one = columns.inner(pair.get(0));
      int other = columns.inner(pair.get(1));
      if (!isPlaced() && one != Sheet.NONE && other != Sheet.NONE) {
        columns.offer(pair.get(0), one);
        columns.offer(pair.get(1), other);
        columns.offer(ColumnRole.Z, columns.inner(ColumnRole.Z));
      }
    }
  }

  /** Where the file declares degrees, only a unit in the model makes them lengths. */
  private void believeDegrees() {
    if (sheet.frameOf(columns.of(ColumnRole.X)) == Sheet.Frame.DEGREES
        && columns.has(ColumnRole.Y)
        && columns.choice(ColumnRole.X).map(ColumnChoice::unit).orElse("").isEmpty()) {
      columns.exchange(ColumnRole.X, ColumnRole.LON);
      columns.exchange(ColumnRole.Y, ColumnRole.LAT);
    }
  }

  private void findId() {
    int[] likeIds =
        IntStream.range(0, width)
            .filter(
                column ->
                    !sheet.isInner(column) && sheet.titles().get(column).matches("(?i).*[_ .-]id"))
            .toArray();
    columns.offer(ColumnRole.ID, likeIds.length == 1 ? likeIds[0] : Sheet.NONE);
    // Cytoscape keeps all of a node's fields under "data".
    columns.offer(
        ColumnRole.ID,
        sheet.isInner(sheet.titles().indexOf("data.id"))
            ? sheet.titles().indexOf("data.id")
            : Sheet.NONE);
    if (sheet.kind() != Sheet.Kind.RECORDS) {
      columns.offer(ColumnRole.ID, 0);
    }
  }

  private void requireOnePair() throws InputException {
    boolean metres = columns.has(ColumnRole.X) && columns.has(ColumnRole.Y);
    boolean degrees = columns.has(ColumnRole.LAT) && columns.has(ColumnRole.LON);
    if (metres && degrees) {
      Remedy plane = pair(ColumnRole.X, ColumnRole.Y);
      throw DataFaults.bad(
          "There are both x and y, and latitude and longitude. Pick a pair, as in %s."
              .formatted(plane),
          plane,
          pair(ColumnRole.LAT, ColumnRole.LON));
    }
    long axes =
        Stream.of(ColumnRole.X, ColumnRole.Y, ColumnRole.LAT, ColumnRole.LON)
            .filter(columns::has)
            .count();
    boolean unknown =
        axes == 0
            && sheet.kind() == Sheet.Kind.TITLED
            && width > (columns.has(ColumnRole.BATTERY) ? 2 : 1)
            && !columns.areNamed();
    if (unknown || (axes > 0 && (axes != 2 || metres == degrees))) {
      throw noPlaces();
    }
  }

  private InputException noPlaces() {
    String cause =
        "Expected a header that names columns x and y, or lat and lon, but found %s. "
            .formatted(columns.listing());
    int[] north =
        IntStream.range(0, width)
            .filter(column -> columns.title(column).stem().contains("lat"))
            .toArray();
    int[] east =
        IntStream.range(0, width)
            .filter(column -> columns.title(column).stem().matches(".*(lon|lng).*"))
            .toArray();
    if (north.length == 1 && east.length == 1 && north[0] != east[0]) {
      Remedy degrees =
          columns
              .advice()
              .with(ColumnRole.LAT, columns.reference(north[0]))
              .with(ColumnRole.LON, columns.reference(east[0]))
              .remedy();
      return DataFaults.bad(
          cause + "If the places are in degrees, write %s.".formatted(degrees), degrees);
    }
    return DataFaults.bad(
        cause
            + (width > 2 ? "Name them, as in 'columns x = 2, y = 3'. " : "")
            + "Each coordinate needs a column of its own. For nodes with no place, write 'columns"
            + " id = 1'. Start a title with #.");
  }

  private Remedy pair(ColumnRole one, ColumnRole other) {
    return columns
        .advice()
        .with(one, columns.of(one) + 1)
        .with(other, columns.of(other) + 1)
        .remedy();
  }
}
