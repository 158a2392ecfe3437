package org.netlife.solver.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Result.Proof;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Cut;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * What any prices prove, by weak duality. With {@code y} on energy and {@code w} on airtime or
 * duty, a plan of value V costs at least {@code V * (traffic + y idle)} and can pay at most {@code
 * y battery + V * w bitrate}, where {@code traffic} sends each flow's bits over its cheapest route.
 */
public final class PriceBound {
  /** Taken off the traffic's price, so that cancellation cannot make the bound too tight. */
  private static final double CANCELLATION = 1e-12;

  private final Problem problem;
  private final Network network;
  private final double[] energyPrices;
  private final Certificate.DualPrices counted;

  /** In the order of the sessions and their sources: the least that a flow pays at level 1. */
  private final double[] flowPrices;

  private final double batteries;
  private final double bitrates;
  private final double traffic;
  private final double idling;
  private boolean restsOnCuts;

  /** A price that is negative, or on a resource with no limit, counts as 0. */
  PriceBound(Problem problem, SessionLinks links, Certificate.DualPrices prices, StopSignal stop) {
    this.problem = problem;
    network = problem.network();
    Timetable timetable = new Timetable(problem);
    List<Node> nodes = network.nodes();
    boolean fairLifetimes = problem.goal() == Problem.Goal.FAIR_LIFETIMES;
    energyPrices = new double[nodes.size()];
    counted = new Certificate.DualPrices(energyPrices, new double[nodes.size()], prices.cuts());
    for (int index = 0; index < energyPrices.length; index++) {
      if (prices.energy()[index] > 0 && !nodes.get(index).isMains()) {
        energyPrices[index] = prices.energy()[index];
      }
      for (RateLimit limit : fairLifetimes ? List.<RateLimit>of() : List.of(RateLimit.values())) {
        if (limit.among(prices)[index] > 0 && Double.isFinite(limit.of(nodes.get(index)))) {
          limit.among(counted)[index] = limit.among(prices)[index];
        }
      }
    }
    batteries = nodes.stream().mapToDouble(this::batteryWorth).sum();
    bitrates = nodes.stream().mapToDouble(this::airtimeWorth).sum() * timetable.wholePlan();
    idling =
        fairLifetimes
            ? 0
            : IntStream.range(0, nodes.size())
                    .mapToDouble(node -> energyPrices[node] * network.restingPower(nodes.get(node)))
                    .sum()
                * timetable.wholePlan();
    Map<Session, double[]> perBit = cheapestRoutes(links, prices.cuts(), stop);
    addSourceCosts(perBit);
    flowPrices =
        problem.sessions().stream()
            .flatMapToDouble(
                session ->
                    Arrays.stream(perBit.get(session))
                        .map(price -> price * timetable.bits(session)))
            .toArray();
    // A unit of the total rate may all go to the cheapest flow.
    DoubleStream flows = Arrays.stream(flowPrices);
    traffic = problem.goal() == Problem.Goal.TOTAL_RATE ? flows.min().orElseThrow() : flows.sum();
  }

  public Proof kind() {
    return restsOnCuts ? Proof.CUTS : Proof.PRICES;
  }

  /** No plan has a higher value. Infinite where the prices prove nothing. */
  public double value() {
    double perValue = costPerValue();
    return perValue > 0 && Double.isFinite(perValue)
        ? worth() / perValue
        : Double.POSITIVE_INFINITY;
  }

  /**
   * What there is to pay with. Where the time is given, idling and airtime are known beforehand.
   */
  double worth() {
    return problem.duration().isPresent()
        ? network.nodes().stream().mapToDouble(this::worthAfterIdling).sum() + bitrates
        : batteries;
  }

  /** Node by node: in the difference of two sums, one large price could swallow all the others. */
  private double worthAfterIdling(Node node) {
    double price = energyPrices[network.indexOf(node)];
    double idle = network.restingPower(node) * problem.duration().orElseThrow();
    return price == 0 ? 0 : price * Math.max(0, node.battery() - idle);
  }

  double flowPrice(int flow) {
    return flowPrices[flow];
  }

  double batteryWorth(Node node) {
    double price = energyPrices[network.indexOf(node)];
    return price == 0 ? 0 : price * node.battery();
  }

  /** The gain in the bound for one more unit of energy at the node. */
  public double gain(Node node) {
    return energyPrices[network.indexOf(node)] / costPerValue();
  }

  /**
   * With airtime prices alone: in every plan, some node needs this multiple of its bitrate or duty
   * limit.
   */
  public double congestion() {
    return batteries == 0 && bitrates > 0 ? traffic * (1 - CANCELLATION) / bitrates : 0;
  }

  /** The node's part in what all the bitrates and duty limits are worth. */
  public double airtimeWorth(Node node) {
    return worthOf(RateLimit.AIRTIME, node) + dutyWorth(node);
  }

  public double dutyWorth(Node node) {
    return worthOf(RateLimit.DUTY, node);
  }

  private double worthOf(RateLimit limit, Node node) {
    double price = limit.among(counted)[network.indexOf(node)];
    return price == 0 ? 0 : price * limit.of(node);
  }

  private double costPerValue() {
    return problem.duration().isPresent()
        ? traffic
        : traffic + idling - bitrates * (1 + CANCELLATION);
  }

  private void addSourceCosts(Map<Session, double[]> perBit) {
    SourceCosts own = new SourceCosts(problem);
    perBit.forEach(
        (session, bySource) -> {
          for (int place = 0; place < bySource.length; place++) {
            Node source = session.sources().get(place);
            bySource[place] += energyPrices[network.indexOf(source)] * own.of(session, source);
          }
        });
  }

  /** By session and source: the least that a bit pays on its way. */
  private Map<Session, double[]> cheapestRoutes(
      SessionLinks links, Map<Session, List<Cut>> cuts, StopSignal stop) {
    Map<Links, LinkPrices> byLinks = new HashMap<>();
    Function<Session, LinkPrices> priced =
        session ->
            byLinks.computeIfAbsent(
                links.of(session), own -> EnergyModel.priced(network, own, counted));
    Map<Object, List<Session>> bySinks = new LinkedHashMap<>();
    Map<Session, double[]> perBit = new HashMap<>();
    for (Session session : problem.sessions()) {
      if (session.isTree()) {
        List<Cut> own = cuts.getOrDefault(session, List.of());
        TreeBound.Least least =
            TreeBound.of(network, links.of(session), session, priced.apply(session), own, stop);
        restsOnCuts |= least.byCuts();
        perBit.put(session, new double[] {least.price()});
      } else {
        bySinks
            .computeIfAbsent(SessionLinks.commodity(network, session), sinks -> new ArrayList<>())
            .add(session);
      }
    }
    for (List<Session> sessions : bySinks.values()) {
      Session first = sessions.get(0);
      int[] sinks = first.sinks().stream().mapToInt(network::indexOf).toArray();
      ShortestPathTree tree =
          new ShortestPathTree(
              energyPrices.length, sinks, links.of(first).sweep(), priced.apply(first), stop);
      for (Session session : sessions) {
        IntStream sources = session.sources().stream().mapToInt(network::indexOf);
        perBit.put(session, sources.mapToDouble(tree::distance).toArray());
      }
    }
    return perBit;
  }
}
