package org.netlife.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.Direction;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;

/** Watches the columns that have no role, and warns of those that could change a result. */
final class UnreadColumns {
  /** Titles of fields that would change a result, if they mean what they seem to. */
  private static final Pattern OF_NODES =
      Pattern.compile(
          "weight|alt|elev|depth|floor|soc|mah|e0|range|txpower|children"
              + "|.*(altitude|height|elevation|batt|energy|capacity|charge|joule|mains|powered|powersource).*");

  private static final Pattern OF_LINKS =
      Pattern.compile("cost|energy|.*(pdr|prr).*(rev|back).*|(rev|back).*(pdr|prr).*");

  /** These matter if they are not the same in all rows. */
  private static final Pattern OF_STATE =
      Pattern.compile("(is)?(active|enabled|disabled|up|online|alive)|state|status");

  private static final Pattern OF_LOSS = Pattern.compile("per|plr|.*(loss|lost|error|drop).*");

  /** Numbers that tell links apart, and say nothing of how good they are. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(data|link|edge)?(id|key|index)|(date)?time(stamp)?|date|channels?|(source|target)(.*addr.*|.*id|[xyz]|lat.*|lon.*)");

  private static final int MOST_OFFERED = 3;

  private final ColumnAssignment columns;
  private final boolean ofLinks;
  private final List<Values> unread;

  /** What one column has held so far. */
  private static final class Values {
    private final int column;
    private final boolean readsNumbers;
    private String first = "";
    private boolean differs;

    /** A weight of 1 changes nothing. */
    private boolean otherThanOne;

    private boolean fraction;
    private boolean otherThanRatio;

    Values(int column, boolean readsNumbers) {
      this.column = column;
      this.readsNumbers = readsNumbers;
    }

    void add(String cell) {
      first = first.isEmpty() ? cell : first;
      differs = differs || !cell.equals(first);
      if (readsNumbers) {
        addNumber(cell);
      }
    }

    private void addNumber(String cell) {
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
            .mapToObj(
                column ->
                    new Values(
                        column,
                        ofLinks && (!hasRatios() || columns.title(column).stem().equals("weight"))))
            .toList();
  }

  void see(Sheet.Row row) {
    for (Values values : unread) {
      String cell = row.cell(values.column);
      if (!CellText.isMissing(cell)) {
        values.add(cell);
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
    boolean lossless = ofLinks && !hasRatios() && columns.choice(ColumnRole.DELIVERY).isEmpty();
    List<Values> ratios = filled().filter(values -> lossless && values.areRatios()).toList();
    List<Values> ignored =
        columns.areNamed()
            ? ratios
            : filled()
                .filter(values -> columns.sheet().kind() != Sheet.Kind.RECORDS || mayMatter(values))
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
                Words.some(
                    ignored.stream().map(values -> columns.describe(values.column)).toList()));
    if (lossless && ignored.stream().anyMatch(values -> values.otherThanOne)) {
      warnOfLoss(cause, ratios, warnings);
      return;
    }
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
  }

  private void warnOfLoss(String cause, List<Values> ratios, FileWarnings warnings) {
    List<Remedy> remedies = new ArrayList<>();
    for (Values values : ratios.subList(0, Math.min(ratios.size(), MOST_OFFERED))) {
      boolean loss = OF_LOSS.matcher(columns.title(values.column).stem()).matches();
      remedies.add(
          columns
              .advice()
              .with(loss ? ColumnRole.LOSS : ColumnRole.DELIVERY, columns.reference(values.column))
              .remedy());
    }
    String reading =
        ratios.size() == 1
            ? "To read the ratios, write %s.".formatted(remedies.get(0))
            : ratios.isEmpty()
                ? "Only a ratio can be read, with 'columns delivery = ...' or 'columns loss = ...'."
                : "One column of ratios can be read, with 'columns delivery = ...'. To take the"
                    + " mean of several, give each a row.";
    remedies.add(columns.advice().with(ColumnRole.DELIVERY, "none").remedy());
    warnings.add(
        Code.IGNORED_COLUMN,
        cause
            + "So no link of the file loses a packet. %s To confirm that none does, write %s."
                .formatted(reading, remedies.get(remedies.size() - 1)),
        remedies.toArray(Remedy[]::new));
  }

  private Stream<Values> filled() {
    return unread.stream().filter(values -> !values.first.isEmpty() && !givesDirection(values));
  }

  private boolean givesDirection(Values values) {
    String stem = columns.title(values.column).stem();
    return ofLinks
        && Direction.mayBeIn(stem)
        && Direction.isBothWays(stem, values.first).isPresent();
  }

  private boolean hasRatios() {
    return columns.has(ColumnRole.DELIVERY) || columns.has(ColumnRole.LOSS);
  }

  /** Where links have no delivery, any number could be their quality. */
  private boolean mayMatter(Values values) {
    String stem = columns.title(values.column).stem();
    if (values.differs && OF_STATE.matcher(stem).matches()) {
      return true;
    }
    boolean labelledWithNumber =
        !hasRatios() && stem.endsWith("label") && values.first.matches("(\\D*\\d*\\.)?\\d.*");
    return ofLinks
        ? OF_LINKS.matcher(stem).matches()
            || labelledWithNumber
            || (values.otherThanOne && !BOOKKEEPING.matcher(stem).matches())
        : OF_NODES.matcher(stem).matches();
  }
}
