package org.netlife.report.plan;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Result;

/**
 * What a plan sends over one link.
 *
 * @param cost what the sender pays for a bit: the mean, where packets of several sizes use the link
 * @param bits over the whole plan
 * @param rate the sum over the flows of their mean rate on the link, each while it runs
 */
public record LinkLoad(Link link, double cost, double bits, double rate) {
  /** Of the links in use, in the order of their senders and receivers. */
  public static List<LinkLoad> all(Network network, Result result) {
    Map<List<Node>, LinkLoad> loads = new LinkedHashMap<>();
    for (RoutePeriod period : RoutePeriod.all(result)) {
      double rate = period.route().share() * period.flow().rate();
      for (Link link : period.route().links()) {
        loads.merge(
            List.of(link.from(), link.to()),
            new LinkLoad(link, link.cost(), period.bits(), rate),
            LinkLoad::plus);
      }
    }
    return loads.values().stream()
        .sorted(
            Comparator.<LinkLoad>comparingInt(load -> network.indexOf(load.link.from()))
                .thenComparingInt(load -> network.indexOf(load.link.to())))
        .toList();
  }

  /** Of flows that never end, the rates weigh the costs, and endless rates weigh the same. */
  private LinkLoad plus(LinkLoad other) {
    double weight =
        DoubleStream.of(other.bits / (bits + other.bits), other.rate / (rate + other.rate), 0.5)
            .filter(Double::isFinite)
            .findFirst()
            .orElseThrow();
    return new LinkLoad(
        link, cost + weight * (other.cost - cost), bits + other.bits, rate + other.rate);
  }
}
