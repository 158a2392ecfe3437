package org.netlife.data;

import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.LineCursor;

/** Data that was copied from a chat or a README, with the fence of Markdown around it. */
final class CodeFence {
  private static final Pattern FENCE = Pattern.compile("(```++|~~~++) ?[\\w.+-]*+");
  private static final int MOST_LINES_ABOVE = 20;

  private CodeFence() {}

  /** What is in the fence. The other lines become empty, so that all keep their numbers. */
  static String inside(String text, FileWarnings warnings) throws InputException {
    if (!isFenced(text)) {
      return text;
    }
    StringBuilder inside = new StringBuilder();
    int fences = 0;
    for (LineCursor lines = new LineCursor(text); lines.advance(); inside.append('\n')) {
      if (FENCE.matcher(lines.line()).matches()) {
        if (++fences > 2) {
          throw lines.fault("This is a second block of Markdown's code. Keep one in the file.");
        }
      } else if (fences == 1) {
        inside.append(lines.raw());
      } else if (!lines.line().isEmpty() && !lines.isComment()) {
        warnings.skipped(
            lines.number(), "This stands outside Markdown's fence, so it is left out.");
      }
    }
    return inside.toString();
  }

  /** After a quote or a bracket, the fence could be part of a value. */
  private static boolean isFenced(String text) {
    for (String line : LineCursor.sample(text, MOST_LINES_ABOVE)) {
      if (FENCE.matcher(line).matches()) {
        return true;
      }
      if (line.matches("[<{\\[].*") || line.chars().filter(each -> each == '"').count() % 2 == 1) {
        return false;
      }
    }
    return false;
  }
}
