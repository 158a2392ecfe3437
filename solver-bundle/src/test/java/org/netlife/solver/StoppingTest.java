package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class StoppingTest {
  private final Solver solver = Solver.create();
  private final Problem problem = Sketch.field(1, 60).build();

  @Test
  void aTimeLimitLeavesAValidPlanAndATrueBound() {
    double best = solver.solve(problem).value();

    Result early = solver.solve(problem, Options.defaults().withTimeLimit(Duration.ZERO));

    assertThat(early.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(best).isStrictlyBetween(early.value(), early.bound());
    assertThat(early.explanation()).hasValue("The search stopped at the time limit.");
    assertThat(early.nodes()).allMatch(use -> use.price().isEmpty());
  }

  @Test
  void aGapIsMetButNotCalledOptimal() {
    Result rough = solver.solve(problem, Options.defaults().withGap(100));

    assertThat(rough.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(rough.bound()).isLessThanOrEqualTo(rough.value() * 101);
  }

  @Test
  void anOpenSustainQuestionIsNotAnsweredEitherWay() {
    double best = solver.solve(problem).value();
    Problem close =
        Problem.sustain(problem.network(), List.of(problem.sessions().get(0).lasting(best * 0.99)));

    assertThatThrownBy(() -> solver.solve(close, Options.defaults().withTimeLimit(Duration.ZERO)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("it is open whether");
    assertThat(solver.solve(close, Options.defaults().withGap(100)).value())
        .isGreaterThanOrEqualTo(1);
  }

  @Test
  void progressClosesInFromBothSides() {
    List<Options.Progress> reports = new ArrayList<>();

    solver.solve(problem, Options.defaults().withProgress(reports::add));

    assertThat(reports).hasSizeGreaterThan(1);
    assertThat(reports).extracting(Options.Progress::value).isSorted();
    assertThat(reports).extracting(report -> -report.bound()).isSorted();
  }

  @Test
  void cancellationEndsARunningSolve() {
    List<Options.Progress> reports = new ArrayList<>();
    Options options =
        Options.defaults().withProgress(reports::add).withCancellation(() -> !reports.isEmpty());

    assertThatThrownBy(() -> solver.solve(problem, options))
        .isInstanceOf(CancellationException.class);
    assertThat(reports).hasSize(1);
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> solver.solve(problem)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
