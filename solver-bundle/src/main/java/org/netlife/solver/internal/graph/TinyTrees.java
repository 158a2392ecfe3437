package org.netlife.solver.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest omnidirectional tree of a tiny network, where a transmission's price depends on the
 * whole set of children. Dynamic programming gives each node in turn its children, in time O(4^V).
 * Only a target may have none.
 */
public final class TinyTrees {
  public static final int MOST_NODES = 10;

  private final TreePrices prices;
  private final int targets;

  /** By sender: its neighbours, and by set of children the price of reaching them. */
  private final int[] neighbours;

  private final double[][] reaching;

  /**
   * By set: its digits read in base 3. Those of the reached and the waiting nodes sum to a state.
   */
  private final int[] ternary;

  private final @Nullable Choice[] best;

  /** The children of the first node that waits, and the price of all the rest of the tree. */
  private record Choice(int children, double price) {}

  /** {@code out} must be complete. */
  public TinyTrees(TreePrices prices, Neighbours out) {
    this.prices = prices;
    targets = (int) prices.targets.toLongArray()[0];
    ternary = new int[1 << prices.nodes];
    for (int set = 1; set < ternary.length; set++) {
      ternary[set] = 3 * ternary[set >> 1] + (set & 1);
    }
    best = new Choice[2 * ternary[ternary.length - 1] + 1];
    neighbours = new int[prices.nodes];
    reaching = new double[prices.nodes][1 << prices.nodes];
    for (int sender = 0; sender < prices.nodes; sender++) {
      double[] costTo = new double[prices.nodes];
      for (int at = 0; at < out.ends[sender].length && prices.maySend(sender); at++) {
        neighbours[sender] |= 1 << out.ends[sender][at];
        costTo[out.ends[sender][at]] = out.costs[sender][at];
      }
      neighbours[sender] &= ~(1 << prices.source);
      for (int set = neighbours[sender]; set > 0; set = (set - 1) & neighbours[sender]) {
        int[] children = members(set);
        double dearest =
            Arrays.stream(children).mapToDouble(child -> costTo[child]).max().orElseThrow();
        reaching[sender][set] = prices.reaching(sender, children, dearest);
      }
      reaching[sender][0] = prices.targets.get(sender) ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  /** With all reception. */
  public double price() {
    return choose(1 << prices.source, 1 << prices.source).price;
  }

  /** By node: its parent, or -1. There must be a tree. */
  public int[] parents() {
    int[] parents = new int[prices.nodes];
    Arrays.fill(parents, -1);
    for (int reached = 1 << prices.source, waiting = reached; waiting != 0; ) {
      int children = choose(reached, waiting).children;
      for (int child : members(children)) {
        parents[child] = Integer.numberOfTrailingZeros(waiting);
      }
      reached |= children;
      waiting = (waiting & (waiting - 1)) | children;
    }
    return parents;
  }

  private Choice choose(int reached, int waiting) {
    if (waiting == 0) {
      return new Choice(0, (targets & ~reached) == 0 ? 0 : Double.POSITIVE_INFINITY);
    }
    Choice choice = best[ternary[reached] + ternary[waiting]];
    if (choice == null) {
      int sender = Integer.numberOfTrailingZeros(waiting);
      int open = neighbours[sender] & ~reached;
      choice = new Choice(0, Double.POSITIVE_INFINITY);
      for (int set = open; set >= 0; set = set == 0 ? -1 : (set - 1) & open) {
        if (reaching[sender][set] < choice.price) {
          double price =
              reaching[sender][set] + choose(reached | set, (waiting & (waiting - 1)) | set).price;
          choice = price < choice.price ? new Choice(set, price) : choice;
        }
      }
      best[ternary[reached] + ternary[waiting]] = choice;
    }
    return choice;
  }

  private static int[] members(int set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }
}
