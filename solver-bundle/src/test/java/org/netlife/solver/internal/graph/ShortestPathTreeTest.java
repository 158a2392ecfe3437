package org.netlife.solver.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.internal.progress.StopSignal;

/** The searches and the check share this code, so it is held to Bellman and Ford's algorithm. */
class ShortestPathTreeTest {
  private static final int[] SINKS = {0, 1};
  private static final int NODES = 9;

  private final StopSignal never = new StopSignal(Options.defaults());

  @Test
  void distancesAreExactAndNegativeCyclesAreNoticed() {
    Set<Boolean> cyclic = new HashSet<>();
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Network network = network(random);
      Links links = Links.of(network);
      boolean signed = seed % 2 == 0;
      // Whole numbers make ties and free cycles, and leave no rounding.
      double[] energy = random.ints(NODES, signed ? -1 : 0, 6).asDoubleStream().toArray();
      LinkPrices prices = new Tolls(network, energy);
      LinkPrices magnitudes = new Tolls(network, Arrays.stream(energy).map(Math::abs).toArray());
      LinkPrices none = new Tolls(network, new double[NODES]);
      TightLinks all =
          new TightLinks(
              new ShortestPathTree(NODES, SINKS, links.sweep(), none, never), none, none);

      ShortestPathTree tree =
          TightLinks.within(
              signed ? List.of(all) : List.of(), NODES, SINKS, links.sweep(), prices, never);

      double[] expected = bellmanFord(network, energy, NODES);
      boolean hasCycle = !Arrays.equals(expected, bellmanFord(network, energy, 2 * NODES));
      assertThat(new TightLinks(tree, prices, magnitudes).hasNegativeCycle())
          .as("seed %d", seed)
          .isEqualTo(hasCycle);
      if (!hasCycle) {
        assertThat(IntStream.range(0, NODES).mapToDouble(tree::distance).toArray())
            .as("seed %d", seed)
            .isEqualTo(expected);
      }
      cyclic.add(hasCycle);
    }
    assertThat(cyclic).hasSize(2);
  }

  private static Network network(Random random) {
    List<Node> nodes = new ArrayList<>();
    for (int index = 0; index < NODES; index++) {
      Node.Builder node = Node.onMains("n" + index);
      nodes.add((random.nextInt(5) == 0 ? node.leaf() : node).build());
    }
    List<Link> links = new ArrayList<>();
    for (Node from : nodes) {
      nodes.stream()
          .filter(to -> !to.equals(from) && random.nextInt(3) == 0)
          .forEach(to -> links.add(Link.of(from, to, random.nextInt(4))));
    }
    return Network.withLinks(nodes, links);
  }

  private static double[] bellmanFord(Network network, double[] energy, int passes) {
    double[] distance = new double[NODES];
    Arrays.fill(distance, SINKS.length, NODES, Double.POSITIVE_INFINITY);
    for (int pass = 0; pass < passes; pass++) {
      for (Link link : network.statedLinks().orElseThrow()) {
        int from = network.indexOf(link.from());
        int to = network.indexOf(link.to());
        if (from >= SINKS.length && (to < SINKS.length || !link.to().isLeaf())) {
          distance[from] = Math.min(distance[from], energy[from] * link.cost() + distance[to]);
        }
      }
    }
    return distance;
  }

  /** Only senders pay. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Tolls(Network network, double[] prices) implements LinkPrices {
    @Override
    public double via(int sender, int receiver, double cost, double onward) {
      return sending(sender, receiver, cost) + onward;
    }

    @Override
    public boolean forwards(int node) {
      return !network.nodes().get(node).isLeaf();
    }

    @Override
    public double energy(int node) {
      return prices[node];
    }

    @Override
    public double sending(int sender, int receiver, double cost) {
      return prices[sender] * cost;
    }

    @Override
    public double receiving(int receiver) {
      return 0;
    }
  }
}
