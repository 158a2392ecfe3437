package org.netlife.solver.internal.lifetime;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;

/** All flows to one set of sinks. Their bits are interchangeable, so they are routed as one. */
final class Commodity {
  private final BitSet sinks;
  private final int[] sources;
  private final double[] rates;

  Commodity(BitSet sinks, SortedMap<Integer, Double> rateBySource) {
    this.sinks = sinks;
    sources = rateBySource.keySet().stream().mapToInt(Integer::intValue).toArray();
    rates = rateBySource.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The same traffic between groups of nodes. */
  Commodity merged(int[] groupOf) {
    BitSet sinkGroups = new BitSet();
    sinks.stream().forEach(sink -> sinkGroups.set(groupOf[sink]));
    SortedMap<Integer, Double> rateByGroup = new TreeMap<>();
    for (int slot = 0; slot < sources.length; slot++) {
      rateByGroup.merge(groupOf[sources[slot]], rates[slot], Double::sum);
    }
    return new Commodity(sinkGroups, rateByGroup);
  }

  int[] sinks() {
    return sinks.stream().toArray();
  }

  boolean isSink(int node) {
    return sinks.get(node);
  }

  int sourceCount() {
    return sources.length;
  }

  /** The node that is the commodity's {@code slot}-th source. */
  int source(int slot) {
    return sources[slot];
  }

  double rate(int slot) {
    return rates[slot];
  }

  /** Negative for a node that is no source. */
  int slotOf(int node) {
    return Arrays.binarySearch(sources, node);
  }

  /** 0 for a node that is no source. */
  double rateAt(int node) {
    int slot = slotOf(node);
    return slot >= 0 ? rates[slot] : 0;
  }

  double totalRate() {
    return Arrays.stream(rates).sum();
  }
}
