package org.netlife.solver.internal.trees;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Neighbours;

/** Some links, by index. */
record Arcs(int[] senders, int[] receivers, double[] costs) {
  /** Chooses a link by its sender, and its place among that sender's. */
  interface Choice {
    boolean takes(int sender, int place);
  }

  /** In the order of the senders, and then the places. */
  static Arcs of(Neighbours out, Choice choice) {
    IntStream.Builder senders = IntStream.builder();
    IntStream.Builder receivers = IntStream.builder();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int sender = 0; sender < out.ends.length; sender++) {
      for (int place = 0; place < out.ends[sender].length; place++) {
        if (choice.takes(sender, place)) {
          senders.add(sender);
          receivers.add(out.ends[sender][place]);
          costs.add(out.costs[sender][place]);
        }
      }
    }
    return new Arcs(
        senders.build().toArray(), receivers.build().toArray(), costs.build().toArray());
  }

  int count() {
    return senders.length;
  }

  boolean enters(int arc, BitSet inside) {
    return inside.get(receivers[arc]) && !inside.get(senders[arc]);
  }
}
