package org.netlife.dsl.syntax;

/** A model's tokens without its comments and layout, which change no result. */
public final class Wording {
  private Wording() {}

  /** One token to a line. */
  public static String of(String text) {
    StringBuilder words = new StringBuilder();
    Scanner scanner = new Scanner(text);
    for (Token token = scanner.nextVisible();
        token.kind() != Token.Kind.END;
        token = scanner.nextVisible()) {
      words.append(token.text()).append('\n');
    }
    return words.toString();
  }
}
