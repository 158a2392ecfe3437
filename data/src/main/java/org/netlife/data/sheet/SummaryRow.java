package org.netlife.data.sheet;

import static org.netlife.data.text.Words.quote;

import java.util.regex.Pattern;

/** A spreadsheet's row of totals or means, which would pass for a node or a link. */
public final class SummaryRow {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)((grand |sub-?)?totals?|sum|mean|average|avg|summe|gesamt|totale|итого|合计|合計)("
              + " ?\\(.*\\))?:?");
  private static final int LONGEST = 30;

  private SummaryRow() {}

  public static boolean isLabel(String cell) {
    return !cell.isEmpty()
        && cell.length() <= LONGEST
        && Character.isLetter(cell.charAt(0))
        && LABEL.matcher(cell).matches();
  }

  /** These are also names, so they count only below another label. */
  public static boolean isFurtherLabel(String cell) {
    return cell.matches("(?i)(min|max)(imum)?|median|std|st\\.? ?dev|count");
  }

  public static String refusal(String label) {
    return "The row %s looks like a spreadsheet's summary. Remove it, or rename the node."
        .formatted(quote(label));
  }
}
