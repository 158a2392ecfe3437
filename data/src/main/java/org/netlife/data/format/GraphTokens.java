package org.netlife.data.format;

import static org.netlife.data.text.Words.quote;

import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.DataFaults;

/** Cuts Graphviz or GML into words, strings and signs, and passes over their comments. */
final class GraphTokens {
  private final String text;

  /** Graphviz has backslashes and HTML in its strings, and GML has neither. */
  private final boolean graphviz;

  private int at;
  private long line = 1;
  private Kind kind = Kind.END;
  private String value = "";
  private long tokenLine = 1;
  private long lastLine = 1;

  /** What a token is. */
  enum Kind {
    WORD,
    STRING,
    SIGN,
    END
  }

  GraphTokens(String text, boolean graphviz) throws InputException {
    this.text = text;
    this.graphviz = graphviz;
    advance();
  }

  long line() {
    return tokenLine;
  }

  /** Of the token that was taken last. */
  long lastLine() {
    return lastLine;
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  boolean atValue() {
    return kind == Kind.WORD || kind == Kind.STRING;
  }

  /** Whether this sign or keyword comes next. A keyword's case is free. */
  boolean at(String token) {
    return kind != Kind.STRING && value.equalsIgnoreCase(token);
  }

  /** Moves past the token, if it comes next. */
  boolean take(String token) throws InputException {
    boolean found = at(token);
    if (found) {
      advance();
    }
    return found;
  }

  void require(String token) throws InputException {
    if (!take(token)) {
      throw unexpected(quote(token));
    }
  }

  /** A word or a string. */
  String value(String what) throws InputException {
    if (!atValue()) {
      throw unexpected(what);
    }
    String taken = value;
    advance();
    return taken;
  }

  InputException unexpected(String what) {
    return DataFaults.bad(
        tokenLine,
        "Expected %s, but %s."
            .formatted(
                what, atEnd() ? "the file ends" : "found " + quote(CellText.trimmed(value))));
  }

  private void advance() throws InputException {
    lastLine = tokenLine;
    skipSpace();
    tokenLine = line;
    int start = at;
    if (at == text.length()) {
      set(Kind.END, "");
    } else if (text.charAt(at) == '"') {
      set(Kind.STRING, quoted());
    } else if (graphviz && text.charAt(at) == '<') {
      set(Kind.STRING, html());
    } else if (graphviz && (text.startsWith("->", at) || text.startsWith("--", at))) {
      at += 2;
      set(Kind.SIGN, text.substring(start, at));
    } else {
      while (at < text.length() && continuesWord(start)) {
        at++;
      }
      Kind found = at == start ? Kind.SIGN : Kind.WORD;
      at = Math.max(at, start + 1);
      set(found, text.substring(start, at));
    }
  }

  private void set(Kind found, String token) {
    kind = found;
    value = token;
  }

  /** A sign belongs to a number at its start, and after the e of its exponent. */
  private boolean continuesWord(int start) {
    char next = text.charAt(at);
    if (next == '-' || next == '+') {
      boolean leads = at == start && (next == '-' || !graphviz);
      return leads
          || (at > start + 1
              && "eE".indexOf(text.charAt(at - 1)) >= 0
              && CellText.isNumber(text.substring(start, at) + "0")
              && !text.startsWith("->", at)
              && !text.startsWith("--", at));
    }
    return next == '_'
        || next == '.'
        || Character.isLetterOrDigit(next)
        || (next > '~' && !Character.isSpaceChar(next));
  }

  private String quoted() throws InputException {
    StringBuilder string = new StringBuilder();
    for (step(); !text.startsWith("\"", at); ) {
      requireMore("A quote is not closed.");
      char next = step();
      if (!graphviz || next != '\\' || at == text.length()) {
        string.append(next);
      } else {
        char escaped = step();
        // Before a line's end, a backslash joins the lines.
        if (escaped == '\r' && text.startsWith("\n", at)) {
          step();
        }
        string.append(
            escaped == '"' ? "\"" : escaped == '\n' || escaped == '\r' ? "" : "\\" + escaped);
      }
    }
    at++;
    return string.toString();
  }

  private String html() throws InputException {
    int start = at;
    int depth = 0;
    do {
      requireMore("A '<' is not closed.");
      char next = step();
      depth += next == '<' ? 1 : next == '>' ? -1 : 0;
    } while (depth > 0);
    return text.substring(start + 1, at - 1);
  }

  private void skipSpace() throws InputException {
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next == '#' || (next == '/' && text.startsWith("//", at))) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (next == '/' && text.startsWith("/*", at)) {
        tokenLine = line;
        for (at += 2; !text.startsWith("*/", at); step()) {
          requireMore("A comment is not closed.");
        }
        at += 2;
      } else if (next <= ' ' || Character.isSpaceChar(next)) {
        step();
      } else {
        return;
      }
    }
  }

  private char step() {
    char next = text.charAt(at++);
    line += next == '\n' || (next == '\r' && !text.startsWith("\n", at)) ? 1 : 0;
    return next;
  }

  private void requireMore(String cause) throws InputException {
    if (at == text.length()) {
      throw DataFaults.bad(tokenLine, cause);
    }
  }
}
