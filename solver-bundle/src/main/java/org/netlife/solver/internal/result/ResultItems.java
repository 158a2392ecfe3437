package org.netlife.solver.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Link;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.internal.check.EnergyModel;
import org.netlife.solver.internal.check.PriceBound;
import org.netlife.solver.internal.check.Replay;
import org.netlife.solver.internal.check.Timetable;
import org.netlife.solver.internal.claim.Plan;

/** The flows, nodes and drops of a result, read off the replay. */
record ResultItems(List<Result.Flow> flows, List<Result.NodeUse> nodes, List<Result.Drop> drops) {

  /** A battery that accounts for less than this fraction of the value has no price. */
  private static final double WORTHLESS = 1e-9;

  private record FlowItem(
      Session session, Node source, double rate, double lifetime, List<Result.Route> routes)
      implements Result.Flow {}

  private record RouteItem(
      double share, List<Link> links, Optional<Result.Period> period, boolean directional)
      implements Result.Route {
    @Override
    public Map<Node, Double> sendCosts() {
      return Collections.unmodifiableMap(EnergyModel.sendCosts(links, directional));
    }
  }

  private record NodeItem(
      Node node,
      double used,
      Map<Result.Drain, Double> spent,
      OptionalDouble exhausted,
      OptionalDouble price)
      implements Result.NodeUse {}

  private record DropItem(double time, List<Node> nodes, double rate) implements Result.Drop {}

  /** {@code proof} is null unless it proves the plan best. */
  static ResultItems of(Problem problem, Plan plan, Replay replay, @Nullable PriceBound proof) {
    Timetable timetable = new Timetable(problem);
    List<Result.Flow> flows = new ArrayList<>();
    for (Plan.Flow flow : plan.flows()) {
      List<Result.Route> routes =
          flow.routes().stream()
              .sorted(Comparator.comparingDouble(Plan.Route::share).reversed())
              .<Result.Route>map(
                  route ->
                      new RouteItem(
                          route.share(),
                          replay.links(route),
                          route.window().map(Result.Period.class::cast),
                          problem.network().isDirectional()))
              .toList();
      double level = plan.levelOf(flow);
      double lifetime = timetable.lifetime(flow.session(), level);
      flows.add(
          new FlowItem(
              flow.session(),
              flow.source(),
              timetable.rate(flow.session(), level),
              lifetime,
              routes));
    }
    List<Result.NodeUse> nodes =
        problem.network().nodes().stream().map(node -> use(node, replay, proof)).toList();
    return new ResultItems(List.copyOf(flows), nodes, drops(flows, nodes));
  }

  /** For a problem that has no plan. */
  static ResultItems none(Problem problem) {
    List<Result.Flow> flows = new ArrayList<>();
    for (Session session : problem.sessions()) {
      for (Node source : session.sources()) {
        flows.add(
            new FlowItem(session, source, new Timetable(problem).rate(session, 0), 0, List.of()));
      }
    }
    Map<Result.Drain, Double> nothing = new EnumMap<>(Result.Drain.class);
    Stream.of(Result.Drain.values()).forEach(cause -> nothing.put(cause, 0.0));
    List<Result.NodeUse> nodes =
        problem.network().nodes().stream()
            .<Result.NodeUse>map(
                n ->
                    new NodeItem(
                        n,
                        0,
                        Collections.unmodifiableMap(nothing),
                        OptionalDouble.empty(),
                        OptionalDouble.empty()))
            .toList();
    return new ResultItems(List.copyOf(flows), nodes, List.of());
  }

  private static Result.NodeUse use(Node node, Replay replay, @Nullable PriceBound proof) {
    OptionalDouble exhausted = replay.exhausted(node);
    OptionalDouble price = OptionalDouble.empty();
    if (proof != null) {
      boolean limits =
          exhausted.isPresent() && proof.gain(node) * node.battery() > proof.value() * WORTHLESS;
      price = OptionalDouble.of(limits ? proof.gain(node) : 0);
    }
    return new NodeItem(
        node,
        replay.usedInAll(node),
        Collections.unmodifiableMap(replay.spent(node)),
        exhausted,
        price);
  }

  private static List<Result.Drop> drops(List<Result.Flow> flows, List<Result.NodeUse> nodes) {
    NavigableMap<Double, Double> endingRates = new TreeMap<>();
    flows.stream()
        .filter(flow -> Double.isFinite(flow.lifetime()))
        .forEach(flow -> endingRates.merge(flow.lifetime(), flow.rate(), Double::sum));
    Map<Double, List<Node>> exhausted = new TreeMap<>();
    for (Result.NodeUse use : nodes) {
      use.exhausted()
          .ifPresent(
              time -> exhausted.computeIfAbsent(time, t -> new ArrayList<>()).add(use.node()));
    }
    List<Result.Drop> drops = new ArrayList<>();
    double goingOn =
        flows.stream()
            .filter(flow -> Double.isInfinite(flow.lifetime()))
            .mapToDouble(Result.Flow::rate)
            .sum();
    // A baseline may lose a node and carry every flow on.
    exhausted.keySet().forEach(time -> endingRates.putIfAbsent(time, 0.0));
    for (Map.Entry<Double, Double> ending : endingRates.descendingMap().entrySet()) {
      List<Node> gone = List.copyOf(exhausted.getOrDefault(ending.getKey(), List.of()));
      drops.add(0, new DropItem(ending.getKey(), gone, goingOn));
      goingOn += ending.getValue();
    }
    return List.copyOf(drops);
  }
}
