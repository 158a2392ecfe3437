package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.Channels;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.Direction;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;

/** Gathers the rows of each ordered pair of nodes into one link. */
final class LinkRows {
  private static final List<ColumnRole> ENDS = List.of(ColumnRole.FROM, ColumnRole.TO);

  private final FileWarnings warnings;
  private final ColumnAssignment columns;
  private final IdReader ids;
  private final RowScan scan;
  private final NumberReader numbers = new NumberReader();
  private final Map<String, End> ends = new LinkedHashMap<>();
  private final Map<Long, Pair> pairs = new LinkedHashMap<>();
  private final Map<String, Integer> channels = new HashMap<>();
  private final ColumnRole ratio;
  private final int direction;
  private boolean hasRows;
  private boolean hasEnds;
  private boolean hasRatios;

  /** A node that the file mentions, and the line on which it first does. */
  private record End(String id, int index, long line) {}

  private record Pair(End from, End to, long line, MeanDelivery delivery) {}

  LinkRows(DataFile file, Sheet sheet) throws InputException {
    warnings = file.warnings();
    columns = columnsOf(file, sheet);
    ids = new IdReader(file, sheet);
    scan = new RowScan(columns, true);
    ratio = columns.has(ColumnRole.LOSS) ? ColumnRole.LOSS : ColumnRole.DELIVERY;
    direction =
        columns
            .free()
            .filter(
                column -> !sheet.isInner(column) && Direction.mayBeIn(columns.title(column).stem()))
            .findFirst()
            .orElse(Sheet.NONE);
  }

  static ColumnAssignment columnsOf(DataFile file, Sheet sheet) throws InputException {
    ColumnAssignment columns = new ColumnAssignment(sheet, file.source(), ColumnRole.OF_LINKS);
    int width = sheet.titles().size();
    if (sheet.kind() == Sheet.Kind.BARE && (width <= 3 || columns.areNamed())) {
      columns.offer(ColumnRole.FROM, 0);
      columns.offer(ColumnRole.TO, 1);
      columns.offer(
          ColumnRole.DELIVERY, width == 3 && !columns.has(ColumnRole.LOSS) ? 2 : Sheet.NONE);
    }
    for (ColumnRole end : ENDS) {
      columns
          .free()
          .filter(column -> columns.title(column).rankAsEnd(end) >= 0)
          .boxed()
          .min(Comparator.comparingInt(column -> columns.title(column).rankAsEnd(end)))
          .ifPresent(column -> columns.offer(end, column));
    }
    ColumnRole.OF_LINKS.forEach(role -> columns.offer(role, columns.inner(role)));
    if (columns.has(ColumnRole.DELIVERY) && columns.has(ColumnRole.LOSS)) {
      throw DataFaults.bad(
          "The model names columns for both delivery and loss. Keep one of the two.");
    }
    if (width == 0) {
      throw DataFaults.bad("The file lists no link.");
    }
    if (!ENDS.stream().allMatch(columns::has)) {
      throw DataFaults.bad(
          ("Expected 'sender receiver', perhaps with a delivery ratio, but found %s. Name the"
               + " columns, as in 'columns from = 1, to = 2'. If this is a matrix, give it the same"
               + " ids along its top and its side.")
              .formatted(columns.listing()));
    }
    return columns;
  }

  /** The nodes that the rows mention, in that order. They have no place. */
  List<Site> ends() throws InputException {
    scan.forEach(
        row -> {
          end(row, ColumnRole.FROM);
          end(row, ColumnRole.TO);
        });
    return ends.values().stream().map(end -> new Site(end.id(), null, null, end.line())).toList();
  }

  LinkFile read(DataFormat format, boolean bothWays) throws InputException {
    boolean hasDelivery = columns.has(ratio);
    BigDecimal factor = hasDelivery ? new ColumnUnits(columns).factor(ratio) : BigDecimal.ONE;
    scan.forEach(row -> add(row, factor, bothWays || isBothWays(row)));
    scan.unread().warn(warnings);
    List<LinkFile.Measured> links = new ArrayList<>();
    BitSet joined = new BitSet();
    int oneWay = 0;
    for (Pair pair : pairs.values()) {
      double delivery = deliveryOf(pair);
      if (delivery > 0) {
        links.add(new LinkFile.Measured(pair.from().id(), pair.to().id(), delivery, pair.line()));
        joined.set(pair.from().index());
        joined.set(pair.to().index());
        oneWay += deliveryOf(pairs.get(key(pair.to(), pair.from()))) > 0 ? 0 : 1;
      }
    }
    if (links.isEmpty()) {
      throw noLink();
    }
    FileSummary summary =
        FileSummary.of(format, columns, scan, joined.cardinality()).withLinks(links.size());
    summary = hasDelivery ? summary.remarking(deliveries(links)) : summary;
    summary = summary.remarking(oneWay, oneWay == links.size() ? "all one way" : "%s one way");
    return new LinkFile(links, hasDelivery, columns.sheet().order(), summary);
  }

  /** A field of the link itself comes before what the file says of all. */
  private boolean isBothWays(Sheet.Row row) {
    Optional<Boolean> own =
        direction == Sheet.NONE
            ? Optional.empty()
            : Direction.isBothWays(columns.title(direction).stem(), row.cell(direction));
    return own.orElse(row.bothWays());
  }

