package org.netlife.dsl.syntax;

import java.util.ArrayList;
import java.util.List;

/** The strings of a text, found with no parser. Every data file that a model names is one. */
public final class QuotedStrings {
  private QuotedStrings() {}

  /** Without their quotes. */
  public static List<String> in(String text) {
    List<String> strings = new ArrayList<>();
    Scanner scanner = new Scanner(text);
    for (Token token = scanner.next(); token.kind() != Token.Kind.END; token = scanner.next()) {
      if (token.kind() == Token.Kind.STRING) {
        strings.add(token.text().substring(1, token.text().length() - 1));
      }
    }
    return strings;
  }
}
