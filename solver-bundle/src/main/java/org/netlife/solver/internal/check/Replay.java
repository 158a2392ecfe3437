package org.netlife.solver.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.SessionLinks;

/**
 * Walks a plan's routes and drains the batteries, in time. It reads nothing but the problem and the
 * plan.
 */
public final class Replay {
  /** Relative room for rounding in shares, energy and airtime. */
  private static final double TOLERANCE = 2e-9;

  /** A battery with less than this fraction left is said to have run out. */
  private static final double EMPTY = 1e-6;

  /** Two times that differ by less than this fraction are one instant. */
  private static final double INSTANT = 1e-8;

  private final Problem problem;
  private final Network network;
  private final Plan plan;
  private final Timetable timetable;

  private final SessionLinks links;
  private final Map<SessionLinks.Kind, LinkRules> rules = new HashMap<>();
  private final IdentityHashMap<Plan.Route, List<Link>> walked = new IdentityHashMap<>();
  private final Ledger ledger;

  private double end;

  private Replay(Problem problem, Plan plan, SessionLinks links) {
    this.problem = problem;
    this.plan = plan;
    this.links = links;
    network = problem.network();
    timetable = new Timetable(problem);
    ledger = new Ledger(network);
  }

  /**
   * Replays the plan.
   *
   * @throws SolverException at the first rule that it breaks
   */
  static Replay of(Problem problem, Plan plan, SessionLinks links) {
    Replay replay = new Replay(problem, plan, links);
    check(
        plan.value() > 0 || (plan.value() == 0 && replay.timetable.isFixed()),
        "its value is %s",
        plan.value());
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
    RouteShape.checkTopology(problem.topology(), plan);
    DoubleStream levels = plan.flows().stream().mapToDouble(plan::levelOf);
    double value =
        problem.goal() == Problem.Goal.TOTAL_RATE ? levels.sum() : levels.min().orElseThrow();
    check(value == plan.value(), "its flows give the value %s, not %s", value, plan.value());
    replay.ledger.close();
    problem.network().nodes().forEach(replay::settle);
    return replay;
  }

  /** Energy that the plan needs of the node. Under fair lifetimes that ends with its last use. */
  double used(Node node) {
    return ledger.battery(node).used();
  }

  /** Energy that the node uses over the whole plan. */
  public double usedInAll(Node node) {
    return Math.min(
        node.battery(), used(node) + overTime(network.restingPower(node), lingers(node)));
  }

  /** The parts of {@link #usedInAll}. */
  public Map<Result.Drain, Double> spent(Node node) {
    Map<Result.Drain, Double> spent = new EnumMap<>(Result.Drain.class);
    for (Result.Drain cause : Result.Drain.values()) {
      spent.put(cause, ledger.battery(node).spentOn(cause));
    }
    spent.merge(Result.Drain.IDLE, overTime(network.idlePower(node), lingers(node)), Double::sum);
    spent.merge(Result.Drain.LEAK, overTime(node.leak(), lingers(node)), Double::sum);
    if (used(node) > node.battery()) {
      spent.replaceAll((cause, energy) -> energy * (node.battery() / used(node)));
    }
    return spent;
  }

  /** When the node runs out, if a result says that it does. */
  public OptionalDouble exhausted(Node node) {
    if (isExhausted(node)) {
      return OptionalDouble.of(ledger.battery(node).lastUse());
    }
    return lingers(node) > 0 && usedInAll(node) >= node.battery() * (1 - EMPTY)
        ? OptionalDouble.of(ledger.battery(node).lastUse() + lingers(node))
        : OptionalDouble.empty();
  }

  /** How long the node rests after the plan needs it, until it is dead or the plan ends. */
  private double lingers(Node node) {
    double resting = network.restingPower(node);
    return mayDieEarly(node) && resting > 0
        ? Math.max(
            0,
            Math.min(end - ledger.battery(node).lastUse(), (node.battery() - used(node)) / resting))
        : 0;
  }

  private boolean mayDieEarly(Node node) {
    return problem.goal() == Problem.Goal.FAIR_LIFETIMES && !node.isMains();
  }

  private static double overTime(double power, double time) {
    return time == 0 ? 0 : power * time;
  }

  /** The share of the node's limit that it takes, averaged over the plan: 0 if it has none. */
  double share(RateLimit limit, Node node) {
    return Double.isFinite(limit.of(node)) ? ledger.use(limit, node) / limit.of(node) : 0;
  }

  /** Whether the plan needs all of the battery. */
  boolean isExhausted(Node node) {
    return !node.isMains()
        && used(node) >= node.battery() * (1 - EMPTY)
        && Double.isFinite(ledger.battery(node).lastUse())
        && !livesOnARemainder(node);
  }

  private boolean runsOut(Node node) {
    return !node.isMains() && used(node) >= node.battery() * (1 - TOLERANCE);
  }

  /** When the node has drawn all but a rounding error of what it uses. */
  double drainedAt(Node node) {
    return ledger.battery(node).drainedAt(node.battery() * TOLERANCE);
  }

  boolean isDrainedBefore(Node node, double time) {
    return time > 0 && drainedAt(node) * (1 + INSTANT) < time;
  }

