package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.solver.Result.Status;

class IndependentSolverTest {
  @TempDir Path folder;

  @Test
  void agreesWithExactArithmeticOnEveryMixOfFeatures() throws Exception {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 600; seed++) {
      seen.add(assertAgrees(Sketch.mixed(seed, 12), "seed " + seed, "--exact"));
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @Test
  void agreesWhenFiguresSpanEightOrdersOfMagnitude() throws Exception {
    for (int seed = 0; seed < 300; seed++) {
      Sketch sketch = Sketch.mixed(seed, 14);
      Random random = new Random(seed);
      for (Sketch.Device device : sketch.devices) {
        device.battery /= shrink(random);
        device.factor *= shrink(random);
        device.receive *= shrink(random);
        device.idle *= shrink(random) * shrink(random);
      }
      sketch.wires.replaceAll(w -> new Sketch.Wire(w.from(), w.to(), w.cost() * shrink(random)));
      sketch.traffic.replaceAll(
          t -> new Sketch.Traffic(t.sources(), t.sinks(), t.rate() * shrink(random), t.duration()));
      assertAgrees(sketch, "seed " + seed, "--exact");
    }
  }

  /** GLPK gets the field in units that suit it. The solver gets joules. */
  @ParameterizedTest
  @ValueSource(ints = {50, 200})
  void agreesOnFieldsWhereOjAlgoAloneGoesWrong(int sensors) throws Exception {
    Sketch tame = Sketch.field(3, sensors);
    for (Sketch.Device device : tame.devices) {
      device.battery /= 50e3;
      device.fixed /= 50e-9;
      device.factor /= 50e-9;
      device.receive /= 50e-9;
    }
    tame.traffic.replaceAll(t -> new Sketch.Traffic(t.sources(), t.sinks(), 1e-3, 1));
    double seconds = Glpk.value(tame, folder, "--xcheck") * 1e-3 * 50e3 / (50e-9 * 200);

    Result result = Solver.create().solve(Sketch.field(3, sensors).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).isCloseTo(seconds, withinPercentage(1e-4));
  }

  @Test
  void agreesWhereOneFlowSpreadsOverEveryRelay() throws Exception {
    Sketch sketch = Sketch.field(1, 60);
    for (Sketch.Device device : sketch.devices) {
      device.fixed = 1;
      device.factor = 1e-4;
      device.exponent = 2;
      device.receive = 1;
      device.range = 400;
    }
    sketch.devices.get(0).x = 0;
    sketch.devices.get(1).x = 1000;
    sketch.devices.get(1).battery = Sketch.NONE;
    sketch.traffic.set(0, new Sketch.Traffic(List.of(1), List.of(0), 1, 1));

    assertThat(assertAgrees(sketch, "one flow", "--xcheck")).isEqualTo(Status.OPTIMAL);
  }

  private static double shrink(Random random) {
    return Math.pow(10, -8 * random.nextDouble());
  }

  private Status assertAgrees(Sketch sketch, String label, String flag) throws Exception {
    double expected = Glpk.value(sketch, folder, flag);
    boolean tooShort = expected == 0 || (sketch.sustain && expected < 1 - 1e-9);
    Status status =
        Double.isInfinite(expected)
            ? Status.UNBOUNDED
            : tooShort ? Status.INFEASIBLE : Status.OPTIMAL;
    for (Options.Engine engine : List.of(Options.Engine.SIMPLEX, Options.Engine.OJALGO)) {
      Result result = Solver.create().solve(sketch.build(), Options.defaults().withEngine(engine));
      String name = label + ", " + engine;
      assertThat(result.status()).as(name).isEqualTo(status);
      assertThat(result.value()).as(name).isBetween(expected * (1 - 1e-6), expected * (1 + 1e-8));
      assertThat(result.bound()).as(name).isBetween(expected * (1 - 1e-8), expected * (1 + 1e-6));
    }
    return status;
  }
}
