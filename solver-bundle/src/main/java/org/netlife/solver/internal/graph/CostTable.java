package org.netlife.solver.internal.graph;

import java.util.Arrays;

/**
 * Every link's cost, for a small network. Many sessions search it thousands of times, and reading a
 * cost is several times faster than finding the link in a spatial index.
 */
final class CostTable {
  /** The table then takes half a megabyte, and stays in the processor's cache. */
  static final int MOST_NODES = 256;

  /** By receiver and sender: infinite where there is no link. */
  private final double[][] costs;

  CostTable(ImpliedLinks links) {
    costs = new double[links.size()][links.size()];
    for (int receiver = 0; receiver < costs.length; receiver++) {
      for (int sender = 0; sender < costs.length; sender++) {
        costs[receiver][sender] =
            sender == receiver ? Double.POSITIVE_INFINITY : links.cost(sender, receiver);
      }
    }
  }

  /** As {@link Links#sweepTowards}. */
  Links.Sweep sweepTowards(int[] targets) {
    return new TableSweep(targets);
  }

  private final class TableSweep implements Links.Sweep {
    /** By sender: the cost of the dearest link that can help. */
    private final double[] dearest = new double[costs.length];

    /** The open nodes come first. A visit goes backwards, so the visitor may close its node. */
    private final int[] nodeAt = new int[costs.length];

    private final int[] slotOf = new int[costs.length];
    private int openCount = costs.length;

    TableSweep(int[] targets) {
      Arrays.fill(dearest, Double.MAX_VALUE);
      for (int node = 0; node < costs.length; node++) {
        nodeAt[node] = node;
        slotOf[node] = node;
        for (int target : targets) {
          dearest[node] = Math.min(dearest[node], costs[target][node]);
        }
      }
    }

    @Override
    public void close(int node) {
      int slot = slotOf[node];
      if (slot < openCount) {
        int last = nodeAt[--openCount];
        nodeAt[slot] = last;
        slotOf[last] = slot;
        slotOf[node] = openCount;
      }
    }

    @Override
    public void sendersTo(int receiver, Links.Visitor visitor) {
      double[] bySender = costs[receiver];
      for (int slot = openCount - 1; slot >= 0; slot--) {
        int sender = nodeAt[slot];
        if (bySender[sender] <= dearest[sender]) {
          visitor.visit(sender, bySender[sender]);
        }
      }
    }

    @Override
    public void receiversOf(int sender, Links.Visitor visitor) {
      for (int slot = openCount - 1; slot >= 0; slot--) {
        int receiver = nodeAt[slot];
        if (costs[receiver][sender] <= dearest[sender]) {
          visitor.visit(receiver, costs[receiver][sender]);
        }
      }
    }
  }
}
