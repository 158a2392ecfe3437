package org.netlife.dsl.syntax;

/** A piece of a model's text, and the offset at which it starts. */
record Token(Token.Kind kind, String text, int start) {
  /** Each kind with the grammar's terminal rule for it. */
  enum Kind {
    SPACE("WS"),
    LINE_COMMENT("SL_COMMENT"),
    BLOCK_COMMENT("ML_COMMENT"),
    WORD("ID"),
    INTEGER("INTEGER"),
    DECIMAL("DECIMAL"),
    STRING("STRING"),
    SIGN("ANY_OTHER"),
    OPEN_COMMENT("ANY_OTHER"),
    OPEN_STRING("ANY_OTHER"),
    END("EOF");

    private final String rule;

    Kind(String rule) {
      this.rule = rule;
    }

    /** Named as in ANTLR's list of tokens. */
    String terminal() {
      return "RULE_" + rule;
    }
  }

  /** Papers print this in place of a hyphen, and it gets pasted. */
  static final String MINUS_SIGN = "\u2212";

  static String keywordTerminal(String keyword) {
    return "'" + keyword + "'";
  }

  /** The terminal that this token is if the grammar has its text as a keyword. */
  String asKeyword() {
    return keywordTerminal(text.equals(MINUS_SIGN) ? "-" : text);
  }

  int end() {
    return start + text.length();
  }

  boolean isHidden() {
    return kind == Kind.SPACE || kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }
}
