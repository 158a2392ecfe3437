package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.solver.Result.Status;

/** Networks on which the simplex needs many rounds, factorizations and warm starts. */
class LargerNetworksTest {
  private static final Options SIMPLEX = Options.defaults().withEngine(Options.Engine.SIMPLEX);

  private final Solver solver = Solver.create();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"lattice, true", "lattice, false", "clusters, true", "clusters, false"})
  void agreesWithGlpkOnDegenerateAndClusteredLayouts(String layout, boolean equalBatteries)
      throws Exception {
    Sketch sketch = tameField(100);
    Random random = new Random(1);
    for (int index = 0; index < 100; index++) {
      Sketch.Device device = sketch.devices.get(index + 1);
      int column = index % 10;
      int row = index / 10;
      boolean lattice = layout.equals("lattice");
      device.x = lattice ? 50 + 100 * column : 100 + 250 * (index % 4) + 30 * random.nextGaussian();
      device.y = lattice ? 50 + 100 * row : 200 + 300 * (index % 3) + 30 * random.nextGaussian();
      device.battery *= equalBatteries ? 1 : 0.2 + random.nextDouble();
    }

    assertAgreesWithGlpk(sketch);
  }

  @Test
  void agreesWithGlpkOnUnicastsThatArePricedSideBySide() throws Exception {
    assertAgreesWithGlpk(unicasts(6));
  }

  @Test
  void threadsChangeNeitherThePlanNorWhoPollsForCancellation() {
    Set<Thread> polling = ConcurrentHashMap.newKeySet();
    Options watched =
        SIMPLEX.withCancellation(
            () -> {
              polling.add(Thread.currentThread());
              return false;
            });

    Result first = solver.solve(unicasts(50).build(), watched);
    Result second = solver.solve(unicasts(50).build(), watched);

    assertThat(first.flows().toString()).isEqualTo(second.flows().toString());
    assertThat(polling).containsExactly(Thread.currentThread());
  }

  @Test
  void theSimplexAloneProvesEveryMixOfFeatures() {
    for (int seed = 0; seed < 100; seed++) {
      assertThat(solver.solve(Sketch.mixed(seed, 80).build(), SIMPLEX).status())
          .as("seed %d", seed)
          .isNotEqualTo(Status.FEASIBLE);
    }
  }

  private void assertAgreesWithGlpk(Sketch sketch) throws Exception {
    Result result = solver.solve(sketch.build(), SIMPLEX);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).isCloseTo(Glpk.value(sketch, folder), withinPercentage(1e-4));
  }

  private static Sketch unicasts(int sessions) {
    Sketch sketch = tameField(70);
    sketch.devices.forEach(device -> device.range = 300);
    sketch.traffic.clear();
    for (int index = 1; index <= sessions; index++) {
      sketch.traffic.add(new Sketch.Traffic(List.of(index), List.of(index + 20), 1, 1));
    }
    return sketch;
  }

  /** Hou's setting in units that suit GLPK. */
  static Sketch tameField(int sensors) {
    Sketch sketch = Sketch.field(1, sensors);
    for (Sketch.Device device : sketch.devices) {
      device.factor /= device.fixed;
      device.fixed = 1;
      device.receive = 1;
    }
    sketch.traffic.replaceAll(t -> new Sketch.Traffic(t.sources(), t.sinks(), 1, 1));
    return sketch;
  }
}
