package org.netlife.data.sheet;

import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell looks like. */
public final class CellText {
  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+\u2212]?\\d{1,4})?");
  private static final Set<String> MISSING =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "null", "NULL", "None", "NaN", "nan", "-", "\u2013");

  private CellText() {}

  public static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** Of a cell that {@link #isNumber is a number}. Adding 0 turns -0 into 0. */
  public static double value(String cell) {
    return Double.parseDouble(plainNumber(cell)) + 0.0;
  }

  /** With the minus sign and the decimal mark of Java. */
  public static String plainNumber(String cell) {
    return cell.replace('\u2212', '-').replace(',', '.');
  }

  public static boolean isMissing(String cell) {
    return MISSING.contains(cell);
  }

  /** With one space for each run of white space, and none at the ends. */
  public static String trimmed(String text) {
    if (isTrimmed(text)) {
      return text;
    }
    StringBuilder even = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (!isSpace(next)) {
        even.append(gap && !even.isEmpty() ? " " : "").append(next);
      }
      gap = isSpace(next);
    }
    return even.toString();
  }

  private static boolean isTrimmed(String text) {
    boolean gap = true;
    for (int i = 0; i < text.length(); i++) {
      boolean space = isSpace(text.charAt(i));
      if (space && (gap || text.charAt(i) != ' ')) {
        return false;
      }
      gap = space;
    }
    return !gap || text.isEmpty();
  }

  /** Also no-break and zero-width spaces, a stray byte-order mark, and DOS's end of file. */
  private static boolean isSpace(char c) {
    return (c <= ' ' || c > '~')
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || c == 0x200B
            || c == 0xFEFF
            || c == 0x1A);
  }
}
