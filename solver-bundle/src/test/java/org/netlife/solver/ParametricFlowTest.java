package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netlife.solver.Result.Status;

/** Networks in which each node has one power level. */
class ParametricFlowTest {
  private static final String METHOD = "parametric_flow";
  private static final Options SIMPLEX = Options.defaults().withEngine(Options.Engine.SIMPLEX);

  private final Solver solver = Solver.create();

  @Test
  void agreesWithGlpkOnEveryMixOfFeatures(@TempDir Path folder) throws Exception {
    int byFlow = 0;
    for (int seed = 0; seed < 400; seed++) {
      Sketch sketch = oneLevel(Sketch.mixed(seed, 28), new Random(seed));
      if (sketch.devices.size() <= 16) {
        continue;
      }
      double expected = Glpk.value(sketch, folder, "--xcheck");

      Result result = solver.solve(sketch.build());

      assertThat(result.value())
          .as("seed %d", seed)
          .isBetween(expected * (1 - 1e-6), expected * (1 + 1e-8));
      assertThat(result.bound())
          .as("seed %d", seed)
          .isBetween(expected * (1 - 1e-8), expected * (1 + 1e-6));
      if (expected > 0 && Double.isFinite(expected)) {
        assertThat(result.method()).as("seed %d", seed).isEqualTo(METHOD);
        byFlow++;
      }
    }
    assertThat(byFlow).isGreaterThan(60);
  }

  @Test
  void agreesWithTheSimplexOnAThousandNodesAndExhaustsOnlyThoseWithAPrice() {
    Problem problem = field(1000).build();

    Result byFlow = solver.solve(problem);
    Result bySimplex = solver.solve(problem, SIMPLEX);

    assertThat(byFlow.method()).isEqualTo(METHOD);
    assertThat(bySimplex.method()).isEqualTo("lp");
    assertThat(byFlow.status()).isEqualTo(Status.OPTIMAL);
    assertThat(byFlow.value()).isCloseTo(bySimplex.value(), withinPercentage(1e-4));
    assertThat(byFlow.nodes())
        .allMatch(use -> use.exhausted().isPresent() == (use.price().orElseThrow() > 0));
  }

  @Test
  void aTimeLimitLeavesAValidPlanAndATrueBound() {
    Problem problem = field(1000).build();

    Result early = solver.solve(problem, Options.defaults().withTimeLimit(Duration.ZERO));

    assertThat(early.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solver.solve(problem).value()).isStrictlyBetween(early.value(), early.bound());
  }

  private static Sketch field(int sensors) {
    Sketch sketch = Sketch.field(4, sensors);
    for (Sketch.Device device : sketch.devices) {
      device.factor = 0;
      device.range = 90;
    }
    return sketch;
  }

  /** Gives all sessions the same sinks, and thins the links so that routes need relays. */
  static Sketch oneLevel(Sketch sketch, Random random) {
    sketch.devices.forEach(device -> device.factor = 0);
    sketch.devices.forEach(device -> device.range = Math.min(device.range, 2));
    sketch.wires.removeIf(wire -> random.nextBoolean());
    sketch.wires.replaceAll(
        wire -> new Sketch.Wire(wire.from(), wire.to(), sketch.devices.get(wire.from()).fixed));
    Sketch.Traffic first = sketch.traffic.get(0);
    sketch.traffic.replaceAll(
        each ->
            each.sources().stream().anyMatch(first.sinks()::contains)
                ? new Sketch.Traffic(first.sources(), first.sinks(), each.rate(), each.duration())
                : new Sketch.Traffic(each.sources(), first.sinks(), each.rate(), each.duration()));
    return sketch;
  }
}
