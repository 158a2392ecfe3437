package org.netlife.dsl.layout;

import static org.netlife.dsl.text.Words.quote;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.InputException;
import org.netlife.dsl.diagnostic.Limit;
import org.netlife.dsl.syntax.TextConverters;
import org.netlife.dsl.text.TextFile;
import org.netlife.solver.Position;

/** The sites in a data file: CSV with a header, or plain lines of {@code id x y [z]}. */
public final class PositionFile {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d{1,4})?");
  private static final Pattern NON_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

  private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?total|sum|mean|average");

  /** What other code pages, and UTF-8 with a broken byte, look like in Windows-1252. */
  private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{4}|[ÂÃ]\\P{ASCII}|\uFFFD");

  private final Table table;
  private final boolean encodingGuessed;
  private final List<Site> sites = new ArrayList<>();
  private final Map<String, Long> lineOfId = new HashMap<>();
  private @Nullable Columns columns;
  private boolean decimalPoints;
  private boolean decimalCommas;

  private PositionFile(Table table, boolean encodingGuessed) {
    this.table = table;
    this.encodingGuessed = encodingGuessed;
  }

  public static PositionFile read(Path path) throws InputException {
    // A pipe or a device could keep the reader waiting for ever.
    if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw new InputException(Code.UNREADABLE_FILE, "This is not an ordinary file.");
    }
    TextFile content = TextFile.read(path);
    PositionFile file = new PositionFile(new Table(content.text()), content.guessed());
    file.table.forEachRow(file::readRow);
    if (file.sites.isEmpty()) {
      throw new InputException(Code.BAD_DATA, "The file lists no node.");
    }
    String last = file.sites.get(file.sites.size() - 1).id();
    if (SUMMARY.matcher(last).matches()) {
      throw new InputException(
          Code.BAD_DATA,
          "The last row, %s, looks like a spreadsheet's summary. Remove it, or rename the node."
              .formatted(quote(last)));
    }
    return file;
  }

  /** In the order of the file. */
  public List<Site> sites() {
    return sites;
  }

  public List<String> ignoredColumns() {
    return columns == null ? List.of() : columns.ignoredTitles();
  }

  private void readRow(Table.Row row) throws InputException {
    List<String> cells = row.cells();
    try {
      if (columns == null && isHeader(cells)) {
        columns = Columns.titled(cells);
        return;
      }
      if (columns == null) {
        List<String> comment = table.commentAbove();
        columns =
            comment.size() == cells.size() && Columns.namesXAndY(comment)
                ? Columns.titled(comment)
                : Columns.untitled(cells.size());
      }
      Limit.NODES.require(sites.size() + 1);
      sites.add(site(row, columns));
    } catch (InputException e) {
      throw e.in("line " + row.line());
    }
  }

  private static boolean isHeader(List<String> cells) {
    return cells.stream().noneMatch(cell -> NUMBER.matcher(withHyphen(cell)).matches());
  }

  private Site site(Table.Row row, Columns layout) throws InputException {
    List<String> cells = row.cells();
    if (cells.size() < layout.needed() || cells.size() > layout.titles().size()) {
      throw new InputException(
          Code.BAD_DATA,
          "Expected %d values, as %s, but found %d."
              .formatted(
                  layout.titles().size(),
                  layout.titled() ? "the header has" : "the first node has",
                  cells.size()));
    }
    String id = layout.id() == Columns.NONE ? "" + (sites.size() + 1) : id(cells, layout);
    Long earlier = lineOfId.putIfAbsent(id, row.line());
    if (earlier != null) {
      throw new InputException(
          Code.DUPLICATE_NAME, "The id %s is also on line %d.".formatted(quote(id), earlier));
    }
    double[] at = new double[layout.axes().size()];
    for (int i = 0; i < at.length; i++) {
      at[i] = coordinate(cells.get(layout.axes().get(i).column()), layout.axes().get(i), i);
    }
    return new Site(
        id, at.length == 2 ? Position.of(at[0], at[1]) : Position.of(at[0], at[1], at[2]));
  }

  private String id(List<String> cells, Columns layout) throws InputException {
    String id = cells.get(layout.id());
    if (id.isEmpty()) {
      throw new InputException(Code.BAD_DATA, "The id is empty.");
    }
    if (encodingGuessed && GARBLED.matcher(id).find()) {
      throw new InputException(
          Code.BAD_ENCODING,
          "The id %s is neither UTF-8 nor Windows-1252. Save the file as UTF-8."
              .formatted(quote(id)));
    }
    if (layout.titled() || !id.matches(".*[.,].*") || !NUMBER.matcher(id).matches()) {
      return TextConverters.composed(id);
    }
    // Numeric tools write 7 as 7.0e+00. A true fraction means that the columns are x y z.
    try {
      return Long.toString(new BigDecimal(id.replace(',', '.')).longValueExact());
    } catch (ArithmeticException e) {
      throw new InputException(
          Code.BAD_DATA,
          "Expected an id, but found %s. If the file has no ids, add the header 'x y z'."
              .formatted(quote(id)));
    }
  }

  private double coordinate(String cell, Columns.Axis axis, int index) throws InputException {
    String number = withHyphen(cell);
    String what = "xyz".charAt(index) + ", but found " + quote(cell) + ".";
    if (NON_FINITE.matcher(number).matches()) {
      throw new InputException(Code.NON_FINITE_NUMBER, "Expected a finite number for " + what);
    }
    if (!NUMBER.matcher(number).matches() || (number.contains(",") && table.isCutAtCommas())) {
      throw new InputException(Code.BAD_DATA, "Expected a number for " + what);
    }
    decimalPoints |= number.contains(".");
    decimalCommas |= number.contains(",");
    if (decimalPoints && decimalCommas) {
      throw new InputException(
          Code.BAD_DATA, "The numbers hold both points and commas. Use decimal points alone.");
    }
    double metres = new BigDecimal(number.replace(',', '.')).multiply(axis.metres()).doubleValue();
    if (Math.abs(metres) > Site.FARTHEST) {
      throw new InputException(Code.OUT_OF_RANGE, "Expected at most 1e12 m for " + what);
    }
    return metres;
  }

  private static String withHyphen(String number) {
    return number.replace('\u2212', '-');
  }
}
