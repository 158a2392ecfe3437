package org.netlife.data.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;
import org.netlife.data.sheet.SummaryRow;

/** A table as people save one. Its rows may be nodes or links. */
public final class DelimitedTable implements DataFormat {
  private final Source source;
  private final TableLayout.Shape shape;

  private DelimitedTable(Source source, TableLayout.Shape shape) {
    this.source = source;
    this.shape = shape;
  }

  /** By a header that names roles. The first {@code skipped} lines are not part of the table. */
  public static Optional<DataFormat> byHeader(Source source, int skipped) throws InputException {
    return new TableLayout(source, skipped)
        .belowKnownHeader()
        .map(shape -> new DelimitedTable(source, shape));
  }

  /** By rows that are alike. */
  public static Optional<DataFormat> byRows(Source source) throws InputException {
    return new TableLayout(source, 0)
        .withoutKnownHeader()
        .map(shape -> new DelimitedTable(source, shape));
  }

  @Override
  public String name() {
    return shape.titled() ? "a table" : "a table with no header";
  }

  @Override
  public boolean isOneList() {
    return true;
  }

  @Override
  public Optional<Sheet> nodes() throws InputException {
    return Optional.of(sheet(written -> false));
  }

  /** A row that ends before its ratio is only one with no ratio. */
  @Override
  public Sheet links() throws InputException {
    int last = shape.titles().size() - 1;
    boolean endsWithRatio =
        last > 1 && ColumnTitle.of(shape.titles().get(last)).names(ColumnRole.DELIVERY);
    return sheet(written -> written == 2 || (endsWithRatio && written == last));
  }

  private Sheet sheet(IntPredicate mayBeShort) throws InputException {
    DataFaults.require(
        Limit.COLUMNS, shape.titles().size(), shape.first() - (shape.titled() ? 1 : 0));
    return new Sheet(
        shape.titled() ? Sheet.Kind.TITLED : Sheet.Kind.BARE,
        shape.titles(),
        reader -> forEachRow(reader, mayBeShort));
  }

  private void forEachRow(Sheet.RowReader reader, IntPredicate mayBeShort) throws InputException {
    Dialect dialect = shape.dialect();
    long line = 1;
    try (CSVParser parser = dialect.parser(evenRows())) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        CSVRecord record = records.next();
        List<String> cells = Dialect.cells(record);
        // Files that were joined repeat their header.
        if (!cells.isEmpty() && !cells.equals(shape.titles())) {
          if (!fits(cells.size(), record.size())
              && !(cells.size() < shape.titles().size() && mayBeShort.test(record.size()))) {
            throw wrongWidth(cells, record.size(), line);
          }
          reader.read(new Sheet.Row(line, cells, false, dialect.delimiter()));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw DataFaults.bad(line, "A quoted value is not closed, or text follows it.");
    }
  }

  /** A row may leave out columns at its end only if they have no role: else a gap could hide. */
  private boolean fits(int filled, int written) {
    boolean fits = filled <= shape.titles().size();
    for (int column = written; fits && column < shape.titles().size(); column++) {
      fits =
          shape.titled()
              && !shape.dialect().hidesEmptyCells()
              && !ColumnTitle.of(shape.titles().get(column)).hasRole()
              && written > 1;
    }
    return fits;
  }

  private InputException wrongWidth(List<String> cells, int written, long line) {
    int width = shape.titles().size();
    String hint =
        SummaryRow.isLabel(cells.get(0))
            ? " " + SummaryRow.refusal(cells.get(0))
            : cells.size() > width && shape.dialect() == Dialect.COMMAS
                ? " Put a value that holds a comma in quotes."
                : cells.size() > width && shape.dialect() == Dialect.SPACES
                    ? " Put a value that holds a space in quotes."
                    : cells.size() == 1 ? " If this line is a remark, start it with #." : "";
    return DataFaults.bad(
        line,
        "Expected %s values, as %s, but found %s.%s"
            .formatted(
                width,
                shape.titled() ? "the header has" : "the other rows have",
                cells.size() > width ? cells.size() : written,
                hint));
  }

  /** All that is no row becomes an empty line, which keeps the line numbers. */
  private String evenRows() {
    StringBuilder even = new StringBuilder(source.text().length() + 1);
    boolean inQuotes = false;
    for (LineCursor lines = new LineCursor(source.text()); lines.advance(); even.append('\n')) {
      if (inQuotes && looksLikeRow(lines)) {
        source
            .warnings()
            .skipped(
                lines.number(),
                "This is part of a value whose quote opens further up. If it is a row, close that"
                    + " quote.");
      }
      if (lines.isComment() && !inQuotes) {
        noteIfRow(lines);
      } else if (lines.number() >= shape.first()
          && !lines.line().isEmpty()
          && (inQuotes || !TableSample.isRule(lines.line()))) {
        String row = shape.dialect().even(lines.raw());
        even.append(row);
        inQuotes = shape.dialect().leavesQuoteOpen(row, inQuotes);
      }
    }
    return even.toString();
  }

  /** An id such as #12 would else vanish as a comment. */
  private void noteIfRow(LineCursor comment) {
    String line = comment.line();
    if (line.length() > 1 && Character.isLetterOrDigit(line.charAt(1)) && looksLikeRow(comment)) {
      source
          .warnings()
          .skipped(
              comment.number(),
              "This is taken as a comment. If it is one, put a space after its sign; if it is a"
                  + " row, put the id in quotes.");
    }
  }

  private boolean looksLikeRow(LineCursor line) {
    List<String> cells = shape.dialect().cut(line.raw());
    return cells.size() == shape.titles().size() && cells.stream().anyMatch(CellText::isNumber);
  }
}
