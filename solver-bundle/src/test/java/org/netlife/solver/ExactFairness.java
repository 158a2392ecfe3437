package org.netlife.solver;

import static org.netlife.solver.Rational.INFINITY;
import static org.netlife.solver.Rational.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fair levels by their definition: raise all open flows together, then try each flow and each
 * battery on its own.
 */
final class ExactFairness {
  /** By flow. Infinite while it is open. */
  final Rational[] levels;

  /** By node: the level from which every plan empties its battery. */
  final Rational[] emptyFrom;

  final ExactPacking packing;
  private final RouteLoads loads;
  private final double negligible;
  private Rational level = ZERO;

  /**
   * The problem must have a plan.
   *
   * @param negligible the fraction of a battery that counts as nothing
   */
  ExactFairness(Supplies supplies, double negligible) {
    this.negligible = negligible;
    loads = supplies.loads();
    packing = new ExactPacking(supplies);
    levels = new Rational[loads.flows.size()];
    emptyFrom = new Rational[loads.nodes.size()];
    Arrays.fill(levels, INFINITY);
    Arrays.fill(emptyFrom, INFINITY);
  }

  /** Up to and with the first level that is only approached. */
  static ExactFairness solved(Supplies supplies) {
    ExactFairness fair = new ExactFairness(supplies, 0);
    while (!fair.open().isEmpty() && fair.isAttained() && fair.raise(INFINITY).isFinite()) {
      fair.open().stream().filter(flow -> fair.mustStay(flow, 0)).forEach(fair::hold);
    }
    return fair;
  }

  List<Integer> open() {
    return packing.flows().stream().filter(flow -> !levels[flow].isFinite()).toList();
  }

  /** Gives the level that the open flows then have. */
  Rational raise(Rational atMostTo) {
    Rational rise = packing.raise(open(), atMostTo.isFinite() ? atMostTo.minus(level) : INFINITY);
    if (!rise.isFinite()) {
      return INFINITY;
    }
    level = level.plus(rise);
    nodes()
        .filter(node -> !emptyFrom[node].isFinite() && !packing.canSpare(node, negligible))
        .forEach(node -> emptyFrom[node] = level);
    return level;
  }

  /** Whether it loses an end, or can rise by no more than this fraction. */
  boolean mustStay(int flow, double fraction) {
    return (diesEarly() && nodes().anyMatch(at -> emptyFrom[at].isFinite() && endsAt(flow, at)))
        || !packing.canRise(flow, level.times(Rational.of(fraction)));
  }

  void hold(int flow) {
    levels[flow] = level;
  }

  /** The last level, if plans come arbitrarily near it but none reaches it. Else infinite. */
  Rational approached() {
    return isAttained() ? INFINITY : level;
  }

  /**
   * An empty battery ran out when the last flow that draws on it ended. Each battery can be tried
   * on its own, since a mix of the plans serves them all.
   */
  private boolean isAttained() {
    return !diesEarly() || nodes().filter(at -> emptyFrom[at].isFinite()).allMatch(this::canLast);
  }

  private boolean canLast(int node) {
    Rational needed =
        packing.flows().stream()
            .filter(flow -> endsAt(flow, node))
            .map(flow -> levels[flow].min(level))
            .reduce(loads.problem.sparesNodes() ? emptyFrom[node] : ZERO, Rational::max);
    List<Integer> lasting =
        packing.flows().stream().filter(flow -> !needed.exceeds(levels[flow])).toList();
    return loads.ledger.restingPower(node).signum() > 0
        || packing.canDraw(lasting, node, negligible);
  }

  /** Under fair rates no battery runs out before the end. */
  private boolean diesEarly() {
    return loads.problem.goal() == Problem.Goal.FAIR_LIFETIMES;
  }

  private boolean endsAt(int flow, int node) {
    return loads.flows.get(flow).endsAt(loads.nodes.get(node));
  }

  private IntStream nodes() {
    return IntStream.range(0, emptyFrom.length);
  }
}
