package org.netlife.solver.internal.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.Path;

/** The papers' radio: only a link's ends pay, and a bit is one unit of airtime at each. */
final class BitModel extends LinkModel {
  private final double[] receive;

  BitModel(SolveContext context, Links links, ResourceModel resources) {
    super(context, links, resources);
    receive = new double[resources.nodes];
    Arrays.setAll(receive, resources::receiveCost);
  }

  @Override
  public void hop(int sender, int receiver, double cost, double bits, Loads loads) {
    handle(sender, cost, bits, loads);
    handle(receiver, receive[receiver], bits, loads);
  }

  @Override
  public void broadcast(int sender, int[] children, double cost, double bits, Loads loads) {
    handle(sender, cost, bits, loads);
    for (int child : children) {
      handle(child, receive[child], bits, loads);
    }
  }

  @Override
  public void sendInTree(int sender, int receiver, double cost, Loads loads) {
    handle(sender, cost, 1, loads);
  }

  @Override
  public void receiveInTree(int receiver, Loads loads) {
    handle(receiver, receive[receiver], 1, loads);
  }

  @Override
  public void forEachLoad(Path path, Loads loads) {
    for (int step = 0; step <= path.hops(); step++) {
      int node = path.node(step);
      double energy = energyAt(path, step);
      if (energy > 0 && resources.isLimited(node)) {
        loads.add(node, energy);
      }
      if (resources.isLimited(resources.airtimeOf(node))) {
        loads.add(resources.airtimeOf(node), airtimeAt(path, step));
      }
    }
  }

  @Override
  public LinkPrices priced(double[] prices) {
    double[] receiving = new double[receive.length];
    Arrays.setAll(
        receiving, node -> prices[node] * receive[node] + prices[resources.airtimeOf(node)]);
    return new LinkPrices() {
      @Override
      public double via(int sender, int receiver, double cost, double onward) {
        return sending(sender, receiver, cost) + (receiving[receiver] + onward);
      }

      @Override
      public double along(Path path) {
        double sum = 0;
        for (int step = 0; step <= path.hops(); step++) {
          sum += prices[path.node(step)] * energyAt(path, step);
          sum += prices[resources.airtimeOf(path.node(step))] * airtimeAt(path, step);
        }
        return sum;
      }

      @Override
      public boolean forwards(int node) {
        return resources.forwards(node);
      }

      @Override
      public double energy(int node) {
        return prices[node];
      }

      @Override
      public double sending(int sender, int receiver, double cost) {
        return prices[sender] * cost + prices[resources.airtimeOf(sender)];
      }

      @Override
      public double receiving(int receiver) {
        return receiving[receiver];
      }
    };
  }

  @Override
  public double leastReceiveCost(int receiver) {
    return receive[receiver];
  }

  @Override
  public double leastAirtime(int node) {
    return 1;
  }

  @Override
  public void mostTimeAt(int node, double sent, double received, Loads loads) {
    loads.add(resources.airtimeOf(node), sent + received);
  }

  /** The only one, or those that nothing limits. */
  @Override
  public int[] cheapestToReach(int[] sinks) {
    IntPredicate isFree =
        sink ->
            !resources.isLimited(resources.airtimeOf(sink))
                && (!resources.isLimited(sink) || receive[sink] == 0);
    return sinks.length == 1 ? sinks : Arrays.stream(sinks).filter(isFree).toArray();
  }

  private void handle(int node, double cost, double bits, Loads loads) {
    loads.add(node, bits * cost);
    loads.add(resources.airtimeOf(node), bits);
  }

  private double energyAt(Path path, int step) {
    return (step < path.hops() ? path.cost(step) : 0) + (step > 0 ? receive[path.node(step)] : 0);
  }

  private static int airtimeAt(Path path, int step) {
    return step == 0 || step == path.hops() ? 1 : 2;
  }
}
