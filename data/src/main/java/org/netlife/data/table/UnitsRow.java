package org.netlife.data.table;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.units.Units;

/** A row below the header that gives each column's unit. */
final class UnitsRow {
  private static final Pattern NO_UNIT =
      Pattern.compile("(?i)[(\\[]?(|[-\u2013\u2014]++|units?:?|text|string)[)\\]]?");
  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");

  private UnitsRow() {}

  /**
   * Whether the first of these rows is one. Above a column of numbers, any word may be a unit, but
   * the first cell could also be the id of a row that has no values.
   */
  static boolean opens(List<List<String>> rows) {
    List<String> first = rows.get(0);
    List<List<String>> below = rows.subList(1, rows.size());
    for (int column = 0; column < first.size(); column++) {
      String cell = first.get(column);
      boolean word =
          TableLayout.holdsNumbers(below, column)
              && !CellText.isMissing(cell)
              && cell.chars().noneMatch(Character::isDigit)
              && (column > 0 || Units.find(cell).isPresent() || cell.matches("deg(rees)?|°"));
      if (!word && !NO_UNIT.matcher(cell).matches() && !IN_BRACKETS.matcher(cell).matches()) {
        return false;
      }
    }
    return !first.isEmpty()
        && !below.isEmpty()
        && first.stream().noneMatch(cell -> cell.matches(".*\\d[,.]? ?\\d.*"));
  }

  /** The titles, each with its unit. */
  static List<String> joined(List<String> titles, List<String> units, long line)
      throws InputException {
    List<String> joined = new ArrayList<>(titles);
    for (int column = 0; column < Math.min(titles.size(), units.size()); column++) {
      if (NO_UNIT.matcher(units.get(column)).matches()) {
        continue;
      }
      String unit = IN_BRACKETS.matcher(units.get(column)).replaceFirst("$1").strip();
      String titled = ColumnTitle.of(titles.get(column)).unit();
      if (titled.isEmpty()) {
        joined.set(column, titles.get(column) + " (" + unit + ")");
      } else if (!titled.equalsIgnoreCase(unit)) {
        throw DataFaults.bad(
            line,
            "This row of units has column %s in %s, which its title contradicts."
                .formatted(quote(titles.get(column)), quote(unit)));
      }
    }
    return joined;
  }
}
