package org.netlife.solver.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Sketch;
import org.netlife.solver.internal.graph.Arcs;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.progress.StopSignal;

/** The trees take all that the weakest cut allows, which is found by trying every cut. */
class ArborescencePackingTest {
  private static final int NODES = 8;

  @Test
  void treesFillTheWeakestCutAndSpendNoMoreThanTheLinks() {
    StopSignal never = new StopSignal(Options.defaults());
    Problem heard = Sketch.orda(0, NODES).build();
    Problem problem = Problem.maximizeLifetime(heard.network().directional(), heard.sessions());
    IndexedProblem indexed =
        IndexedProblem.byFlow(
            new SolveContext(
                problem,
                Options.defaults(),
                new SessionLinks(problem.network()),
                List.of(),
                never));
    Set<Boolean> connected = new HashSet<>();
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Arcs arcs = new Arcs(indexed.links(0).outgoing(), (sender, place) -> random.nextInt(2) == 0);
      // Whole hundredths make many cuts tight at once.
      double[] shares =
          seed % 2 == 0
              ? random.doubles(arcs.count(), 0, 0.1).toArray()
              : random.ints(arcs.count(), 1, 4).mapToDouble(count -> count / 100.0).toArray();
      double weakest = weakestCut(arcs, shares);

      Map<Route, Double> trees =
          new ArborescencePacking(indexed, indexed.flows.get(0), arcs, shares).trees(never);

      assertThat(trees.values().stream().mapToDouble(time -> time).sum())
          .as("seed %d", seed)
          .isCloseTo(weakest, within(1e-7));
      for (int node = 0; node < NODES; node++) {
        assertThat(energy(node, trees)).isLessThanOrEqualTo(energy(node, arcs, shares) + 1e-6);
      }
      connected.add(weakest > 0);
    }
    assertThat(connected).hasSize(2);
  }

  private static double energy(int node, Map<Route, Double> trees) {
    double[] loads = new double[2 * NODES];
    trees.forEach((tree, time) -> tree.addTo(loads, time));
    return loads[node];
  }

  private static double energy(int node, Arcs arcs, double[] shares) {
    return IntStream.range(0, shares.length)
        .filter(arc -> arcs.senders[arc] == node)
        .mapToDouble(arc -> shares[arc] * arcs.costs[arc])
        .sum();
  }

  /** A set is a bit mask. The source is node 0, so even masks are the cuts. */
  private static double weakestCut(Arcs arcs, double[] shares) {
    return IntStream.range(1, 1 << (NODES - 1))
        .map(half -> 2 * half)
        .mapToDouble(
            inside ->
                IntStream.range(0, shares.length)
                    .filter(
                        arc ->
                            ((inside >> arcs.receivers[arc]) & 1)
                                > ((inside >> arcs.senders[arc]) & 1))
                    .mapToDouble(arc -> shares[arc])
                    .sum())
        .min()
        .orElseThrow();
  }
}
