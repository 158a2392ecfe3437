package org.netlife.solver.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * The cheapest tree of a small network, exactly: an A* search over the up to 2^V sets of nodes
 * reached. The problem is NP-hard (Orda and Yassour, section 5.3). A step is one transmission. The
 * estimate is the dearest target's cheapest way in.
 */
public final class MinimumEnergyTree {
  /** A set is one long. */
  public static final int MOST_NODES = 64;

  /** About 30 MB, and under a second. */
  private static final int MOST_SETS = 300_000;

  private final TreePrices prices;
  private final Neighbours out;
  private final long targets;
  private final double[] wayIn;
  private final Map<Long, State> best = new HashMap<>();
  private final Queue<State> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble(State::estimate)
              .thenComparingInt(state -> -Long.bitCount(state.reached)));
  private double lowerBound;
  private @Nullable State found;

  private record State(
      long reached, double paid, double estimate, int sender, @Nullable State before) {}

  /**
   * {@code out} must be complete. The search gives up at its size limit, or when the time is up.
   */
  public MinimumEnergyTree(TreePrices prices, Neighbours out, StopSignal stop) {
    this.prices = prices;
    this.out = out;
    targets = prices.targets.toLongArray()[0];
    wayIn = new double[prices.nodes];
    Arrays.fill(wayIn, Double.POSITIVE_INFINITY);
    for (int sender = 0; sender < prices.nodes; sender++) {
      for (int at = 0; at < out.ends[sender].length && prices.maySend(sender); at++) {
        int end = out.ends[sender][at];
        wayIn[end] = Math.min(wayIn[end], prices.sending(sender, end, out.costs[sender][at]));
      }
    }
    offer(1L << prices.source, 0, -1, null);
    for (int taken = 0; found == null && !waiting.isEmpty() && best.size() < MOST_SETS; taken++) {
      if (taken % 1024 == 1023 && stop.timeIsUp()) {
        return;
      }
      State state = waiting.remove();
      lowerBound = Math.max(lowerBound, state.estimate);
      if ((targets & ~state.reached) == 0) {
        found = state;
      } else if (Objects.requireNonNull(best.get(state.reached)).paid == state.paid) {
        stop.throwIfCancelled();
        expand(state);
      }
    }
  }

  /** No tree costs less, apart from the targets' reception. It is exact if a tree was found. */
  public double lowerBound() {
    return lowerBound;
  }

  /** By node: its parent, or -1. Nodes that lead to no target may have one too. */
  public Optional<int[]> parents() {
    if (found == null) {
      return Optional.empty();
    }
    int[] parents = new int[prices.nodes];
    Arrays.fill(parents, -1);
    for (State state = found; state.before != null; state = state.before) {
      for (long fresh = state.reached & ~state.before.reached; fresh != 0; fresh &= fresh - 1) {
        parents[Long.numberOfTrailingZeros(fresh)] = state.sender;
      }
    }
    return Optional.of(parents);
  }

  /** A relay pays to receive when it is added, or under omnidirectional reception when it sends. */
  private void expand(State state) {
    for (long senders = state.reached; senders != 0; senders &= senders - 1) {
      int sender = Long.numberOfTrailingZeros(senders);
      long heard = state.reached;
      for (int at = 0; at < out.ends[sender].length && prices.maySend(sender); at++) {
        int end = out.ends[sender][at];
        if ((heard >> end & 1) != 0) {
          continue;
        }
        heard = (prices.directional ? state.reached : heard) | 1L << end;
        double price =
            prices.sending(sender, end, out.costs[sender][at])
                + prices.entry(prices.directional ? end : sender);
        offer(heard, state.paid + price, sender, state);
        if (price == 0 && !hasEqualNext(sender, at)) {
          // A free step does no harm, so no other need be tried before it.
          return;
        }
      }
    }
  }

  private boolean hasEqualNext(int sender, int at) {
    return !prices.directional
        && at + 1 < out.ends[sender].length
        && prices.sending(sender, out.ends[sender][at + 1], out.costs[sender][at + 1]) == 0;
  }

  private void offer(long reached, double paid, int sender, @Nullable State before) {
    State known = best.get(reached);
    if (known == null || paid < known.paid) {
      double rest = 0;
      for (long open = targets & ~reached; open != 0; open &= open - 1) {
        double way = wayIn[Long.numberOfTrailingZeros(open)];
        rest = prices.directional ? rest + way : Math.max(rest, way);
      }
      State state = new State(reached, paid, paid + rest, sender, before);
      best.put(reached, state);
      waiting.add(state);
    }
  }
}
