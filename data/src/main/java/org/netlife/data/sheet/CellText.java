package org.netlife.data.sheet;

import java.util.Set;

/** What the text of one cell looks like. */
public final class CellText {
  private static final int LONGEST_EXPONENT = 4;
  private static final int LONGEST_MISSING = 4;
  private static final Set<String> MISSING =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "null", "NULL", "None", "NaN", "nan", "-", "\u2013");

  private CellText() {}

  /**
   * Digits, perhaps with a sign, a point or a comma, and an exponent. Every cell is asked, so it is
   * no pattern.
   */
  public static boolean isNumber(String cell) {
    int start = afterSign(cell, 0);
    int end = afterDigits(cell, start);
    boolean marked = end < cell.length() && (cell.charAt(end) == '.' || cell.charAt(end) == ',');
    end = marked ? afterDigits(cell, end + 1) : end;
    if (end - start == (marked ? 1 : 0)) {
      return false;
    }
    if (end == cell.length() || (cell.charAt(end) != 'e' && cell.charAt(end) != 'E')) {
      return end == cell.length();
    }
    int exponent = afterSign(cell, end + 1);
    return exponent < cell.length()
        && cell.length() - exponent <= LONGEST_EXPONENT
        && afterDigits(cell, exponent) == cell.length();
  }

  private static int afterSign(String cell, int at) {
    char sign = at < cell.length() ? cell.charAt(at) : '0';
    return sign == '-' || sign == '+' || sign == '\u2212' ? at + 1 : at;
  }

  private static int afterDigits(String cell, int start) {
    int at = start;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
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
    return cell.length() <= LONGEST_MISSING && MISSING.contains(cell);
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
