package org.netlife.solver;

import static org.netlife.solver.Finding.isClose;
import static org.netlife.solver.Finding.require;
import static org.netlife.solver.Tolerance.REPLAY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netlife.solver.Problem.Goal;

/** Plays a plan through time as a user's own program would: its routes, and its intervals. */
final class Simulation {
  static final String INTERVALS = "the intervals";

  private final Ledger ledger;
  private final Problem problem;
  private final Result result;
  private final double end;
  private final List<Stint> stints = new ArrayList<>();

  /** A route while it is in use. */
  private record Stint(Result.Flow flow, List<Link> links, double from, double until, double rate) {
    boolean runsIn(Batteries.Step step) {
      return from <= step.from && step.until <= until;
    }
  }

  private Simulation(Ledger ledger, Result result) {
    this.ledger = ledger;
    problem = ledger.problem;
    this.result = result;
    end = result.flows().stream().mapToDouble(Result.Flow::lifetime).max().orElseThrow();
    for (Result.Flow flow : result.flows()) {
      double life = runsUntil(flow);
      for (Result.Route route : flow.routes()) {
        double from = route.period().map(Result.Period::from).orElse(0.0);
        double until = route.period().map(Result.Period::until).orElse(life);
        double haste = until - from == life ? 1 : life / (until - from);
        require(route.share() > 0 && from < until && until <= life, "a route has no time", route);
        if (flow.rate() > 0) {
          stints.add(
              new Stint(
                  flow, route.links(), from, until, steadyRate(flow) * route.share() * haste));
        }
      }
    }
  }

  /** Throws an {@link AssertionError} at the first thing that is not as the result says. */
  static void confirm(Ledger ledger, Result result) {
    Simulation simulation = new Simulation(ledger, result);
    simulation.playRoutes();
    simulation.confirmDrops();
    if (ledger.problem.goal() == Goal.FAIR_LIFETIMES && Double.isFinite(result.value())) {
      simulation.playIntervals();
    }
  }

  /** Under sustain, a shorter session spreads its traffic over the whole plan. */
  private double runsUntil(Result.Flow flow) {
    return problem.goal() == Goal.SUSTAIN ? end : flow.lifetime();
  }

  private double steadyRate(Result.Flow flow) {
    if (problem.goal() != Goal.SUSTAIN) {
      return flow.rate();
    }
    double longest =
        problem.sessions().stream()
            .mapToDouble(it -> it.duration().orElseThrow())
            .max()
            .orElseThrow();
    return flow.rate() * flow.session().duration().orElseThrow() / longest;
  }

  private void playRoutes() {
    Set<Double> changes = new TreeSet<>();
    stints.forEach(stint -> changes.addAll(List.of(stint.from, stint.until)));
    result.flows().forEach(flow -> changes.add(runsUntil(flow)));
    changes.remove(0.0);
    Batteries batteries = new Batteries(ledger);
    for (double change : changes) {
      Batteries.Step step = batteries.stepUntil(change);
      for (Result.Flow flow : result.flows()) {
        List<Stint> running = running(step, flow::equals);
        running.forEach(stint -> carry(stint, step));
        double due = step.from < runsUntil(flow) ? steadyRate(flow) : 0;
        double carried = running.stream().mapToDouble(Stint::rate).sum();
        require(isClose(carried, due, REPLAY), "a flow is not carried", flow.source(), step.from);
      }
    }
    result.nodes().forEach(use -> batteries.confirm(use, lastNeeded(use.node()), "the routes"));
    result.nodes().forEach(batteries::confirmSpent);
  }

  /** Sessions need not spread, so under sustain a node is reported to last as long as its flows. */
  private double lastNeeded(Node node) {
    return problem.goal() != Goal.SUSTAIN || ledger.restingPower(ledger.place(node)).signum() > 0
        ? end
        : stints.stream()
            .filter(stint -> involves(stint, ledger.place(node)))
            .mapToDouble(stint -> stint.flow.lifetime())
            .max()
            .orElse(0);
  }

  private boolean involves(Stint stint, int node) {
    return ledger.charges(stint.flow, stint.links).stream()
        .filter(charge -> charge.drain() != Result.Drain.OVERHEAR || charge.energy().signum() > 0)
        .anyMatch(charge -> charge.node() == node);
  }

  private List<Stint> running(Batteries.Step step, Predicate<Result.Flow> wanted) {
    return stints.stream().filter(stint -> stint.runsIn(step) && wanted.test(stint.flow)).toList();
  }

