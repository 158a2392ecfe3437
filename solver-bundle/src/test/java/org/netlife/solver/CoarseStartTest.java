package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.solver.Result.Status;

/** Gathers large enough to start from the answer for a coarser network. */
class CoarseStartTest {
  private static final int SENSORS = 340;

  /** A long life keeps GLPK's reduced costs clear of its absolute tolerance. */
  private static final double RATE = 0.01;

  private static final Options SIMPLEX = Options.defaults().withEngine(Options.Engine.SIMPLEX);

  private final Solver solver = Solver.create();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void agreesWithGlpkWhereTheNodesOfAPairDiffer(int seed) throws Exception {
    Sketch sketch = motley(seed);

    Result result = solver.solve(sketch.build(), SIMPLEX);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).isCloseTo(Glpk.value(sketch, folder), withinPercentage(1e-4));
  }

  @Test
  void aGapLeavesTheOptimumBetweenThePlanAndTheBound() throws Exception {
    Sketch sketch = motley(0);

    Result rough = solver.solve(sketch.build(), SIMPLEX.withGap(0.5));

    assertThat(rough.bound()).isLessThanOrEqualTo(rough.value() * 1.5);
    assertBrackets(rough, Glpk.value(sketch, folder));
  }

  /** Wherever the clock happens to stop the search, the same must hold. */
  @Test
  void aTimeLimitLeavesTheOptimumBetweenThePlanAndTheBound() throws Exception {
    Sketch sketch = motley(0);
    double best = Glpk.value(sketch, folder);

    for (int millis = 0; millis < 100; millis += 1 + millis / 2) {
      Options limited = SIMPLEX.withTimeLimit(Duration.ofMillis(millis));
      assertBrackets(solver.solve(sketch.build(), limited), best);
    }
  }

  /** Each pair's middle is out of the next one's range, though its outer nodes are within it. */
  @Test
  void aChainThatPairingBreaksIsStillSolved() throws Exception {
    Sketch sketch = LargerNetworksTest.tameField(SENSORS);
    for (int index = 0; index <= SENSORS; index++) {
      Sketch.Device device = sketch.devices.get(index);
      int pair = (index + 1) / 2;
      device.x = 110 * pair - 20 * (index % 2);
      device.y = 0;
      device.range = 100;
    }

    Result result = solver.solve(sketch.build(), SIMPLEX);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).isCloseTo(Glpk.value(sketch, folder), withinPercentage(1e-4));
  }

  private static void assertBrackets(Result result, double best) {
    assertThat(best).isBetween(result.value() * (1 - 1e-6), result.bound() * (1 + 1e-6));
  }

  /** The seed's bits add idle power; leaves, pure relays and mains; and a sink on a battery. */
  private static Sketch motley(int seed) {
    Sketch sketch = LargerNetworksTest.tameField(SENSORS);
    Random random = new Random(seed);
    boolean idles = (seed & 1) != 0;
    boolean hasRoles = (seed & 2) != 0;
    for (Sketch.Device device : sketch.devices.subList(1, SENSORS + 1)) {
      device.battery *= 0.2 + random.nextDouble();
      device.range = 150 + 40 * random.nextDouble();
      device.receive = random.nextInt(3);
      device.idle = idles ? 10 * RATE * random.nextDouble() : 0;
      device.leaf = hasRoles && random.nextInt(15) == 0;
      device.battery = hasRoles && random.nextInt(30) == 0 ? Sketch.NONE : device.battery;
    }
    List<Integer> sinks = (seed & 4) != 0 ? List.of(0, 1) : List.of(0);
    List<Integer> sources =
        IntStream.rangeClosed(2, SENSORS).filter(n -> !hasRoles || n % 12 != 0).boxed().toList();
    sketch.traffic.set(0, new Sketch.Traffic(sources, sinks, RATE, 1));
    return sketch;
  }
}
