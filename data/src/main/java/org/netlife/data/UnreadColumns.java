package org.netlife.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;

/** Watches the columns that have no role, and warns of those that could change a result. */
final class UnreadColumns {
  /** Titles of fields that would change a result, if they mean what they seem to. */
  private static final Pattern OF_NODES =
      Pattern.compile(
          "weight|alt|depth|soc|mah|.*(altitude|height|elevation|batt|energy|capacity|charge|joule|mains|powered|powersource).*");

  private static final Pattern OF_LINKS =
      Pattern.compile("cost|energy|(un|bi)?direct(ed|ional)|symmetric");

  /** Numbers that tell links apart, and say nothing of how good they are. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(data|link|edge)?(id|key|index)|(date)?time(stamp)?|date|channels?|(source|target).+");

  private final ColumnAssignment columns;
  private final boolean ofLinks;
  private final List<Values> unread;

  /** What one column has held so far. */
  private static final class Values {
    private final int column;
    private boolean any;

    /** A weight of 1 changes nothing. */
    private boolean otherThanOne;

    private boolean fraction;
    private boolean otherThanRatio;

    Values(int column) {
      this.column = column;
    }

    void add(String cell) {
      boolean percent = cell.endsWith("%");
      String number = percent ? cell.substring(0, cell.length() - 1).strip() : cell;
      double value =
          CellText.isNumber(number) ? CellText.value(number) / (percent ? 100 : 1) : Double.NaN;
      otherThanOne |= !Double.isNaN(value) && value != 1;
      fraction |= value > 0 && value < 1;
      otherThanRatio |= !(value >= 0 && value <= 1);
    }

    boolean areRatios() {
      return fraction && !otherThanRatio;
    }
  }

  UnreadColumns(ColumnAssignment columns, boolean ofLinks) {
    this.columns = columns;
    this.ofLinks = ofLinks;
    unread =
        columns
            .free()
            .filter(column -> columns.isShown(column) && column != columns.sheet().channelColumn())
            .mapToObj(Values::new)
            .toList();
  }

  void see(Sheet.Row row) {
    for (Values values : unread) {
      String cell = row.cell(values.column);
      if (!CellText.isMissing(cell)) {
        values.any = true;
        if (ofLinks
            && (!columns.has(ColumnRole.DELIVERY)
                || columns.title(values.column).stem().equals("weight"))) {
          values.add(cell);
        }
      }
    }
  }

  /** Those that hold a value. */
  List<String> titles() {
    return filled().map(values -> columns.plainly(values.column)).toList();
  }

  /**
   * Every column of a table was put there by someone, but a program's fields must seem to matter. A
   * statement with {@code columns} has confirmed the rest, unless it overlooks the ratios.
   */
  void warn(FileWarnings warnings) {
    boolean lossless =
        ofLinks
            && !columns.has(ColumnRole.DELIVERY)
            && columns.choice(ColumnRole.DELIVERY).isEmpty();
    Optional<Values> ratios = filled().filter(values -> lossless && values.areRatios()).findFirst();
    List<String> ignored =
        (columns.areNamed()
                ? ratios.stream()
                : filled()
                    .filter(
                        values ->
                            columns.sheet().kind() != Sheet.Kind.RECORDS || mayMatter(values)))
            .map(values -> columns.describe(values.column))
            .toList();
    if (ignored.isEmpty()) {
      return;
    }
    List<ColumnRole> read = List.copyOf(columns.titlesByRole().keySet());
    String cause =
        "Only %s %s read, not %s. "
            .formatted(
                read.isEmpty()
                    ? "the number of rows"
                    : Words.some(read.stream().map(ColumnRole::word).toList()),
                read.size() > 1 ? "are" : "is",
                Words.some(ignored));
    if (!lossless) {
      ColumnRole role = read.isEmpty() ? ColumnRole.ID : read.get(0);
      Remedy confirm =
          columns
              .advice()
              .with(role, read.isEmpty() ? "none" : columns.reference(columns.of(role)))
              .remedy();
      warnings.add(
          Code.IGNORED_COLUMN,
          cause + "To confirm or change that, name a column with 'columns'.",
          confirm);
      return;
    }
    Remedy confirm = columns.advice().with(ColumnRole.DELIVERY, "none").remedy();
    Optional<Remedy> named =
        ratios.map(
            values ->
                columns
                    .advice()
                    .with(ColumnRole.DELIVERY, columns.reference(values.column))
                    .remedy());
    warnings.add(
        Code.IGNORED_COLUMN,
        cause
            + "So no link of the file loses a packet. %s To confirm that there is no ratio, write %s."
                .formatted(
                    named
                        .map(remedy -> "To read the ratios, write " + remedy + ".")
                        .orElse("Name a column of delivery ratios with 'columns'."),
                    confirm),
        Stream.concat(named.stream(), Stream.of(confirm)).toArray(Remedy[]::new));
  }

  private Stream<Values> filled() {
    return unread.stream().filter(values -> values.any);
  }

  /** Where links have no delivery, any number could be their quality. */
  private boolean mayMatter(Values values) {
    String stem = columns.title(values.column).stem();
    return ofLinks
        ? OF_LINKS.matcher(stem).matches()
            || (values.otherThanOne && !BOOKKEEPING.matcher(stem).matches())
        : OF_NODES.matcher(stem).matches();
  }
}
