package org.netlife.solver.internal.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Result;
import org.netlife.solver.internal.check.LinkRules.Hop;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.Transmission;

/** What a plan takes from each node: its energy, by cause and time, and its time on the air. */
final class Ledger {
  private final Network network;
  private final Battery[] batteries;

  /** By node, averaged over the plan. */
  private final double[] airtime;

  private final double[] sendingTime;

  /** By the link as a session takes it, in the order of first use. */
  private final Map<Link, Tally> tallies = new LinkedHashMap<>();

  /**
   * The bits on a route or a link.
   *
   * @param rate during the window
   * @param averaged over the whole plan
   */
  record Traffic(double rate, double averaged, Plan.Window window) {}

  /** The routes over one link, summed so that its causes, time and listeners are charged once. */
  private final class Tally {
    private final LinkRules rules;
    private final Hop hop;
    private final double receiveCost;
    private Plan.Window window;
    private double rate;
    private double averaged;

    Tally(LinkRules rules, Hop hop, Plan.Window window) {
      this.rules = rules;
      this.hop = hop;
      this.window = window;
      receiveCost = EnergyModel.receive(hop.sent(), hop.link().to().radio());
    }

    void add(Traffic traffic) {
      if (!traffic.window.equals(window)) {
        settle();
        window = traffic.window;
      }
      rate += traffic.rate;
      averaged += traffic.averaged;
    }

    void settle() {
      Traffic sum = new Traffic(rate, averaged, window);
      send(hop, sum);
      receive(hop.link().to(), hop.sent(), sum);
      overhear(rules.overheard(hop, hop.link().to()::equals), sum);
      rate = 0;
      averaged = 0;
    }
  }

  Ledger(Network network) {
    this.network = network;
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

  /** A path or a directional tree, in which each link is a transmission. */
  void chargeLinks(LinkRules rules, List<Hop> route, Traffic traffic) {
    Map<Node, Double> costs = new LinkedHashMap<>();
    route.forEach(hop -> costs.merge(hop.link().from(), hop.link().cost(), Double::sum));
    for (Hop hop : route) {
      Tally tally =
          tallies.computeIfAbsent(hop.link(), link -> new Tally(rules, hop, traffic.window));
      tally.add(traffic);
      costs.merge(hop.link().to(), tally.receiveCost, Double::sum);
    }
    draw(costs, traffic);
  }

  /** An omnidirectional tree, in which each sender makes one transmission. */
  void chargeSenders(LinkRules rules, List<Hop> tree, Traffic traffic) {
    Map<Node, List<Hop>> bySender =
        tree.stream()
            .collect(
                Collectors.groupingBy(
                    hop -> hop.link().from(), LinkedHashMap::new, Collectors.toList()));
    Map<Node, Double> costs = new LinkedHashMap<>();
    for (List<Hop> hops : bySender.values()) {
      Hop dearest = LinkRules.dearest(hops);
      Set<Node> children = new HashSet<>();
      send(dearest, traffic);
      costs.merge(dearest.link().from(), dearest.link().cost(), Double::sum);
      for (Hop hop : hops) {
        Node child = hop.link().to();
        children.add(child);
        costs.merge(
            child,
            receive(child, dearest.sent().receivedAt(hop.sent().receive()), traffic),
            Double::sum);
      }
      overhear(rules.overheard(dearest, children::contains), traffic);
    }
    draw(costs, traffic);
  }

  /** Once, after the last route. */
  void close() {
    tallies.values().forEach(Tally::settle);
  }

  /** Each node on a route draws once, so that a use at no cost shows. */
  private void draw(Map<Node, Double> costs, Traffic traffic) {
    costs.forEach((node, cost) -> battery(node).draw(times(traffic.rate, cost), traffic.window));
  }

  private void send(Hop hop, Traffic traffic) {
    Node sender = hop.link().from();
    int index = network.indexOf(sender);
    airtime[index] += times(traffic.averaged, EnergyModel.airtime(hop.sent(), sender.radio()));
    sendingTime[index] += times(traffic.averaged, EnergyModel.sendingTime(hop.sent()));
    batteries[index].attribute(
        Result.Drain.SEND, times(traffic.rate, hop.link().cost()), traffic.window);
  }

  /** Returns the cost of a bit. */
  private double receive(Node receiver, Transmission sent, Traffic traffic) {
    int index = network.indexOf(receiver);
    double cost = EnergyModel.receive(sent, receiver.radio());
    airtime[index] += times(traffic.averaged, EnergyModel.airtime(sent, receiver.radio()));
    batteries[index].attribute(Result.Drain.RECEIVE, times(traffic.rate, cost), traffic.window);
    return cost;
  }

  private void overhear(Map<Node, Double> costs, Traffic traffic) {
    costs.forEach(
        (node, cost) ->
            battery(node).draw(Result.Drain.OVERHEAR, traffic.rate * cost, traffic.window));
  }

  /** What is free stays so at an infinite rate. */
  private static double times(double rate, double perBit) {
    return perBit == 0 ? 0 : rate * perBit;
  }
}
