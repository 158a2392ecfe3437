package org.netlife.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnChoice;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Source;
import org.netlife.data.table.TableSample.Line;

/** Works out from the first lines of a table its dialect, its header and where its rows begin. */
final class TableLayout {
  private static final List<Dialect> DIALECTS =
      List.of(Dialect.SEMICOLONS, Dialect.TABS, Dialect.COMMAS, Dialect.PIPES, Dialect.SPACES);

  /** What stands between the values in a program or in its settings, and never in a table. */
  private static final Pattern SYNTAX = Pattern.compile("[=\\[\\]{}]|:=|[-=<]+>|--|.*[{\\[]");

  private final Map<ColumnRole, ColumnChoice> choices;
  private final FileWarnings notes;
  private final List<Line> sample;

  /** The rows begin on line {@code first}. With no header, the titles are empty texts. */
  record Shape(Dialect dialect, List<String> titles, boolean titled, long first) {}

  TableLayout(Source source, int skipped) throws InputException {
    choices = source.choices();
    notes = source.warnings();
    sample = TableSample.of(source.text(), skipped);
    if (sample.isEmpty()) {
      throw DataFaults.bad("The file lists no node and no link.");
    }
  }

  /** Empty unless some line has titles that name roles, or that the model names. */
  Optional<Shape> belowKnownHeader() throws InputException {
    for (int index = 0; index < sample.size(); index++) {
      Optional<Dialect> dialect = headerDialect(index);
      boolean last = index + 1 == sample.size() || headerDialect(index + 1).isEmpty();
      if (dialect.isPresent()
          && (last || sample.get(index).text().equals(sample.get(index + 1).text()))) {
        return Optional.of(belowHeader(index, dialect.get()));
      }
    }
    return Optional.empty();
  }

  private Optional<Dialect> headerDialect(int index) {
    for (Dialect dialect : DIALECTS) {
      List<String> titles = titles(sample.get(index).text(), dialect);
      if (namesColumns(titles) && (dialect != Dialect.SPACES || isNoSentence(titles, index))) {
        return Optional.of(dialect);
      }
    }
    return Optional.empty();
  }

  /** "Links from sender to receiver" is a title. */
  private boolean isNoSentence(List<String> titles, int index) {
    return ColumnTitle.of(titles.get(0)).names(ColumnRole.ID)
        || titles.stream().allMatch(title -> ColumnTitle.of(title).hasRole())
        || (index + 1 < sample.size()
            && Dialect.SPACES.cut(sample.get(index + 1).text()).size() == titles.size());
  }

  private Shape belowHeader(int index, Dialect guess) throws InputException {
    Dialect dialect = refined(guess, sample.subList(index, sample.size()));
    List<String> titles = titles(sample.get(index).text(), dialect);
    for (Line above : sample.subList(0, index)) {
      List<String> cells = dialect.cut(above.text());
      if (cells.size() == titles.size() && cells.stream().filter(CellText::isNumber).count() >= 2) {
        throw DataFaults.bad(
            above.number(),
            "This row stands above the header on line %s. Move it down, or start it with #."
                .formatted(sample.get(index).number()));
      }
      if (cells.size() == titles.size()) {
        noteTitle(above);
      }
    }
    return titled(index, titles, dialectOfRows(index, titles.size(), dialect));
  }

  /** A header may have been typed above rows that a program wrote with other separators. */
  private Dialect dialectOfRows(int header, int width, Dialect ofHeader) {
    List<Line> rows = sample.subList(header + 1, sample.size());
    if (rows.isEmpty() || rows.stream().anyMatch(row -> ofHeader.cut(row.text()).size() == width)) {
      return ofHeader;
    }
    Dialect own = commonest(rows.stream().map(row -> Dialect.of(row.text())).toList());
    return rows.stream().allMatch(row -> own.cut(row.text()).size() == width)
        ? refined(own, rows)
        : ofHeader;
  }

  private Shape titled(int header, List<String> titles, Dialect dialect) throws InputException {
    List<List<String>> rows =
        sample.stream().skip(header + 1L).map(line -> dialect.cut(line.text())).toList();
    if (rows.isEmpty() || !UnitsRow.opens(rows)) {
      return new Shape(dialect, titles, true, sample.get(header).last() + 1);
    }
    Line units = sample.get(header + 1);
    if (dialect.hidesEmptyCells() && rows.get(0).size() != titles.size()) {
      throw DataFaults.bad(
          units.number(),
          "This row of units has a gap, so its columns cannot be told. Write - for no unit.");
    }
    return new Shape(
        dialect, UnitsRow.joined(titles, rows.get(0), units.number()), true, units.last() + 1);
  }

  /** Empty unless most lines are rows: alike in their width, or with numbers. */
  Optional<Shape> withoutKnownHeader() throws InputException {
    Dialect guess = commonest(sample.stream().map(line -> Dialect.of(line.text())).toList());
    List<Line> alike =
        sample.stream()
            .filter(line -> guess.cut(line.text()).size() > 1 || looksLikeData(line))
            .toList();
    Dialect dialect = refined(guess, alike);
    List<List<String>> rows = sample.stream().map(line -> dialect.cut(line.text())).toList();
    int width = commonest(rows.stream().map(List::size).toList());
    if (2 * sample.stream().filter(line -> isRow(line, dialect, width)).count() < sample.size()) {
      return Optional.empty();
    }
    int index = 0;
    while (index + 1 < rows.size() && isTitle(sample.get(index), dialect, width)) {
      index++;
    }
    Line first = sample.get(index);
    sample.subList(0, index).forEach(this::noteTitle);
    if (isHeader(rows.subList(index, rows.size()))) {
      return Optional.of(titled(index, titles(first.text(), dialect), dialect));
    }
    for (Dialect ofComment : DIALECTS) {
      List<String> titles = titles(first.comment(), ofComment);
      if (namesColumns(titles) && titles.size() == rows.get(index).size()) {
        return Optional.of(new Shape(dialect, titles, true, first.number()));
      }
    }
    int columns = Math.max(rows.get(index).size(), width);
    return Optional.of(new Shape(dialect, Collections.nCopies(columns, ""), false, first.number()));
  }

