package org.netlife.data.diagnostic;

import java.util.List;
import java.util.Locale;

/**
 * What to write in the statement that names a data file. In a sentence it shows in quotes.
 *
 * @param value all that follows the keyword
 */
public record Remedy(Remedy.Kind kind, String value) {
  private static final int LONGEST_SHOWN = 120;

  /** The keyword. */
  public enum Kind {
    /** Stands in place of the statement's list of columns. */
    COLUMNS,
    /** Joins the ids that the statement leaves out. */
    EXCEPT,
    /** Names the part of the file. */
    IN
  }

  public static Remedy except(List<String> ids) {
    return new Remedy(Kind.EXCEPT, String.join(", ", ids.stream().map(Remedy::typedId).toList()));
  }

  public static Remedy in(String part) {
    return new Remedy(Kind.IN, typedString(part));
  }

  /** A member's id as a model writes it. */
  public static String typedId(String id) {
    return id.matches("\\d+") ? id : typedString(id);
  }

  /** A model's strings have no escapes. */
  public static String typedString(String text) {
    return text.contains("\"") ? "'" + text + "'" : '"' + text + '"';
  }

  public String text() {
    return kind.name().toLowerCase(Locale.ROOT) + " " + value;
  }

  /** For a sentence, where the list of ids may be long. */
  public String briefly() {
    return value.length() <= LONGEST_SHOWN
        ? toString()
        : "'" + kind.name().toLowerCase(Locale.ROOT) + "' and their ids";
  }

  @Override
  public String toString() {
    return "'" + text() + "'";
  }
}
