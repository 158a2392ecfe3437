package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.netlife.solver.CornerCase.Aim;
import org.netlife.solver.Finding.Outcome;
import org.netlife.solver.Result.Drain;
import org.netlife.solver.Result.Status;

/** The judge of the differential test must be able to fail. */
class RefereeTest {
  private Referee referee;

  @Test
  void theExactLevelsAreThoseWorkedByHand() {
    Sketch sketch = deadSink();
    ExactFairness fair =
        ExactFairness.solved(Supplies.stated(new RouteLoads(sketch, sketch.fairLifetimes())));

    assertThat(fair.levels).containsExactly(Rational.of(2), Rational.of(7), Rational.of(7));
    assertThat(fair.approached()).isEqualTo(Rational.of(7));
  }

  /** Half of the first flow over n0 empties it at 2, and the third flow goes on until 7. */
  @Test
  void aFlowToADeadSinkIsWrong() {
    Result result = solved(deadSink(), Aim.FAIR_LIFETIMES);
    Result.Flow first = result.flows().get(0);
    List<Result.Route> halves =
        first.routes().stream().map(route -> with(route, Map.of("share", 0.5))).toList();
    List<Result.Flow> flows =
        List.of(
            with(first, Map.of("routes", halves)),
            with(result.flows().get(1), Map.of("lifetime", 7.0)),
            with(result.flows().get(2), Map.of("lifetime", 7.0)));

    assertThat(referee.judge(Trial.PATIENT, result).outcome()).isEqualTo(Outcome.APPROACHED);
    assertWrong(with(result, Map.of("flows", flows)), "the routes use a dead node");
  }

  @Test
  void anApproachedLevelNeedsItsBoundAndIsNeverProved() {
    Result result = solved(deadSink(), Aim.FAIR_LIFETIMES);

    assertWrong(withLevel(result, 1, Map.of("bound", 6.9999)), "a level's bound is below");
    assertWrong(withLevel(result, 1, Map.of("isProved", true)), "only approached is called proved");
    assertThat(referee.judge(Trial.PATIENT, withLevel(result, 1, Map.of("bound", 7.1))).outcome())
        .isEqualTo(Outcome.UNPROVED);
  }

  @Test
  void falseFiguresOfAPlanAreWrong() {
    Result result = solved(deadSink(), Aim.FAIR_LIFETIMES);
    Result.Interval first = result.intervals().get(0);
    Result.Interval thinned =
        with(first, Map.of("traffic", first.traffic().subList(1, first.traffic().size())));

    assertWrong(withNode(result, 1, Map.of("used", 9.9)), "other energy than is reported");
    assertWrong(withNode(result, 1, Map.of("exhausted", OptionalDouble.of(2))), "at another time");
    assertWrong(with(result, Map.of("drops", List.of())), "the drops are at other times");
    assertWrong(with(result, Map.of("value", 2.1)), "the flows give another value");
    assertWrong(
        with(result, Map.of("intervals", replaced(result.intervals(), 0, thinned))),
        "the intervals lose traffic");
  }

  @Test
  void aPlanThatOverdrawsOrMissesItsSinkIsWrong() {
    Result result = solved(deadSink(), Aim.LIFETIME);
    List<Result.Flow> longer =
        result.flows().stream().map(flow -> with(flow, Map.of("lifetime", 2.00001))).toList();
    Result.Flow astray = with(longer.get(0), Map.of("routes", longer.get(1).routes()));

    assertWrong(with(result, Map.of("flows", replaced(longer, 0, astray))), "does not arrive");
    Result overdrawn = with(result, Map.of("flows", longer, "value", 2.00001));
    for (int node = 0; node < result.nodes().size(); node++) {
      overdrawn =
          withNode(overdrawn, node, Map.of("used", result.nodes().get(node).used() * 1.000005));
    }
    assertWrong(overdrawn, "the routes overdraw a battery");
  }

