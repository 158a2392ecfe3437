package org.netlife.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;

/**
 * The grammar as a finite automaton, by Thompson's construction. Unlike the parser, it knows
 * everything that may come next.
 */
@Singleton
final class GrammarAutomaton {
  static final String NAME = "a name";
  static final String NUMBER = "a number";
  static final String UNIT = "a unit";
  static final String MEMBER = "a member's number or quoted id";
  static final String METHOD = "a method";
  static final String PARAMETER = "a parameter's name";
  static final String COLUMN = "what a column holds, such as x";
  static final String TEXT = "a text in quotes";
  static final String END = "the end of the file";

  private static final Map<String, String> RULES_IN_WORDS =
      Map.ofEntries(
          Map.entry("Name", NAME),
          Map.entry("Number", NUMBER),
          Map.entry("ParameterUse", NUMBER),
          Map.entry("WordButLinear", NUMBER),
          Map.entry("ParameterName", PARAMETER),
          Map.entry("ColumnRole", COLUMN),
          Map.entry("Unit", UNIT),
          Map.entry("MemberId", MEMBER),
          Map.entry("MethodName", METHOD),
          Map.entry("Superscript", ""),
          Map.entry("STRING", TEXT));

  private final Set<String> keywordTerminals = new LinkedHashSet<>();
  private final Map<Set<Step>, State> states = new ConcurrentHashMap<>();
  private final State start;

  /** Takes one terminal, or none if it only branches. */
  private static final class Step {
    final @Nullable String terminal;
    final String inWords;
    final List<Step> next = new ArrayList<>();

    Step(@Nullable String terminal, String inWords, List<Step> next) {
      this.terminal = terminal;
      this.inWords = inWords;
      this.next.addAll(next);
    }
  }

  /** A point between two tokens. */
  final class State {
    private final Set<Step> steps;
    private final List<String> expected;
    private final List<String> keywords;
    private final Map<String, State> successors = new ConcurrentHashMap<>();

    private State(Set<Step> steps) {
      this.steps = steps;
      expected =
          steps.stream().map(step -> step.inWords).filter(w -> !w.isEmpty()).distinct().toList();
      keywords = keywordsAndSigns().stream().filter(word -> word.matches("\\w+")).toList();
    }

    State after(Token token) {
      String keyword = token.asKeyword();
      return after(keywordTerminals.contains(keyword) ? keyword : token.kind().terminal());
    }

    State after(String terminal) {
      State known = successors.get(terminal);
      if (known != null) {
        return known;
      }
      return successors.computeIfAbsent(
          terminal,
          key ->
              stateBefore(
                  steps.stream()
                      .filter(step -> key.equals(step.terminal))
                      .flatMap(step -> step.next.stream())
                      .toList()));
    }

    State after(List<Token> tokens) {
      State state = this;
      for (int i = 0; i < tokens.size() && !state.isDead(); i++) {
        state = state.after(tokens.get(i));
      }
      return state;
    }

    State afterText(String text) {
      return after(Scanner.standingFor(text, 0, 0));
    }

    boolean accepts(Token token) {
      return !after(token).isDead();
    }

    boolean expects(String words) {
      return expected.contains(words);
    }

    /** Whether a statement may end here, or a block has just opened. */
    boolean isBetweenStatements() {
      return expects("'}'") || expects(END) || expects("'network'");
    }

    /** The fewest words that finish the statement, with {@code name} for each name or number. */
    String shortestEnding(String name) {
      Map<State, String> ways = new HashMap<>(Map.of(this, ""));
      Queue<State> waiting = new ArrayDeque<>(List.of(this));
      while (!waiting.element().isBetweenStatements()) {
        State state = waiting.remove();
        List<String> words = new ArrayList<>(List.of(name, "1", "\"\""));
        words.addAll(state.keywordsAndSigns());
        for (String word : words) {
          State next = state.afterText(word);
          if (!next.isDead() && ways.putIfAbsent(next, ways.get(state) + " " + word) == null) {
            waiting.add(next);
          }
        }
      }
      return Objects.requireNonNull(ways.get(waiting.element()));
    }

