package org.netlife.dsl.syntax;

/**
 * A token with the part that it plays.
 *
 * @param level for the first word of a statement, the number of blocks around it; otherwise -1
 */
public record Lexeme(Lexeme.Role role, String text, int start, int level) {
  /** What a token is, where it stands. */
  public enum Role {
    KEYWORD,
    SIGN,
    NAME,
    MEMBER,
    METHOD,
    PARAMETER,
    /** What a column of a data file holds. */
    COLUMN,
    NUMBER,
    UNIT,
    STRING,
    COMMENT,
    /** The grammar does not allow it here. */
    STRAY
  }

  public int end() {
    return start + text.length();
  }

  /** Whether it is this keyword or sign. */
  public boolean is(String word) {
    return (role == Role.KEYWORD || role == Role.SIGN) && text.equals(word);
  }

  /** As the exponent in {@code m²} is. */
  public boolean isRaised() {
    return Scanner.isRaisedDigit(text.charAt(0));
  }

  /** A name or a member's id as the model holds it: without its escape or its quotes. */
  public String name() {
    return TextConverters.bare(text);
  }
}
