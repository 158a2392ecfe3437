package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.netlife.solver.CornerCase.Aim;
import org.netlife.solver.Finding.Outcome;
import org.netlife.solver.Result.Status;

/** The first seeds of {@code benchmarks/differential}. */
class DifferentialTest {
  private static final int SEEDS = 600;
  private static final int REAL_SEEDS = 250;

  /** A local search that finds no fit, and plans that differ from the best by a rounding error. */
  @Test
  void rareCasesGiveNoFalseResult() {
    assertThat(
            LongStream.of(43_270, 52_145, 74_002, 98_114).mapToObj(Trial::of).flatMap(List::stream))
        .isNotEmpty()
        .noneMatch(trial -> trial.finding().isFault());
  }

  @Test
  void everyGoalMethodAndEngineAgreesWithBruteForce() {
    List<Trial> solved = agreed(LongStream.range(0, SEEDS));

    assertThat(solved)
        .map(Trial::method)
        .containsAll(Arrays.stream(Method.values()).map(Method::id).toList());
    assertThat(solved).map(trial -> trial.finding().outcome()).contains(Outcome.APPROACHED);
  }

  @Test
  void soDoTheyWithRealRadios() {
    List<Result> results =
        agreed(LongStream.range(0, REAL_SEEDS).map(seed -> CornerCase.FIRST_REAL_SEED + seed))
            .stream()
            .map(trial -> trial.result().orElseThrow())
            .toList();

    assertThat(results.stream().flatMap(result -> result.shortfall().stream()))
        .map(Result.Shortfall::kind)
        .contains(Result.Shortfall.Kind.DUTY);
    for (Result.Drain drain : Result.Drain.values()) {
      assertThat(results.stream().flatMap(result -> result.nodes().stream()))
          .anyMatch(use -> use.exhausted().isPresent() && use.spent().get(drain) > 0);
    }
  }

  /** Gives the trials that have a result. */
  private static List<Trial> agreed(LongStream seeds) {
    List<Trial> trials = seeds.mapToObj(Trial::of).flatMap(List::stream).toList();

    assertThat(trials).filteredOn(trial -> trial.finding().isFault()).isEmpty();
    // With batteries many orders apart, rounding now and then hides a level.
    assertThat(trials)
        .filteredOn(trial -> trial.finding().isDisagreement())
        .hasSizeLessThan(trials.size() / 500);
    List<Trial> solved = trials.stream().filter(trial -> trial.result().isPresent()).toList();
    assertThat(solved).map(trial -> trial.corner().aim()).contains(Aim.values());
    assertThat(solved)
        .map(trial -> trial.result().orElseThrow().status())
        .contains(Status.values());
    return solved;
  }
}
