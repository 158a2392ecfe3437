package org.netlife.dsl.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.InputException;
import org.netlife.dsl.diagnostic.Limit;

/** Cuts a data file into rows of cells, at semicolons, tabs, commas or runs of spaces. */
final class Table {
  private static final Pattern SPACES = Pattern.compile("[\\h\\f\\x1A\\uFEFF]+");
  private static final Pattern TABS = Pattern.compile(" *+\t[ \t]*+");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACED_DECIMAL_COMMAS =
      Pattern.compile("[^ ,]++( [-+]?\\d++(,\\d++)?){2,3}");

  private final String text;
  private final char delimiter;

  /** The cells of one row, and the line on which it starts. */
  record Row(long line, List<String> cells) {}

  /** Takes the rows one at a time, so that a refusal can come before the end of the file. */
  interface RowReader {
    void read(Row row) throws InputException;
  }

  Table(String text) throws InputException {
    Limit.DATA_LINE_LENGTH.require(text.lines().mapToInt(String::length).max().orElse(0));
    this.text = text;
    delimiter = delimiterOf(text);
  }

  boolean isCutAtCommas() {
    return delimiter == ',';
  }

  /** The words of the last comment above the rows, where some tools put the header. */
  List<String> commentAbove() {
    String comment =
        text.lines()
            .map(Table::trimmed)
            .takeWhile(Table::holdsNoData)
            .filter(line -> line.startsWith("#"))
            .reduce("#", (earlier, later) -> later);
    return List.of(comment.substring(1).strip().split("[,;\\s]+", -1));
  }

  void forEachRow(RowReader reader) throws InputException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(evenlySpaced(), format)) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        List<String> cells = new ArrayList<>(records.next().toList());
        cells.replaceAll(Table::trimmed);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          reader.read(new Row(line, cells));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(Code.BAD_DATA, "A quoted value is not closed, or text follows it.")
          .in("line " + line);
    }
  }

  /** Comments become empty lines, which keeps the line numbers. */
  private String evenlySpaced() {
    StringBuilder even = new StringBuilder();
    text.lines().forEach(line -> even.append(evenlySpaced(line)).append('\n'));
    return even.toString();
  }

  private String evenlySpaced(String line) {
    if (holdsNoData(trimmed(line))) {
      return "";
    }
    // Several tabs in a row align the columns. An empty cell then shows as a short row.
    return delimiter == '\t' ? TABS.matcher(line.strip()).replaceAll("\t") : trimmed(line);
  }

  private static char delimiterOf(String text) {
    String first = QUOTED.matcher(dataLines(text).findFirst().orElse("")).replaceAll("q");
    if (first.contains(";")) {
      return ';';
    }
    if (!first.contains(",\t")
        && dataLines(text).allMatch(line -> TABS.split(line.strip(), 4).length >= 3)) {
      return '\t';
    }
    return first.contains(",") && !SPACED_DECIMAL_COMMAS.matcher(trimmed(first)).matches()
        ? ','
        : ' ';
  }

  private static Stream<String> dataLines(String text) {
    return text.lines().filter(line -> !holdsNoData(trimmed(line)));
  }

  /** Excel's "sep=;" line is no data either. */
  private static boolean holdsNoData(String line) {
    return line.isEmpty()
        || line.startsWith("#")
        || line.startsWith("//")
        || (line.startsWith("sep=") && line.length() <= "sep=;".length());
  }

  private static String trimmed(String text) {
    return text.isEmpty() ? text : SPACES.matcher(text).replaceAll(" ").strip();
  }
}
