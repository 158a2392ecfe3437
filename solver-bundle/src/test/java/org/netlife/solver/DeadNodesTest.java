package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A node is dead once its battery is empty, even to a flow that costs it nothing. By hand. */
class DeadNodesTest {
  /** The first flow ends at 2 with d. Each of its bits over m saves x one for the second flow. */
  private static Stated throughM(double battery, double receive) {
    return new Stated()
        .node("x", 10, 0)
        .node("m", battery, receive)
        .node("d", 2, 1)
        .mains("e")
        .node("y", 1000, 0)
        .link("x", "m", 1)
        .link("m", "d", 1)
        .link("x", "d", 2)
        .link("x", "e", 1)
        .unicast("x", "d", 1)
        .unicast("x", "e", 1);
  }

  @ParameterizedTest
  @EnumSource(names = {"SLP_PA", "SLP_SV", "COLUMN_GENERATION"})
  void aLevelThatWouldCostALaterFlowItsSinkIsOnlyApproached(Method method) {
    Stated site = throughM(1, 0).link("y", "m", 1).unicast("y", "m", 1);

    Result result = solve(site.as(Problem::fairLifetimes), method);

    assertApproaches(result, 2, 7, "m");
    assertThat(result.flows().get(2).lifetime()).isCloseTo(1000, withinPercentage(1e-7));
    assertThat(exhausted(result)).containsExactly("x", "d", "y");
  }

  @ParameterizedTest
  @EnumSource(names = {"SLP_PA", "SLP_SV", "COLUMN_GENERATION"})
  void soIsOneThatWouldCostItItsSource(Method method) {
    Stated site = throughM(2, 1).link("m", "e", 0).unicast("m", "e", 1);

    Result result = solve(site.as(Problem::fairLifetimes), method);

    assertApproaches(result, 2, 7, "m");
    assertThat(result.flows().get(2).lifetime()).isInfinite();
  }

  @ParameterizedTest
  @EnumSource(names = {"SLP_SV", "COLUMN_GENERATION"})
  void soIsOneThatWouldCostATreeItsTarget(Method method) {
    Stated site = throughM(1, 0).link("y", "m", 1).link("y", "e", 1).multicast("y", "m", "e");

    assertApproaches(solve(site.as(Problem::fairLifetimes), method), 2, 7, "m");
  }

  /** The second flow gains as much from m as the first, so it can keep m in use to the end. */
  @ParameterizedTest
  @EnumSource(names = {"SLP_PA", "SLP_SV", "COLUMN_GENERATION"})
  void aLevelIsReachedIfItsOwnFlowsCanDrainTheBattery(Method method) {
    for (double first : List.of(1.0, 2.0)) {
      Stated site =
          new Stated()
              .node("x", 15, 0)
              .node("m", 1, 0)
              .node("d", 2 * first, 1)
              .mains("e")
              .node("y", 1000, 0)
              .link("x", "m", 1)
              .link("m", "d", 1)
              .link("x", "d", 2)
              .link("m", "e", 1)
              .link("x", "e", 2)
              .link("y", "m", 1)
              .unicast("x", "d", first)
              .unicast("x", "e", 1)
              .unicast("y", "m", 1);

      Result result = solve(site.as(Problem::fairLifetimes), method);

      double later = (15 + 1 - 2 * 2 * first) / 2;
      assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
      assertThat(result.flows())
          .extracting(flow -> (float) flow.lifetime())
          .containsExactly(2f, (float) later, (float) later);
    }
  }

  /** The later flow takes the source's last energy, though in its last 100 s next to none. */
  @ParameterizedTest
  @EnumSource(names = {"SLP_PA", "SLP_SV"})
  void aBatteryLastsAsLongAsAFlowThatDrawsOnIt(Method method) {
    Stated site =
        new Stated()
            .node("s", 100, 1)
            .node("relay", 1e9, 1)
            .node("a", 1e9, 2)
            .node("b", 1e9, 0)
            .mains("hub")
            .link("s", "relay", 0)
            .link("s", "b", 1)
            .link("relay", "a", 1)
            .link("relay", "hub", 0)
            .link("hub", "b", 1)
            .link("b", "a", 1)
            .unicast("s", "a", 1)
            .unicast("s", "b", 1);

    Result result = solve(site.as(Problem::fairLifetimes), method);

    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.flows().get(1).lifetime()).isCloseTo(5e8 + 100, withinPercentage(1e-7));
  }

  /** Against Brown, Gabow and Zhang's Theorem 4.1: v2's early death saves v0 energy for later. */
  @ParameterizedTest
  @EnumSource(names = {"SLP_PA", "SLP_SV", "COLUMN_GENERATION"})
  void theBestNodeLifeCurveIsNotAlwaysTheBestFlowLifeCurve(Method method) {
    Stated site =
        new Stated()
            .node("v0", 12, 1)
            .node("v1", 6, 1)
            .node("v2", 24, 1)
            .node("v3", 12, 1)
            .link("v0", "v1", 2)
            .link("v0", "v2", 1)
            .link("v0", "v3", 1)
            .link("v2", "v1", 3)
            .link("v2", "v3", 3)
            .unicast("v0", "v1", 10)
            .unicast("v0", "v3", 0.5);

    Result flows = solve(site.as(Problem::fairLifetimes), method);
    Result nodes = solve(site.as(Problem::fairNodeLifetimes), method);

    assertThat(flows.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(flows.drops().get(0).nodes()).containsExactly(site.get("v1"), site.get("v2"));
    assertApproaches(nodes, 0.6, 12, "v2");
    assertThat(nodes.drops().get(0).nodes()).containsExactly(site.get("v1"));
    assertThat(exhausted(nodes)).containsExactly("v0", "v1");
  }

  private static Result solve(Problem problem, Method method) {
    Result result = Solver.create().solve(problem, Options.defaults().withMethod(method));
    Simulation.confirm(Stated.ledger(problem), result);
    return result;
  }

  private static void assertApproaches(Result result, double first, double next, String spared) {
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.explanation().orElseThrow())
        .contains("approached but never reached, since " + spared + " would");
    assertThat(result.value()).isCloseTo(first, withinPercentage(1e-7));
    assertThat(result.levels().get(0).isProved()).isTrue();
    Result.Level level = result.levels().get(1);
    assertThat(level.isProved()).isFalse();
    assertThat(level.bound()).isCloseTo(next, withinPercentage(1e-7));
    assertThat(level.value()).isLessThan(next).isCloseTo(next, withinPercentage(0.1));
  }

  private static List<String> exhausted(Result result) {
    return result.nodes().stream()
        .filter(use -> use.exhausted().isPresent())
        .map(use -> use.node().name())
        .toList();
  }
}
