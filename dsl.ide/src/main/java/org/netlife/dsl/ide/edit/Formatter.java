package org.netlife.dsl.ide.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.text.SourceText;
import org.netlife.dsl.ide.Language;
import org.netlife.dsl.ide.source.Layout;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ide.source.TextEdit;
import org.netlife.dsl.syntax.Lexeme;
import org.netlife.dsl.syntax.Lexeme.Role;

/**
 * Sets the white space, and nothing else: a statement to a line, indented by its blocks. The
 * author's own line breaks, single blank lines and one-line radios and objectives stay.
 */
public final class Formatter {
  private static final Set<String> NO_SPACE_AFTER = Set.of("(", "[", "^", "/");
  private static final Set<String> NO_SPACE_BEFORE = Set.of(")", "]", "[", ",", "^", "/", "%");

  private static final Set<String> TAKE_ARGUMENTS = Set.of("max", "lora", "tsch", "lpl");

  private final Structure structure;
  private final List<Lexeme> lexemes;
  private final String lineEnd;
  private final Set<Lexeme> withinOneLiners = new HashSet<>();

  /** A bitrate that follows a level may be that level's own, so it may stay on its line. */
  private final Set<Lexeme> afterLevels = new HashSet<>();

  private Formatter(Structure structure) {
    this.structure = structure;
    lexemes = structure.reading().lexemes();
    lineEnd = new Layout(structure).lineEnd();
    structure.statements().forEach(this::noteIfOneLiner);
    structure.statements().forEach(this::noteBitratesAfterLevels);
  }

  /** Empty if the text has a syntax error, past which its layout would be guesswork. */
  public static Optional<List<TextEdit>> edits(Language language, Structure structure) {
    if (!language.checker().syntaxErrors(structure.source()).isEmpty()) {
      return Optional.empty();
    }
    List<TextEdit> edits = new Formatter(structure).respace();
    String formatted = TextEdit.apply(edits, structure.text());
    if (!texts(language.reader().read(formatted).lexemes())
        .equals(texts(structure.reading().lexemes()))) {
      throw new IllegalStateException("formatting would change the model");
    }
    return Optional.of(edits);
  }

  private void noteIfOneLiner(Statement block) {
    Optional<Lexeme> open = block.part("{");
    boolean small = !block.keyword().equals("network") || block.children().isEmpty();
    if (open.isPresent() && small && lineBreaks(open.get().start(), block.region().end()) == 0) {
      block.children().forEach(child -> withinOneLiners.add(child.parts().get(0)));
      block.part("}").ifPresent(withinOneLiners::add);
    }
  }

  private void noteBitratesAfterLevels(Statement block) {
    List<Statement> settings = block.children();
    for (int i = 1; i < settings.size(); i++) {
      if (settings.get(i - 1).keyword().equals("level")
          && settings.get(i).keyword().equals("bitrate")) {
        afterLevels.add(settings.get(i).parts().get(0));
      }
    }
  }

  /** An edit for each gap, so that carets and markers stay with their words. */
  private List<TextEdit> respace() {
    List<Integer> indents = indents();
    List<TextEdit> edits = new ArrayList<>();
    int done = 0;
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      int breaks = i == 0 ? 0 : breaksBefore(i);
      String gap = i > 0 && isSpaced(i) ? " " : "";
      if (breaks > 0) {
        gap = lineEnd.repeat(breaks) + Layout.INDENT.repeat(indents.get(i));
      }
      edits.add(new TextEdit(new Region(done, lexeme.start()), gap));
      done = lexeme.start() + trimmed(lexeme).length();
    }
    edits.add(new TextEdit(new Region(done, structure.text().length()), lineEnd));
    edits.removeIf(edit -> structure.text(edit.region()).equals(edit.text()));
    return edits;
  }

  /** Where each lexeme would stand if it began a line. A comment stands as what follows it. */
  private List<Integer> indents() {
    List<Integer> indents = new ArrayList<>();
    int depth = 0;
    for (Lexeme lexeme : lexemes) {
      int inner = depth;
      depth += lexeme.is("{") ? 1 : lexeme.is("}") ? -1 : 0;
      boolean continues = lexeme.level() < 0 && !lexeme.is("{") && !lexeme.is("}");
      indents.add(Math.min(inner, depth) + (continues ? 1 : 0));
    }
    int following = 0;
    for (int i = lexemes.size() - 1; i >= 0; i--) {
      if (lexemes.get(i).role() == Role.COMMENT) {
        indents.set(i, following);
      } else {
        following = indents.get(i) + (lexemes.get(i).is("}") ? 1 : 0);
      }
    }
    return indents;
  }

  private int breaksBefore(int index) {
    Lexeme before = lexemes.get(index - 1);
    Lexeme lexeme = lexemes.get(index);
    int typed = lineBreaks(before.end(), lexeme.start());
    if (withinOneLiners.contains(lexeme) || (lexeme.is("{") && before.role() != Role.COMMENT)) {
      return 0;
    }
    int least = (lexeme.level() >= 0 && !afterLevels.contains(lexeme)) || lexeme.is("}") ? 1 : 0;
    int most = before.is("{") || lexeme.is("}") ? 1 : 2;
    return Math.max(least, Math.min(typed, most));
  }

  private boolean isSpaced(int index) {
    Lexeme before = lexemes.get(index - 1);
    Lexeme lexeme = lexemes.get(index);
    if (before.role() == Role.COMMENT || lexeme.role() == Role.COMMENT) {
      return true;
    }
    return !NO_SPACE_AFTER.contains(before.text())
        && !NO_SPACE_BEFORE.contains(lexeme.text())
        && !lexeme.isRaised()
        && !(lexeme.is("(")
            && (before.role() == Role.METHOD || TAKE_ARGUMENTS.contains(before.text())))
        && !isSignOfNumber(index - 1);
  }

  private boolean isSignOfNumber(int index) {
    Lexeme sign = lexemes.get(index);
    if (!sign.is("+")) {
      return sign.is("-") || sign.is("\u2212");
    }
    Lexeme before = lexemes.get(index - 1);
    return (before.role() == Role.SIGN && !before.isRaised())
        || (before.role() == Role.KEYWORD && !before.is("distance"));
  }

  private int lineBreaks(int from, int to) {
    SourceText source = structure.source();
    return source.lineOf(to) - source.lineOf(from);
  }

  private static List<String> texts(List<Lexeme> lexemes) {
    return lexemes.stream().map(Formatter::trimmed).toList();
  }

  private static String trimmed(Lexeme lexeme) {
    return lexeme.text().stripTrailing();
  }
}
