package org.netlife.solver.internal.result;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.SessionLinks;

/**
 * The traffic on each link between one change of the plan and the next. Each is worked out when it
 * is read, since there may be as many as there are flows.
 */
final class Intervals extends AbstractList<Result.Interval> {
  private final double[] ends;
  private final List<SplitRatios> split = new ArrayList<>();
  private final List<Result.Flow> routed = new ArrayList<>();

  private record Item(double from, double until, List<Result.Traffic> traffic)
      implements Result.Interval {}

  private record Load(Link link, double rate) implements Result.Traffic {
    /** With other packets between the same nodes, at their mean cost. */
    Load plus(Load other) {
      double sum = rate + other.rate;
      double cost =
          link.cost() + (sum > 0 ? other.rate / sum : 0) * (other.link.cost() - link.cost());
      return new Load(Link.of(link.from(), link.to(), cost), sum);
    }
  }

  /** {@code steady}: nodes split their traffic in fixed proportions, where that is sound. */
  Intervals(Network network, List<Result.Flow> flows, List<Result.NodeUse> nodes, boolean steady) {
    ends =
        flows.stream()
            .flatMapToDouble(
                flow -> flow.routes().stream().mapToDouble(route -> periodOf(flow, route).until()))
            .filter(end -> end > 0)
            .sorted()
            .distinct()
            .toArray();
    Map<Node, Double> exhausted = new HashMap<>();
    nodes.forEach(use -> use.exhausted().ifPresent(time -> exhausted.put(use.node(), time)));
    Map<Session, Object> commodityOf = new HashMap<>();
    Map<Object, List<Result.Flow>> bySinks = new LinkedHashMap<>();
    for (Result.Flow flow : flows) {
      Object sinks =
          commodityOf.computeIfAbsent(
              flow.session(), session -> SessionLinks.commodity(network, session));
      (steady && Double.isFinite(flow.lifetime()) && !flow.session().isTree()
              ? bySinks.computeIfAbsent(sinks, key -> new ArrayList<>())
              : routed)
          .add(flow);
    }
    for (List<Result.Flow> commodity : bySinks.values()) {
      SplitRatios.of(commodity, exhausted)
          .ifPresentOrElse(split::add, () -> routed.addAll(commodity));
    }
  }

  @Override
  public int size() {
    return ends.length;
  }

  @Override
  public Result.Interval get(int index) {
    double until = ends[Objects.checkIndex(index, ends.length)];
    Map<Link, Double> rates = new LinkedHashMap<>();
    split.forEach(commodity -> commodity.addRates(until, rates));
    for (Result.Flow flow : routed) {
      for (Result.Route route : flow.routes()) {
        Result.Period period = periodOf(flow, route);
        if (period.from() < until && until <= period.until()) {
          double haste =
              route.period().isEmpty() ? 1 : flow.lifetime() / (period.until() - period.from());
          double rate = flow.rate() * route.share() * (Double.isNaN(haste) ? 1 : haste);
          route.links().forEach(link -> rates.merge(link, rate, Double::sum));
        }
      }
    }
    Map<List<Node>, Load> traffic = new LinkedHashMap<>();
    rates.forEach(
        (link, rate) ->
            traffic.merge(List.of(link.from(), link.to()), new Load(link, rate), Load::plus));
    return new Item(index == 0 ? 0 : ends[index - 1], until, List.copyOf(traffic.values()));
  }

  private static Result.Period periodOf(Result.Flow flow, Result.Route route) {
    return route.period().orElseGet(() -> new Plan.Window(0, flow.lifetime()));
  }
}
