package org.netlife.solver.internal.graph;

import java.util.Arrays;

/**
 * What one bit is charged on a link, under some dual prices. The searches and the check each have
 * their own.
 *
 * <p>For trees, the price is parted into {@link #sending} and {@link #receiving}. The parts are
 * exact, except for omnidirectional trees in a network that does not go by the bit. There they are
 * lower bounds.
 */
public interface LinkPrices extends ShortestPathTree.Metric {
  /** For a unit of the node's energy. */
  double energy(int node);

  /** Of one bit over the path. */
  default double along(Path path) {
    double price = 0;
    for (int step = path.hops() - 1; step >= 0; step--) {
      price = via(path.node(step), path.node(step + 1), path.cost(step), price);
    }
    return price;
  }

  /** For the transmission over this link, apart from {@link #receiving}. */
  double sending(int sender, int receiver, double cost);

  /** What the node is charged to receive, whatever the link. */
  double receiving(int receiver);

  /** All that one omnidirectional transmission to these children, ascending, is charged. */
  default double reaching(int sender, int[] children, double dearestCost) {
    return sending(sender, children[0], dearestCost)
        + Arrays.stream(children).mapToDouble(this::receiving).sum();
  }
}
