package org.netlife.dsl.ide.source;

import java.util.Comparator;
import java.util.List;

/** A replacement. The edits of one change refer to the same text, and do not overlap. */
public record TextEdit(Region region, String text) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(new Region(offset, offset), text);
  }

  /** The one edit that turns a text into another, keeping their common start and end. */
  public static TextEdit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return new TextEdit(
        new Region(start, before.length() - tail), after.substring(start, after.length() - tail));
  }

  public static String apply(List<TextEdit> edits, String text) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (TextEdit edit :
        edits.stream().sorted(Comparator.comparingInt(e -> e.region.start())).toList()) {
      result.append(text, done, edit.region.start()).append(edit.text);
      done = edit.region.end();
    }
    return result.append(text, done, text.length()).toString();
  }

  /** Where an offset stands after this edit. One inside the replaced text moves to its start. */
  public int moved(int offset) {
    return offset >= region.end()
        ? offset + text.length() - region.length()
        : Math.min(offset, region.start());
  }
}
