package org.netlife.solver;

import static org.netlife.solver.Finding.isClose;
import static org.netlife.solver.Finding.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What makes a plan one for its problem, apart from energy and time. */
final class PlanRules {
  private static final double ROUNDING = 1e-12;

  private PlanRules() {}

  static void confirm(RouteLoads loads, Result result) {
    Problem problem = loads.problem;
    require(result.flows().size() == loads.flows.size(), "a flow is missing");
    require(
        result.nodes().stream().map(Result.NodeUse::node).toList().equals(loads.nodes),
        "a node is missing");
    Map<List<Object>, Node> nextHops = new HashMap<>();
    for (int index = 0; index < loads.flows.size(); index++) {
      Result.Flow flow = result.flows().get(index);
      require(
          flow.session().equals(loads.flows.get(index).session())
              && flow.source().equals(loads.flows.get(index).source()),
          "a flow is missing");
      require(
          flow.routes().stream().map(route -> route.links().toString()).distinct().count()
              <= problem.topology().mostRoutes(),
          "a flow has too many routes",
          flow.source());
      for (Result.Route route : flow.routes()) {
        confirmRoute(loads, flow, route.links());
        if (flow.session().isTree()) {
          confirmSendCosts(loads.ledger, flow, route);
        }
        if (problem.topology().isSingle() && !flow.session().isTree()) {
          for (Link link : route.links()) {
            Node next =
                nextHops.computeIfAbsent(List.of(flow.session(), link.from()), k -> link.to());
            require(next.equals(link.to()), "a node has two next hops", link.from());
          }
        }
      }
    }
    confirmValue(problem, result);
  }

  /** The flow's lifetime or rate, or the multiple of its duration. */
  static double level(Problem problem, Result.Flow flow) {
    if (problem.goal() == Problem.Goal.SUSTAIN) {
      return flow.lifetime() / flow.session().duration().orElseThrow();
    }
    return problem.duration().isPresent() ? flow.rate() : flow.lifetime();
  }

  private static void confirmValue(Problem problem, Result result) {
    for (Result.Flow flow : result.flows()) {
      require(
          problem.duration().isPresent()
              ? flow.lifetime() == problem.duration().getAsDouble()
              : flow.rate() == flow.session().rate(),
          "a flow has another rate or duration than was asked for",
          flow.source());
    }
    DoubleStream levels = result.flows().stream().mapToDouble(flow -> level(problem, flow));
    double value =
        problem.goal() == Problem.Goal.TOTAL_RATE ? levels.sum() : levels.min().orElseThrow();
    require(isClose(value, result.value(), ROUNDING), "the flows give another value", value);
  }

  private static void confirmRoute(RouteLoads loads, Result.Flow flow, List<Link> links) {
    boolean tree = flow.session().isTree();
    List<Node> reached = new ArrayList<>(List.of(flow.source()));
    for (Link link : links) {
      require(loads.ledger.isCostOf(flow.session(), link), "a link is not the network's", link);
      int sender = reached.indexOf(link.from());
      require(
          (tree ? sender >= 0 : sender == reached.size() - 1) && !reached.contains(link.to()),
          "a route is no path or tree",
          links);
      require(sender == 0 || !link.from().isLeaf(), "a leaf forwards", links);
      reached.add(link.to());
    }
    List<Node> sinks = flow.session().sinks();
    require(
        tree ? reached.containsAll(sinks) : sinks.contains(reached.get(reached.size() - 1)),
        "a route does not arrive",
        links);
  }

  private static void confirmSendCosts(Ledger ledger, Result.Flow flow, Result.Route tree) {
    Map<Integer, Double> costs = new HashMap<>();
    ledger.charges(flow, tree.links()).stream()
        .filter(charge -> charge.drain() == Result.Drain.SEND)
        .forEach(charge -> costs.merge(charge.node(), charge.energy().toDouble(), Double::sum));
    Map<Node, Double> stated = tree.sendCosts();
    require(
        stated.size() == costs.size()
            && stated.keySet().stream()
                .allMatch(
                    node ->
                        isClose(
                            stated.get(node),
                            costs.getOrDefault(ledger.place(node), -1.0),
                            ROUNDING)),
        "a tree's senders pay other costs",
        stated,
        costs);
  }
}
