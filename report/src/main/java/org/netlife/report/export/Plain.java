package org.netlife.report.export;

import java.util.Locale;
import org.netlife.dsl.text.Words;

/** Text and numbers as every file format can hold them. */
public final class Plain {
  private Plain() {}

  /** On one line, and without the characters that XML 1.0 forbids or that reorder text. */
  public static String text(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints().forEach(point -> safe.appendCodePoint(isSafe(point) ? point : '\uFFFD'));
    return safe.toString();
  }

  /** With every digit, and empty if it is not finite. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** As the JSON result spells it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Persian and Indic names need the two joiners. */
  private static boolean isSafe(int point) {
    return point == 0x200C
        || point == 0x200D
        || (Words.isVisible(point) && point != 0xFFFE && point != 0xFFFF);
  }
}