  @Test
  void falseBoundsStatusesAndReasonsAreWrong() {
    Result result = solved(deadSink(), Aim.LIFETIME);
    Map<String, Object> blamed =
        Map.of(
            "status",
            Status.FEASIBLE,
            "explanation",
            Optional.of("The search stopped at the gap that was asked for."));

    assertThat(referee.judge(Trial.PATIENT, result)).isEqualTo(Finding.AGREED);
    assertWrong(with(result, Map.of("bound", 1.9999999)), "the bound is below the optimum");
    assertWrong(with(result, Map.of("bound", 2.001)), "a false optimum");
    assertWrong(with(result, blamed), "a gap that nobody asked for");
    assertWrong(
        with(result, Map.of("status", Status.UNBOUNDED, "explanation", Optional.of("No limit."))),
        "only an endless plan is unbounded");
  }

  /**
   * A packet of 2 bits and its header of 2 take 1 / (0.5 * 0.8) = 2.5 attempts of 0.25 s. Each
   * costs n0 1 + 4 + 8 * 0.25 = 7. Half of them cost n1 4 and the others 2, and n2 hears a quarter,
   * at 8.
   */
  @Test
  void anAcknowledgedPacketCostsWhatIsWorkedByHand() {
    List<Charge> charges = new Tariff(lossyPair(), 0).charges(List.of(new Tariff.Arc(0, 1)));

    Rational airtime = Rational.of(2.5 * 0.25 / 2);
    assertThat(charges)
        .containsExactly(
            new Charge(0, Drain.SEND, Rational.of(2.5 * 7 / 2), airtime, airtime),
            new Charge(1, Drain.RECEIVE, Rational.of(2.5 * 3 / 2), airtime, Rational.ZERO),
            Charge.ofEnergy(2, Drain.OVERHEAR, Rational.of(2.5 * 2 / 2)));
    assertThat(new Tariff(lossyPair(), 0).cost(new Tariff.Arc(0, 2)).isFinite()).isFalse();
  }

  @Test
  void falsePartsAndABrokenDutyLimitAreWrong() {
    Result result = solved(lossyPair(), Aim.LIFETIME);
    Map<Drain, Double> moved = new EnumMap<>(result.nodes().get(2).spent());
    moved.put(Drain.RECEIVE, moved.put(Drain.OVERHEAR, 0.0));
    Sketch limited = lossyPair();
    limited.devices.get(0).real.duty = 0.3;

    assertThat(referee.judge(Trial.PATIENT, result)).isEqualTo(Finding.AGREED);
    assertWrong(withNode(result, 2, Map.of("spent", moved)), "another amount on RECEIVE");
    referee = new Referee(limited, referee.problem);
    assertWrong(result, "exceed a duty limit");
  }

  private static Sketch lossyPair() {
    Sketch sketch = sketch(new double[] {100, 100, 100}, new int[0][]);
    sketch.realRadios = true;
    Optional<Cost> cost = Optional.of(new Cost(1, 1, 8));
    sketch.wires.add(new Sketch.Wire(0, 1, 0.5, cost, Optional.empty()));
    sketch.wires.add(new Sketch.Wire(1, 0, 0.8, Optional.of(Cost.FREE), Optional.empty()));
    sketch.wires.add(new Sketch.Wire(0, 2, 0.25, cost, Optional.empty()));
    sketch.devices.get(0).bitrate = 16;
    sketch.devices.get(0).real.header = 2;
    sketch.devices.get(0).real.acknowledged = true;
    sketch.devices.get(1).receive = 1;
    sketch.devices.get(1).real.miss = Optional.of(Cost.perPacket(2));
    sketch.devices.get(2).real.overhear = Cost.perBit(2);
    sketch.traffic.add(new Sketch.Traffic(List.of(0), List.of(1), 1, 1, 2, 0));
    return sketch;
  }

