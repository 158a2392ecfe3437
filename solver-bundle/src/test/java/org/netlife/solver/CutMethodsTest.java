package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The max-flow methods, against GLPK on the textbook program. */
class CutMethodsTest {
  private final Solver solver = Solver.create();

  @ParameterizedTest
  @EnumSource(names = {"MAX_FLOW", "NON_MAX_CAPACITY", "ITERATIVE", "BINARY_ITERATIVE"})
  void agreesWithGlpkWhereverItApplies(Method method, @TempDir Path folder) throws Exception {
    int optimal = 0;
    for (int seed = 0; seed < Integer.getInteger("netlife.seeds", 250); seed++) {
      Sketch sketch = shaped(seed, method == Method.MAX_FLOW || method == Method.NON_MAX_CAPACITY);
      Problem problem = sketch.build();
      if (method.objection(problem).isPresent()) {
        continue;
      }
      double expected = Glpk.value(sketch, folder, "--xcheck");
      Result result = solver.solve(problem, Options.defaults().withMethod(method));

      assertThat(result.method()).isEqualTo(method.id());
      assertThat(result.value())
          .as("seed %d", seed)
          .isBetween(expected * (1 - 1e-6), expected * (1 + 1e-8));
      assertThat(result.bound())
          .as("seed %d", seed)
          .isBetween(expected * (1 - 1e-8), expected * (1 + 1e-6));
      if (result.status() == Result.Status.OPTIMAL) {
        optimal++;
        Result.Cuts cuts = result.cuts().orElseThrow();
        assertThat(cuts.nonMaxBound().orElse(expected))
            .as("seed %d", seed)
            .isGreaterThan(expected * (1 - 1e-8));
        sketch.devices.forEach(device -> device.bitrate = Sketch.NONE);
        double unhurried = Glpk.value(sketch, folder, "--xcheck");
        assertThat(cuts.sparsestCut())
            .as("seed %d", seed)
            .isBetween(unhurried * (1 - 1e-6), unhurried * (1 + 1e-6));
        assertThat(unhurried <= expected * (1 + 1e-6) || !cuts.bitrateLimited().isEmpty())
            .as("seed %d", seed)
            .isTrue();
      }
    }
    assertThat(optimal).isGreaterThan(30);
  }

  @Test
  void aMethodOutsideItsAssumptionsIsRefusedWithTheAssumption() {
    Problem variablePower = Sketch.field(1, 5).build();

    assertThatThrownBy(
            () -> solver.solve(variablePower, Options.defaults().withMethod(Method.ITERATIVE)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(
            "iterative assumes one power level for each node, but the links of n1 differ in cost.");
  }

  /**
   * Every other network is Zussman and Segall's kind: one bitrate, which the traffic nearly fills.
   */
  private static Sketch shaped(int seed, boolean oneSource) {
    Sketch sketch = ParametricFlowTest.oneLevel(Sketch.mixed(seed, 14), new Random(seed));
    Sketch.Traffic first = sketch.traffic.get(0);
    if (oneSource || seed % 2 == 0) {
      sketch.devices.forEach(device -> device.idle = 0);
      List<Integer> sources =
          first.sources().subList(0, Math.min(first.sources().size(), oneSource ? 1 : 2));
      sketch.traffic.clear();
      sketch.traffic.add(new Sketch.Traffic(sources, first.sinks(), 0.8, first.duration()));
      for (int source : sources) {
        sketch.devices.get(source).leaf = seed % 3 == 0;
        sketch.devices.get(source).battery *= 20;
      }
    }
    if (seed % 2 == 0) {
      sketch.devices.forEach(device -> device.bitrate = 1);
      first.sinks().forEach(sink -> sketch.devices.get(sink).bitrate = Sketch.NONE);
      first.sinks().forEach(sink -> sketch.devices.get(sink).battery = Sketch.NONE);
    }
    return sketch;
  }
}
