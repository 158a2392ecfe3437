package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of session, topology and reception, alone and mixed, against brute force. */
class EveryCellTest {
  private static final int SEEDS = Integer.getInteger("netlife.seeds", 14);

  private final Solver solver = Solver.create();
  @TempDir Path folder;

  static Stream<Arguments> cells() {
    return Stream.of("unicast", "gather", "multicast", "broadcast")
        .flatMap(
            kind ->
                Stream.of(0, 1, 2, 3).map(cell -> Arguments.of(kind, cell % 2 == 1, cell >= 2)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void equalsBruteForce(String kind, boolean directional, boolean several) throws Exception {
    int finite = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sketch sketch = sketch(1000L * kind.length() + seed, kind, several);
      sketch.directional = directional;
      AllRoutes all = new AllRoutes(sketch, folder);
      double multiple = all.multiple();
      String name = "seed " + seed;

      assertSolves(sketch, Topology.multiple(), multiple, 1e-6, name);
      assertSolves(sketch, Topology.single(), all.single(), 1e-6, name + ", single");
      if (all.count() <= 40) {
        assertSolves(sketch, Topology.atMost(1), all.oneForEachFlow(), 1e-6, name + ", at most 1");
      }
      if (multiple > 0 && Double.isFinite(multiple)) {
        finite++;
        if (all.count() <= 40) {
          // GLPK takes a binary within 1e-5 for whole.
          assertSolves(
              sketch, Topology.atMost(2), all.atMost(2, multiple), 2e-4, name + ", at most 2");
        }
      }
    }
    assertThat(finite).isGreaterThan(SEEDS / 4);
  }

  @Test
  void treesTakePartInTheFairGoals() throws Exception {
    int severalLevels = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Sketch sketch = sketch(seed, seed % 2 == 0 ? "multicast" : "broadcast", true);
      sketch.sustain = false;
      sketch.wires.replaceAll(wire -> new Sketch.Wire(wire.from(), wire.to(), wire.cost() + 1));
      sketch.directional = seed % 3 == 0;
      sketch.traffic.replaceAll(each -> new Sketch.Traffic(each.sources(), each.sinks(), 1, 1));
      for (Sketch.Device device : sketch.devices) {
        device.idle = 0;
        device.bitrate = Sketch.NONE;
        device.receive++;
        device.fixed++;
      }
      Problem lifetimes = sketch.fairLifetimes();
      Result result = solver.solve(lifetimes);
      if (result.status() == Result.Status.INFEASIBLE
          || result.status() == Result.Status.UNBOUNDED) {
        continue;
      }
      AllRoutes all = new AllRoutes(sketch, folder);
      Result rates = solver.solve(Problem.fairRates(lifetimes.network(), lifetimes.sessions(), 1));
      Result total = solver.solve(Problem.totalRate(lifetimes.network(), lifetimes.sessions(), 1));

      assertThat(List.of(result.status(), rates.status()))
          .as("seed %d", seed)
          .containsOnly(Result.Status.OPTIMAL);
      assertFair(all, rates.flows().stream().map(Result.Flow::rate).toList(), seed);
      assertThat(result.flows().stream().map(flow -> (float) flow.lifetime()))
          .as("seed %d", seed)
          .containsExactlyElementsOf(
              rates.flows().stream().map(flow -> (float) flow.rate()).toList());
      String sum =
          IntStream.range(0, result.flows().size())
              .mapToObj(flow -> " + t" + flow)
              .collect(Collectors.joining());
      double most = all.withOwnLevels(sum, "");
      assertThat(total.value()).as("seed %d", seed).isBetween(most * (1 - 1e-6), most * (1 + 1e-6));
      Timeline.assertNoUseAfterExhaustion(result);
      severalLevels += result.levels().size() > 1 ? 1 : 0;
    }
    assertThat(severalLevels).isPositive();
  }

  /** By the definition: no flow can rise while those that are no higher keep their level. */
  private static void assertFair(AllRoutes all, List<Double> levels, int seed) throws Exception {
    for (int flow = 0; flow < levels.size(); flow++) {
      double own = levels.get(flow);
      String others =
          IntStream.range(0, levels.size())
              .filter(
                  other ->
                      levels.get(other) <= own * (1 + 1e-9) && Double.isFinite(levels.get(other)))
              .mapToObj(other -> "t" + other + " >= " + levels.get(other) + "\n")
              .collect(Collectors.joining());
      assertThat(all.withOwnLevels("t" + flow, others))
          .as("seed %d", seed)
          .isBetween(own * (1 - 1e-6), own * (1 + 1e-6));
    }
  }

  private void assertSolves(
      Sketch sketch, Topology topology, double expected, double tolerance, String name) {
    Result result =
        solver.solve(
            sketch.build().with(topology), Options.defaults().withTimeLimit(Duration.ofMinutes(1)));

    assertThat(result.value())
        .as(name)
        .isBetween(expected * (1 - tolerance), expected * (1 + tolerance));
    assertThat(result.bound())
        .as(name)
        .isBetween(expected * (1 - tolerance), expected * (1 + tolerance));
    assertThat(result.status()).as(name).isNotEqualTo(Result.Status.FEASIBLE);
  }

  /** Up to 7 nodes, with any of receive cost, idle power, bitrates and leaves. */
  static Sketch sketch(long seed, String kind, boolean several) {
    Random random = new Random(new Random(seed).nextLong());
    Sketch sketch =
        Stream.generate(() -> Sketch.mixed(random.nextLong(), several ? 6 : 7))
            .filter(each -> each.devices.size() > 3)
            .findFirst()
            .orElseThrow();
    sketch.traffic.clear();
    addSession(sketch, kind, random);
    if (several) {
      addSession(
          sketch,
          List.of("unicast", "gather", "multicast", "broadcast").get(random.nextInt(4)),
          random);
    }
    for (Sketch.Device device : sketch.devices) {
      device.range += 1;
    }
    return sketch;
  }

  private static void addSession(Sketch sketch, String kind, Random random) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, sketch.devices.size()).boxed().toList());
    Collections.shuffle(order, random);
    int sources = kind.equals("gather") ? 2 + random.nextInt(order.size() - 3) : 1;
    int sinks =
        switch (kind) {
          case "unicast" -> 1;
          case "gather" -> 1 + random.nextInt(2);
          case "multicast" -> 2 + random.nextInt(order.size() - 3);
          default -> order.size() - 1;
        };
    if (kind.equals("multicast") || kind.equals("broadcast")) {
      sketch.trees.add(sketch.traffic.size());
    }
    // A source that outlasts the relays leaves a choice to make.
    order
        .subList(0, sources)
        .forEach(source -> sketch.devices.get(source).battery *= 1 + random.nextInt(8));
    sketch.traffic.add(
        new Sketch.Traffic(
            order.subList(0, sources),
            order.subList(sources, sources + sinks),
            (1 + random.nextInt(6)) / 4.0,
            1 + random.nextInt(6)));
  }
}
