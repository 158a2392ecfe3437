package org.netlife.solver;

import static org.netlife.solver.Rational.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The supplies of the resources of {@link RouteLoads}, as stated or moved within a tolerance. */
record Supplies(RouteLoads loads, List<Rational> amounts) {
  static Supplies stated(RouteLoads loads) {
    return new Supplies(
        loads, IntStream.range(0, loads.resources()).mapToObj(loads::supply).toList());
  }

  Supplies scaled(double factor) {
    return scaled(resource -> factor);
  }

  Supplies scaled(IntToDoubleFunction factors) {
    List<Rational> scaled = new ArrayList<>();
    for (Rational amount : amounts) {
      Rational factor = Rational.of(factors.applyAsDouble(scaled.size()));
      scaled.add(amount.isFinite() ? amount.times(factor) : amount);
    }
    return new Supplies(loads, scaled);
  }

  /** Each supply that a fair plan uses up, within the tolerance, becomes just what it uses. */
  Supplies fittedTo(Result result, double tolerance) {
    Rational[] used = new Rational[amounts.size()];
    Arrays.setAll(
        used, resource -> isTimed() ? idling(resource) : restingWhileNeeded(resource, result));
    for (Result.Flow flow : result.flows()) {
      Rational level = Rational.of(isTimed() ? flow.rate() : flow.lifetime());
      Rational shares =
          flow.routes().stream().map(it -> Rational.of(it.share())).reduce(ZERO, Rational::plus);
      for (Result.Route route : level.isFinite() ? flow.routes() : List.<Result.Route>of()) {
        Rational part = level.times(Rational.of(route.share())).over(shares);
        Rational[] load = loads.load(flow, route.links());
        Arrays.setAll(used, resource -> used[resource].plus(part.times(load[resource])));
      }
    }
    List<Rational> least = scaled(1 - tolerance).amounts;
    Arrays.setAll(used, at -> used[at].exceeds(least.get(at)) ? used[at] : amounts.get(at));
    return new Supplies(loads, List.of(used));
  }

  /** What the routes and the overhead may take in all. Negative if idling alone takes too much. */
  Rational limit(int resource) {
    if (isTimed()) {
      return amounts.get(resource).minus(idling(resource));
    }
    return isEnergy(resource) ? amounts.get(resource) : ZERO;
  }

  /** What a plan takes for each unit of its value, besides its routes. Time brings airtime. */
  Rational overhead(int resource) {
    if (isTimed()) {
      return ZERO;
    }
    return isEnergy(resource) ? idling(resource) : amounts.get(resource).negated();
  }

  /** Under fair lifetimes a node need only be alive while a flow runs that it is an end of. */
  Rational overhead(int resource, Collection<Integer> running) {
    boolean needed =
        loads.problem.goal() != Problem.Goal.FAIR_LIFETIMES
            || running.stream()
                .anyMatch(flow -> loads.flows.get(flow).endsAt(loads.nodes.get(resource)));
    return needed ? overhead(resource) : ZERO;
  }

  boolean isEnergy(int resource) {
    return resource < loads.nodes.size();
  }

  private Rational restingWhileNeeded(int resource, Result result) {
    if (idling(resource).signum() == 0 || !loads.isLimited(resource)) {
      return ZERO;
    }
    double needed =
        IntStream.range(0, loads.flows.size())
            .filter(flow -> loads.flows.get(flow).endsAt(loads.nodes.get(resource)))
            .mapToDouble(flow -> result.flows().get(flow).lifetime())
            .max()
            .orElse(0);
    return idling(resource).times(Rational.of(needed));
  }

  private Rational idling(int resource) {
    return isEnergy(resource) ? loads.ledger.restingPower(resource).times(loads.span) : ZERO;
  }

  private boolean isTimed() {
    return loads.problem.duration().isPresent();
  }
}
