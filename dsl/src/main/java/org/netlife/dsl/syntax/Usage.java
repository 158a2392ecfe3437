package org.netlife.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.text.Spelling;
import org.netlife.dsl.vocabulary.Vocabulary;

/** Says how a statement is written, for the messages about one that is not. */
final class Usage {
  /** By a statement's first keyword: words that tell only there. */
  private static final Map<String, Set<String>> TELLING_AFTER =
      Map.of(
          "nodes",
          Set.of("from"),
          "maximize",
          Set.of("of"),
          "mac",
          Set.of("tsch", "lpl", "coding"),
          "transmit",
          Set.of("max"),
          "session",
          Set.of("packet", "sensing"),
          "method",
          Set.of("tolerance", "depth"));

  private Usage() {}

  /** Of the most telling keyword among these tokens, which start a statement. */
  static Optional<String> example(List<Token> statement) {
    String first = statement.isEmpty() ? "" : statement.get(0).text();
    Optional<String> example = Optional.empty();
    for (Token token : statement) {
      boolean tells =
          example.isEmpty()
              || Set.of(
                      "grid",
                      "battery",
                      "usable",
                      "leak",
                      "regulator",
                      "columns",
                      "broadcast",
                      "rates",
                      "total")
                  .contains(token.text())
              || TELLING_AFTER.getOrDefault(first, Set.of()).contains(token.text());
      Optional<String> own = Vocabulary.describe(token.text()).example();
      if (tells && own.isPresent()) {
        example = own;
      }
    }
    return example;
  }

  /** Where a setting belongs that opens no statement, as a sentence. People try each in a radio. */
  static Optional<String> homeOf(Token word) {
    return Optional.ofNullable(
            switch (word.text()) {
              case "packet", "sensing" -> "at the end of a session";
              case "usable", "leak", "regulator" -> "after a node's battery";
              case "spreading", "coding", "crc", "window", "region" ->
                  "in the parentheses of 'mac lora(...)'";
              case "slotframe", "slot", "keepalive", "dao", "beacons" ->
                  "in the parentheses of 'mac tsch(...)'";
              case "interval", "check" -> "in the parentheses of 'mac lpl(...)'";
              default -> null;
            })
        .map(place -> "'%s' belongs %s.".formatted(word.text(), place));
  }

  /** What stands in a block, as a sentence. */
  static String contentOf(Blocks.Block block) {
    return switch (block.keyword()) {
      case "network" ->
          "A network holds radios, nodes and links, as in 'node base at (0, 0) mains'.";
      case "radio" ->
          "A radio states its costs and its reach, as in 'transmit 50 nJ/bit' or 'range 30 m'.";
      case "objective" ->
          "An objective holds a goal, such as 'maximize lifetime', and what you expect of it.";
      case "study" -> "A study holds 'sweep', 'repeat' and 'baseline'.";
      default ->
          block.parent() == null
              ? "After the network come 'session' and 'objective'."
              : "A model starts with: network NAME { ... }";
    };
  }

  /**
   * Those of the keywords and signs that the token is a slip or another word for, likeliest first.
   */
  static List<String> meantBy(Token token, List<String> candidates) {
    String typed = token.text().toLowerCase(Locale.ROOT);
    List<String> meant = new ArrayList<>();
    for (String candidate : candidates) {
      if (Vocabulary.describe(candidate).otherWords().contains(typed)) {
        meant.add(candidate);
      }
    }
    List<String> rest = new ArrayList<>(candidates);
    rest.removeIf(word -> token.kind() != Token.Kind.WORD || !Character.isLetter(word.charAt(0)));
    for (Optional<String> near = Spelling.nearest(token.text(), rest);
        near.isPresent();
        near = Spelling.nearest(token.text(), rest)) {
      meant.add(near.get());
      rest.remove(near.get());
    }
    meant.removeIf(word -> token.is(word) || typed.isEmpty());
    return meant;
  }
}
