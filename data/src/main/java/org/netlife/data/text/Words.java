package org.netlife.data.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Puts users' text, lists and numbers into sentences, the same way in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_NAMES = 5;
  private static final int DIGITS = 4;

  private Words() {}

  /** In single quotes, and cut short if long. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) : text;
    return "'" + shown + (cut ? "...'" : "'");
  }

  /** An accent is the same letter whether it was saved as one character or two. */
  public static String composed(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) > '~') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /** Replaces, one for one, the characters that would steer a terminal or not be seen on it. */
  public static String printable(String text) {
    return keeping(Words::isVisible, point -> "\uFFFD", text);
  }

  /**
   * For a file: on one line, and with JSON's escapes for the characters that XML 1.0 forbids or
   * that reorder text. The two joiners stay, because Persian and Indic names need them.
   */
  public static String storable(String text) {
    return keeping(
        point ->
            point == 0x200C
                || point == 0x200D
                || (isVisible(point) && point != 0xFFFE && point != 0xFFFF),
        Words::escaped,
        text);
  }

  private static String keeping(IntPredicate kept, IntFunction<String> otherwise, String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            point ->
                safe.append(kept.test(point) ? Character.toString(point) : otherwise.apply(point)));
    return safe.toString();
  }

  private static String escaped(int point) {
    StringBuilder escapes = new StringBuilder();
    for (char unit : Character.toChars(point)) {
      escapes.append("\\u").append(HexFormat.of().toHexDigits(unit));
    }
    return escapes.toString();
  }

  public static boolean isVisible(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  /** "a, b and c", or the first few of a long list and the number of the rest. */
  public static String some(List<?> items) {
    return some(items, MOST_NAMES);
  }

  public static String some(List<?> items, int most) {
    List<String> first = items.stream().limit(most).map(Object::toString).toList();
    return items.size() > most
        ? String.join(", ", first) + " and " + count(items.size() - most) + " more"
        : join(first, " and ");
  }

  /** "a, b or c". */
  public static String anyOf(List<String> choices) {
    return join(choices, " or ");
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** "1 node", "2,000 nodes". */
  public static String counted(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Whether it is what people write for infinity, or for no number. */
  public static boolean isNonFinite(String word) {
    return Set.of("inf", "infinity", "infinite", "nan", "∞")
        .contains(word.toLowerCase(Locale.ROOT));
  }

  /** To four digits. */
  public static String number(double value) {
    return number(value, DIGITS, RoundingMode.HALF_UP);
  }

  /** To four digits, and never less than the value: for a figure that has to suffice. */
  public static String numberAtLeast(double value) {
    return number(value, DIGITS, RoundingMode.CEILING);
  }

  /** Written so that a model could hold it. */
  public static String number(double value, int digits, RoundingMode rounding) {
    if (!Double.isFinite(value)) {
      return "infinite";
    }
    // The first rounding drops the noise of floating point, which CEILING would count.
    BigDecimal rounded =
        new BigDecimal(value)
            .round(new MathContext(13))
            .round(new MathContext(digits, rounding))
            .stripTrailingZeros();
    double size = Math.abs(value);
    return size < 1e9 && size >= 1e-6
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  private static String join(List<String> items, String lastJoint) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + lastJoint + items.get(last);
  }
}
