package org.netlife.solver;

import static org.netlife.solver.Finding.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.netlife.solver.Result.Drain;

/** Drains the batteries step by step. A node is dead from the instant that its battery is empty. */
final class Batteries {
  private final Ledger ledger;
  private final List<Step> steps = new ArrayList<>();

  Batteries(Ledger ledger) {
    this.ledger = ledger;
  }

  /** A stretch of time with steady traffic. */
  final class Step {
    final double from;
    final double until;

    private final int size = ledger.sketch.devices.size();
    private final Map<Drain, double[]> power = new EnumMap<>(Drain.class);
    private final double[] airtime = new double[size];
    private final double[] sending = new double[size];

    /** Whether a route needs the node, even if that costs it nothing. */
    private final boolean[] inUse = new boolean[size];

    private Step(double from, double until) {
      this.from = from;
      this.until = until;
      Arrays.stream(Drain.values()).forEach(drain -> power.put(drain, new double[size]));
      Arrays.setAll(power.get(Drain.IDLE), node -> ledger.idlePower(node).toDouble());
      Arrays.setAll(power.get(Drain.LEAK), node -> ledger.leak(node).toDouble());
    }

    void pay(List<Charge> charges, double rate) {
      for (Charge charge : charges) {
        int node = charge.node();
        power.get(charge.drain())[node] += times(charge.energy().toDouble(), rate);
        airtime[node] += times(charge.airtime().toDouble(), rate);
        sending[node] += times(charge.sending().toDouble(), rate);
        inUse[node] |= charge.drain() != Drain.OVERHEAR;
      }
    }

    private double energy(int node) {
      return times(power.values().stream().mapToDouble(byNode -> byNode[node]).sum(), until - from);
    }

    private void confirmTimes(int node, String plan) {
      require(
          airtime[node] <= ledger.airtime(node).toDouble() * (1 + Tolerance.REPLAY),
          plan + " exceed a bitrate",
          node,
          airtime[node]);
      require(
          sending[node] <= ledger.duty(node).toDouble() * (1 + Tolerance.REPLAY),
          plan + " exceed a duty limit",
          node,
          sending[node]);
    }
  }

  /** Nothing stays nothing, however long it goes on. */
  private static double times(double amount, double factor) {
    return amount == 0 ? 0 : amount * factor;
  }

  Step stepUntil(double until) {
    steps.add(new Step(steps.isEmpty() ? 0 : steps.get(steps.size() - 1).until, until));
    return steps.get(steps.size() - 1);
  }

  /**
   * Plays the steps for one node, and holds what is reported of it to what happens.
   *
   * @param lastNeeded the latest time at which its battery is reported to run out
   */
  void confirm(Result.NodeUse reported, double lastNeeded, String plan) {
    Node node = reported.node();
    int place = ledger.place(node);
    steps.forEach(step -> step.confirmTimes(place, plan));
    if (ledger.restsUntilDead(place)) {
      confirmResting(reported, plan);
      return;
    }
    double total = steps.stream().mapToDouble(step -> step.energy(place)).sum();
    require(
        total <= node.battery() * (1 + Tolerance.REPLAY),
        plan + " overdraw a battery",
        node,
        total);
    // A remainder within the rounding is none, and a somewhat larger one may be counted as none.
    // The battery is then taken to hold just what the plan draws from it.
    double remainder = reported.exhausted().isPresent() ? Tolerance.EMPTY : Tolerance.REPLAY;
    boolean runsOut = !node.isMains() && total >= node.battery() * (1 - remainder);
    long drawsLeft = steps.stream().filter(step -> step.energy(place) > 0).count();
    OptionalDouble death = OptionalDouble.empty();
    for (Step step : steps) {
      require(death.isEmpty() || !step.inUse[place], plan + " use a dead node", node, death);
      if (runsOut && step.energy(place) > 0 && --drawsLeft == 0) {
        death = OptionalDouble.of(step.until);
      }
    }
    require(
        death.stream().map(time -> Math.min(time, lastNeeded)).min().equals(reported.exhausted()),
        plan + " empty a battery at another time than is reported",
        node,
        death,
        reported.exhausted());
    require(
        Finding.isClose(total, reported.used(), 2 * Tolerance.REPLAY)
            || (node.isMains() && plan.equals(Simulation.INTERVALS)),
        plan + " draw other energy than is reported",
        node,
        total,
        reported.used());
  }

  /** Such a node draws all the time, so it is dead from the instant that the sum is reached. */
  private void confirmResting(Result.NodeUse reported, String plan) {
    Node node = reported.node();
    int place = ledger.place(node);
    double needed =
        steps.stream()
            .filter(step -> step.inUse[place])
            .mapToDouble(step -> step.until)
            .max()
            .orElse(0);
    require(
        drawn(place, needed, Drain.values()) <= node.battery() * (1 + Tolerance.REPLAY),
        plan + " use a dead node",
        node,
        needed);
    double alive = reported.exhausted().orElse(Double.POSITIVE_INFINITY);
    double total = drawn(place, alive, Drain.values());
    require(
        alive >= needed
            && total <= node.battery() * (1 + Tolerance.REPLAY)
            && (reported.exhausted().isEmpty() || total >= node.battery() * (1 - Tolerance.EMPTY)),
        plan + " empty a battery at another time than is reported",
        node,
        total,
        alive);
    require(
        Finding.isClose(total, reported.used(), 2 * Tolerance.REPLAY),
        plan + " draw other energy than is reported",
        node,
        total,
        reported.used());
  }

  private double drawn(int node, double until, Drain... drains) {
    double sum = 0;
    for (Step step : steps) {
      for (Drain drain : step.from < until ? drains : new Drain[0]) {
        sum += times(step.power.get(drain)[node], Math.min(until, step.until) - step.from);
      }
    }
    return sum;
  }

  /** Holds each part of a node's energy to what the steps draw for that purpose. */
  void confirmSpent(Result.NodeUse reported) {
    int place = ledger.place(reported.node());
    boolean dies = ledger.restsUntilDead(place) && reported.exhausted().isPresent();
    double alive = dies ? reported.exhausted().getAsDouble() : Double.POSITIVE_INFINITY;
    for (Drain drain : Drain.values()) {
      double drawn = drawn(place, alive, drain);
      require(
          Finding.isClose(drawn, reported.spent().get(drain), 2 * Tolerance.REPLAY),
          "a node spends another amount on " + drain,
          reported.node(),
          drawn,
          reported.spent());
    }
  }
}
