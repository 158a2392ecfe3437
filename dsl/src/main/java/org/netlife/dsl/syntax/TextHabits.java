package org.netlife.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.dsl.syntax.GrammarAutomaton.State;
import org.netlife.dsl.syntax.Slip.Repair;
import org.netlife.dsl.syntax.Token.Kind;

/** Repairs for names, quotes and brackets as people write them elsewhere. */
record TextHabits(Slip slip) {
  private static final String NAME_RULE =
      "A name is a whole number, or a letter followed by letters, digits and _.";
  private static final int LONGEST_RUN = 100;
  private static final Map<String, String> PAIRS = Map.of("(", ")", "[", "]", "{", "}");

  List<Repair> repairs() {
    List<Repair> repairs = new ArrayList<>();
    Stream.of(unquotedId(), curlyQuotes(), unclosedQuote(), unquotedText(), quotedName(), oddName())
        .forEach(repair -> repair.ifPresent(repairs::add));
    repairs.addAll(otherBrackets());
    return repairs;
  }

  /** "node north gate". */
  Optional<Repair> spacedName() {
    int at = slip.at();
    boolean declares = slip.token(0).text().matches("network|nodes?|group|session|objective");
    return at == 2
            && declares
            && slip.found().kind() == Kind.WORD
            && slip.before(1).expects(GrammarAutomaton.NAME)
        ? Optional.of(renamed(1, 3))
        : Optional.empty();
  }

  /** Results print a member as n[m3-1]. */
  private Optional<Repair> unquotedId() {
    int open = slip.at() - 1;
    while (open >= Math.max(0, slip.at() - 2) && !slip.token(open).is("[")) {
      open--;
    }
    int close = next("]", slip.at());
    if (!slip.token(open).is("[") || close <= open + 1 || !isPlainLine(open + 1, close)) {
      return Optional.empty();
    }
    String id = slip.typed(open + 1, close);
    String quoted = Remedy.typedString(id);
    return id.contains("..") || id.contains(",") || id.contains("[")
        ? Optional.empty()
        : Optional.of(
            slip.repair(
                open + 1,
                close,
                "This id needs quotes. Write %s[%s]."
                    .formatted(slip.token(open - 1).text(), quoted),
                List.of(quoted)));
  }

  private Optional<Repair> curlyQuotes() {
    int from = slip.at();
    int close = from + 1;
    while (close < from + LONGEST_RUN && !slip.token(close).text().matches("[“”‘’]")) {
      close++;
    }
    if (!slip.found().text().matches("[“”‘’„]")
        || close >= slip.tokens().size()
        || !isPlainLine(from, close)) {
      return Optional.empty();
    }
    String typed = slip.typed(from, close + 1);
    String straight = Remedy.typedString(typed.substring(1, typed.length() - 1));
    return Optional.of(slip.repair(from, close + 1, "Use straight quotes.", List.of(straight)));
  }

  /** It is closed after a file's extension, or before a bracket. */
  private Optional<Repair> unclosedQuote() {
    Token found = slip.found();
    Matcher end = Pattern.compile("\\.\\w+(?=\\s|$)|(?=])").matcher(found.text());
    if (found.kind() != Kind.OPEN_STRING || !end.find()) {
      return Optional.empty();
    }
    String mark = found.text().substring(0, 1);
    int offset = found.start() + end.end();
    Diagnostic error =
        slip.error(slip.at(), slip.at() + 1, "This quote is not closed on its line.")
            .suggesting(List.of(slip.source().span(offset, offset)), List.of(mark));
    String closed = found.text().substring(0, end.end()) + mark;
    String rest = found.text().substring(end.end()).replace("}", "");
    return Optional.of(new Repair(slip.at(), slip.at() + 1, closed + rest, error));
  }

  /** A file's name, a column's title or an id. */
  private Optional<Repair> unquotedText() {
    int from = startOfRun();
    State state = slip.before(from);
    boolean id = state.expects(GrammarAutomaton.MEMBER) && !slip.token(from - 1).is("[");
    int to = endOfRun("[^,\\]]+");
    if (!(id || state.expects(GrammarAutomaton.TEXT))
        || to <= slip.at()
        || !isPlainLine(from, to)) {
      return Optional.empty();
    }
    String quoted = Remedy.typedString(slip.typed(from, to));
    return Optional.of(
        slip.repair(from, to, "This needs quotes. Write " + quoted + ".", List.of(quoted)));
  }

  private Optional<Repair> quotedName() {
    int at = slip.at();
    return slip.found().kind() == Kind.STRING
            && slip.before(at).expects(GrammarAutomaton.NAME)
            && slip.found().text().length() > 2
        ? Optional.of(renamed(at, at + 1))
        : Optional.empty();
  }

  /** relay-1, or 1a. */
  private Optional<Repair> oddName() {
    int from = slip.at() - 1;
    int to = endOfRun("(?U)[-.\\w]+");
    boolean named =
        from >= 0
            && (slip.before(from).expects(GrammarAutomaton.NAME)
                || slip.before(from).expects(GrammarAutomaton.PARAMETER));
    return named && slip.token(from).touches(slip.found()) && to > slip.at()
        ? Optional.of(renamed(from, to))
        : Optional.empty();
  }

  private Repair renamed(int from, int to) {
    String name =
        TextConverters.bare(slip.typed(from, to))
            .replaceAll("[^\\p{L}\\p{M}\\p{Nd}_]+", "_")
            .replaceFirst("^(?=\\d+\\D)", "_");
    return slip.repair(from, to, NAME_RULE, List.of(name));
  }

  /** "at [0, 0]", "m(1)", "group g = {a, b}". */
  private List<Repair> otherBrackets() {
    int open = slip.at();
    int close = next(PAIRS.getOrDefault(slip.found().text(), "none"), open);
    if (!PAIRS.containsKey(slip.found().text()) || close <= open + 1) {
      return List.of();
    }
    String inside = slip.typed(open + 1, close);
    return List.of(
        slip.repair(open, close + 1, "This stands in parentheses.", List.of("(" + inside + ")")),
        slip.repair(
            open, close + 1, "An id stands in square brackets.", List.of("[" + inside + "]")),
        slip.repair(
            open, close + 1, "This needs no brackets" + slip.asIn() + ".", List.of(inside)));
  }

  private int next(String sign, int from) {
    for (int at = from; at < from + LONGEST_RUN && at < slip.tokens().size(); at++) {
      if (slip.token(at).is(sign)) {
        return at;
      }
    }
    return -1;
  }

  private int startOfRun() {
    boolean joined = slip.at() > 0 && slip.token(slip.at() - 1).touches(slip.found());
    return joined && slip.token(slip.at() - 1).kind() != Kind.SIGN ? slip.at() - 1 : slip.at();
  }

  /** After the tokens from the slip on that match, and have no space between them. */
  private int endOfRun(String pattern) {
    int to = slip.at();
    while (to < slip.at() + LONGEST_RUN
        && slip.token(to).text().matches(pattern)
        && (to == slip.at() || slip.token(to - 1).touches(slip.token(to)))) {
      to++;
    }
    return to;
  }

  private boolean isPlainLine(int from, int to) {
    return slip.typed(from, to).matches("[^\"'\\r\\n]*");
  }
}
