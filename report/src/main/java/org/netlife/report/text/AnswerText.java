package org.netlife.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.Expectation;
import org.netlife.runner.Answer;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;

/** A result for a person: the value, whether it is proved, the limiting nodes and the routes. */
public final class AnswerText {
  private final Answer answer;
  private final Result result;
  private final QuantityFormat figures;
  private final Problem.Goal goal;

  public AnswerText(Answer answer, QuantityFormat figures) {
    this.answer = answer;
    this.figures = figures;
    result = answer.result();
    goal = answer.objective().problem().goal();
  }

  /** With {@code full}, no battery and no route is left out. */
  public List<String> lines(String file, boolean full) {
    List<String> lines = new ArrayList<>(body(full));
    lines.add(0, Words.printable(file + ": " + answer.objective().name()));
    return lines;
  }

  /** Without the line that names the file and the objective. */
  public List<String> body(boolean full) {
    List<String> lines = new ArrayList<>();
    lines.add("  " + headline());
    result.explanation().ifPresent(why -> lines.add("  " + why));
    notes().forEach(note -> lines.add("  " + note));
    if (result.isDerived()) {
      lines.add("  It follows by duality from an objective above.");
    }
    result
        .critical()
        .ifPresent(
            critical ->
                lines.add(
                    "  The critical node is "
                        + critical.node()
                        + critical
                            .transmission()
                            .map(link -> ", which sends to " + link.to() + ".")
                            .orElse(", which does not send.")));
    result.cuts().ifPresent(cuts -> lines.addAll(cuts(cuts)));
    answer.objective().expectations().forEach(expected -> lines.add("  " + judgement(expected)));
    BatteryTable batteries = new BatteryTable(result, figures, this::value);
    LevelTable levels =
        new LevelTable(result, goal == Problem.Goal.FAIR_RATES ? "rate" : "lifetime", this::value);
    for (List<String> table :
        List.of(
            levels.lines(full),
            batteries.lines(full),
            new SpendingTable(result).lines(full),
            new RouteTable(result, figures).lines(full),
            new ScheduleTable(result, figures).lines(full))) {
      if (!table.isEmpty()) {
        lines.add("");
        lines.addAll(table);
      }
    }
    return lines.stream().map(Words::printable).toList();
  }

  /** The value, and whether it is proved. */
  public String headline() {
    return finding() + caveat();
  }

  /** Each is marked as a note. */
  public List<String> notes() {
    return new ResultNotes(answer, figures).all().stream().map(note -> "Note: " + note).toList();
  }

  /** A sentence to follow the finding, with a space in front, where no certificate backs it. */
  public String caveat() {
    return result.proof().equals(Optional.of(Result.Proof.SEARCH))
        ? " Only a finished search vouches for this: there is no certificate to check."
        : "";
  }

  private String finding() {
    return switch (result.status()) {
      case OPTIMAL -> claim(figures) + ", proved optimal.";
      case FEASIBLE ->
          hasGap()
              ? claim(figures.separating(result.value(), result.bound())) + openGap()
              : claim(figures) + ", not proved optimal" + openLevel() + ".";
      case UNBOUNDED ->
          answer.objective().problem().duration().isPresent()
              ? "Unbounded: nothing limits the rate."
              : "Unbounded: no battery limits the lifetime.";
      case INFEASIBLE -> shortfall();
    };
  }

  private String shortfall() {
    Result.Shortfall lack = result.shortfall().orElseThrow();
    if (lack.kind() == Result.Shortfall.Kind.DUTY) {
      // The others are short of airtime.
      List<Node> limited =
          lack.nodes().stream().filter(node -> Double.isFinite(node.radio().duty())).toList();
      return "Infeasible: no plan keeps %s within %s."
          .formatted(
              Words.some(limited), limited.size() == 1 ? "its duty limit" : "their duty limits");
    }
    if (result.value() == 0) {
      return "Infeasible: no %s carries this traffic."
          .formatted(result.bound() == 0 ? "plan" : "single route");
    }
    if (goal != Problem.Goal.SUSTAIN) {
      return "Infeasible: the route lasts only "
          + value(result.value())
          + ", less than its session.";
    }
    return "Infeasible: %s only %s%% of each session's time."
        .formatted(
            result.bound() < 1 ? "the batteries carry" : "the plan found carries",
            figures.separating(result.value(), 1).number(100 * result.value()));
  }

