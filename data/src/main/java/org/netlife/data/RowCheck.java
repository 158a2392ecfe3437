package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;
import org.netlife.solver.Position;

/** Finds ids and rows that are probably not what they are taken for. */
record RowCheck(ColumnAssignment columns, List<Site> sites, FileWarnings warnings) {
  /** A longer number is a serial number, and no coordinate. */
  private static final Pattern SMALL_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,6})");

  /**
   * With no header, {@code x y z} in whole metres passes for {@code id x y}. But ids mostly follow
   * each other, and coordinates leave gaps.
   */
  void warnIfIdsAreCoordinates() {
    if (columns.sheet().kind() != Sheet.Kind.BARE
        || columns.areNamed()
        || !columns.has(ColumnRole.ID)
        || !columns.has(ColumnRole.X)
        || sites.size() < 2
        || !sites.stream()
            .allMatch(
                site -> site.position() != null && SMALL_NUMBER.matcher(site.id()).matches())) {
      return;
    }
    long[] ids = sites.stream().mapToLong(site -> Long.parseLong(site.id())).sorted().toArray();
    long[] gaps =
        IntStream.range(1, ids.length).mapToLong(i -> ids[i] - ids[i - 1]).sorted().toArray();
    long usualGap = gaps[(gaps.length - 1) / 3];
    boolean inOrder =
        IntStream.range(0, ids.length).allMatch(i -> ids[i] == Long.parseLong(sites.get(i).id()));
    boolean level =
        sites.stream().map(site -> Objects.requireNonNull(site.position()).y()).distinct().count()
            == 1;
    if (ids[0] < 0 || usualGap >= 5 || (usualGap >= 2 && (level || !inOrder))) {
      Remedy places = NodeColumns.asPlaces(columns);
      Remedy confirm = columns.advice().with(ColumnRole.ID, 1).remedy();
      warnings.add(
          Code.DOUBTFUL_DATA,
          "The first column is read as the ids, but with values such as %s it may be x. If the rows are 'x y z', write %s. To confirm the ids, write %s."
              .formatted(
                  Words.some(sites.stream().limit(3).map(Site::id).toList()), places, confirm),
          places,
          confirm);
    }
  }

  /** A row of totals need not have a label. A corner of a small grid is such a sum by chance. */
  void warnIfLastIsSum(Extent extent) {
    Site last = sites.get(sites.size() - 1);
    Position total = last.position();
    if (columns.sheet().kind() == Sheet.Kind.RECORDS || total == null) {
      return;
    }
    if (isSum(total.x(), extent.axes().get(0), Position::x)
        && isSum(total.y(), extent.axes().get(1), Position::y)) {
      warnings.add(
          Code.DOUBTFUL_DATA,
          "line %s: This place is the sum of those above it. If the row is a spreadsheet's total, remove it."
              .formatted(last.line()));
    }
  }

  /** The sum of {@code all} has the total itself in it. */
  private boolean isSum(
      double total, DoubleSummaryStatistics all, ToDoubleFunction<Position> axis) {
    if (total == 0 || Math.abs(all.getSum() - 2 * total) > 1e-9 * Math.abs(total)) {
      return false;
    }
    List<Position> above = Site.places(sites.subList(0, sites.size() - 1));
    return above.stream().mapToDouble(axis).filter(value -> value != 0).count() >= 2
        && above.stream().mapToDouble(axis).allMatch(value -> value != total);
  }

  /** A data frame with no names for its columns writes their numbers as its header. */
  void warnIfFirstCountsColumns() {
    List<Position> places = Site.places(sites.subList(0, Math.min(sites.size(), 4)));
    if (columns.sheet().kind() == Sheet.Kind.BARE
        && !columns.has(ColumnRole.ID)
        && places.size() > 2
        && places.get(0).x() == 0
        && places.get(0).y() == 1
        && places.stream().skip(1).anyMatch(at -> at.x() % 1 != 0 || Math.abs(at.x()) >= 10)) {
      warnings.add(
          Code.DOUBTFUL_DATA,
          "line %s: This is read as a node at (0, 1), but may be the numbers of the columns. If so, write 'x,y' in its place. If not, add that header above it."
              .formatted(sites.get(0).line()));
    }
  }

  /** NetworkX numbers the nodes anew in GML and Pajek, and keeps their own numbers as labels. */
  void warnIfLabelsAreOtherIds(int labels, Map<String, String> idsByLabel, Predicate<String> isId) {
    idsByLabel.entrySet().stream()
        .filter(label -> isId.test(label.getKey()))
        .findFirst()
        .ifPresent(
            label -> {
              Remedy byLabel =
                  columns.advice().with(ColumnRole.ID, columns.reference(labels)).remedy();
              Remedy confirm = columns.advice().with(ColumnRole.ID, "\"id\"").remedy();
              warnings.add(
                  Code.DOUBTFUL_DATA,
                  "The nodes go by their ids, so %s is not the one labelled so: that is %s. To go by the labels, write %s. To confirm the ids, write %s."
                      .formatted(quote(label.getKey()), quote(label.getValue()), byLabel, confirm),
                  byLabel,
                  confirm);
            });
  }
}
