package org.netlife.dsl.study;

import java.util.Arrays;
import java.util.Locale;
import org.netlife.dsl.text.Words;

/** Keeps users' text from becoming markup. */
final class Markup {
  private Markup() {}

  static String text(String plain) {
    return Words.printable(plain)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Fills the pattern's %s with the values as text, and with doubles as coordinates. */
  static String fill(String pattern, Object... values) {
    return pattern.formatted(
        Arrays.stream(values)
            .map(
                value ->
                    value instanceof Double number
                        ? String.format(Locale.ROOT, "%.1f", number)
                        : text(value.toString()))
            .toArray());
  }
}
