package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fair levels that are known by hand. */
class FairLevelsTest {
  private final Solver solver = Solver.create();
  private final Node base = Node.onMains("base").build();

  /**
   * Each node saves a thousandth by handing a bit to the next. The batteries are what it takes to
   * last 1 when each hands on half a bit, so the last node's price is 1e-21 of the first's. Giving
   * up that much of the level would let it run half as long again, or relay for the outsider.
   */
  @ParameterizedTest
  @EnumSource(names = {"SLP_PA", "SLP_SV"})
  void aRoundingErrorInOneLevelDoesNotMoveTheNext(Method method) {
    List<Node> chain = new ArrayList<>();
    for (int place = 0; place < 8; place++) {
      chain.add(
          Node.onBattery("c" + place, place == 0 ? 1000.5 : place == 7 ? 1501.5 : 1501).build());
    }
    Node outsider = Node.onBattery("outsider", 2000).build();
    List<Link> links =
        new ArrayList<>(List.of(Link.of(outsider, base, 1000), Link.of(outsider, chain.get(7), 1)));
    for (int place = 0; place < 8; place++) {
      links.add(Link.of(chain.get(place), base, 1001));
      if (place < 7) {
        links.add(Link.of(chain.get(place), chain.get(place + 1), 1000));
      }
    }
    List<Node> sources = Stream.concat(chain.stream(), Stream.of(outsider)).toList();
    Network network =
        Network.withLinks(Stream.concat(sources.stream(), Stream.of(base)).toList(), links);

    Result result =
        solve(
            Problem.fairLifetimes(network, List.of(Session.gather("s", sources, List.of(base), 1))),
            method);

    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.levels())
        .map(level -> (float) level.value(), Result.Level::limits)
        .containsExactly(tuple(1f, chain), tuple(2f, List.of(outsider)));
  }

  /** Hou's Example 1: the routing is not unique, and yet all eight get the same rate. */
  @ParameterizedTest
  @EnumSource(names = {"SLP_PA", "SLP_SV"})
  void housSymmetricExample(Method method) {
    Radio radio = Radio.builder().transmit(50e-9, 0.0013e-12, 4).receive(50e-9).build();
    Node middle = Node.onMains("base").at(Position.of(0, 0)).build();
    List<Node> nodes = new ArrayList<>();
    for (int place = 0; place < 9; place++) {
      Position at = Position.of(100 * (place % 3 - 1), 100 * (Math.floorDiv(place, 3) - 1));
      nodes.add(
          place == 4 ? middle : Node.onBattery("n" + place, 50e3).at(at).using(radio).build());
    }
    Session all = Session.gather("s", nodes, List.of(middle), 1);

    Result result =
        solve(Problem.fairRates(Network.withImpliedLinks(nodes), List.of(all), 1e7), method);

    // In the paper a corner sends 39/62 of its rate over 100 m at 180 nJ, and the rest at 570 nJ.
    double rate = 50e3 / 1e7 / ((39 * 180e-9 + 23 * 570e-9) / 62);
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.levels())
        .singleElement()
        .satisfies(level -> assertThat(level.limits()).hasSize(8));
    assertThat(result.value()).isCloseTo(rate, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"SLP_PA", "SLP_SV", "SLP_ER", "MIN_POWER"})
  void aFlowEndsWithItsSinkEvenIfReceivingIsFree(Method method) {
    Node strong = Node.onBattery("strong", 100).build();
    Node weak = Node.onBattery("weak", 10).build();
    Network network =
        Network.withLinks(
            List.of(strong, weak, base), List.of(Link.of(strong, weak, 1), Link.of(weak, base, 1)));
    List<Session> sessions =
        List.of(Session.unicast("in", strong, weak, 1), Session.unicast("out", weak, base, 1));

    Result result = solve(Problem.fairLifetimes(network, sessions), method);

    assertThat(result.flows()).map(flow -> (float) flow.lifetime()).containsExactly(10f, 10f);
    assertThat(result.drops())
        .singleElement()
        .satisfies(drop -> assertThat(drop.nodes()).containsExactly(weak));
  }

  @Test
  void aTimeLimitLeavesTheLevelsProvedSoFarInAValidPlan() {
    List<Node> nodes =
        IntStream.rangeClosed(1, 5)
            .mapToObj(size -> Node.onBattery("n" + size, size).build())
            .toList();
    Network star =
        Network.withLinks(
            Stream.concat(nodes.stream(), Stream.of(base)).toList(),
            nodes.stream().map(node -> Link.of(node, base, 1)).toList());
    Problem problem =
        Problem.fairLifetimes(star, List.of(Session.gather("s", nodes, List.of(base), 1)));
    Duration limit = Duration.ofSeconds(2);
    long started = System.nanoTime();
    List<Integer> heard = new ArrayList<>();
    Options options =
        Options.defaults()
            .withTimeLimit(limit)
            .withProgress(
                progress -> {
                  heard.add(progress.levels());
                  // The second level uses up the time.
                  while (progress.levels() == 2
                      && System.nanoTime() - started < limit.plusMillis(300).toNanos()) {
                    LockSupport.parkNanos(1_000_000);
                  }
                });

    Result result = solver.solve(problem, options);
    Result atOnce = solver.solve(problem, Options.defaults().withTimeLimit(Duration.ZERO));

    assertThat(heard).containsExactly(1, 2);
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.levels())
        .map(level -> (float) level.value(), Result.Level::isProved)
        .containsExactly(tuple(1f, true), tuple(2f, true), tuple(2f, false));
    assertThat(atOnce.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(atOnce.value()).isCloseTo(1, within(1e-9));
  }

  private Result solve(Problem problem, Method method) {
    return solver.solve(problem, Options.defaults().withMethod(method));
  }
}
