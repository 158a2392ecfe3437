package org.netlife.dsl.syntax;

import java.util.Optional;
import java.util.Set;
import org.netlife.dsl.syntax.Blocks.Block;
import org.netlife.dsl.syntax.GrammarAutomaton.State;
import org.netlife.dsl.syntax.Token.Kind;

/** Finds where a statement ends: by the grammar if it is sound, and by its lines if it is not. */
record Boundaries(Tokens tokens, GrammarAutomaton grammar, Blocks blocks, Block block) {
  private static final int LOOK_AHEAD = 100;
  private static final Set<String> BEFORE_MORE =
      Set.of(",", "+", "*", "=", "->", "<->", "from", "to", "except", "using");

  /** The index after the last token of the statement that starts at {@code start}. */
  int end(int start) {
    State state = block.between();
    int at = start;
    while (at == start || !endsSoundly(at, state)) {
      if (at > start && isBraceOfRadio(start, at)) {
        return at;
      }
      state = state.after(tokens.get(at));
      if (state.isDead()) {
        return endOfBroken(start, at);
      }
      at++;
    }
    return at;
  }

  /** The keyword that the token is, or is a slip for, if that opens a statement anywhere. */
  Optional<String> opener(int index) {
    Token token = tokens.get(index);
    if (grammar.isKeyword(token)) {
      return blocks.homeOf(token.text(), block).map(home -> token.text());
    }
    return token.kind() != Kind.WORD
        ? Optional.empty()
        : blocks
            .around(block)
            .flatMap(each -> Usage.meantBy(token, each.openers()).stream())
            .findFirst();
  }

  /** A brace on its own line below "network N" may be all that is left of a radio's heading. */
  private boolean isBraceOfRadio(int start, int at) {
    return tokens.get(at).is("{")
        && tokens.startsLine(at)
        && tokens.indent(at) > tokens.indent(start)
        && block.equals(blocks.preamble())
        && new Boundaries(tokens, grammar, blocks, blocks.network()).innerAt(at + 1).isPresent();
  }

  private boolean endsSoundly(int at, State state) {
    Token next = tokens.get(at);
    return state.isBetweenStatements()
        && (tokens.get(at - 1).is("{")
            || next.is("}")
            || next.kind() == Kind.END
            || (blocks.homeOf(next.text(), block).isPresent() && !goesOn(state, next)));
  }

  /** As a name, or as a keyword of two places: a link's "receive" opens no statement of a radio. */
  private boolean goesOn(State state, Token next) {
    return state.takesAsName(next) || (state.accepts(next) && !block.between().accepts(next));
  }

  private int endOfBroken(int start, int failure) {
    State state = block.between();
    for (int at = start; ; at++) {
      Token token = tokens.get(at);
      if (token.kind() == Kind.END
          || token.is("}")
          || (at > start && startsNext(start, at, failure, state))) {
        return at;
      }
      if (token.is("{") && opensBlock(start, at)) {
        return at + 1;
      }
      if (token.is("{")) {
        at = pastOwnBraces(start, at);
      }
      state = state.after(token);
    }
  }

  /** As in "node a { mains }". Where the brace has no partner in this statement, its own index. */
  private int pastOwnBraces(int start, int brace) {
    int closer = tokens.closersAhead(brace + 1) > block.level() ? tokens.closerOf(brace) : -1;
    boolean own =
        closer >= 0
            && (tokens.line(closer) == tokens.line(brace)
                || tokens.indent(closer) >= tokens.indent(start));
    return own ? closer : brace;
  }

  private boolean opensBlock(int start, int brace) {
    return opener(start).flatMap(blocks::openedBy).isPresent()
        || (opener(start).isEmpty() && innerAt(brace + 1).isPresent());
  }

  /** The block within this one to which the statements from the index on belong. */
  Optional<Block> innerAt(int index) {
    if (block.equals(blocks.preamble())) {
      return Optional.of(blocks.network()).filter(any -> tokens.mentionsNetwork());
    }
    for (int at = index; at < index + LOOK_AHEAD && !tokens.get(at).text().matches("[{}]"); at++) {
      Optional<String> opener =
          at == index || tokens.startsLine(at) ? opener(at) : Optional.empty();
      if (opener.isPresent()) {
        return blocks.homeOf(opener.get(), block).filter(home -> home.level() == block.level() + 1);
      }
    }
    // No keyword tells, so it is the usual block of this place, or a radio's list of costs.
    if (block.level() == 0) {
      return blocks.openedBy("objective");
    }
    return blocks
        .openedBy("radio")
        .filter(radio -> block.equals(radio.parent()) && tokens.get(index).isNumber());
  }

  /** {@code state} is that before the token, and dead once the failure is passed. */
  private boolean startsNext(int start, int at, int failure, State state) {
    Token token = tokens.get(at);
    if (!tokens.startsLine(at)) {
      return at >= failure && startsNextInLine(start, at, state);
    }
    if (tokens.line(at) < tokens.line(failure) || token.kind() == Kind.SIGN) {
      return false;
    }
    // One space more is a slip, and no indent.
    boolean deeper = tokens.indent(at) > tokens.indent(start) + 1;
    if (deeper && opener(start).flatMap(blocks::openedBy).isPresent() && !token.is("using")) {
      return true;
    }
    if (grammar.isKeyword(token)) {
      return opener(at).isPresent()
          ? at >= failure || !deeper
          : !deeper
              && at >= failure
              && !finished(start, failure).accepts(token)
              && !BEFORE_MORE.contains(token.text());
    }
    if (Usage.meantBy(token, state.keywords()).stream()
        .findFirst()
        .filter(keyword -> !block.openers().contains(keyword))
        .isPresent()) {
      return false;
    }
    boolean listed = tokens.get(at + 1).is(",");
    boolean apart = !deeper || (state.isBetweenStatements() && token.kind() == Kind.WORD);
    return (opener(at).isPresent() && !listed)
        || tokens.get(at + 1).is("{")
        || (apart && (at == failure || !BEFORE_MORE.contains(tokens.get(at - 1).text())));
  }

  /** The state at the end of the statement, had it gone on soundly. */
  private State finished(int start, int failure) {
    State state = block.between().after(tokens.between(start, failure));
    return state.afterText(state.shortestEnding("name"));
  }

  private boolean startsNextInLine(int start, int at, State state) {
    Token token = tokens.get(at);
    Optional<Block> home = blocks.homeOf(token.text(), block);
    if (home.isEmpty()
        || !grammar.isKeyword(token)
        || opener(start).isEmpty()
        || token.is(tokens.get(at - 1).text())) {
      return false;
    }
    boolean asName =
        state.isDead()
            ? BEFORE_MORE.contains(tokens.get(at - 1).text()) || at == start + 1
            : (state.expects(GrammarAutomaton.NAME) || state.expects(GrammarAutomaton.PARAMETER))
                && state.after(Kind.WORD.terminal()).accepts(tokens.get(at + 1));
    boolean inOwnBlock = opener(start).flatMap(blocks::openedBy).equals(home);
    return !asName && (inOwnBlock || home.get().equals(block) || block.liesIn(home.get()));
  }
}
