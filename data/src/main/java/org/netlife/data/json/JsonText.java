package org.netlife.data.json;

import java.util.List;

/** Makes strict JSON of what scripts and people write as JSON. Every line keeps its number. */
final class JsonText {
  private static final List<String> NON_FINITE = List.of("NaN", "Infinity", "-Infinity");

  private final String text;
  private final StringBuilder strict = new StringBuilder();
  private int copied;

  private JsonText(String text) {
    this.text = text;
  }

  /**
   * Python's {@code NaN} and {@code Infinity} become strings. Comments and trailing commas go.
   * Objects that stand one to a line, as in JSON Lines, become a list.
   */
  static String strict(String text) {
    // Gson counts only line feeds.
    return new JsonText(text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text).mended();
  }

  private String mended() {
    int depth = 0;
    int last = -1;
    int beforeLast = -1;
    boolean lines = false;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next <= ' ') {
        continue;
      }
      if (next == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
        at = dropComment(at) - 1;
        continue;
      }
      switch (next) {
        case '"' -> at = endOfString(at);
        case '{', '[' -> {
          if (depth++ == 0 && next == '{' && last >= 0 && text.charAt(last) == '}') {
            replace(at, at, ",");
            lines = true;
          }
        }
        case '}', ']' -> {
          depth--;
          if (beforeLast >= 0
              && text.charAt(last) == ','
              && "[{,".indexOf(text.charAt(beforeLast)) < 0) {
            dropComma(last);
          }
        }
        case 'N', 'I', '-' -> at = quoteIfNonFinite(at);
        default -> {}
      }
      beforeLast = last;
      last = Math.min(at, text.length() - 1);
    }
    String whole = copied == 0 ? text : strict.append(text, copied, text.length()).toString();
    return lines ? "[" + whole + "]" : whole;
  }

  private int endOfString(int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }

  private int dropComment(int start) {
    boolean toLineEnd = text.charAt(start + 1) == '/';
    int found = text.indexOf(toLineEnd ? "\n" : "*/", start + 2);
    int end = found < 0 ? text.length() : found + (toLineEnd ? 0 : 2);
    replace(start, end, blanked(text.substring(start, end)));
    return end;
  }

  /** Of the same length, which {@link #dropComma} relies on. */
  private static String blanked(String comment) {
    StringBuilder blank = new StringBuilder();
    comment.chars().forEach(each -> blank.append(each == '\n' ? '\n' : ' '));
    return blank.toString();
  }

  /** A comment may have been copied since. */
  private void dropComma(int at) {
    if (at < copied) {
      strict.setCharAt(strict.length() - (copied - at), ' ');
    } else {
      replace(at, at + 1, " ");
    }
  }

  private int quoteIfNonFinite(int at) {
    for (String word : NON_FINITE) {
      if (text.startsWith(word, at)) {
        replace(at, at + word.length(), '"' + word + '"');
        return at + word.length() - 1;
      }
    }
    return at;
  }

  private void replace(int start, int end, String other) {
    strict.append(text, copied, start).append(other);
    copied = end;
  }
}
