package org.netlife.dsl.data;

import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell looks like. */
final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+\u2212]?\\d{1,4})?");
  private static final Set<String> MISSING =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "null", "NULL", "None");

  private Cells() {}

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell);
  }

  /** With one space for each run of white space, and none at the ends. */
  static String trimmed(String text) {
    int plain = 0;
    while (plain < text.length() && !isSpace(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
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