  private void carry(Stint stint, Batteries.Step step) {
    step.pay(ledger.charges(stint.flow, stint.links), stint.rate);
  }

  private void playIntervals() {
    Batteries batteries = new Batteries(ledger);
    double now = 0;
    for (Result.Interval interval : result.intervals()) {
      require(interval.from() == now && now < interval.until(), "the intervals leave a gap", now);
      now = interval.until();
      play(interval, batteries.stepUntil(now));
    }
    require(now == end, "the intervals leave a gap", now);
    if (pathPackets().count() <= 1) {
      result.nodes().forEach(use -> batteries.confirm(use, end, INTERVALS));
    }
  }

  /** The rates on links do not tell what packets of several sizes cost. */
  private Stream<Double> pathPackets() {
    return problem.sessions().stream()
        .filter(session -> !session.isTree())
        .map(session -> session.packet().orElse(1))
        .distinct();
  }

  private void play(Result.Interval interval, Batteries.Step step) {
    Map<Tariff.Arc, Double> rates = new LinkedHashMap<>();
    for (Result.Traffic traffic : interval.traffic()) {
      Link link = traffic.link();
      require(ledger.isMeanCost(link), "a link is not the network's", link);
      require(rates.put(ledger.arc(link), traffic.rate()) == null, "a link is listed twice", link);
    }
    // Nor do they tell what a tree costs, so the trees are taken out of them.
    Map<Tariff.Arc, Double> ofTrees = new HashMap<>();
    for (Stint tree : running(step, flow -> flow.session().isTree())) {
      carry(tree, step);
      tree.links.forEach(link -> ofTrees.merge(ledger.arc(link), tree.rate, Double::sum));
    }
    require(rates.keySet().containsAll(ofTrees.keySet()), "the intervals lack a tree's traffic");
    Optional<Tariff> ofPaths = Optional.empty();
    for (Stint path : running(step, flow -> !flow.session().isTree())) {
      ofPaths = Optional.of(ledger.tariff(path.flow.session()));
      step.pay(List.of(ofPaths.get().sensing(ledger.place(path.flow.source()))), path.rate);
    }
    double[] surplus = new double[problem.network().nodes().size()];
    for (Tariff.Arc arc : rates.keySet()) {
      double rate = rates.get(arc) - ofTrees.getOrDefault(arc, 0.0);
      require(rate >= -REPLAY * rates.get(arc), "the intervals lack a tree's traffic", arc);
      if (rate > 1e-14 * rates.get(arc)) {
        ofPaths.ifPresent(tariff -> step.pay(tariff.charges(List.of(arc)), rate));
        surplus[arc.from()] -= rate;
        surplus[arc.to()] += rate;
      }
    }
    problem.network().nodes().forEach(node -> conserve(node, surplus[ledger.place(node)], step));
  }

  /** A node keeps the flows whose only sink it is, and at most those that may end there. */
  private void conserve(Node node, double surplus, Batteries.Step step) {
    double kept = surplus;
    double least = 0;
    double most = 0;
    double room = 0;
    for (Result.Flow flow : result.flows()) {
      room += REPLAY * flow.rate();
      if (!flow.session().isTree() && step.from < flow.lifetime()) {
        List<Node> sinks = flow.session().sinks();
        kept += flow.source().equals(node) ? flow.rate() : 0;
        least += sinks.equals(List.of(node)) ? flow.rate() : 0;
        most += sinks.contains(node) ? flow.rate() : 0;
      }
    }
    require(
        least - room <= kept && kept <= most + room, "the intervals lose traffic", node, step.from);
  }

  private void confirmDrops() {
    Set<Double> times = new TreeSet<>();
    result.flows().forEach(flow -> times.add(flow.lifetime()));
    result.nodes().forEach(use -> use.exhausted().ifPresent(times::add));
    times.remove(Double.POSITIVE_INFINITY);
    require(
        result.drops().stream().map(Result.Drop::time).toList().equals(List.copyOf(times)),
        "the drops are at other times",
        times);
    for (Result.Drop drop : result.drops()) {
      List<Node> dying =
          result.nodes().stream()
              .filter(use -> use.exhausted().orElse(-1) == drop.time())
              .map(Result.NodeUse::node)
              .toList();
      double goingOn =
          result.flows().stream()
              .filter(flow -> flow.lifetime() > drop.time())
              .mapToDouble(Result.Flow::rate)
              .sum();
      require(
          drop.nodes().equals(dying) && isClose(drop.rate(), goingOn, REPLAY),
          "a drop has other nodes or another rate",
          drop.time());
    }
  }
}
