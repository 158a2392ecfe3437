package org.netlife.solver.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.RootedCuts;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Finds cuts that some transmissions cross for too short a time. A transmission is a vertex between
 * its sender and all who hear it.
 */
public final class CutSeparation {
  private static final double SHORT = 1 - 1e-9;

  /** Each order of the targets shows other cuts. */
  private static final int ORDERS = 2;

  private static final int SAMPLED_TARGETS = 20;

  private final IndexedProblem problem;
  private final Flow flow;
  private final RootedCuts network;
  private final double[] capacities;

  /** A sender uses the link at this place among its own, for this long. */
  public record Send(int sender, int level, double time) {}

  /** The transmissions are in the order of their senders, and then their levels. */
  public CutSeparation(IndexedProblem problem, Flow flow, List<Send> sends) {
    this.problem = problem;
    this.flow = flow;
    IntStream.Builder ends = IntStream.builder();
    DoubleStream.Builder limits = DoubleStream.builder();
    for (int index = 0; index < sends.size(); index++) {
      Send send = sends.get(index);
      int vertex = problem.nodes + index;
      ends.add(send.sender).add(vertex);
      limits.add(send.time);
      // Those who hear the next lower power are reached through its vertex.
      boolean above =
          !problem.directional && index > 0 && sends.get(index - 1).sender == send.sender;
      if (above) {
        ends.add(vertex).add(vertex - 1);
        limits.add(Double.POSITIVE_INFINITY);
      }
      for (int at = problem.directional ? send.level : above ? sends.get(index - 1).level + 1 : 0;
          at <= send.level;
          at++) {
        ends.add(vertex).add(problem.links(flow).outgoing().ends[send.sender][at]);
        limits.add(Double.POSITIVE_INFINITY);
      }
    }
    capacities = limits.build().toArray();
    network = new RootedCuts(problem.nodes + sends.size(), flow.source(), ends.build().toArray());
  }

  /** Empty only if every target gets the volume. */
  public Set<BitSet> shortOf(double volume, Random random, StopSignal stop) {
    Set<BitSet> cuts = new LinkedHashSet<>();
    for (int order = 0; order < ORDERS; order++) {
      network
          .shortOf(volume * SHORT, capacities, shuffledTargets(random), stop)
          .forEach(cut -> cuts.add(cut.get(0, problem.nodes)));
    }
    return cuts;
  }

  /** Cuts that hold all but some nodes near the source, which small cuts approach only slowly. */
  public Set<BitSet> aroundSource(double volume, Random random, StopSignal stop) {
    Set<BitSet> cuts = new LinkedHashSet<>();
    Arrays.stream(shuffledTargets(random))
        .limit(SAMPLED_TARGETS)
        .forEach(
            target ->
                network
                    .largestShortOf(volume * SHORT, capacities, target, stop)
                    .ifPresent(cut -> cuts.add(cut.get(0, problem.nodes))));
    return cuts;
  }

  private int[] shuffledTargets(Random random) {
    List<Integer> targets = new ArrayList<>(flow.ends().stream().boxed().toList());
    Collections.shuffle(targets, random);
    return targets.stream().mapToInt(node -> node).toArray();
  }
}
