package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.format.Formats;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.table.AdjacencyMatrix;
import org.netlife.data.text.Spelling;
import org.netlife.data.text.Words;
import org.netlife.solver.Position;

/** Decides whether a file's nodes are its rows or the ends of its links, and reads them. */
record NodeReader(DataFile file, Optional<FileSettings> ofLinks, Projection projection) {
  NodeFile read() throws InputException {
    boolean shared = ofLinks.isPresent() && file.settings().columns().isEmpty();
    DataFile links = shared ? file.with(ofLinks.orElseThrow()) : file;
    // The columns that the links name may be all that shows where a table's header is.
    DataFormat forLinks = Formats.of(links.source(), shared);
    if (shared && forLinks.isOneList() && !hasRowForEachNode(forLinks, links)) {
      return ofEnds(links, forLinks);
    }
    DataFormat format =
        !shared || forLinks instanceof AdjacencyMatrix
            ? forLinks
            : Formats.of(file.source(), false);
    Optional<Sheet> sheet = format.nodes();
    if (sheet.isEmpty()) {
      return ofEnds(links, forLinks);
    }
    ColumnAssignment columns =
        new ColumnAssignment(sheet.get(), file.source(), ColumnRole.OF_NODES);
    boolean placed = columns.has(ColumnRole.X) || columns.has(ColumnRole.LAT);
    if (!placed && !columns.areNamed() && ColumnTitle.nameEnds(titles(sheet.get()))) {
      return ofEnds(links, forLinks);
    }
    NodeColumns.complete(columns, file.warnings());
    return ofRows(format, columns);
  }

  private static List<ColumnTitle> titles(Sheet sheet) {
    return sheet.titles().stream().map(ColumnTitle::of).toList();
  }

  /**
   * As in a list of {@code id, x, y, parent}, where a row is both a node and its link. With nothing
   * else to read of the nodes, a table's ends are all the same to it.
   */
  private static boolean hasRowForEachNode(DataFormat format, DataFile links)
      throws InputException {
    Sheet sheet = format.links();
    ColumnAssignment ends = LinkRows.columnsOf(links, sheet);
    List<ColumnTitle> titles = titles(sheet);
    return Stream.of(ColumnRole.FROM, ColumnRole.TO)
            .anyMatch(end -> ends.title(ends.of(end)).names(ColumnRole.ID))
        && (sheet.kind() == Sheet.Kind.RECORDS
            || ColumnTitle.namePlace(titles)
            || titles.stream().anyMatch(title -> title.names(ColumnRole.BATTERY)));
  }

  private NodeFile ofEnds(DataFile links, DataFormat format) throws InputException {
    Sheet sheet = format.links();
    List<Site> sites = new ArrayList<>(new LinkRows(links, sheet).ends());
    Set<String> leftOut =
        sites.stream()
            .map(Site::id)
            .filter(file.settings().except()::contains)
            .collect(Collectors.toSet());
    sites.removeIf(site -> leftOut.contains(site.id()));
    requireSome(sites, leftOut);
    warnIfAlike(sites);
    FileSummary summary =
        new FileSummary(
            format.name(),
            sites.size(),
            OptionalInt.empty(),
            Map.of(),
            List.of(),
            List.of(),
            List.of("the ends of its links, with no places"));
    return new NodeFile(
        sites,
        false,
        leftOut,
        Optional.empty(),
        List.of(),
        DataFormat.OwnLinks.listed(true),
        Optional.empty(),
        summary.remarking(leftOut.size(), "%s left out"));
  }

  /** No list of the nodes shows a slip in an end to be one. Short ids may differ by case alone. */
  private void warnIfAlike(List<Site> ends) {
    Map<String, Site> firsts = new HashMap<>();
    for (Site end : ends) {
      if (end.id().length() > 2 && !CellText.isNumber(end.id())) {
        Site first = firsts.putIfAbsent(Spelling.essence(end.id()), end);
        if (first != null) {
          file.warnings()
              .add(
                  Code.DOUBTFUL_DATA,
                  "line %s: %s is read as another node than %s on line %s. If they are one, write them alike."
                      .formatted(end.line(), quote(end.id()), quote(first.id()), first.line()));
          return;
        }
      }
    }
  }

