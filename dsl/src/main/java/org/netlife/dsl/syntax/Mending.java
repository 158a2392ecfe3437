package org.netlife.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.SourceText;
import org.netlife.data.text.Words;
import org.netlife.data.units.Units;
import org.netlife.dsl.syntax.Blocks.Block;
import org.netlife.dsl.syntax.GrammarAutomaton.State;
import org.netlife.dsl.syntax.Slip.Repair;
import org.netlife.dsl.syntax.Token.Kind;

/**
 * Finds the slips of one statement. For each it tries the likely repairs, and takes the first with
 * which the rest parses, as in Burke and Fisher's error repair.
 */
record Mending(SourceText source, GrammarAutomaton grammar, Block block, List<Token> typed) {
  /** A longer list of keywords helps less than the example that follows it. */
  private static final int MOST_CHOICES = 5;

  private static final int MOST_REPAIRS = 6;

  /**
   * A statement that parses, or no tokens if not even its kind is known.
   *
   * @param repaired false if some of it was given up
   */
  record Result(List<Token> tokens, List<Diagnostic> errors, boolean repaired) {}

  Result run() {
    List<Token> tokens = typed;
    List<Diagnostic> errors = new ArrayList<>();
    boolean repaired = true;
    for (Optional<Slip> next = slipIn(tokens); next.isPresent(); next = slipIn(tokens)) {
      Slip slip = next.get();
      boolean goesOn = errors.size() < MOST_REPAIRS;
      Optional<Repair> repair = goesOn ? repair(slip) : Optional.empty();
      errors.add(repair.map(Repair::error).orElseGet(() -> unrepaired(slip)));
      if (repair.isEmpty()) {
        repaired = false;
        tokens = goesOn ? withoutRestOfLine(slip).orElseGet(() -> finished(slip)) : finished(slip);
      } else if (repair.get().from() == 0 && repair.get().error().suggestions().size() > 1) {
        return new Result(List.of(), errors, false);
      } else {
        tokens = slip.with(repair.get().from(), repair.get().to(), repair.get().text());
      }
    }
    return new Result(tokens, errors, repaired);
  }

  /** If the statement's next line can then be read. */
  private static Optional<List<Token>> withoutRestOfLine(Slip slip) {
    int next = slip.nextLine();
    return Stream.of("", ending(slip), ",")
        .filter(text -> slip.at() > 0 && next < slip.tokens().size())
        .filter(text -> slip.before(slip.at()).afterText(text).accepts(slip.token(next)))
        .findFirst()
        .map(text -> slip.with(slip.at(), next, text));
  }

  private static String ending(Slip slip) {
    return slip.before(slip.at()).shortestEnding(Salvage.standIn(slip.found().start()));
  }

  private Optional<Slip> slipIn(List<Token> tokens) {
    return Slip.in(source, block.between(), tokens);
  }

  private Optional<Repair> repair(Slip slip) {
    SmallEdits edits = new SmallEdits(slip, grammar);
    List<Repair> telling = new ArrayList<>(new NumberHabits(slip).repairs());
    edits.doubledWord().ifPresent(telling::add);
    telling.addAll(edits.respellings());
    telling.addAll(new TextHabits(slip).repairs());
    Predicate<Repair> cures = each -> slip.isCuredBy(each.from(), each.to(), each.text());
    return telling.stream()
        .filter(cures)
        .findFirst()
        .or(edits::missingValue)
        .or(() -> edits.keywordAsName().filter(cures))
        .or(
            () ->
                new TextHabits(slip)
                    .spacedName()
                    .filter(cures)
                    .filter(any -> !grammar.isKeyword(slip.found())))
        .or(edits::missingKeywordOrSign)
        .or(edits::wrongSign)
        .or(() -> edits.surplus(unrepaired(slip)))
        .or(
            () ->
                Stream.concat(telling.stream(), edits.keywordAsName().stream())
                    .filter(each -> getsPast(slip, each))
                    .findFirst());
  }

  /** Whether the statement goes on soundly for a token, so that it may have a second slip. */
  private static boolean getsPast(Slip slip, Repair repair) {
    int rest = slip.tokens().size() - Math.max(repair.to(), slip.at());
    return slip.leftAfter(repair.from(), repair.to(), repair.text()) < rest;
  }

  /** Its sound start, and the least that makes a statement of it. */
  private List<Token> finished(Slip slip) {
    if (slip.at() == 0) {
      return List.of();
    }
    List<Token> tokens = new ArrayList<>(slip.tokens().subList(0, slip.at()));
    int end = slip.token(slip.at() - 1).end();
    tokens.addAll(Scanner.standingFor(ending(slip), end, end));
    return tokens;
  }

  private Diagnostic unrepaired(Slip slip) {
    int at = slip.at();
    State state = slip.before(at);
    if (slip.isCutShort()) {
      return slip.error(
          at,
          at,
          "Expected %s after %s%s.".formatted(needs(state), slip.describe(at - 1), slip.asIn()));
    }
    if (slip.found().kind() == Kind.OPEN_STRING) {
      return slip.error(at, at + 1, "This quote is not closed on its line.");
    }
    if (state.expects(GrammarAutomaton.NUMBER) && Words.isNonFinite(slip.found().text())) {
      return new Diagnostic(
          Code.NON_FINITE_NUMBER,
          slip.span(at, at + 1),
          "Expected a finite number, but found " + slip.describe(at) + ".");
    }
    if (at > 1
        && slip.token(at - 2).isNumber()
        && slip.token(at - 1).kind() == Kind.WORD
        && slip.before(at - 1).expects(GrammarAutomaton.UNIT)
        && !grammar.isKeyword(slip.token(at - 1))
        && Units.find(slip.token(at - 1).text()).isEmpty()) {
      return slip.error(
          at - 1,
          at,
          "Expected a unit%s, but found %s.".formatted(slip.asIn(), slip.describe(at - 1)));
    }
    String message;
    Optional<String> home =
        Usage.homeOf(slip.found())
            .filter(any -> state.isBetweenStatements() || slip.token(0).is("mac"));
    if (home.isPresent()) {
      message = home.get();
    } else if (at == 0) {
      message =
          "No statement starts with %s. %s".formatted(slip.describe(0), Usage.contentOf(block));
    } else if (state.isBetweenStatements()) {
      message =
          "There is no place for %s in this statement. Write it%s.%s"
              .formatted(slip.describe(at), slip.asIn().replaceFirst(",", ""), noArithmetic(slip));
    } else {
      message =
          "Expected %s%s, but found %s.%s"
              .formatted(needs(state), slip.asIn(), slip.describe(at), noArithmetic(slip));
    }
    return slip.error(at, at + 1, message);
  }

  private static String noArithmetic(Slip slip) {
    return slip.found().text().matches("[*/^]") ? " There is no arithmetic." : "";
  }

  /** A unit, or one more entry of a list, is never what a statement lacks. */
  private static String needs(State state) {
    List<String> needed = new ArrayList<>(state.expected());
    for (String extra : List.of(GrammarAutomaton.UNIT, "'['", "','")) {
      if (needed.size() > 1 && !(extra.equals("','") && needed.contains("')'"))) {
        needed.remove(extra);
      }
    }
    return needed.size() > MOST_CHOICES ? "a setting" : Words.anyOf(needed);
  }
}
