package org.netlife.dsl.syntax;

import static org.netlife.dsl.text.Words.quote;

import java.util.List;
import java.util.Optional;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.Diagnostic;
import org.netlife.dsl.syntax.GrammarAutomaton.State;
import org.netlife.dsl.syntax.SyntaxCheck.Visit;
import org.netlife.dsl.syntax.Token.Kind;
import org.netlife.dsl.text.SourceText;
import org.netlife.dsl.text.Spelling;
import org.netlife.dsl.text.Words;
import org.netlife.dsl.units.Units;

/** Works out which slip led to a forbidden token, and words it. */
final class SyntaxAdvice {

  private static final String CLOSE = "'}'";

  private final SourceText source;
  private final GrammarAutomaton grammar;
  private final Visit previous;
  private final Visit current;
  private final Token following;

  SyntaxAdvice(
      SourceText source, GrammarAutomaton grammar, Visit previous, Visit current, Token following) {
    this.source = source;
    this.grammar = grammar;
    this.previous = previous;
    this.current = current;
    this.following = following;
  }

  Diagnostic diagnose() {
    Token found = current.token();
    if (found.kind() == Kind.OPEN_COMMENT) {
      return error(found.start(), found.start() + 2, "This comment never ends. Close it with */.");
    }
    if (found.kind() == Kind.OPEN_STRING) {
      return error(found.start(), found.end(), "This quote is not closed on its line.");
    }
    return wordTakenForUnit()
        .or(this::keywordAsName)
        .or(this::nonFinite)
        .or(this::unclosedBlock)
        .or(this::unfinishedStatement)
        .orElseGet(() -> unexpected(current));
  }

  /** A stray word after a bare number passes as its unit, and only the next token fails. */
  private Optional<Diagnostic> wordTakenForUnit() {
    Token word = previous.token();
    boolean suspect =
        word.kind() == Kind.WORD
            && previous.expects(GrammarAutomaton.UNIT)
            && !grammar.isKeyword(word)
            && Units.find(word.text()).isEmpty()
            && (startsLine(word) || nearKeyword(previous).isPresent());

    return suspect ? Optional.of(unexpected(previous)) : Optional.empty();
  }

  private Optional<Diagnostic> keywordAsName() {
    Token found = current.token();
    State asName = current.state().after(Kind.WORD.terminal());
    if (found.kind() != Kind.WORD
        || !(current.expects(GrammarAutomaton.NAME) || current.expects(GrammarAutomaton.PARAMETER))
        || asName.after(following).isDead()) {
      return Optional.empty();
    }
    return Optional.of(
        about(
                found,
                Code.KEYWORD_AS_NAME,
                "Expected a name, but %s is a keyword. To use it as a name, write ^%s."
                    .formatted(quote(found.text()), found.text()))
            .suggesting(List.of("^" + found.text())));
  }

  private Optional<Diagnostic> nonFinite() {
    Token found = current.token();
    if (!current.expects(GrammarAutomaton.NUMBER) || !Words.isNonFinite(found.text())) {
      return Optional.empty();
    }
    String remedy =
        previous.token().text().equals("battery")
            ? " For a node with no energy limit, write 'mains'."
            : "";
    return Optional.of(
        about(
            found,
            Code.NON_FINITE_NUMBER,
            "Expected a finite number, but found " + quote(found.text()) + "." + remedy));
  }

  private Optional<Diagnostic> unclosedBlock() {
    State closed = current.state().after(CLOSE);
    Token found = current.token();
    if (closed.after(found).isDead() && closed.after(CLOSE).after(found).isDead()) {
      return Optional.empty();
    }
    String message = "Expected '}' to close the block before " + describe(found) + ".";
    Diagnostic atEnd = afterPrevious(message);
    return Optional.of(
        (found.kind() == Kind.END ? atEnd : about(found, Code.SYNTAX_ERROR, message))
            .suggesting(List.of(atEnd.span()), List.of(" }")));
  }

  /** When the next statement starts too early, the fault is at the end of the line before. */
  private Optional<Diagnostic> unfinishedStatement() {
    Token found = current.token();
    boolean cutShort =
        (found.kind() == Kind.END || (grammar.isKeyword(found) && startsLine(found)))
            && !previous.token().text().isEmpty()
            && !current.expects(CLOSE)
            && !current.expects(GrammarAutomaton.END);
    return cutShort
        ? Optional.of(
            afterPrevious(
                "Expected %s after %s."
                    .formatted(expectation(current), describe(previous.token()))))
        : Optional.empty();
  }

  private Diagnostic unexpected(Visit visit) {
    Token found = visit.token();
    String message =
        nearKeyword(visit)
            .map(word -> "Expected '%s', but found %s.".formatted(word, describe(found)))
            .orElseGet(
                () ->
                    "Expected %s, but found %s.%s"
                        .formatted(expectation(visit), describe(found), hint(visit)));
    return found.kind() == Kind.END
        ? afterPrevious(message)
        : about(found, Code.SYNTAX_ERROR, message).suggesting(replacements(visit));
  }

  private List<String> replacements(Visit visit) {
    return switch (visit.token().text()) {
      case "#" -> List.of("//");
      case ";" -> List.of("");
      default -> nearKeyword(visit).stream().toList();
    };
  }

  private String hint(Visit visit) {
    Token found = visit.token();
    boolean joined = previous.token().end() == found.start();
    if (visit.expects("'network'") && !found.text().equals("#")) {
      return " A model starts with: network NAME { ... }";
    }
    if (joined && previous.expects(GrammarAutomaton.NAME) && found.text().matches("(?U)[-.\\w]+")) {
      return " A name is a whole number, or a letter followed by letters, digits and _.";
    }
    return switch (found.text()) {
      case "#" -> " A comment starts with //.";
      case ";" -> " A statement needs no semicolon.";
      case "“", "”", "‘", "’" -> " Use straight quotes.";
      case "network" -> " A file holds one network.";
      case "session", "objective" -> " It belongs outside every block.";
      case "," ->
          joined && following.kind() == Kind.INTEGER && previous.token().kind() == Kind.INTEGER
              ? " Write decimals with a point, and thousands with no separator."
              : "";
      default -> "";
    };
  }

  private Optional<String> nearKeyword(Visit visit) {
    if (visit.token().kind() != Kind.WORD || grammar.isKeyword(visit.token())) {
      return Optional.empty();
    }
    return Spelling.nearest(visit.token().text(), visit.state().keywords());
  }

  private boolean startsLine(Token token) {
    int lineStart = source.lineStart(source.lineOf(token.start()));
    return source.text().substring(lineStart, token.start()).isBlank();
  }

  private static String expectation(Visit visit) {
    return Words.anyOf(visit.state().expected());
  }

  private static String describe(Token token) {
    if (token.kind() == Kind.END) {
      return GrammarAutomaton.END;
    }
    int first = token.text().codePointAt(0);
    return Words.isVisible(first)
        ? quote(token.text())
        : "the invisible character U+%04X".formatted(first);
  }

  private Diagnostic afterPrevious(String message) {
    return error(previous.token().end(), previous.token().end(), message);
  }

  private Diagnostic error(int start, int end, String message) {
    return new Diagnostic(Code.SYNTAX_ERROR, source.span(start, end), message);
  }

  private Diagnostic about(Token token, Code code, String message) {
    return new Diagnostic(code, source.span(token.start(), token.end()), message);
  }
}
