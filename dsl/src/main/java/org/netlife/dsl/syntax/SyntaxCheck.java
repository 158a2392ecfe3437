package org.netlife.dsl.syntax;

import com.google.inject.Inject;
import java.util.Optional;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.Diagnostic;
import org.netlife.dsl.diagnostic.Limit;
import org.netlife.dsl.syntax.GrammarAutomaton.State;
import org.netlife.dsl.text.SourceText;

/**
 * Finds the first token that the grammar or a limit forbids. What follows that token is guesswork,
 * so there is never a second error. It keeps no tokens, which makes it safe before any parse.
 */
public final class SyntaxCheck {
  private final GrammarAutomaton grammar;

  @Inject
  SyntaxCheck(GrammarAutomaton grammar) {
    this.grammar = grammar;
  }

  public Optional<Diagnostic> firstError(SourceText source) {
    Optional<Diagnostic> foreign = ForeignFormats.recognize(source);
    return foreign.isPresent() ? foreign : walk(source);
  }

  private Optional<Diagnostic> walk(SourceText source) {
    Scanner scanner = new Scanner(source.text());
    State state = grammar.start();
    Visit previous = new Visit(new Token(Token.Kind.SPACE, "", 0), state);
    int count = 0;
    while (previous.token().kind() != Token.Kind.END) {
      Token token = scanner.next();
      if (token.kind() != Token.Kind.SPACE && count++ > Limit.TOKENS.most()) {
        return refuse(source, token, Limit.TOKENS, " Put the nodes in a data file.");
      }
      if (token.isHidden()) {
        continue;
      }
      Visit visit = new Visit(token, state);
      state = state.after(token);
      if (state.isDead()) {
        return Optional.of(
            new SyntaxAdvice(source, grammar, previous, visit, scanner.nextVisible()).diagnose());
      }
      if (token.text().length() > Limit.TOKEN_LENGTH.most()) {
        return refuse(source, token, Limit.TOKEN_LENGTH, "");
      }
      previous = visit;
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> refuse(
      SourceText source, Token token, Limit limit, String remedy) {
    return Optional.of(
        new Diagnostic(
            Code.LIMIT_EXCEEDED,
            source.span(token.start(), token.end()),
            limit.refusal() + remedy));
  }

  /** A token, and the state in which it was met. */
  record Visit(Token token, State state) {
    boolean expects(String words) {
      return state.expected().contains(words);
    }
  }
}
