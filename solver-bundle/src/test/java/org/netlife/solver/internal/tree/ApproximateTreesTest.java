package org.netlife.solver.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.progress.StopSignal;

/** The two searches for a cheap tree, against the cheapest. */
class ApproximateTreesTest {
  private static final double NO_LINK = Double.POSITIVE_INFINITY;
  private static final int SEEDS = Integer.getInteger("netlife.seeds", 150);

  @Test
  void spidersAreWithinTheirFactorOfBruteForce() {
    assertWithinFactor(true, SpiderGreedy::new, targets -> 2 * (1 + Math.log(targets)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theRecursiveGreedyIsWithinItsFactorOfBruteForce(int depth) {
    assertWithinFactor(
        false,
        problem -> new RecursiveGreedy(problem, depth),
        targets -> depth * (depth - 1) * Math.pow(targets, 1.0 / depth));
  }

  /**
   * Each of 60 targets has a relay of its own at the price 1, and a hub reaches them all at 1.01. A
   * search that takes the nearest target first pays 60, which is beyond every factor here.
   */
  @Test
  void oneDearTransmissionBeatsManyCheapOnes() {
    double[][] costs = noLinks(122);
    costs[0][1] = 0;
    for (int relay = 2; relay < 62; relay++) {
      costs[0][relay] = 0;
      costs[relay][relay + 60] = 1;
      costs[1][relay + 60] = 1.01;
    }
    IndexedProblem problem = problem(costs, IntStream.range(1, 122).toArray());

    assertThat(price(new SpiderGreedy(problem))).isEqualTo(1.01);
    assertThat(price(new RecursiveGreedy(problem, 2))).isEqualTo(1.01);
  }

  /**
   * A trunk of price 4 leads to three hubs, which each reach three targets at 1: 7 in all. A spider
   * pays for the trunk with one hub, or for a hub's transmission with each foot, so it finds no
   * density below 1. It takes the relays that reach one target each at 0.9 instead.
   */
  @Test
  void aDeeperSearchSeesATrunkThatSeveralHubsShare() {
    double[][] costs = noLinks(23);
    costs[0][1] = 0;
    for (int target = 14; target < 23; target++) {
      int hub = 2 + target % 3;
      costs[1][hub] = 4;
      costs[hub][target] = 1;
      costs[0][target - 9] = 0;
      costs[target - 9][target] = 0.9;
    }
    IndexedProblem problem = problem(costs, IntStream.range(14, 23).toArray());

    assertThat(price(new RecursiveGreedy(problem, 2))).isBetween(8.099, 8.101);
    assertThat(price(new RecursiveGreedy(problem, 3))).isEqualTo(7);
  }

  private static void assertWithinFactor(
      boolean broadcast,
      Function<IndexedProblem, ApproximateTrees> search,
      IntToDoubleFunction factor) {
    int cheapest = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int size = 5 + random.nextInt(8);
      double[][] costs = noLinks(size);
      for (int to = 1; to < size; to++) {
        for (int from = 0; from < size; from++) {
          if (from != to && (from == to - 1 || random.nextBoolean())) {
            costs[from][to] = seed % 2 == 0 ? random.nextInt(6) : Math.exp(6 * random.nextDouble());
          }
        }
      }
      int[] targets =
          IntStream.range(1, size)
              .filter(node -> broadcast || node == size - 1 || random.nextBoolean())
              .toArray();
      double[] prices = new double[2 * size];
      Arrays.setAll(prices, node -> node < size ? random.nextInt(8) : 0);
      double least = leastPrice(costs, prices, targets);

      double found =
          search.apply(problem(costs, targets)).cheap(prices).orElseThrow().price(prices);

      assertThat(found)
          .as("seed %d", seed)
          .isBetween(least * (1 - 1e-12), least * factor.applyAsDouble(targets.length));
      cheapest += found <= least * (1 + 1e-12) ? 1 : 0;
    }
    assertThat(cheapest).isGreaterThan(SEEDS / 2);
  }

  /** Tries every transmission from every set of nodes that have heard. */
  private static double leastPrice(double[][] costs, double[] prices, int[] targets) {
    int size = costs.length;
    int wanted = Arrays.stream(targets).map(target -> 1 << target).sum();
    double[] rest = new double[1 << size];
    for (int heard = rest.length - 1; heard > 0; heard -= 2) {
      rest[heard] = (heard & wanted) == wanted ? 0 : NO_LINK;
      for (int sender = 0; sender < size; sender++) {
        for (double power : costs[sender]) {
          int after = heard;
          for (int node = 0; node < size && power < NO_LINK; node++) {
            after |= costs[sender][node] <= power ? 1 << node : 0;
          }
          if ((heard >> sender & 1) == 1 && after != heard) {
            rest[heard] = Math.min(rest[heard], prices[sender] * power + rest[after]);
          }
        }
      }
    }
    return rest[1];
  }

  private static double price(ApproximateTrees search) {
    double[] prices = new double[2 * search.problem.nodes];
    Arrays.fill(prices, 0, search.problem.nodes, 1);
    return search.cheap(prices).orElseThrow().price(prices);
  }

  private static double[][] noLinks(int size) {
    double[][] costs = new double[size][size];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, NO_LINK));
    return costs;
  }

  /** Node 0 is the source. */
  private static IndexedProblem problem(double[][] costs, int[] targets) {
    List<Node> nodes =
        IntStream.range(0, costs.length)
            .mapToObj(node -> Node.onBattery("n" + node, 1).build())
            .toList();
    List<Link> links = new ArrayList<>();
    for (int from = 0; from < costs.length; from++) {
      for (int to = 0; to < costs.length; to++) {
        if (costs[from][to] < NO_LINK) {
          links.add(Link.of(nodes.get(from), nodes.get(to), costs[from][to]));
        }
      }
    }
    Network network = Network.withLinks(nodes, links);
    Session session =
        Session.multicast(
            "s", nodes.get(0), Arrays.stream(targets).mapToObj(nodes::get).toList(), 1);
    Options options = Options.defaults();
    return IndexedProblem.byFlow(
        new SolveContext(
            Problem.maximizeLifetime(network, List.of(session)),
            options,
            new SessionLinks(network),
            List.of(),
            new StopSignal(options)));
  }
}