  /** A later use that costs energy would overdraw the battery, so only a free one can hide. */
  boolean isUsedOnceDrained(Node node) {
    return isDrainedBefore(node, ledger.battery(node).lastFreeUse());
  }

  /** Whether the plan needs what little the node has left, so that it must not be called empty. */
  private boolean livesOnARemainder(Node node) {
    return !timetable.maySpread() && isUsedOnceDrained(node);
  }

  public List<Link> links(Plan.Route route) {
    return Objects.requireNonNull(walked.get(route));
  }

  private List<LinkRules.Hop> find(LinkRules own, Plan.Route route) {
    String none =
        network.statedLinks().isPresent()
            ? "there is no link from %s to %s"
            : "%s does not reach %s";
    List<LinkRules.Hop> way = new ArrayList<>();
    for (int step = 1; step < route.path().size(); step++) {
      Node from = route.senderTo(step);
      Node to = route.path().get(step);
      way.add(own.hop(from, to).orElseThrow(() -> failure(none, from, to)));
    }
    return way;
  }

  private static List<Link> linksOf(List<LinkRules.Hop> hops) {
    Link[] links = new Link[hops.size()];
    Arrays.setAll(links, step -> hops.get(step).link());
    return List.of(links);
  }

  private void carry(Plan.Flow flow, Set<Node> sinks) {
    double level = plan.levelOf(flow);
    check(level >= 0, "the flow from %s has the level %s", flow.source(), level);
    double rate = timetable.rate(flow.session(), level);
    Plan.Window life = new Plan.Window(0, timetable.lifetime(flow.session(), level));
    end = Math.max(end, life.until());
    LinkRules own =
        rules.computeIfAbsent(
            SessionLinks.Kind.of(network, flow.session()),
            kind -> new LinkRules(network, flow.session(), links));
    if (flow.session().sensing() > 0) {
      ledger
          .battery(flow.source())
          .draw(Result.Drain.SENSING, rate * flow.session().sensingPerBit(), life);
    }
    Map<Plan.Window, Double> parts =
        new TreeMap<>(
            Comparator.comparingDouble(Plan.Window::from).thenComparingDouble(Plan.Window::until));
    for (Plan.Route route : flow.routes()) {
      RouteShape.checkRoute(flow, route, sinks);
      if (flow.session().isTree() && !network.isByTheBit()) {
        RouteShape.checkLeaves(route, sinks);
      }
      Plan.Window window = route.window().orElse(life);
      double part =
          window.equals(life)
              ? route.share()
              : route.share() * life.until() / (window.until() - window.from());
      parts.merge(window, part, Double::sum);
      List<LinkRules.Hop> hops = find(own, route);
      walked.put(route, linksOf(hops));
      if (rate > 0) {
        double averaged =
            rate * route.share() * timetable.of(flow.session()) / timetable.wholePlan();
        Ledger.Traffic traffic = new Ledger.Traffic(rate * part, averaged, window);
        if (flow.session().isTree() && !network.isDirectional()) {
          ledger.chargeSenders(own, hops, traffic);
        } else {
          ledger.chargeLinks(own, hops, traffic);
        }
      }
    }
    double now = 0;
    for (Map.Entry<Plan.Window, Double> part : parts.entrySet()) {
      check(
          part.getKey().from() == now,
          "the routes of %s leave a gap or overlap at %s",
          flow.source(),
          now);
      check(
          Math.abs(part.getValue() - 1) <= TOLERANCE,
          "the shares of %s sum to %s",
          flow.source(),
          part.getValue());
      now = part.getKey().until();
    }
    check(now == life.until(), "the routes of %s end at %s", flow.source(), now);
  }

  private void settle(Node node) {
    Battery battery = ledger.battery(node);
    Plan.Window awake = new Plan.Window(0, mayDieEarly(node) ? battery.lastUse() : end);
    battery.draw(Result.Drain.IDLE, network.idlePower(node), awake);
    battery.draw(Result.Drain.LEAK, node.leak(), awake);
    if (battery.used() > node.battery() * (1 + TOLERANCE) || Double.isNaN(battery.used())) {
      throw failure(
          "%s uses %s of its battery of %s, and so is exhausted at %s",
          node, battery.used(), node.battery(), battery.timeOf(node.battery()));
    }
    if (runsOut(node) && livesOnARemainder(node)) {
      throw failure(
          "a route uses %s until %s, but it is exhausted at %s",
          node, battery.lastFreeUse(), drainedAt(node));
    }
    check(
        share(RateLimit.AIRTIME, node) <= 1 + TOLERANCE,
        Double.isFinite(node.radio().bitrate())
            ? "%s handles a rate of %s, above its bitrate"
            : "%s is on the air for %s times as long as the plan runs",
        node,
        ledger.use(RateLimit.AIRTIME, node));
    check(
        share(RateLimit.DUTY, node) <= 1 + TOLERANCE,
        "%s sends for %s of its time, above its duty limit",
        node,
        ledger.use(RateLimit.DUTY, node));
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency.
  static void check(boolean holds, String format, Object... arguments) {
    if (!holds) {
      throw failure(format, arguments);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static SolverException failure(String format, Object... arguments) {
    return new SolverException("the plan fails replay: " + format.formatted(arguments));
  }
}
