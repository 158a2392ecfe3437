package org.netlife.solver.internal.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.internal.check.LinkRules.Hop;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.Transmission;

/** What a plan takes from each node: its energy, by cause and time, and its time on the air. */
final class Ledger {
  private final Network network;
  private final boolean areOverheard;
  private final Battery[] batteries;

  /** By node, averaged over the plan. */
  private final double[] airtime;

  private final double[] sendingTime;

  /** The rates on the links of paths. Their listeners are charged once for all routes. */
  private final Map<Use, Double> overheard = new LinkedHashMap<>();

  private record Use(LinkRules rules, Hop hop, Plan.Window window) {}

  /**
   * The bits on a route.
   *
   * @param rate during the window
   * @param averaged over the whole plan
   */
  record Traffic(Session session, double rate, double averaged, Plan.Window window) {}

  Ledger(Network network) {
    this.network = network;
    areOverheard = LinkRules.areOverheard(network);
    batteries = network.nodes().stream().map(node -> new Battery()).toArray(Battery[]::new);
    airtime = new double[batteries.length];
    sendingTime = new double[batteries.length];
  }

  Battery battery(Node node) {
    return batteries[network.indexOf(node)];
  }

  double use(RateLimit limit, Node node) {
    return (limit == RateLimit.AIRTIME ? airtime : sendingTime)[network.indexOf(node)];
  }

  /** Each node on the route draws once, for what it receives and what it sends. */
  void charge(LinkRules rules, List<Hop> route, Traffic traffic) {
    boolean omnidirectional = traffic.session.isTree() && !network.isDirectional();
    Map<Node, Hop> dearest = new LinkedHashMap<>();
    if (omnidirectional) {
      route.stream()
          .collect(
              Collectors.groupingBy(
                  hop -> hop.link().from(), LinkedHashMap::new, Collectors.toList()))
          .forEach((sender, hops) -> dearest.put(sender, LinkRules.dearest(hops)));
    }
    Map<Node, Double> costs = new LinkedHashMap<>();
    for (Hop hop : omnidirectional ? dearest.values() : route) {
      costs.merge(hop.link().from(), send(hop, traffic), Double::sum);
      if (areOverheard && !omnidirectional) {
        overheard.merge(new Use(rules, hop, traffic.window), traffic.rate, Double::sum);
      }
    }
    for (Hop hop : route) {
      Transmission sent =
          omnidirectional
              ? dearest.getOrDefault(hop.link().from(), hop).sent().receivedAt(hop.sent().receive())
              : hop.sent();
      costs.merge(hop.link().to(), receive(hop.link().to(), sent, traffic), Double::sum);
    }
    costs.forEach((node, cost) -> battery(node).draw(times(traffic.rate, cost), traffic.window));
    if (areOverheard && omnidirectional) {
      Map<Node, Node> parents = new HashMap<>();
      route.forEach(hop -> parents.put(hop.link().to(), hop.link().from()));
      dearest.forEach(
          (sender, hop) ->
              overhear(
                  rules.overheard(hop, node -> sender.equals(parents.get(node))),
                  traffic.rate,
                  traffic.window));
    }
  }

  /** After the last route. */
  void chargeListeners() {
    overheard.forEach(
        (use, rate) ->
            overhear(use.rules.overheard(use.hop, use.hop.link().to()::equals), rate, use.window));
    overheard.clear();
  }

  private double send(Hop hop, Traffic traffic) {
    Node sender = hop.link().from();
    int index = network.indexOf(sender);
    airtime[index] += times(traffic.averaged, EnergyModel.airtime(hop.sent(), sender.radio()));
    sendingTime[index] += times(traffic.averaged, EnergyModel.sendingTime(hop.sent()));
    batteries[index].attribute(
        Result.Drain.SEND, times(traffic.rate, hop.link().cost()), traffic.window);
    return hop.link().cost();
  }

  private double receive(Node receiver, Transmission sent, Traffic traffic) {
    int index = network.indexOf(receiver);
    double cost = EnergyModel.receive(sent, receiver.radio());
    airtime[index] += times(traffic.averaged, EnergyModel.airtime(sent, receiver.radio()));
    batteries[index].attribute(Result.Drain.RECEIVE, times(traffic.rate, cost), traffic.window);
    return cost;
  }

  private void overhear(Map<Node, Double> costs, double rate, Plan.Window window) {
    costs.forEach((node, cost) -> battery(node).draw(Result.Drain.OVERHEAR, rate * cost, window));
  }

  /** What is free stays so at an infinite rate. */
  private static double times(double rate, double perBit) {
    return perBit == 0 ? 0 : rate * perBit;
  }
}
