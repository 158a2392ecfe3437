package org.netlife.solver.internal.fair;
import java.util.Arrays;
import java.util.BitSet;
import org.netlife.solver.internal.lifetime.Commodity;
import java.util.LinkedHashMap;
import org.netlife.solver.internal.graph.Links;
import java.util.List;
import java.util.Map;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.graph.SinkTree;
import org.netlife.solver.internal.plan.StopSignal;

/** Finds cheapest routes, around the nodes that have been closed. */
final class Router {
  final Supplies supplies;
  final Traffic traffic;
  final StopSignal stop;
  private final Links links;
  private final BitSet closed = new BitSet();

  Router(Problem problem, Links links, StopSignal stop) {
    supplies = new Supplies(problem);
    traffic = new Traffic(problem);
    this.links = links;
    this.stop = stop;
  }

  void close(int node) {
    closed.set(node);
  }

  boolean sendsForFree(int node) {
    boolean[] free = {false};
    links.sweep().receiversOf(node, (receiver, cost) -> free[0] |= cost == 0);
    return free[0];
  }

  /** The prices are by supply. */
  SinkTree tree(int group, double[] prices) {
    Commodity commodity = traffic.groups.get(group);
    int[] sinks = Arrays.stream(commodity.sinks()).filter(sink -> !closed.get(sink)).toArray();
    Links.Sweep sweep = links.sweepTowards(commodity.sinks().length == 1 ? sinks : new int[0]);
    closed.stream().forEach(sweep::close);
    int airtime = supplies.nodes;
    SinkTree.Tariff tariff =
        new SinkTree.Tariff() {
          @Override
          public double sending(int sender, double cost) {
            return prices[sender] * cost + prices[airtime + sender];
          }

          @Override
          public double receiving(int receiver) {
            return supplies.leaf[receiver] && !commodity.isSink(receiver)
                ? Double.POSITIVE_INFINITY
                : prices[receiver] * supplies.receive[receiver] + prices[airtime + receiver];
          }
        };
    return new SinkTree(supplies.nodes, sinks, sweep, tariff, stop);
  }

  /** By demand, in their order: the cheapest path of each that has one, and its price for a bit. */
  Map<Demand, Offer> cheapest(List<Demand> demands, double[] prices) {
    Map<Demand, Offer> offers = new LinkedHashMap<>();
    for (List<Demand> group : traffic.byGroup(demands)) {
      SinkTree tree = tree(group.get(0).group(), prices);
      Commodity commodity = traffic.groups.get(group.get(0).group());
      for (Demand demand : group) {
        double price = tree.distance(demand.source());
        if (price < Double.POSITIVE_INFINITY) {
          offers.put(demand, new Offer(tree.way(demand.source(), commodity::isSink), price));
        }
      }
    }
    return offers;
  }

  /** A whole path, and its price for a bit. */
  record Offer(Path path, double price) {}
}
