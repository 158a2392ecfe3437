package org.netlife.dsl.ide.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.netlife.data.units.Units;
import org.netlife.dsl.compile.MethodInfo;
import org.netlife.dsl.ide.live.Results;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.radio.ReadyRadio;
import org.netlife.dsl.syntax.Lexeme;
import org.netlife.dsl.vocabulary.Vocabulary;
import org.netlife.solver.Method;

/** What to say about the word under the mouse, as plain text. */
public record Hover(Region region, String text) {
  private static final int LONGEST_EXCERPT = 400;

  /** With what the check and the solve have found, so far. The structure is the snapshot's. */
  public static Optional<Hover> at(Structure structure, int offset, Snapshot snapshot) {
    return snapshot.readings().stream()
        .map(read -> new Hover(Region.of(read.place()), read.line()))
        .filter(hover -> hover.region().touches(offset))
        .findFirst()
        .or(() -> at(structure, offset, snapshot.results()));
  }

  /** {@code results} must be those of this very text. */
  public static Optional<Hover> at(Structure structure, int offset, Optional<Results> results) {
    return structure
        .lexemeAt(offset)
        .map(word -> new Hover(Region.of(word), explain(structure, word, results)))
        .filter(hover -> !hover.text().isEmpty());
  }

  private static String explain(Structure structure, Lexeme word, Optional<Results> results) {
    return switch (word.role()) {
      case KEYWORD -> keyword(structure, word);
      case METHOD ->
          Arrays.stream(Method.values())
              .filter(method -> method.id().equals(word.text()))
              .map(method -> MethodInfo.of(method).summary())
              .findAny()
              .orElse("");
      case UNIT -> unit(structure, word);
      case NAME -> readyRadio(structure, word).orElseGet(() -> name(structure, word, results));
      case MEMBER, PARAMETER ->
          structure
                  .statementAt(word.start())
                  .filter(in -> structure.isUnitOfPeriod(word, in))
                  .isPresent()
              ? unit(structure, word)
              : name(structure, word, results);
      default -> "";
    };
  }

  /** After 'of', the word 'nodes' declares none. */
  private static String keyword(Structure structure, Lexeme word) {
    boolean ofNodes =
        word.is("nodes")
            && structure.statementAt(word.start()).filter(in -> in.follows("of", word)).isPresent();
    return Vocabulary.describe(ofNodes ? "of" : word.text()).help();
  }

  private static Optional<String> readyRadio(Structure structure, Lexeme word) {
    boolean declared = structure.declarations(Occurrence.Kind.RADIO).containsKey(word.name());
    return structure
        .statementAt(word.start())
        .filter(in -> in.isBase(word) || (in.follows("using", word) && !declared))
        .flatMap(in -> ReadyRadio.named(word.name()))
        .map(
            radio ->
                radio.summary()
                    + ". Check these figures against your own hardware: many are second-hand.\n\n"
                    + String.join("\n", radio.settings()));
  }

  private static String unit(Structure structure, Lexeme word) {
    List<Lexeme> parts = structure.statementAt(word.start()).map(Statement::parts).orElseThrow();
    int first = parts.indexOf(word);
    while (parts.get(first - 1).is("/")) {
      first -= 2;
    }
    String spelling = parts.get(first).text();
    if (first + 2 < parts.size() && parts.get(first + 1).is("/")) {
      spelling += "/" + parts.get(first + 2).text();
    }
    return Units.explain(spelling).orElse("");
  }

  private static String name(Structure structure, Lexeme word, Optional<Results> results) {
    Optional<String> node = structure.nodeNameAt(word.start());
    Optional<Statement> declaration =
        node.isPresent()
            ? structure.statementOfNode(node.get())
            : structure
                .nameAt(word.start())
                .flatMap(structure::declaration)
                .map(Occurrence::statement);
    List<String> paragraphs = new ArrayList<>();
    declaration
        .filter(statement -> !statement.heading().touches(word.start()))
        .map(statement -> structure.text(statement.region()))
        .map(
            text ->
                text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text)
        .ifPresent(paragraphs::add);
    if (results.isPresent() && node.isPresent()) {
      paragraphs.addAll(results.get().aboutNodes(node.get()));
    } else if (results.isPresent()) {
      declaration
          .filter(statement -> statement.keyword().equals("objective"))
          .flatMap(objective -> results.get().report(word.name()))
          .ifPresent(paragraphs::add);
    }
    return String.join("\n\n", paragraphs);
  }
}
