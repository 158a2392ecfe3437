package org.netlife.solver.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;

/**
 * Guesses the cuts that limit a tree flow. The nodes leave the cut one by one, each over the link
 * that could last longest, so a gap between clusters comes up as soon as nothing else is left.
 */
public final class BottleneckCuts {
  private static final int KEPT = 5;

  /** {@code bits} is the most that the senders outside could send across it. */
  private record Guess(BitSet inside, double bits) {}

  private BottleneckCuts() {}

  public static List<BitSet> of(IndexedProblem problem, Flow flow) {
    Neighbours out = problem.links(flow).outgoing();
    BitSet inside = new BitSet();
    inside.set(0, problem.nodes);
    List<Integer> senders = new ArrayList<>();
    int[] firstIn = new int[problem.nodes];
    List<Guess> guesses = new ArrayList<>();
    for (int leaving = flow.source(); leaving >= 0; ) {
      inside.clear(leaving);
      if (!inside.intersects(flow.ends())) {
        break;
      }
      if (problem.maySend(leaving, flow)) {
        senders.add(leaving);
      }
      leaving = -1;
      double widest = -1;
      double total = 0;
      for (int sender : senders) {
        int[] ends = out.ends[sender];
        while (firstIn[sender] < ends.length && !inside.get(ends[firstIn[sender]])) {
          firstIn[sender]++;
        }
        if (firstIn[sender] < ends.length) {
          double cost = out.costs[sender][firstIn[sender]];
          double bits =
              problem.resources.isLimited(sender) && cost > 0
                  ? problem.resources.capacity(sender) / cost
                  : Double.POSITIVE_INFINITY;
          leaving = bits > widest ? ends[firstIn[sender]] : leaving;
          widest = Math.max(widest, bits);
          total += bits;
        }
      }
      guesses.add(new Guess((BitSet) inside.clone(), total));
    }
    return guesses.stream()
        .filter(guess -> Double.isFinite(guess.bits))
        .sorted(Comparator.comparingDouble(Guess::bits))
        .limit(KEPT)
        .map(Guess::inside)
        .toList();
  }
}