  private NodeFile ofRows(DataFormat format, ColumnAssignment columns) throws InputException {
    NodeRows rows = NodeRows.read(file, columns);
    List<Site> sites = rows.sites();
    requireSome(sites, rows.leftOut());
    List<Position> places = Site.places(sites);
    Extent extent = Extent.of(places);
    rows.warnOfDoubts(sites, extent);
    PlaceCheck check = new PlaceCheck(columns, List.copyOf(sites), extent);
    if (columns.has(ColumnRole.LAT) && !places.isEmpty()) {
      project(sites, check.withoutFix());
      extent = Extent.of(Site.places(sites));
    }
    FileSummary summary =
        FileSummary.of(format, columns, rows.scan(), sites.size()).withExtent(extent.sides());
    summary =
        places.isEmpty()
            ? summary.remarking("no places")
            : summary.remarking(sites.size() - places.size(), "%s with no place");
    return new NodeFile(
        sites,
        places.size() == sites.size(),
        rows.leftOut(),
        batteryUnits(columns, sites),
        check.doubts(),
        format.ownLinks(),
        ofLinks.map(shared -> new MemberKeys(file, columns, rows.idOfRow())),
        summary.remarking(rows.leftOut().size(), "%s left out"));
  }

  private static void requireSome(List<Site> sites, Set<String> leftOut) throws InputException {
    if (sites.isEmpty()) {
      throw DataFaults.bad(
          leftOut.isEmpty()
              ? "The file lists no node."
              : "'except' leaves out every node of the file.");
    }
  }

  /** Home automation gives the state of charge as a bare number up to 100. */
  private static Optional<List<Remedy>> batteryUnits(ColumnAssignment columns, List<Site> sites)
      throws InputException {
    if (!columns.has(ColumnRole.BATTERY)) {
      return Optional.empty();
    }
    OptionalDouble largest =
        sites.stream()
            .map(Site::supply)
            .filter(Site.Energy.class::isInstance)
            .mapToDouble(supply -> ((Site.Energy) supply).amount())
            .filter(Double::isFinite)
            .max();
    if (largest.isEmpty() || new ColumnUnits(columns).isStated(ColumnRole.BATTERY)) {
      return largest.isEmpty() ? Optional.empty() : Optional.of(List.of());
    }
    String column = columns.reference(columns.of(ColumnRole.BATTERY));
    return Optional.of(
        (largest.getAsDouble() <= 100 ? Stream.of("%", "J", "Wh") : Stream.of("J", "mAh at 3 V"))
            .map(unit -> columns.advice().with(ColumnRole.BATTERY, column + " in " + unit).remedy())
            .toList());
  }

  /** Nodes with no fix would draw the centre of the map away from the true ones. */
  private void project(List<Site> sites, List<Site> withoutFix) {
    Set<String> strays = withoutFix.stream().map(Site::id).collect(Collectors.toSet());
    Predicate<Site> fixed = site -> !strays.contains(site.id());
    UnaryOperator<Position> toMetres =
        projection.about(Site.places(sites.stream().filter(fixed).toList()));
    sites.replaceAll(
        site -> site.position() == null ? site : site.at(toMetres.apply(site.position())));
    Site farthest =
        sites.stream()
            .filter(fixed)
            .filter(site -> site.position() != null)
            .max(Comparator.comparingDouble(NodeReader::fromCentre))
            .orElseThrow();
    if (fromCentre(farthest) > Projection.FAITHFUL) {
      file.warnings()
          .add(
              Code.DISTORTED_MAP,
              ("line %s: %s is %s km from the centre of the map, where distances can be more than"
                   + " 1%% too long. If its place is right, state the links' costs, or project the"
                   + " places yourself.")
                  .formatted(
                      farthest.line(),
                      quote(farthest.id()),
                      Words.number(fromCentre(farthest) / 1000)));
    }
  }

  private static double fromCentre(Site site) {
    Position at = Objects.requireNonNull(site.position());
    return Math.hypot(at.x(), at.y());
  }
}
