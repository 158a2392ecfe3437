package org.netlife.solver;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A sketch's tariffs and standing figures, for the nodes and sessions of its problem. */
final class Ledger {
  private static final double ROUNDING = 1e-12;

  final Sketch sketch;
  final Problem problem;
  private final List<Tariff> tariffs;

  /** The problem must have the sketch's nodes and sessions, in their order. */
  Ledger(Sketch sketch, Problem problem) {
    this.sketch = sketch;
    this.problem = problem;
    tariffs =
        IntStream.range(0, sketch.traffic.size()).mapToObj(it -> new Tariff(sketch, it)).toList();
  }

  Tariff tariff(Session session) {
    return tariffs.get(problem.sessions().indexOf(session));
  }

  int place(Node node) {
    return problem.network().nodes().indexOf(node);
  }

  Tariff.Arc arc(Link link) {
    return new Tariff.Arc(place(link.from()), place(link.to()));
  }

  /** For one bit on a route of a result, with the sensing of its source. */
  List<Charge> charges(Result.Flow flow, List<Link> route) {
    Tariff tariff = tariff(flow.session());
    List<Charge> charges = tariff.charges(route.stream().map(this::arc).toList());
    charges.add(tariff.sensing(place(flow.source())));
    return charges;
  }

  /** Whether a result's link has the cost that a bit of this session has there. */
  boolean isCostOf(Session session, Link link) {
    return Finding.isClose(link.cost(), tariff(session).cost(arc(link)).toDouble(), ROUNDING);
  }

  /** Whether a result's link has a cost that some mix of the sessions has there. */
  boolean isMeanCost(Link link) {
    DoubleSummaryStatistics costs =
        tariffs.stream()
            .mapToDouble(tariff -> tariff.cost(arc(link)).toDouble())
            .filter(Double::isFinite)
            .summaryStatistics();
    return costs.getMin() * (1 - ROUNDING) <= link.cost()
        && link.cost() <= costs.getMax() * (1 + ROUNDING);
  }

  Rational idlePower(int node) {
    Sketch.Device device = sketch.devices.get(node);
    return Rational.of(device.idle).plus(Rational.of(device.real.upkeep));
  }

  Rational leak(int node) {
    Sketch.Device device = sketch.devices.get(node);
    return Rational.of(device.battery == Sketch.NONE ? 0 : device.real.leak);
  }

  Rational restingPower(int node) {
    return idlePower(node).plus(leak(node));
  }

  /** Under fair lifetimes, a battery may run out by idling once no route needs it. */
  boolean restsUntilDead(int node) {
    return problem.goal() == Problem.Goal.FAIR_LIFETIMES
        && sketch.devices.get(node).battery != Sketch.NONE
        && restingPower(node).signum() > 0;
  }

  /** The share of its time for which a node may be busy: all, or no limit if it keeps no time. */
  Rational airtime(int node) {
    Sketch.Device device = sketch.devices.get(node);
    boolean timed = device.bitrate != Sketch.NONE || device.real.statesTimes();
    return timed ? Rational.ONE : Rational.INFINITY;
  }

  Rational duty(int node) {
    return Rational.of(sketch.devices.get(node).real.duty);
  }
}
