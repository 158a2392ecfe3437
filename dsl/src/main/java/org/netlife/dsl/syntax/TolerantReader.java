package org.netlife.dsl.syntax;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.units.Units;
import org.netlife.dsl.syntax.Blocks.Block;
import org.netlife.dsl.syntax.GrammarAutomaton.State;
import org.netlife.dsl.syntax.Lexeme.Role;
import org.netlife.dsl.syntax.Token.Kind;

/**
 * Gives each token of a half-typed text its role. It steps over what the grammar forbids, and
 * starts afresh at each keyword that opens a statement.
 */
public final class TolerantReader {
  private final GrammarAutomaton grammar;
  private final Blocks blocks;

  /**
   * The lexemes of a text, and what could follow the last of them.
   *
   * @param statementKeywords those of {@code nextKeywords} that would open a statement
   * @param whole false if the text is past a limit, and was not read to its end
   */
  public record Reading(
      List<Lexeme> lexemes,
      List<String> nextKeywords,
      List<String> statementKeywords,
      Optional<Role> nextRole,
      boolean whole) {}

  @Inject
  TolerantReader(GrammarAutomaton grammar, Blocks blocks) {
    this.grammar = grammar;
    this.blocks = blocks;
  }

  public Reading read(String text) {
    Walk walk = new Walk();
    boolean whole = text.length() <= Limit.FILE_SIZE.most();
    Scanner scanner = new Scanner(whole ? text : "");
    for (Token token = scanner.next(); whole && token.kind() != Kind.END; token = scanner.next()) {
      walk.take(token);
      whole = walk.lexemes.size() <= Limit.TOKENS.most();
    }
    List<String> keywords = walk.state.keywords();
    List<String> opening = new ArrayList<>(walk.block.between().keywords());
    opening.add("network");
    opening.retainAll(keywords);
    return new Reading(walk.lexemes, keywords, opening, roleOfWordIn(walk.state), whole);
  }

  /** Roles from the tokens alone, for a piece of a text. No word counts as stray. */
  public List<Lexeme> skim(String text) {
    List<Lexeme> lexemes = new ArrayList<>();
    Scanner scanner = new Scanner(text);
    Role before = Role.SIGN;
    String previous = "";
    for (Token token = scanner.next(); token.kind() != Kind.END; token = scanner.next()) {
      if (token.kind() != Kind.SPACE) {
        boolean amid = before == Role.NUMBER || previous.equals("every");
        boolean unit =
            (amid && Units.find(token.text()).isPresent())
                || (before == Role.UNIT && (token.is("/") || previous.equals("/")));
        // Too common a name to be shown as a keyword anywhere else.
        boolean name = token.is("x") && before != Role.NUMBER;
        before = unit ? Role.UNIT : name ? Role.NAME : plainRole(token);
        previous = token.text();
        lexemes.add(new Lexeme(before, token.text(), token.start(), -1));
      }
    }
    return lexemes;
  }

  /** The name as it must be typed, if it can be one at all. */
  public Optional<String> spell(String name) {
    Token token = new Scanner(name).next();
    boolean legal =
        token.end() == name.length()
            && name.length() < Limit.TOKEN_LENGTH.most()
            && (token.kind() == Kind.WORD || token.kind() == Kind.INTEGER);
    boolean reserved = legal && grammar.start().afterText("network").after(token).isDead();
    return legal ? Optional.of(reserved ? "^" + name : name) : Optional.empty();
  }

  private final class Walk {
    final List<Lexeme> lexemes = new ArrayList<>();
    State state = grammar.start();
    Block block = blocks.preamble();
    String statement = "";

    void take(Token token) {
      if (token.kind() == Kind.SPACE) {
        return;
      }
      if (!token.isHidden() && !token.is("(")) {
        takeMaxAsParameter();
      }
      int level = token.kind() == Kind.WORD && opensStatement(token) ? block.level() : -1;
      Role role = level >= 0 || token.isHidden() ? plainRole(token) : advance(token);
      lexemes.add(new Lexeme(role, token.text(), token.start(), level));
    }

    /** Only the parenthesis after it tells the function from a parameter of that name. */
    private void takeMaxAsParameter() {
      int last = lexemes.size() - 1;
      if (last >= 0 && lexemes.get(last).role() == Role.KEYWORD && lexemes.get(last).is("max")) {
        lexemes.set(last, new Lexeme(Role.PARAMETER, "max", lexemes.get(last).start(), -1));
      }
    }

    private boolean opensStatement(Token word) {
      if (state.takesAsName(word)) {
        return false;
      }
      for (Block around = block; around != null; around = around.parent()) {
        boolean network = around.level() == 0 && word.text().equals("network");
        State next = (network ? grammar.start() : around.between()).after(word);
        if (!next.isDead()) {
          block = around;
          state = next;
          statement = word.text();
          return true;
        }
      }
      return false;
    }

    private Role advance(Token token) {
      Block opened = token.is("{") ? blocks.openedBy(statement).orElse(null) : null;
      if (opened != null || (token.text().equals("}") && block.level() > 0)) {
        block = Objects.requireNonNull(opened == null ? block.parent() : opened);
        state = block.between();
        statement = "";
        return Role.SIGN;
      }
      State next = state.after(token);
      if (next.isDead()) {
        return Role.STRAY;
      }
      Role role = plainRole(token);
      boolean fixed = role == Role.SIGN || (role == Role.KEYWORD && !state.takesAsName(token));
      Optional<Role> offered =
          roleOfWordIn(state)
              .filter(
                  named ->
                      token.kind() == Kind.WORD || (named != Role.PARAMETER && named != Role.UNIT));
      state = next;
      return fixed ? role : offered.orElse(role);
    }
  }

  private Role plainRole(Token token) {
    return switch (token.kind()) {
      case WORD -> grammar.isKeyword(token) ? Role.KEYWORD : Role.NAME;
      case INTEGER, DECIMAL -> Role.NUMBER;
      case STRING, OPEN_STRING -> Role.STRING;
      case LINE_COMMENT, BLOCK_COMMENT, OPEN_COMMENT -> Role.COMMENT;
      case SIGN, RAISED, SPACE, END -> Role.SIGN;
    };
  }

  private static Optional<Role> roleOfWordIn(State state) {
    List<String> expected = state.expected();
    if (expected.contains(GrammarAutomaton.NAME)) {
      return Optional.of(Role.NAME);
    }
    if (expected.contains(GrammarAutomaton.PARAMETER)
        || (expected.contains(GrammarAutomaton.NUMBER)
            && !expected.contains(GrammarAutomaton.UNIT)
            && !state.after(Kind.WORD.terminal()).isDead())) {
      return Optional.of(Role.PARAMETER);
    }
    if (expected.contains(GrammarAutomaton.COLUMN)) {
      return Optional.of(Role.COLUMN);
    }
    if (expected.contains(GrammarAutomaton.METHOD)) {
      return Optional.of(Role.METHOD);
    }
    if (expected.contains(GrammarAutomaton.MEMBER)) {
      return Optional.of(Role.MEMBER);
    }
    return expected.contains(GrammarAutomaton.UNIT) ? Optional.of(Role.UNIT) : Optional.empty();
  }
}
