package org.netlife.data.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The ways in which programs say that a link, or a whole graph, has no direction. */
public final class Direction {
  private static final Set<String> TITLES =
      Set.of("directed", "undirected", "bidirectional", "symmetric", "type", "arrows");

  private Direction() {}

  /** For a title in lower case. */
  public static boolean mayBeIn(String title) {
    return TITLES.contains(title);
  }

  /** Empty if the field says nothing of a direction. */
  public static Optional<Boolean> isBothWays(String title, String value) {
    String word = value.toLowerCase(Locale.ROOT);
    if (title.equals("type") || title.equals("arrows")) {
      boolean both =
          word.equals("undirected")
              || word.equals("mutual")
              || (word.contains("from") && word.contains("to"));
      return both || word.equals("directed") || word.equals("to")
          ? Optional.of(both)
          : Optional.empty();
    }
    return switch (word) {
      case "true", "yes", "1" -> Optional.of(!title.equals("directed"));
      case "false", "no", "0" -> Optional.of(title.equals("directed"));
      default -> Optional.empty();
    };
  }
}