  private static boolean isRow(Line line, Dialect dialect, int width) {
    List<String> cells = dialect.cut(line.text());
    return (cells.size() == width || looksLikeData(line))
        && cells.stream().noneMatch(cell -> SYNTAX.matcher(cell).matches());
  }

  /** With no header below it, or with as many cells as the header, a title could be a row. */
  private void noteTitle(Line line) {
    notes.skipped(
        line.number(),
        "This is taken as a title, not as a row. To confirm it, start the line with #.");
  }

  private static boolean isTitle(Line line, Dialect dialect, int width) {
    int size = titles(line.text(), dialect).size();
    return size != width && size > 0 && !looksLikeData(line);
  }

  /** In whatever dialect: it starts with a number, or ends with two. */
  private static boolean looksLikeData(Line line) {
    List<String> cells = Dialect.of(line.text()).cut(line.text());
    return !cells.isEmpty()
        && (CellText.isNumber(cells.get(0))
            || (cells.size() > 2
                && cells.subList(cells.size() - 2, cells.size()).stream()
                    .allMatch(CellText::isNumber)));
  }

  /** Words of its own above a column of numbers, or a title that is known. */
  private static boolean isHeader(List<List<String>> rows) {
    List<String> first = rows.get(0);
    if (first.stream().anyMatch(CellText::isNumber)
        || first.stream().skip(1).anyMatch(cell -> cell.equals("NA"))) {
      return false;
    }
    List<List<String>> below = rows.subList(1, rows.size());
    return (first.size() > 0 && ColumnTitle.of(first.get(0)).names(ColumnRole.ID))
        || (first.size() > 1
            && IntStream.range(1, first.size()).anyMatch(column -> holdsNumbers(below, column)));
  }

  static boolean holdsNumbers(List<List<String>> rows, int column) {
    List<String> cells =
        rows.stream()
            .filter(row -> column < row.size())
            .map(row -> row.get(column))
            .filter(cell -> !CellText.isMissing(cell))
            .toList();
    return !cells.isEmpty() && cells.stream().allMatch(CellText::isNumber);
  }

  /** Tabs may keep empty cells, as a spreadsheet's do, or only align, perhaps among spaces. */
  private static Dialect refined(Dialect guess, List<Line> lines) {
    if (guess != Dialect.TABS || differ(lines, line -> line.split("\t", -1).length) == 1) {
      return guess;
    }
    if (lines.stream()
            .noneMatch(line -> line.text().strip().contains("\t\t") || line.text().startsWith("\t"))
        && differ(lines, line -> titles(line, Dialect.SPACES).size()) > 1) {
      return guess;
    }
    boolean amongSpaces =
        differ(lines, line -> Dialect.ALIGNING_TABS.cut(line).size()) > 1
            && differ(lines, line -> titles(line, Dialect.SPACES).size()) == 1;
    return amongSpaces ? Dialect.SPACES : Dialect.ALIGNING_TABS;
  }

  private static long differ(List<Line> lines, Function<String, Integer> measure) {
    return lines.stream().map(Line::text).map(measure).distinct().count();
  }

  private static boolean hasWords(List<String> cells) {
    for (String cell : cells) {
      if (!CellText.isNumber(cell) && cells.size() > 1) {
        return true;
      }
    }
    return false;
  }

  private boolean namesColumns(List<String> cells) {
    if (cells.contains("=") || (choices.isEmpty() && !hasWords(cells))) {
      return false;
    }
    if (cells.stream().anyMatch(cell -> cell.endsWith(","))) {
      return false; // The commas are the delimiters, and the tabs only follow them.
    }
    List<ColumnTitle> titles = cells.stream().map(ColumnTitle::of).toList();
    List<String> named =
        choices.values().stream()
            .map(ColumnChoice::title)
            .filter(Objects::nonNull)
            .map(title -> ColumnTitle.of(title).stem())
            .toList();
    if (cells.size() > 1
        && !named.isEmpty()
        && titles.stream().map(ColumnTitle::stem).toList().containsAll(named)) {
      return true;
    }
    return ColumnTitle.namePlace(titles)
        || (ColumnTitle.nameEnds(titles) && cells.stream().noneMatch(CellText::isNumber));
  }

  /** Between spaces, the unit of {@code x (m)} is no column of its own. */
  private static List<String> titles(String line, Dialect dialect) {
    List<String> titles = new ArrayList<>();
    boolean open = false;
    for (String cell : dialect.cut(line)) {
      boolean joins =
          dialect == Dialect.SPACES
              && !titles.isEmpty()
              && (open || cell.startsWith("(") || cell.startsWith("["));
      titles.add(joins ? titles.remove(titles.size() - 1) + " " + cell : cell);
      open = joins && !cell.endsWith(")") && !cell.endsWith("]");
    }
    return titles;
  }

  /** Of equals, the later: titles come first. */
  private static <T> T commonest(List<T> items) {
    T best = items.get(0);
    for (T item : items) {
      best = Collections.frequency(items, item) >= Collections.frequency(items, best) ? item : best;
    }
    return best;
  }
}
