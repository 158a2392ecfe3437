package org.netlife.dsl.compile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A {@code study} block. A parameter that is set from outside keeps that one value.
 *
 * @param repeat the parameter over whose values the means are taken
 * @param baseline the objective by which the others are divided
 */
public record StudyPlan(
    List<StudyPlan.Sweep> sweeps, Optional<StudyPlan.Sweep> repeat, Optional<String> baseline) {
  /** A parameter and the values that it takes. */
  public record Sweep(String name, List<Value> values) {}

  /** A value as a model writes it, and as a number of seconds, joules, bits or metres. */
  public record Value(String text, BigDecimal amount) {}
}
