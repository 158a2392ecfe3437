package org.netlife.solver.internal.master.link;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.netlife.solver.internal.model.IndexedProblem;

/**
 * Row generation: the batteries that have a row in the master. Where nodes overhear, a link draws
 * on dozens of batteries, and few of them limit the lifetime. So a battery gets its row only once
 * some routing has brought it near the peak. Elsewhere all have one.
 */
final class WatchedBatteries {
  /** A battery is watched from this share of the peak on. */
  private static final double NEAR = 0.5;

  private final int nodes;
  private final BitSet unwatched = new BitSet();

  WatchedBatteries(IndexedProblem problem) {
    nodes = problem.nodes;
    unwatched.set(0, nodes, problem.links(0).areOverheard());
  }

  boolean hasRow(int resource) {
    return !unwatched.get(resource);
  }

  /** Watches those that are near this peak, or beyond it. */
  void watch(LinkRouting routing, double peak) {
    for (int node = unwatched.nextSetBit(0); node >= 0; node = unwatched.nextSetBit(node + 1)) {
      unwatched.set(node, routing.usage(node) < NEAR * peak);
    }
  }

  /**
   * After a solve, with the least peak before it. Returns whether a battery without a row drains
   * fastest, which now has one.
   */
  boolean extend(LinkRouting routing, double bestPeak) {
    double watchedPeak =
        IntStream.range(0, nodes).filter(this::hasRow).mapToDouble(routing::usage).max().orElse(0);
    watch(routing, Math.min(bestPeak, routing.peakDrain()));
    return routing.peakDrain() > watchedPeak;
  }
}