  private double deliveryOf(@Nullable Pair pair) {
    return pair == null ? 0 : pair.delivery().over(channels.size());
  }

  private String deliveries(List<LinkFile.Measured> links) {
    DoubleSummaryStatistics all =
        links.stream().mapToDouble(link -> 100 * link.delivery()).summaryStatistics();
    String least = Words.number(all.getMin());
    String most = Words.number(all.getMax());
    return "delivery "
        + (least.equals(most) ? "" : least + "% to ")
        + most
        + "%"
        + (channels.size() > 1 ? ", as the mean of " + channels.size() + " channels" : "");
  }

  private InputException noLink() {
    if (hasRows && !hasEnds) {
      return DataFaults.bad(
          "No row has both a sender in %s and a receiver in %s. Fill them in, or name other columns with 'columns'. The file has %s."
              .formatted(
                  columns.describe(columns.of(ColumnRole.FROM)),
                  columns.describe(columns.of(ColumnRole.TO)),
                  columns.listing()));
    }
    if (hasRows && !hasRatios) {
      Remedy perfect = columns.advice().with(ColumnRole.DELIVERY, "none").remedy();
      return DataFaults.bad(
          "The column of the delivery ratios, %s, is empty. Fill it in, or take every link as perfect with %s."
              .formatted(columns.describe(columns.of(ratio)), perfect),
          perfect);
    }
    return DataFaults.bad(
        hasRows ? "The file lists no link that delivers anything." : "The file lists no link.");
  }

  private void add(Sheet.Row row, BigDecimal factor, boolean bothWays) throws InputException {
    hasRows = true;
    End from = end(row, ColumnRole.FROM);
    End to = end(row, ColumnRole.TO);
    if (from == null || to == null) {
      warnings.skipped(
          row.line(),
          "The row has no %s, so it is left out.".formatted(from == null ? "sender" : "receiver"));
      return;
    }
    hasEnds = true;
    String cell = columns.cell(row, ratio);
    if (columns.has(ratio) && CellText.isMissing(cell)) {
      warnings.skipped(row.line(), "The row has no delivery ratio, so it is left out.");
      return;
    }
    hasRatios = true;
    double delivery = columns.has(ratio) ? delivery(row, cell, factor) : 1;
    if (from.index() == to.index()) {
      if (delivery > 0) {
        warnings.skipped(row.line(), "A link from a node to itself is left out.");
      }
      return;
    }
    count(from, to, delivery, row);
    if (bothWays) {
      count(to, from, delivery, row);
    }
  }

  private void count(End from, End to, double delivery, Sheet.Row row) throws InputException {
    MeanDelivery mean =
        pairs
            .computeIfAbsent(
                key(from, to), key -> new Pair(from, to, row.line(), new MeanDelivery()))
            .delivery();
    Limit.LINKS.require(pairs.size());
    List<String> measuredOn = Channels.in(row.cell(columns.sheet().channelColumn()));
    if (measuredOn.isEmpty()) {
      mean.addOnAll(delivery);
    }
    for (String channel : measuredOn) {
      mean.add(delivery, channels.computeIfAbsent(channel, first -> channels.size()));
      Limit.CHANNELS.require(channels.size());
    }
  }

  private static long key(End from, End to) {
    return (long) from.index() * Limit.NODES.most() + to.index();
  }

  private double delivery(Sheet.Row row, String cell, BigDecimal factor) throws InputException {
    double share = numbers.readShare(row, cell, ratio, factor);
    if (share <= 1 && (share == 0 || share >= 1e-40)) {
      return ratio == ColumnRole.LOSS ? 1 - share : share;
    }
    Remedy percent = columns.advice().with(ratio, (columns.of(ratio) + 1) + " in %").remedy();
    Remedy perfect = columns.advice().with(ColumnRole.DELIVERY, "none").remedy();
    boolean mayBePercent =
        share > 1 && share <= 100 && factor.compareTo(BigDecimal.ONE) == 0 && !cell.endsWith("%");
    throw new InputException(
        Code.OUT_OF_RANGE,
        "Expected a %s ratio from 0 to 1, but found %s. %sA distance, a cost or a signal's strength is not read: to take every link as perfect, write %s."
            .formatted(
                ratio.word(),
                quote(cell),
                mayBePercent ? "Write " + percent + " for percentages. " : "",
                perfect),
        mayBePercent ? new Remedy[] {percent, perfect} : new Remedy[] {perfect});
  }

  /** Null if the cell is empty. */
  private @Nullable End end(Sheet.Row row, ColumnRole role) throws InputException {
    String cell = columns.cell(row, role);
    End end = ends.get(cell);
    if (end != null || ids.isMissing(cell)) {
      return end;
    }
    if (cell.equals(NamedCells.OBJECT) || cell.equals(NamedCells.LIST)) {
      throw DataFaults.bad(
          "Expected an id for %s, but found an object or a list. The file has %s."
              .formatted(role.word(), columns.listing()));
    }
    String id =
        ids.read(cell)
            .orElseThrow(
                () ->
                    DataFaults.bad(
                        "Expected the id of a node for %s, but found %s. Links are rows of 'from to delivery', unless a header or 'columns' says otherwise."
                            .formatted(role.word(), quote(cell))));
    end = ends.computeIfAbsent(id, first -> new End(id, ends.size(), row.line()));
    Limit.NODES.require(ends.size());
    return end;
  }
}
