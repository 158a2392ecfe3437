package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netlife.solver.CornerCase.Aim;
import org.netlife.solver.Result.Status;

/** The fair goals and the total rate, against brute force and against each other. */
class FairGoalsTest {
  private static final int SEEDS = Integer.getInteger("netlife.seeds", 80);
  private static final List<Method> EXACT = List.of(Method.SLP_PA, Method.SLP_SV);

  private final Solver solver = Solver.create();

  @Test
  void fairLifetimesAgreeWithBruteForce() {
    int severalLevels = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sketch sketch = steady(Sketch.mixed(seed, 8));
      if (sketch.fairLifetimes().objection().isEmpty()) {
        severalLevels += agrees(sketch, Aim.FAIR_LIFETIMES, 1, EXACT) > 1 ? 1 : 0;
      }
    }
    assertThat(severalLevels).isGreaterThan(SEEDS / 8);
  }

  @Test
  void fairAndTotalRatesAgreeWithBruteForceUnderIdlePowerAndBitrates() {
    int severalLevels = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sketch sketch = Sketch.mixed(seed, 8);
      double duration = 5 * (1 + seed % 5);
      agrees(sketch, Aim.TOTAL_RATE, duration, List.of(Method.LP));
      severalLevels += agrees(sketch, Aim.FAIR_RATES, duration, EXACT) > 1 ? 1 : 0;
    }
    assertThat(severalLevels).isGreaterThan(SEEDS / 8);
  }

  @Test
  void symmetricNetworksAreDegenerateAndStillAgree() {
    for (int exponent : new int[] {0, 2, 4}) {
      for (int base : new int[] {0, 1, 5}) {
        agrees(lattice(4, 3, base, exponent), Aim.FAIR_LIFETIMES, 1, EXACT);
      }
    }
  }

  @Test
  void bothMethodsProveTheSameLevelsOnLargerFields() {
    for (int seed = 0; seed < 6; seed++) {
      Sketch sketch = Sketch.field(seed, 60);
      Random random = new Random(seed);
      sketch.devices.stream()
          .skip(1)
          .forEach(device -> device.battery *= 0.2 + random.nextDouble());
      Result parametric = solve(sketch.fairLifetimes(), Method.SLP_PA);
      Result paths = solve(sketch.fairLifetimes(), Method.SLP_SV);

      assertThat(List.of(parametric.status(), paths.status())).containsOnly(Status.OPTIMAL);
      assertClose(levels(parametric, 0), levels(paths, 0), "seed " + seed);
      assertThat(parametric.value())
          .isCloseTo(solver.solve(sketch.build()).value(), withinPercentage(1e-4));
    }
  }

  @Test
  void theDualityHoldsBetweenIndependentSolvesAndSavesTheSecond() {
    for (int seed = 0; seed < 10; seed++) {
      Problem lifetimes = Sketch.field(seed, 25).fairLifetimes();
      Problem rates = Problem.fairRates(lifetimes.network(), lifetimes.sessions(), 1e7);
      Result first = solve(lifetimes, Method.SLP_PA);
      Result independent = solve(rates, Method.SLP_SV);
      Result derived = solver.solve(rates, Options.defaults().withEarlier(List.of(first)));

      double[] bitsOverTime =
          Arrays.stream(levels(first, 0)).map(time -> time * 200 / 1e7).toArray();
      assertClose(levels(independent, 1e7), bitsOverTime, "seed " + seed);
      assertClose(levels(derived, 1e7), bitsOverTime, "seed " + seed);
      assertThat(List.of(independent.isDerived(), derived.isDerived()))
          .containsExactly(false, true);
      assertThat(derived.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void anEarlierResultIsNotUsedWhereTheDualityFails() {
    int derived = 0;
    for (int seed = 0; seed < 300; seed++) {
      Sketch sketch = Sketch.mixed(seed, 8);
      sketch.devices.forEach(device -> device.idle = 0);
      Problem lifetimes = sketch.fairLifetimes();
      if (lifetimes.objection().isEmpty()) {
        Problem rates = Problem.fairRates(lifetimes.network(), lifetimes.sessions(), 2);
        List<Result> alone = List.of(solver.solve(lifetimes), solver.solve(rates));
        Result viaRates =
            solver.solve(lifetimes, Options.defaults().withEarlier(alone.subList(1, 2)));
        Result viaLifetimes =
            solver.solve(rates, Options.defaults().withEarlier(alone.subList(0, 1)));
        assertClose(levels(viaRates, 0), levels(alone.get(0), 0), "seed " + seed);
        assertClose(levels(viaLifetimes, 2), levels(alone.get(1), 2), "seed " + seed);
        derived += viaRates.isDerived() ? 1 : 0;
      }
    }
    assertThat(derived).isPositive();
  }

  @Test
  void levelsDoNotDependOnUnitsOrTheOrderOfNodes() {
    Sketch sketch = Sketch.field(3, 30);
    List<Integer> reversed = IntStream.iterate(30, node -> node - 1).limit(31).boxed().toList();
    Problem other = sketch.build(reversed, 1e9, 1 / 86_400.0, 1e-3);

    Result inDays = solver.solve(Problem.fairLifetimes(other.network(), other.sessions()));

    assertClose(
        Arrays.stream(levels(inDays, 0)).map(days -> days * 86_400).toArray(),
        levels(solver.solve(sketch.fairLifetimes()), 0),
        "in days");
  }

  @Test
  void baselinesReplayAndNeverBeatTheOptimumAtItsFirstLevel() {
    for (int seed = 0; seed < 400; seed++) {
      Sketch sketch = steady(Sketch.mixed(seed, 10));
      Problem problem = sketch.fairLifetimes();
      double best =
          solver.solve(Problem.maximizeLifetime(problem.network(), problem.sessions())).value();
      if (best > 0 && Double.isFinite(best)) {
        Result reserving = solve(problem, Method.SLP_ER);
        Result cheapest = solve(problem, Method.MIN_POWER);
        Result rates =
            solve(Problem.fairRates(problem.network(), problem.sessions(), 3), Method.SLP_ER);

        assertThat(reserving.value()).as("seed %d", seed).isCloseTo(best, withinPercentage(1e-4));
        assertThat(cheapest.value()).as("seed %d", seed).isLessThanOrEqualTo(best * (1 + 1e-6));
        assertThat(List.of(reserving.status(), cheapest.status(), rates.status()))
            .containsOnly(Status.FEASIBLE);
        Simulation.confirm(new Ledger(sketch, problem), reserving);
        Simulation.confirm(new Ledger(sketch, problem), cheapest);
      }
    }
  }

  /** Returns the number of levels. */
  private static int agrees(Sketch sketch, Aim aim, double duration, List<Method> methods) {
    CornerCase corner = new CornerCase(sketch, aim, duration, Topology.multiple());
    List<Trial> trials =
        Trial.run(corner, methods.stream().map(Trial.PATIENT::withMethod).toList());
    assertThat(trials).allMatch(trial -> trial.finding().equals(Finding.AGREED));
    return trials.get(0).result().orElseThrow().levels().size();
  }

  private Result solve(Problem problem, Method method) {
    return solver.solve(problem, Options.defaults().withMethod(method));
  }

  private static double[] levels(Result result, double duration) {
    return result.flows().stream()
        .mapToDouble(flow -> duration > 0 ? flow.rate() : flow.lifetime())
        .toArray();
  }

  private static void assertClose(double[] actual, double[] expected, String name) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int flow = 0; flow < actual.length; flow++) {
      assertThat(actual[flow])
          .as("%s, flow %d", name, flow)
          .isBetween(expected[flow] * (1 - 1e-6), expected[flow] * (1 + 1e-6));
    }
  }

  private static Sketch steady(Sketch sketch) {
    for (Sketch.Device device : sketch.devices) {
      device.idle = 0;
      device.bitrate = Sketch.NONE;
    }
    return sketch;
  }

  private static Sketch lattice(int columns, int rows, int base, int exponent) {
    Sketch sketch = Sketch.field(0, columns * rows - 1);
    for (int node = 0; node < columns * rows; node++) {
      Sketch.Device device = sketch.devices.get(node);
      int place = node == 0 ? base : node == base ? 0 : node;
      device.x = place % columns;
      device.y = Math.floorDiv(place, columns);
      device.fixed = 1;
      device.factor = 1;
      device.receive = 1;
      device.exponent = exponent;
      device.range = exponent == 0 ? 1 : 2;
    }
    return sketch;
  }
}
