package org.netlife.solver.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** A network with fewer nodes: close neighbours are paired, and each pair stands at its middle. */
public final class Coarsening {
  /** A pair is no further apart than this share of its reach, so that most links survive. */
  private static final double SHARE_OF_REACH = 0.25;

  /** Nor further than this many times the median distance to a nearest neighbour. */
  private static final double SPACINGS = 3;

  /** With more groups than this for each node, little is saved. */
  private static final double MOST_GROUPS = 0.75;

  private final ImpliedLinks fine;
  private final List<int[]> groups;

  private Coarsening(ImpliedLinks fine, List<int[]> groups) {
    this.fine = fine;
    this.groups = groups;
  }

  /** Empty where links do not follow from positions, or too few nodes have a close neighbour. */
  public static Optional<Coarsening> of(Links links, IntPredicate mayPair) {
    if (!(links instanceof ImpliedLinks fine)) {
      return Optional.empty();
    }
    List<int[]> groups = pairUp(fine, mayPair);
    return groups.size() <= fine.size() * MOST_GROUPS
        ? Optional.of(new Coarsening(fine, groups))
        : Optional.empty();
  }

  /** By coarse node: its one or two fine nodes. */
  public List<int[]> groups() {
    return groups;
  }

  public Links coarseLinks() {
    return fine.between(groups);
  }

  /** The cost of a bit between two fine nodes: infinite where there is no link. */
  public double fineCost(int sender, int receiver) {
    return fine.cost(sender, receiver);
  }

  /** The closest choose first. */
  private static List<int[]> pairUp(ImpliedLinks fine, IntPredicate mayPair) {
    List<int[]> groups = new ArrayList<>();
    ImpliedLinks.SpatialSweep single = fine.sweep();
    List<Integer> choosers = new ArrayList<>();
    for (int node = 0; node < fine.size(); node++) {
      if (mayPair.test(node)) {
        choosers.add(node);
      } else {
        single.close(node);
        groups.add(new int[] {node});
      }
    }
    double[] spacing = new double[fine.size()];
    for (int node : choosers) {
      int nearest = single.nearestOtherThan(node);
      spacing[node] = nearest < 0 ? 0 : fine.distance(node, nearest);
    }
    choosers.sort(Comparator.comparingDouble(node -> spacing[node]));
    boolean[] taken = new boolean[fine.size()];
    for (int node : choosers) {
      if (taken[node]) {
        continue;
      }
      single.close(node);
      int partner = single.nearestTo(node);
      double widest =
          Math.min(
              SPACINGS * spacing[choosers.get(choosers.size() / 2)],
              SHARE_OF_REACH * fine.reach(node));
      if (partner >= 0 && fine.distance(node, partner) <= widest) {
        single.close(partner);
        taken[partner] = true;
        groups.add(new int[] {node, partner});
      } else {
        groups.add(new int[] {node});
      }
    }
    return groups;
  }
}
