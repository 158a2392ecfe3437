package org.netlife.solver.internal.model;

import java.util.BitSet;
import org.netlife.solver.Session;

/**
 * The traffic of one source, which has one level.
 *
 * @param commodity the place of its ends among the problem's commodities
 * @param session the first, where the flows of several are merged
 * @param ends a tree reaches them all, and a path any one
 * @param bits what it sends at level 1
 * @param sourceCost what a bit takes of the source's energy whatever its route, beside any fixed
 *     load
 */
public record Flow(
    int index,
    int commodity,
    Session session,
    int source,
    BitSet ends,
    double bits,
    double sourceCost) {
  /** Of {@link #sourceCost}, at these prices by resource. */
  public double sourcePrice(double[] prices) {
    return prices[source] * sourceCost;
  }

  public boolean isTree() {
    return session.isTree();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Flow flow && index == flow.index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
