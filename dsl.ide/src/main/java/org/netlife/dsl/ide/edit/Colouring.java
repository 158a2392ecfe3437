package org.netlife.dsl.ide.edit;

import java.util.List;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.syntax.Lexeme;
import org.netlife.dsl.syntax.TolerantReader;

/** The roles to colour by. They come from the tokens alone, so they can keep up with typing. */
public final class Colouring {
  /** A longer text stays plain: colouring it would hold up the editor. */
  public static final int LONGEST_TEXT = 1_000_000;

  private Colouring() {}

  /** The lexemes that overlap the region, whole. */
  public static List<Lexeme> within(TolerantReader reader, String text, Region region) {
    if (text.length() > LONGEST_TEXT) {
      return List.of();
    }
    int start = lineStart(text, region.start());
    // Back out of every block comment that may still be open there.
    for (int open = text.lastIndexOf("/*", start - 1);
        open >= 0 && text.lastIndexOf("*/", start - 1) <= open + 1;
        open = text.lastIndexOf("/*", start - 1)) {
      start = lineStart(text, open);
    }
    int end = region.end();
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    int base = start;
    return reader.skim(text.substring(start, end)).stream()
        .map(lexeme -> new Lexeme(lexeme.role(), lexeme.text(), lexeme.start() + base, -1))
        .filter(lexeme -> lexeme.end() > region.start() && lexeme.start() < region.end())
        .toList();
  }

  private static int lineStart(String text, int offset) {
    int start = offset;
    while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    return start;
  }
}
