package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Properties that hold for every network, tried on seeded random ones. */
class LawsTest {
  private static final int SEEDS = 200;
  private static final int NODES = 16;

  private final Solver solver = Solver.create();

  @Test
  void routesDrainWhatTheResultSaysAndNoMoreThanTheBattery() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Result result = solver.solve(Sketch.mixed(seed, NODES).build());
      if (result.value() == 0 || Double.isInfinite(result.value())) {
        continue;
      }
      Map<Node, Double> drained = new HashMap<>();
      double end = 0;
      for (Result.Flow flow : result.flows()) {
        end = Math.max(end, flow.lifetime());
        assertThat(flow.routes().stream().mapToDouble(Result.Route::share).sum())
            .isCloseTo(1, within(1e-12));
        for (Result.Route route : flow.routes()) {
          double bits = route.share() * flow.rate() * flow.lifetime();
          for (Link link : route.links()) {
            drained.merge(link.from(), bits * link.cost(), Double::sum);
            drained.merge(link.to(), bits * link.to().radio().receiveCost(), Double::sum);
          }
        }
      }
      for (Result.NodeUse use : result.nodes()) {
        double total = drained.getOrDefault(use.node(), 0.0) + use.node().radio().idlePower() * end;
        assertSame(use.used(), total, seed);
        assertThat(total).isLessThanOrEqualTo(use.node().battery() * (1 + 1e-9));
      }
      assertThat(result.nodes()).anyMatch(use -> use.exhausted().isPresent());
    }
  }

  @Test
  void theLinksOfASessionFormNoCycle() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Map<Session, Set<Link>> bySession = new HashMap<>();
      for (Result.Flow flow : solver.solve(Sketch.mixed(seed, NODES).build()).flows()) {
        Set<Link> links = bySession.computeIfAbsent(flow.session(), key -> new HashSet<>());
        flow.routes().forEach(route -> links.addAll(route.links()));
      }
      for (Set<Link> links : bySession.values()) {
        for (int round = 0; round < NODES; round++) {
          List<Node> senders = links.stream().map(Link::from).toList();
          links.removeIf(link -> !senders.contains(link.to()));
        }
        assertThat(links).as("seed %d", seed).isEmpty();
      }
    }
  }

  @Test
  void twiceTheBatteriesGiveTwiceTheLifetime() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Sketch sketch = Sketch.mixed(seed, NODES);
      double before = solver.solve(sketch.build()).value();
      sketch.devices.forEach(device -> device.battery *= 2);
      assertSame(solver.solve(sketch.build()).value(), 2 * before, seed);
    }
  }

  @Test
  void anotherLinkNeverShortensTheLifetime() {
    int gains = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Sketch sketch = Sketch.mixed(seed, NODES);
      double before = solver.solve(sketch.build()).value();
      if (!sketch.statedLinks) {
        sketch.wires.addAll(sketch.allWires());
        sketch.statedLinks = true;
      }
      Random random = new Random(seed);
      int size = sketch.devices.size();
      int from = random.nextInt(size);
      sketch.wires.add(
          new Sketch.Wire(from, (from + 1 + random.nextInt(size - 1)) % size, random.nextInt(3)));
      double after = solver.solve(sketch.build()).value();
      assertThat(after).as("seed %d", seed).isGreaterThanOrEqualTo(before * (1 - 1e-6));
      gains += after > before * 1.001 ? 1 : 0;
    }
    assertThat(gains).isPositive();
  }

  @Test
  void theOrderOfNodesDoesNotMatter() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Sketch sketch = Sketch.mixed(seed, NODES);
      List<Integer> order = new ArrayList<>(indices(sketch));
      Collections.shuffle(order, new Random(seed));
      assertSame(
          solver.solve(sketch.build(order, 1, 1, 1)).value(),
          solver.solve(sketch.build()).value(),
          seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"1e12, 1, 1", "1e-15, 1e-9, 1e6", "1e20, 1e12, 1e-14"})
  void unitsDoNotMatter(double joule, double second, double bit) {
    List<Sketch> sketches = new ArrayList<>(List.of(Sketch.field(7, 60)));
    IntStream.range(0, SEEDS / 2).forEach(seed -> sketches.add(Sketch.mixed(seed, NODES)));
    for (Sketch sketch : sketches) {
      Result plain = solver.solve(sketch.build());
      Result scaled = solver.solve(sketch.build(indices(sketch), joule, second, bit));
      assertThat(scaled.status()).isEqualTo(plain.status());
      assertSame(
          scaled.value(), plain.value() * (sketch.sustain ? 1 : second), sketches.indexOf(sketch));
    }
  }

  /** The value is concave in a battery, so its price lies between the slopes on either side. */
  @Test
  void aPriceLiesBetweenWhatMoreEnergyGainsAndLessEnergyLoses() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Sketch sketch = Sketch.mixed(seed, 8);
      Result result = solver.solve(sketch.build());
      for (int index = 0;
          result.status() == Result.Status.OPTIMAL && index < sketch.devices.size();
          index++) {
        Sketch.Device device = sketch.devices.get(index);
        double price = result.nodes().get(index).price().orElseThrow();
        device.battery += 1;
        double gain = solver.solve(sketch.build()).value() - result.value();
        device.battery -= 2;
        double loss = result.value() - solver.solve(sketch.build()).value();
        device.battery += 1;
        double slack = 1e-6 * result.value();
        assertThat(price).as("seed %d", seed).isBetween(gain - slack, loss + slack);
      }
    }
  }

  @Test
  void theSameProblemGivesTheSamePlan() {
    assertThat(routesOf(Sketch.field(5, 40))).isEqualTo(routesOf(Sketch.field(5, 40)));
  }

  private String routesOf(Sketch sketch) {
    return solver.solve(sketch.build()).flows().toString();
  }

  private static List<Integer> indices(Sketch sketch) {
    return IntStream.range(0, sketch.devices.size()).boxed().toList();
  }

  private static void assertSame(double actual, double expected, int seed) {
    assertThat(actual).as("seed %d", seed).isBetween(expected * (1 - 1e-6), expected * (1 + 1e-6));
  }
}
