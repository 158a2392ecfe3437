package org.netlife.solver.internal.lifetime;

import java.util.Arrays;
import org.netlife.solver.internal.plan.Prices;

/** A chain of links, with each sender's cost for a bit. Equal when the nodes are. */
final class Path {
  private final int[] nodes;
  private final double[] costs;

  /** {@code costs[k]} belongs to the link from {@code nodes[k]}. */
  Path(int[] nodes, double[] costs) {
    this.nodes = nodes;
    this.costs = costs;
  }

  Path part(int firstStep, int lastStep) {
    return new Path(
        Arrays.copyOfRange(nodes, firstStep, lastStep + 1),
        Arrays.copyOfRange(costs, firstStep, lastStep));
  }

  int hops() {
    return costs.length;
  }

  /** From 0 to {@link #hops()}, inclusive. */
  int node(int step) {
    return nodes[step];
  }

  int end() {
    return nodes[hops()];
  }

  double cost(int step) {
    return costs[step];
  }

  /** What one bit takes from the node at this step. */
  double energyAt(int step, Instance instance) {
    return (step < hops() ? costs[step] : 0) + (step > 0 ? instance.receive[nodes[step]] : 0);
  }

  /** How often the node at this step handles one bit. */
  int airtimeAt(int step) {
    return step == 0 || step == hops() ? 1 : 2;
  }

  double price(Prices prices, Instance instance) {
    double sum = 0;
    for (int step = 0; step <= hops(); step++) {
      sum += prices.energy(nodes[step]) * energyAt(step, instance);
      sum += prices.airtime(nodes[step]) * airtimeAt(step);
    }
    return sum;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Path path && Arrays.equals(nodes, path.nodes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(nodes);
  }
}
