package org.netlife.dsl.render;

import java.util.ArrayList;
import java.util.List;
import org.netlife.dsl.compile.Expectation;
import org.netlife.dsl.run.Answer;
import org.netlife.dsl.text.Words;
import org.netlife.dsl.units.Figures;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;

/** A result for a person: the value, whether it is proved, the limiting nodes and the routes. */
public final class AnswerText {
  private final Answer answer;
  private final Result result;
  private final Figures figures;
  private final boolean sustain;

  public AnswerText(Answer answer, Figures figures) {
    this.answer = answer;
    this.figures = figures;
    result = answer.result();
    sustain = answer.objective().problem().goal() == Problem.Goal.SUSTAIN;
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
    answer.objective().expectations().forEach(expected -> lines.add("  " + judgement(expected)));
    BatteryTable batteries = new BatteryTable(result, figures, this::value);
    for (List<String> table : List.of(batteries.lines(full), new RouteTable(result).lines(full))) {
      if (!table.isEmpty()) {
        lines.add("");
        lines.addAll(table);
      }
    }
    return lines.stream().map(Words::printable).toList();
  }

  /** The value, and whether it is proved. */
  public String headline() {
    return switch (result.status()) {
      case OPTIMAL -> claim(figures) + ", proved optimal.";
      case FEASIBLE -> claim(figures.separating(result.value(), result.bound())) + openGap();
      case UNBOUNDED -> "Unbounded: no battery limits the lifetime.";
      case INFEASIBLE ->
          result.value() > 0
              ? "Infeasible: the batteries carry only %s%% of each session's time."
                  .formatted(figures.separating(result.value(), 1).number(100 * result.value()))
              : "Infeasible: no plan carries this traffic.";
    };
  }

  private String claim(Figures precise) {
    return sustain
        ? "Sustained for " + value(precise, result.value()) + " the time asked for"
        : "Lifetime " + value(precise, result.value());
  }

  private String openGap() {
    if (Double.isInfinite(result.bound())) {
      return ", not proved optimal.";
    }
    return ", not proved optimal: the best is at most %s, %s%% more."
        .formatted(
            value(figures.separating(result.value(), result.bound()), result.bound()),
            Words.numberAtLeast(100 * (result.bound() / result.value() - 1)));
  }

  /** A value of this objective, or a gain in it. */
  public String value(double value) {
    return value(figures, value);
  }

  private String value(Figures precise, double value) {
    return sustain ? precise.number(value) + " times" : precise.time(value);
  }

  private String judgement(Expectation expected) {
    String clause = "line %d, %s".formatted(expected.span().line(), expected.text());
    if (expected.isMetBy(result)) {
      return "Met: " + clause + ".";
    }
    return "MISSED: " + clause + ". " + achieved(expected);
  }

  /** What the plan gives where the expectation asks for more. */
  public String achieved(Expectation expected) {
    double achieved = expected.achieved(result);
    Figures precise = figures.separating(achieved, expected.least());
    return "The plan gives %s."
        .formatted(expected.onRate() ? precise.rate(achieved) : precise.time(achieved));
  }
}