  /** A plan for a smaller battery is valid, and looks proved. No tolerance may excuse it. */
  @Test
  void aLevelThatCouldRiseIsWrongHoweverFarApartTheBatteriesAre() {
    for (double large : new double[] {100, 1e9}) {
      Sketch sketch =
          sketch(new double[] {1e-1, large, Sketch.NONE}, new int[][] {{0, 2, 1}, {1, 2, 1}});
      sketch.traffic.add(new Sketch.Traffic(List.of(0, 1), List.of(2), 1, 1));
      Result result = solved(sketch, Aim.FAIR_RATES);
      double less = large * (1 - 1e-5);
      Result.Flow slower = with(result.flows().get(1), Map.of("rate", less));
      Result forged = with(result, Map.of("flows", replaced(result.flows(), 1, slower)));
      forged = withLevel(forged, 1, Map.of("value", less, "flows", List.of(slower)));
      forged = withNode(forged, 1, Map.of("used", less, "exhausted", OptionalDouble.empty()));
      forged = withNode(forged, 2, Map.of("used", 0.0));
      Result.Drop drop =
          with(result.drops().get(0), Map.of("nodes", List.of(result.nodes().get(0).node())));

      assertWrong(with(forged, Map.of("drops", List.of(drop))), "a false proved level");
    }
  }

  /**
   * n1 sends to n2 and n3. Its first flow ends at 2 with n2's battery, and each bit of it that goes
   * over n0 saves n1 a unit for the second. But n0 is the sink of the third, and receives for free.
   */
  private static Sketch deadSink() {
    Sketch sketch =
        sketch(
            new double[] {1, 10, 2, Sketch.NONE, 1000},
            new int[][] {{1, 0, 1}, {0, 2, 1}, {1, 2, 2}, {1, 3, 1}, {4, 0, 1}});
    sketch.devices.get(2).receive = 1;
    for (int[] ends : new int[][] {{1, 2}, {1, 3}, {4, 0}}) {
      sketch.traffic.add(new Sketch.Traffic(List.of(ends[0]), List.of(ends[1]), 1, 1));
    }
    return sketch;
  }

  private static Sketch sketch(double[] batteries, int[][] wires) {
    Sketch sketch = new Sketch();
    sketch.statedLinks = true;
    for (double battery : batteries) {
      sketch.devices.add(new Sketch.Device());
      sketch.devices.get(sketch.devices.size() - 1).battery = battery;
    }
    for (int[] wire : wires) {
      sketch.wires.add(new Sketch.Wire(wire[0], wire[1], wire[2]));
    }
    return sketch;
  }

  private Result solved(Sketch sketch, Aim aim) {
    referee = new Referee(sketch, new CornerCase(sketch, aim, 1, Topology.multiple()).problem());
    return Solver.create().solve(referee.problem);
  }

  private void assertWrong(Result forged, String cause) {
    Finding finding = referee.judge(Trial.PATIENT, forged);
    assertThat(finding.cause()).contains(cause);
    assertThat(finding.outcome()).isEqualTo(Outcome.WRONG);
  }

  private static Result withLevel(Result result, int at, Map<String, Object> answers) {
    Result.Level level = with(result.levels().get(at), answers);
    return with(result, Map.of("levels", replaced(result.levels(), at, level)));
  }

  private static Result withNode(Result result, int at, Map<String, Object> answers) {
    Result.NodeUse use = result.nodes().get(at);
    if (answers.get("used") instanceof Double used && use.used() > 0) {
      double factor = used / use.used();
      Map<Drain, Double> spent = new EnumMap<>(use.spent());
      spent.replaceAll((drain, energy) -> factor * energy);
      use = with(use, Map.of("spent", spent));
    }
    use = with(use, answers);
    return with(result, Map.of("nodes", replaced(result.nodes(), at, use)));
  }

  private static <T> List<T> replaced(List<T> items, int at, T item) {
    List<T> copy = new ArrayList<>(items);
    copy.set(at, item);
    return copy;
  }

  /** A result or a part of one that gives other answers from the methods with these names. */
  @SuppressWarnings("unchecked") // It has the same interfaces.
  private static <T> T with(T original, Map<String, Object> answers) {
    return (T)
        Proxy.newProxyInstance(
            Result.class.getClassLoader(),
            original.getClass().getInterfaces(),
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "equals" -> proxy == arguments[0];
                  default ->
                      answers.containsKey(method.getName())
                          ? answers.get(method.getName())
                          : method.invoke(original, arguments);
                });
  }
}
