package org.netlife.dsl.ide.source;

import org.netlife.dsl.syntax.Lexeme;

/** A name in the text, and the statement in which it stands. */
public record Occurrence(Occurrence.Kind kind, Lexeme lexeme, Statement statement) {
  /** The sets of names. Groups share that of the nodes. */
  public enum Kind {
    NETWORK,
    RADIO,
    NODE,
    SESSION,
    OBJECTIVE,
    PARAMETER;

    /** Of a name that follows this lexeme in this statement. */
    public static Kind after(Lexeme previous, Statement statement) {
      if (previous.is("using") || previous.is("radio")) {
        return RADIO;
      }
      if (previous.is("baseline")) {
        return OBJECTIVE;
      }
      if (previous.is("session") || statement.keyword().equals("sessions")) {
        return SESSION;
      }
      return previous.is("network") ? NETWORK : previous.is("objective") ? OBJECTIVE : NODE;
    }
  }

  public String name() {
    return lexeme.name();
  }

  public Region region() {
    return Region.of(lexeme);
  }

  public boolean declares() {
    return statement.name().filter(lexeme::equals).isPresent();
  }
}