  private String claim(QuantityFormat precise) {
    String value = value(precise, result.value());
    return switch (goal) {
      case LIFETIME -> "Lifetime " + value;
      case SUSTAIN -> "Sustained for " + value + " the time asked for";
      case FAIR_LIFETIMES -> range("Lifetime", value);
      case FAIR_RATES -> range("Rate", value);
      case TOTAL_RATE -> "Total rate " + value;
    };
  }

  private String range(String noun, String lowest) {
    List<Result.Level> levels = result.levels();
    double highest = levels.get(levels.size() - 1).value();
    if (highest == result.value()) {
      return noun + " " + lowest + " for every flow";
    }
    return "%ss from %s %s"
        .formatted(noun, lowest, Double.isFinite(highest) ? "to " + value(highest) : "up");
  }

  private List<String> cuts(Result.Cuts cuts) {
    List<String> lines = new ArrayList<>();
    String sparsest =
        Double.isFinite(cuts.sparsestCut())
            ? "The sparsest cut allows " + value(cuts.sparsestCut())
            : "No cut of batteries limits it";
    String nonMax =
        cuts.nonMaxBound().stream()
            .filter(Double::isFinite)
            .mapToObj(bound -> ", and the non-max-capacity bound is " + value(bound))
            .findAny()
            .orElse("");
    lines.add(
        "  %s max-flow run%s. %s%s."
            .formatted(
                Words.count(cuts.maxFlowRuns()),
                cuts.maxFlowRuns() == 1 ? "" : "s",
                sparsest,
                nonMax));
    if (!cuts.bitrateLimited().isEmpty()) {
      lines.add(
          "  The bitrate, not the battery, is the limit at "
              + Words.some(cuts.bitrateLimited())
              + ".");
    }
    return lines;
  }

  /** A fair plan may be unproved at a later level only. */
  private boolean hasGap() {
    return Double.isFinite(result.bound())
        && result.value() > 0
        && result.bound() > result.value() * (1 + 1e-6);
  }

  /** Of the lowest level that is not proved, if it has a bound above its value. */
  private String openLevel() {
    return result.levels().stream()
        .filter(level -> !level.isProved())
        .findFirst()
        .filter(
            level -> Double.isFinite(level.bound()) && level.bound() > level.value() * (1 + 1e-6))
        .map(
            level -> {
              QuantityFormat precise = figures.separating(level.value(), level.bound());
              return ": the level of %s can be at most %s"
                  .formatted(value(precise, level.value()), value(precise, level.bound()));
            })
        .orElse("");
  }

  private String openGap() {
    return ", not proved optimal: the best is at most %s, %s%% more."
        .formatted(
            value(figures.separating(result.value(), result.bound()), result.bound()),
            Words.numberAtLeast(100 * (result.bound() / result.value() - 1)));
  }

  /** A value of this objective, or a gain in it. */
  public String value(double value) {
    return value(figures, value);
  }

  private String value(QuantityFormat precise, double value) {
    return switch (goal) {
      case LIFETIME, FAIR_LIFETIMES -> precise.time(value);
      case SUSTAIN -> precise.number(value) + " times";
      case FAIR_RATES, TOTAL_RATE -> precise.rate(value);
    };
  }

  private String judgement(Expectation expected) {
    String clause = "line %s, %s".formatted(expected.span().line(), expected.text());
    if (expected.isMetBy(result)) {
      return "Met: " + clause + ".";
    }
    return "MISSED: " + clause + ". " + achieved(expected);
  }

  /** What the plan gives where the expectation asks for more. */
  public String achieved(Expectation expected) {
    double achieved = expected.achieved(result);
    QuantityFormat precise = figures.separating(achieved, expected.least());
    return "The plan gives %s."
        .formatted(expected.onRate() ? precise.rate(achieved) : precise.time(achieved));
  }
}
