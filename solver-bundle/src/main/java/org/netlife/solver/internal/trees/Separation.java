package org.netlife.solver.internal.trees;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.MaxFlow;
import org.netlife.solver.internal.plan.StopSignal;

/**
 * Finds cuts that some transmissions cross for too short a time, by a max-flow to each target. A
 * transmission is a vertex between its sender and all who hear it. The arcs run backwards, from the
 * targets to the source.
 */
final class Separation {
  private static final double SHORT = 1 - 1e-7;

  private final Field field;
  private final Flow flow;
  private final MaxFlow network;
  private final double[] capacities;

  /** A sender uses the link at this place among its own, for this long. */
  record Send(int sender, int level, double time) {}

  /** The transmissions are in the order of their senders, and then their levels. */
  Separation(Field field, Flow flow, List<Send> sends) {
    this.field = field;
    this.flow = flow;
    IntStream.Builder ends = IntStream.builder();
    DoubleStream.Builder limits = DoubleStream.builder();
    for (int index = 0; index < sends.size(); index++) {
      Send send = sends.get(index);
      int vertex = field.nodes + index;
      ends.add(vertex).add(send.sender);
      limits.add(send.time);
      // Those who hear the next lower power are reached through its vertex.
      boolean above = !field.directional && index > 0 && sends.get(index - 1).sender == send.sender;
      if (above) {
        ends.add(vertex - 1).add(vertex);
        limits.add(Double.POSITIVE_INFINITY);
      }
      for (int at = field.directional ? send.level : above ? sends.get(index - 1).level + 1 : 0;
          at <= send.level;
          at++) {
        ends.add(field.outgoing().ends[send.sender][at]).add(vertex);
        limits.add(Double.POSITIVE_INFINITY);
      }
    }
    capacities = limits.build().toArray();
    network = new MaxFlow(field.nodes + sends.size(), flow.source(), ends.build().toArray());
  }

  /**
   * For each target that gets less than the volume: the least and the largest cut that shows it.
   */
  Set<BitSet> shortOf(double volume) {
    Set<BitSet> cuts = new LinkedHashSet<>();

    StopSignal untimed = field.stop.withoutTimeLimit();
    for (int target : flow.ends().stream().toArray()) {
      if (field.stop.timeIsUp()) {
        break;
      }
      for (int arc = 0; arc < capacities.length; arc++) {
        network.reset(arc, capacities[arc]);
      }
      network.setSupply(target, volume * SHORT);
      network.run(untimed);
      if (network.supply(target) > 0) {
        BitSet least = network.reachedFrom(target, 0).get(0, field.nodes);
        BitSet largest = new BitSet();
        IntStream.range(0, field.nodes)
            .filter(node -> !network.reachesSink(node))
            .forEach(largest::set);
        cuts.add(least);
        cuts.add(largest);
      }
      network.setSupply(target, 0);
    }
    return cuts;
  }
}
