package org.netlife.report.html;

import java.util.List;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.text.AnswerText;
import org.netlife.runner.Answer;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;

/** An objective's answer in one sentence, for a reader who has not seen the model. */
record AnswerSentence(Answer answer, QuantityFormat figures) {

  String text() {
    AnswerText words = new AnswerText(answer, figures);
    Result result = answer.result();
    return switch (result.status()) {
      case OPTIMAL -> claim(words) + ", which is proved optimal." + words.caveat();
      case FEASIBLE -> claim(words) + ", which is not proved optimal.";
      case INFEASIBLE, UNBOUNDED -> words.headline();
    };
  }

  private String claim(AnswerText words) {
    Problem problem = answer.objective().problem();
    Result result = answer.result();
    String value = words.value(result.value());
    String time = figures.time(problem.duration().orElse(0));
    List<Result.Level> levels = result.levels();
    double highest = levels.isEmpty() ? result.value() : levels.get(levels.size() - 1).value();
    boolean even = levels.size() <= 1;
    String most = Double.isFinite(highest) ? words.value(highest) : "no limit";
    return switch (problem.goal()) {
      case LIFETIME -> "The network lives for " + value;
      case SUSTAIN -> "The batteries last " + value + " as long as the sessions need";
      case FAIR_LIFETIMES ->
          even
              ? "Every flow lives for " + value
              : "The first flow ends after %s and the last %s"
                  .formatted(value, Double.isFinite(highest) ? "after " + most : "never does");
      case FAIR_RATES ->
          even
              ? "Every flow can send at %s for %s".formatted(value, time)
              : "The flows can send for %s at rates from %s to %s".formatted(time, value, most);
      case TOTAL_RATE -> "The flows can send %s in all for %s".formatted(value, time);
    };
  }
}