    /** True once a token has come that the grammar does not allow. */
    boolean isDead() {
      return steps.isEmpty();
    }

    /** Whether this keyword would here be a name, which one that is not reserved may be. */
    boolean takesAsName(Token word) {
      return word.kind() == Token.Kind.WORD
          && !expected.contains(word.asKeyword())
          && !after(word).isDead();
    }

    /** The keywords among what may come next. */
    List<String> keywords() {
      return keywords;
    }

    List<String> keywordsAndSigns() {
      return expected.stream()
          .filter(words -> words.startsWith("'"))
          .map(words -> words.replace("'", ""))
          .toList();
    }

    /** What may come next, in words and in the grammar's order. Keywords are in quotes. */
    List<String> expected() {
      return expected;
    }
  }

  @Inject
  GrammarAutomaton(IGrammarAccess access) {
    Grammar grammar = access.getGrammar();
    GrammarUtil.getAllKeywords(grammar)
        .forEach(keyword -> keywordTerminals.add(Token.keywordTerminal(keyword)));
    Step done = new Step("", "", List.of());
    Step end = new Step(Token.Kind.END.terminal(), END, List.of(done));
    start = stateBefore(List.of(repeated(grammar.getRules().get(0).getAlternatives(), null, end)));
  }

  State start() {
    return start;
  }

  boolean isKeyword(Token token) {
    return keywordTerminals.contains(token.asKeyword());
  }

  private State stateBefore(List<Step> entries) {
    Set<Step> reached = new LinkedHashSet<>();
    entries.forEach(entry -> collect(entry, reached));
    reached.removeIf(step -> step.terminal == null);
    return states.computeIfAbsent(reached, State::new);
  }

  private static void collect(Step step, Set<Step> reached) {
    if (reached.add(step) && step.terminal == null) {
      step.next.forEach(next -> collect(next, reached));
    }
  }

  /** The entry to an element with its ?, * or +. {@code inWords} names the rule around it. */
  private static Step repeated(AbstractElement element, @Nullable String inWords, Step next) {
    Step entry;
    if (GrammarUtil.isMultipleCardinality(element)) {
      Step again = branch(List.of());
      entry = once(element, inWords, again);
      again.next.addAll(List.of(entry, next));
    } else {
      entry = once(element, inWords, next);
    }
    return GrammarUtil.isOptionalCardinality(element) ? branch(List.of(entry, next)) : entry;
  }

  private static Step once(AbstractElement element, @Nullable String inWords, Step next) {
    if (element instanceof Keyword keyword) {
      String terminal = Token.keywordTerminal(keyword.getValue());
      // A sign inside a number or a unit is not worth offering.
      return new Step(terminal, inWords == null ? terminal : "", List.of(next));
    }
    if (element instanceof RuleCall call) {
      String rule = call.getRule().getName();
      String words = inWords == null ? RULES_IN_WORDS.get(rule) : inWords;
      return call.getRule() instanceof TerminalRule
          ? new Step("RULE_" + rule, words == null ? rule : words, List.of(next))
          : repeated(call.getRule().getAlternatives(), words, next);
    }
    if (element instanceof Alternatives choice) {
      return branch(choice.getElements().stream().map(e -> repeated(e, inWords, next)).toList());
    }
    if (element instanceof Group group) {
      Step entry = next;
      for (int i = group.getElements().size() - 1; i >= 0; i--) {
        entry = repeated(group.getElements().get(i), inWords, entry);
      }
      return entry;
    }
    if (element instanceof EnumLiteralDeclaration literal) {
      return once(literal.getLiteral(), inWords, next);
    }
    if (element instanceof Assignment assignment) {
      return repeated(assignment.getTerminal(), inWords, next);
    }
    return element instanceof CrossReference reference
        ? repeated(reference.getTerminal(), inWords, next)
        : next;
  }

  private static Step branch(List<Step> ways) {
    return new Step(null, "", ways);
  }
}
