package org.netlife.solver.internal.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.plan.Plan;

/**
 * Walks a plan's routes and drains the batteries. It reads nothing but the problem and the plan.
 */
public final class Replay {
  /** Relative room for rounding in shares, energy and airtime. */
  private static final double ROUNDING = 2e-9;

  private final Network network;
  private final Plan plan;
  private final Timetable timetable;
  private final Map<Hop, Link> links = new HashMap<>();

  /** By node, for a plan of value 1. */
  private final double[] energy;

  private final double[] bits;
  private final double[] lastDraw;

  private record Hop(Node from, Node to) {}

  private Replay(Problem problem, Plan plan) {
    this.plan = plan;
    network = problem.network();
    timetable = new Timetable(problem);
    energy = new double[network.nodes().size()];
    bits = new double[energy.length];
    lastDraw = new double[energy.length];
    for (Link link : network.statedLinks().orElse(List.of())) {
      links.merge(new Hop(link.from(), link.to()), link, (a, b) -> b.cost() < a.cost() ? b : a);
    }
  }

  /**
   * Replays the plan.
   *
   * @throws SolverException at the first rule that it breaks
   */
  public static Replay of(Problem problem, Plan plan) {
    Replay replay = new Replay(problem, plan);
    check(plan.value() > 0, "its value is %s", plan.value());
    Iterator<Plan.Flow> flows = plan.flows().iterator();
    for (Session session : problem.sessions()) {
      Set<Node> sinks = Set.copyOf(session.sinks());
      for (Node source : session.sources()) {
        Plan.Flow flow = flows.hasNext() ? flows.next() : null;
        if (flow == null || !flow.session().equals(session) || !flow.source().equals(source)) {
          throw failure("the flow of %s from %s is missing", session, source);
        }
        replay.carry(flow, sinks);
      }
    }
    check(!flows.hasNext(), "it has a flow that no session asks for");
    problem.network().nodes().forEach(replay::settle);
    return replay;
  }

  /** Energy that the node uses over the whole plan. */
  public double used(Node node) {
    double perValue = energy[network.indexOf(node)];
    return perValue == 0 ? 0 : perValue * plan.value();
  }

  /** When the node last draws energy. */
  public double lastDraw(Node node) {
    return lastDraw[network.indexOf(node)] * plan.value();
  }

  public List<Link> links(Plan.Route route) {
    List<Link> way = new ArrayList<>();
    for (int step = 1; step < route.path().size(); step++) {
      Hop hop = new Hop(route.path().get(step - 1), route.path().get(step));
      way.add(links.computeIfAbsent(hop, this::impliedLink));
    }
    return List.copyOf(way);
  }

  private void carry(Plan.Flow flow, Set<Node> sinks) {
    double duration = timetable.of(flow.session());
    double shares = 0;
    for (Plan.Route route : flow.routes()) {
      List<Node> path = route.path();
      check(route.share() > 0, "a route from %s has the share %s", flow.source(), route.share());
      check(
          path.size() > 1
              && path.get(0).equals(flow.source())
              && sinks.contains(path.get(path.size() - 1)),
          "%s does not lead from %s to a sink",
          path,
          flow.source());
      check(new HashSet<>(path).size() == path.size(), "%s has a cycle", path);
      for (Node relay : path.subList(1, path.size() - 1)) {
        check(!relay.isLeaf(), "the leaf %s forwards", relay);
      }
      double volume = route.share() * flow.session().rate() * duration;
      for (Link link : links(route)) {
        handle(link.from(), volume, link.cost(), duration);
        handle(link.to(), volume, link.to().radio().receiveCost(), duration);
      }
      shares += route.share();
    }
    check(Math.abs(shares - 1) <= ROUNDING, "the shares of %s sum to %s", flow.source(), shares);
  }

  private void handle(Node node, double volume, double costPerBit, double until) {
    int index = network.indexOf(node);
    bits[index] += volume;
    draw(index, volume * costPerBit, until);
  }

  private void draw(int index, double amount, double until) {
    if (amount > 0) {
      energy[index] += amount;
      lastDraw[index] = Math.max(lastDraw[index], until);
    }
  }

  private void settle(Node node) {
    int index = network.indexOf(node);
    draw(index, node.radio().idlePower() * timetable.wholePlan(), timetable.wholePlan());
    check(
        used(node) <= node.battery() * (1 + ROUNDING),
        "%s uses %s of its battery of %s",
        node,
        used(node),
        node.battery());
    double airtime = bits[index] / timetable.wholePlan();
    check(
        airtime <= node.radio().bitrate() * (1 + ROUNDING),
        "%s handles a rate of %s, above its bitrate",
        node,
        airtime);
  }

  private Link impliedLink(Hop hop) {
    check(network.statedLinks().isEmpty(), "there is no link from %s to %s", hop.from, hop.to);
    double distance = hop.from.position().orElseThrow().distanceTo(hop.to.position().orElseThrow());
    double cost = hop.from.radio().transmitCost(distance);
    check(Double.isFinite(cost), "%s does not reach %s", hop.from, hop.to);
    return Link.of(hop.from, hop.to, cost);
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency.
  private static void check(boolean holds, String format, Object... arguments) {
    if (!holds) {
      throw failure(format, arguments);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static SolverException failure(String format, Object... arguments) {
    return new SolverException("the plan fails replay: " + format.formatted(arguments));
  }
}
