package org.netlife.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netlife.report.export.LpFile;
import org.netlife.runner.Answer;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;

/** GLPK runs as a user would run it: in floating point, with no flag to help it. */
class LpFileTest {
  @TempDir Path folder;

  @Test
  void glpkFindsTheValueOfEveryExampleAndEveryPublishedCase() throws Exception {
    List<Answer> answers =
        Samples.published().stream()
            .filter(each -> LpFile.objection(each.objective()).isEmpty())
            .toList();
    assertThat(answers).hasSizeGreaterThan(12);
    for (Answer answer : answers) {
      assertAgrees(answer);
    }
  }

  @Test
  void andOfEveryGoalWithEveryMixOfFeatures() throws Exception {
    Set<Problem.Goal> goals = EnumSet.noneOf(Problem.Goal.class);
    Set<Result.Status> statuses = EnumSet.noneOf(Result.Status.class);
    for (int seed = 0; seed < 300; seed++) {
      for (Answer answer : Samples.random(seed).stream().toList()) {
        // A source with no route is an error in a model, so it is never exported.
        if (answer
            .result()
            .shortfall()
            .filter(lack -> lack.kind() == Result.Shortfall.Kind.ROUTE)
            .isEmpty()) {
          assertAgrees(answer);
          goals.add(answer.objective().problem().goal());
          statuses.add(answer.result().status());
        }
      }
    }
    assertThat(goals).containsExactlyInAnyOrder(Problem.Goal.values());
    assertThat(statuses)
        .contains(Result.Status.OPTIMAL, Result.Status.INFEASIBLE, Result.Status.UNBOUNDED);
  }

  @Test
  void andOfRealRadios() throws Exception {
    List<Answer> answers =
        LongStream.range(0, Long.getLong("lp.seeds", 60))
            .mapToObj(seed -> Samples.first(Samples.solve(Samples.realMesh(seed))))
            .toList();
    for (Answer answer : answers) {
      assertAgrees(answer);
    }
    assertThat(answers.stream().flatMap(answer -> answer.result().shortfall().stream()))
        .anyMatch(lack -> lack.kind() == Result.Shortfall.Kind.DUTY);
    for (Result.Drain drain : Result.Drain.values()) {
      assertThat(answers.stream().flatMap(answer -> answer.result().nodes().stream()))
          .anyMatch(use -> use.price().orElse(0) > 0 && use.spent().get(drain) > 0);
    }
  }

  @Test
  void andOfALargerField() throws Exception {
    assertAgrees(Samples.first(Samples.solve(Samples.field(200))));
  }

  @Test
  void aTinyValueIsExportedInItsStatedUnit() throws Exception {
    Answer tiny =
        Samples.first(
            Samples.solve(
                """
                network Line {
                    radio { transmit distance^4 }
                    node sink at (0, 0) mains
                    node a at (100, 0) battery 10
                    node b at (200, 0) battery 10
                    node c at (300, 0) battery 10
                    node d at (400, 0) battery 10
                }
                session readings gather from a, b, c, d to sink
                objective life { maximize lifetime }
                """));

    // The value is that of glpsol --exact.
    assertThat(optimum(new LpFile(tiny.objective(), tiny.result().value())) * 1e-8)
        .isCloseTo(2.562657571e-8, withinPercentage(1e-6));
    assertThat(folder.resolve("p.lp"))
        .content()
        .contains("in units of 1.0E-8", "multiply it by that unit");
  }

  @Test
  void theOptimumDoesNotComeFromTheEstimate() throws Exception {
    Answer relays = Samples.first(Samples.example("two-relays"));

    for (double estimate : new double[] {0, 0.3, 7000}) {
      assertThat(optimum(new LpFile(relays.objective(), estimate)))
          .isCloseTo(50, withinPercentage(1e-7));
    }
  }

  @Test
  void namesStayInCommentsAndLinesStayShort() throws Exception {
    Answer answer =
        Samples.first(Samples.oddlyNamed(List.of("a\nEnd", "b\r\nMaximize", "節".repeat(300))));

    assertAgrees(answer);
    assertThat(Files.readAllLines(folder.resolve("p.lp")))
        .allMatch(line -> line.getBytes(UTF_8).length <= 255);
  }

  private void assertAgrees(Answer answer) throws Exception {
    double value = answer.result().value();
    assertThat(optimum(new LpFile(answer.objective(), value)))
        .as(answer.objective().name())
        .isCloseTo(value, within(Double.isFinite(value) ? Math.max(1e-9, 1e-6 * value) : 0));
  }

  /** 0 if it is infeasible. */
  private double optimum(LpFile program) throws Exception {
    Path file = folder.resolve("p.lp");
    try (Writer out = Files.newBufferedWriter(file)) {
      program.write(out);
    }
    String log = Tool.run("glpsol", "--lp", file, "-w", folder.resolve("solution"));
    if (log.contains("NO DUAL FEASIBLE") || log.contains("UNBOUNDED")) {
      return Double.POSITIVE_INFINITY;
    }
    if (log.contains("NO PRIMAL FEASIBLE")) {
      return 0;
    }
    assertThat(log).contains("OPTIMAL").doesNotContain("warning");
    // s bas ROWS COLUMNS PRIMAL-STATUS DUAL-STATUS OBJECTIVE
    String summary =
        Files.readAllLines(folder.resolve("solution")).stream()
            .filter(line -> line.startsWith("s "))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(summary.substring(summary.lastIndexOf(' ') + 1));
  }
}
