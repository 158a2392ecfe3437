package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.Sheet;

/** Reads the numbers of one file, which must agree on their decimal mark. */
final class NumberReader {
  private static final Pattern NON_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int LONGEST = 100;

  private char mark;
  private boolean markIsDecimal;
  private boolean someUnmarked;
  private Sheet.@Nullable Row doubtfulRow;
  private String doubtful = "";

  /** The cell's number times {@code scale}, exactly rounded. */
  double read(Sheet.Row row, String cell, ColumnRole role, BigDecimal scale) throws InputException {
    if (!CellText.isNumber(cell) || cell.length() > LONGEST) {
      boolean endless = NON_FINITE.matcher(cell).matches();
      throw new InputException(
          endless ? Code.NON_FINITE_NUMBER : Code.BAD_DATA,
          "Expected a %snumber for %s, but found %s.%s"
              .formatted(endless ? "finite " : "", role.word(), quote(cell), hint(cell)));
    }
    noteMark(row, cell, role);
    return scale.compareTo(BigDecimal.ONE) == 0
        ? CellText.value(cell)
        : new BigDecimal(CellText.plainNumber(cell)).multiply(scale).doubleValue();
  }

  /** A cell that ends in % is in hundredths, whatever its column's scale. */
  double readShare(Sheet.Row row, String cell, ColumnRole role, BigDecimal scale)
      throws InputException {
    return cell.endsWith("%")
        ? read(row, cell.substring(0, cell.length() - 1).strip(), role, ColumnUnits.HUNDREDTH)
        : read(row, cell, role, scale);
  }

  /** At the end of the file: 1,200 is a fraction only if the file shows that it is. */
  void requireNoDoubt() throws InputException {
    if (doubtfulRow == null || markIsDecimal) {
      return;
    }
    boolean semicolons = doubtfulRow.delimiter() == ';';
    if (mark == ',' ? !semicolons : semicolons && someUnmarked) {
      throw DataFaults.bad(
          doubtfulRow.line(),
          "Expected a number with one meaning, but found %s. Write %s for thousands, or %s0 for a fraction."
              .formatted(quote(doubtful), doubtful.replace("" + mark, ""), doubtful));
    }
  }

  private static String hint(String cell) {
    if (cell.matches("[-+]?\\d{1,3}([ ,.']\\d{3})++([.,]\\d++)?")) {
      return " Write it with no sign between the thousands.";
    }
    if (cell.matches("[NSEW]? ?-?[\\d.,]++ ?(°.*|[NSEW])|[NSEW] ?[\\d.,]++")) {
      return " Write decimal degrees, with a minus for south and west.";
    }
    return cell.matches("[-+]?[\\d.,]++ ?\\p{L}{1,3}")
        ? " A unit belongs in the column's title, as in 'x (m)'."
        : "";
  }

  private void noteMark(Sheet.Row row, String cell, ColumnRole role) throws InputException {
    int at = Math.max(cell.indexOf('.'), cell.indexOf(','));
    if (at < 0) {
      someUnmarked = true;
      return;
    }
    if (mark != 0 && mark != cell.charAt(at)) {
      throw DataFaults.bad(
          "The numbers hold both points and commas, as in %s. Use decimal points alone."
              .formatted(quote(cell)));
    }
    mark = cell.charAt(at);
    boolean neverThousands =
        role == ColumnRole.LAT || role == ColumnRole.LON || ColumnRole.OF_LINKS.contains(role);
    markIsDecimal = markIsDecimal || neverThousands || !GROUPED.matcher(cell).matches();
    if (doubtfulRow == null) {
      doubtfulRow = row;
      doubtful = cell;
    }
  }
}
