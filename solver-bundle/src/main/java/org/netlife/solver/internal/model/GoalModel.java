package org.netlife.solver.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Problem.Goal;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.SessionLinks;

/**
 * What the goal asks of the flows. Each flow has a level: its lifetime, its multiple of the
 * session's duration, or under a rate goal its rate. The value is the lowest level, or the total
 * rate.
 */
public final class GoalModel {
  final List<Flow> flows = new ArrayList<>();
  final List<Commodity> commodities = new ArrayList<>();
  private final Problem problem;
  private final Map<Session, Integer> commodityOf = new HashMap<>();
  private final List<Integer> firstFlow = new ArrayList<>();
  private final boolean merged;

  /** The nodes that are the source of a flow so far. */
  private final Set<Node> sources = new HashSet<>();

  /**
   * If {@code merged}, sessions with the same sinks and costs are one commodity, in which each
   * source has one flow.
   */
  GoalModel(Problem problem, boolean merged) {
    this.problem = problem;
    this.merged = merged;
    Map<Object, List<Session>> groups = new LinkedHashMap<>();
    for (Session session : problem.sessions()) {
      groups
          .computeIfAbsent(merged ? commodityKey(session) : session, key -> new ArrayList<>())
          .add(session);
    }
    groups.values().forEach(this::addCommodity);
  }

  /** What each flow of the session sends at level 1. */
  public static double bits(Problem problem, Session session) {
    return problem.duration().orElse(session.rate() * time(problem, session));
  }

  /** How long a plan of value 1 runs. Nodes idle, and airtime is averaged, over all of it. */
  public static double horizon(Problem problem) {
    return problem.sessions().stream()
        .mapToDouble(session -> time(problem, session))
        .max()
        .orElseThrow();
  }

  /** Whether all flows have the same level, as under lifetime and sustain. */
  public static boolean hasOneLevel(Problem problem) {
    return problem.goal() == Goal.LIFETIME || problem.goal() == Goal.SUSTAIN;
  }

  public boolean isTotal() {
    return problem.goal() == Goal.TOTAL_RATE;
  }

  /**
   * What a unit of value costs, given what a bit of each flow does. A unit of the total rate may
   * all go to the cheapest.
   */
  public double priceOfValue(ToDoubleFunction<Flow> perBit) {
    DoubleStream prices =
        flows.stream().mapToDouble(flow -> flow.bits() * perBit.applyAsDouble(flow));
    return isTotal() ? prices.min().orElseThrow() : prices.sum();
  }

  /**
   * The gap at which a search may stop. None is allowed while it is open whether the sessions can
   * be sustained.
   */
  public double allowedGap(double value, double bound, Options options) {
    return isUndecided(value, bound) ? 0 : options.gap();
  }

  /** Whether it is open whether the sessions can be sustained. */
  public boolean isUndecided(double value, double bound) {
    return problem.goal() == Goal.SUSTAIN
        && value * ResourceModel.FULL < 1
        && bound * ResourceModel.FULL >= 1;
  }

  Session firstSession(int commodity) {
    return flows.get(firstFlow.get(commodity)).session();
  }

  public int commodityOf(Session session) {
    return Objects.requireNonNull(commodityOf.get(session));
  }

  /** The nodes that the flow cannot outlive: its source, and its targets or its only sink. */
  public IntStream vitalNodes(Flow flow) {
    IntStream ends =
        flow.isTree() || flow.ends().cardinality() == 1 ? flow.ends().stream() : IntStream.empty();
    return problem.duration().isPresent()
        ? IntStream.empty()
        : IntStream.concat(IntStream.of(flow.source()), ends);
  }

  /** With all flows at one level. */
  public Plan plan(double value, Function<Flow, List<Plan.Route>> routes) {
    return new Plan(value, planned(flow -> OptionalDouble.empty(), routes));
  }

  /** The levels are by flow. */
  public Plan plan(double[] levels, Function<Flow, List<Plan.Route>> routes) {
    List<Plan.Flow> planned = planned(flow -> OptionalDouble.of(levels[flow.index()]), routes);
    DoubleStream all = planned.stream().mapToDouble(flow -> flow.level().orElseThrow());
    return new Plan(isTotal() ? all.sum() : all.min().orElseThrow(), planned);
  }

  /**
   * The levels, lowered if they overdraw a resource, and raised too if they are only a guess.
   *
   * @param room the multiple of their loads that fits
   */
  static double[] fitted(double[] levels, double room, boolean guessed) {
    return room * ResourceModel.FULL >= 1 && !guessed
        ? levels
        : Arrays.stream(levels)
            .map(level -> Double.isFinite(level) ? level * room : level)
            .toArray();
  }

  private List<Plan.Flow> planned(
      Function<Flow, OptionalDouble> level, Function<Flow, List<Plan.Route>> routes) {
    List<Plan.Flow> planned = new ArrayList<>();
    for (Session session : problem.sessions()) {
      int commodity = commodityOf(session);
      for (int place = 0; place < session.sources().size(); place++) {
        Node source = session.sources().get(place);
        int slot =
            merged ? commodities.get(commodity).slotOf(problem.network().indexOf(source)) : place;
        Flow flow = flows.get(firstFlow.get(commodity) + slot);
        planned.add(new Plan.Flow(session, source, level.apply(flow), routes.apply(flow)));
      }
    }
    return planned;
  }

  private void addCommodity(List<Session> sessions) {
    Map<Integer, Double> bitsBySource = merged ? new TreeMap<>() : new LinkedHashMap<>();
    Map<Integer, Double> energyBySource = new HashMap<>();
    for (Session session : sessions) {
      commodityOf.put(session, commodities.size());
      for (Node source : session.sources()) {
        int node = problem.network().indexOf(source);
        double cost = ResourceModel.sourceCost(problem, session, source, sources.add(source));
        bitsBySource.merge(node, bits(problem, session), Double::sum);
        if (cost > 0) {
          energyBySource.merge(node, cost * bits(problem, session), Double::sum);
        }
      }
    }
    BitSet sinks = sinksOf(sessions.get(0));
    firstFlow.add(flows.size());
    bitsBySource.forEach(
        (source, bits) ->
            flows.add(
                new Flow(
                    flows.size(),
                    commodities.size(),
                    sessions.get(0),
                    source,
                    sinks,
                    bits,
                    energyBySource.getOrDefault(source, 0.0) / bits)));
    commodities.add(new Commodity(sinks, new TreeMap<>(bitsBySource)));
  }

  /** Flows that differ in what their source pays may differ in their levels. */
  private Object commodityKey(Session session) {
    return List.of(
        sinksOf(session),
        SessionLinks.Kind.of(problem.network(), session),
        hasOneLevel(problem) ? 0.0 : session.sensingPerBit());
  }

  private BitSet sinksOf(Session session) {
    BitSet sinks = new BitSet();
    session.sinks().forEach(sink -> sinks.set(problem.network().indexOf(sink)));
    return sinks;
  }

  private static double time(Problem problem, Session session) {
    return problem.goal() == Goal.SUSTAIN
        ? session.duration().orElseThrow()
        : problem.duration().orElse(1);
  }
}
