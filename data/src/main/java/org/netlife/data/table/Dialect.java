package org.netlife.data.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.netlife.data.sheet.CellText;

/** How the lines of a table are cut into cells. */
enum Dialect {
  SEMICOLONS(';'),
  TABS('\t'),
  COMMAS(','),
  /** As in Markdown, perhaps with one at each end of the line. */
  PIPES('|'),
  SPACES(' '),
  /** Several tabs in a row align the columns. An empty cell then shows as a short row. */
  ALIGNING_TABS('\t');

  private static final Pattern TAB_RUN = Pattern.compile("\t[ \t]*+");
  private static final Pattern OUTER_PIPES = Pattern.compile("^\\|(.*)\\|$");
  private static final Pattern REMARK = Pattern.compile("^([^\"#]*\\d)\\s++#\\s.*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACED_DECIMAL_COMMAS =
      Pattern.compile(
          "[^ ,]++(?:,\\d++)?+(?: [^ ,]++(?= ))?+(?:"
              + " [-+\u2212]?\\d++(?:,\\d++)?+(?:[eE][-+]?\\d++)?+){1,20}+");

  private final char delimiter;

  Dialect(char delimiter) {
    this.delimiter = delimiter;
  }

  /** The likeliest for a line of data. */
  static Dialect of(String line) {
    String bare = QUOTED.matcher(line).replaceAll("q");
    if (bare.strip().startsWith("|") && bare.strip().endsWith("|")) {
      return PIPES;
    }
    if (bare.contains(";")) {
      return SEMICOLONS;
    }
    if (bare.strip().contains("\t") && !bare.contains(",\t") && !bare.contains("\t,")) {
      return TABS;
    }
    return bare.contains(",") && !SPACED_DECIMAL_COMMAS.matcher(CellText.trimmed(bare)).matches()
        ? COMMAS
        : SPACES;
  }

  char delimiter() {
    return delimiter;
  }

  /** Whether a row that lacks a value would shift the rest of its cells. */
  boolean hidesEmptyCells() {
    return this == SPACES || this == ALIGNING_TABS;
  }

  /** The line with one delimiter between two cells. */
  String even(String line) {
    return switch (this) {
      case TABS -> line;
      case ALIGNING_TABS -> TAB_RUN.matcher(line.strip()).replaceAll("\t");
      case PIPES -> OUTER_PIPES.matcher(CellText.trimmed(line)).replaceFirst("$1");
      case SPACES ->
          CellText.trimmed(line.indexOf('#') < 0 ? line : REMARK.matcher(line).replaceFirst("$1"));
      default -> CellText.trimmed(line);
    };
  }

  /**
   * Whether a quoted value is open at the end of this line. A quote opens one only at its start.
   */
  boolean leavesQuoteOpen(String line, boolean openAtStart) {
    if (line.indexOf('"') < 0) {
      return openAtStart;
    }
    boolean open = openAtStart;
    boolean atStart = !open;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      if (next == '"' && (open || atStart)) {
        // After a closing quote, a second one opens the value again: the pair stands for one.
        atStart = open;
        open = !open;
      } else if (!open) {
        atStart = next == delimiter || (atStart && Character.isWhitespace(next));
      }
    }
    return open;
  }

  CSVParser parser(String evenLines) throws IOException {
    return CSVParser.parse(
        evenLines,
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get());
  }

  /** The cells of one line, without the empty ones at its end. None if its quotes are broken. */
  List<String> cut(String line) {
    try (CSVParser parser = parser(even(line))) {
      Iterator<CSVRecord> records = parser.iterator();
      return records.hasNext() ? cells(records.next()) : List.of();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  static List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (int i = 0; i < record.size(); i++) {
      cells.add(CellText.trimmed(record.get(i)));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
