package org.netlife.solver;

import static org.netlife.solver.Rational.INFINITY;
import static org.netlife.solver.Rational.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exact optimum of a small problem, over all its routes. Of a fair goal, the first level. */
final class BruteForce {
  /** Beyond any finite value. A packing must stop somewhere to show which routes it uses. */
  private static final Rational ENDLESS = Rational.of(1e40);

  private final Supplies supplies;
  private final RouteLoads loads;
  private Rational best = ZERO;

  private BruteForce(Supplies supplies) {
    this.supplies = supplies;
    loads = supplies.loads();
  }

  /** The lifetime or what can be sustained: 0 where no plan exists. */
  static double value(Sketch sketch, Topology topology) {
    return value(Supplies.stated(new RouteLoads(sketch, sketch.build().with(topology))));
  }

  static double value(Supplies supplies) {
    return optimum(supplies).orElse(ZERO).toDouble();
  }

  /** Empty where no plan exists. */
  static Optional<Rational> optimum(Supplies supplies) {
    RouteLoads loads = supplies.loads();
    if (loads.strandsAFlow()
        || resources(loads).anyMatch(resource -> supplies.limit(resource).signum() < 0)) {
      return Optional.empty();
    }
    return Optional.of(new BruteForce(supplies).search())
        .filter(value -> value.signum() > 0 || loads.problem.duration().isPresent());
  }

  private Rational search() {
    Topology topology = loads.problem.topology();
    if (!topology.isLimited()) {
      ExactPacking packing = new ExactPacking(supplies);
      return loads.problem.goal() == Problem.Goal.TOTAL_RATE
          ? packing.total()
          : packing.raise(packing.flows(), INFINITY);
    }
    List<List<Rational[]>> choices =
        topology.isSingle()
            ? loads.problem.sessions().stream().map(it -> loads.routes(it, it.sources())).toList()
            : loads.flows.stream().map(RouteLoads.Flow::routes).toList();
    if (topology.mostRoutes() == 1) {
      Rational[] nothing = new Rational[supplies.amounts().size()];
      Arrays.fill(nothing, ZERO);
      chooseOneEach(choices, nothing);
    } else {
      chooseSets(choices, Set.of());
    }
    return best.equals(ENDLESS) ? INFINITY : best;
  }

  private void chooseOneEach(List<List<Rational[]>> choices, Rational[] drawn) {
    Rational value = INFINITY;
    for (int resource : resources(loads).toArray()) {
      Rational need = drawn[resource].plus(supplies.overhead(resource));
      value = need.signum() > 0 ? value.min(supplies.limit(resource).over(need)) : value;
    }
    if (choices.isEmpty()) {
      best = best.max(value);
      return;
    }
    for (Rational[] load : choices.get(0)) {
      if (value.exceeds(best)) {
        Rational[] sum = new Rational[drawn.length];
        Arrays.setAll(sum, resource -> drawn[resource].plus(load[resource]));
        chooseOneEach(choices.subList(1, choices.size()), sum);
      }
    }
  }

  /**
   * Covers every choice of route sets that has the kept routes. If the best packing gives a flow
   * too many, one of them is either dropped or kept.
   */
  private void chooseSets(List<List<Rational[]>> allowed, Set<Rational[]> kept) {
    ExactPacking packing = new ExactPacking(supplies, allowed);
    Rational value = packing.raise(packing.flows(), ENDLESS);
    int most = loads.problem.topology().mostRoutes();
    int flow =
        packing.flows().stream()
            .filter(each -> packing.routesInUse(each).size() > most)
            .findFirst()
            .orElse(-1);
    if (flow < 0 || !value.exceeds(best)) {
      best = best.max(value);
      return;
    }
    Rational[] route =
        packing.routesInUse(flow).stream().filter(it -> !kept.contains(it)).findFirst().get();
    Set<Rational[]> more =
        Stream.concat(kept.stream(), Stream.<Rational[]>of(route)).collect(Collectors.toSet());
    List<Rational[]> own = allowed.get(flow).stream().filter(more::contains).toList();
    List<List<Rational[]>> narrowed = new ArrayList<>(allowed);
    narrowed.set(flow, own.size() == most ? own : allowed.get(flow));
    chooseSets(List.copyOf(narrowed), more);
    if (value.exceeds(best)) {
      narrowed.set(flow, allowed.get(flow).stream().filter(other -> other != route).toList());
      chooseSets(narrowed, kept);
    }
  }

  private static IntStream resources(RouteLoads loads) {
    return IntStream.range(0, loads.resources()).filter(loads::isLimited);
  }
}
