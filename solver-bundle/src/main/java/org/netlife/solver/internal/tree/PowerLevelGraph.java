package org.netlife.solver.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.graph.NodeHeap;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.graph.TreePrices;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Route;

/**
 * Orda and Yassour's auxiliary graph (Frame 13 and Fig. 9), with the cheapest way between any two
 * nodes. A node leads to each of its power levels at the price of sending, and a level leads to the
 * nodes that hear it at no price. Building it takes time O(V E log V).
 */
final class PowerLevelGraph {
  private final IndexedProblem problem;
  private final TreePrices prices;
  private final Neighbours out;
  private final ShortestPathTree[] towards;

  /** By first and last node. */
  private final double[][] distance;

  /** Of the branches that have been added. */
  private final PowerAssignment powers;

  /** Ends a search from any depth. */
  static final class TimeIsUpException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Hears of a node's power levels, lowest first. */
  interface LevelVisitor {
    /**
     * Returns whether higher levels can still help.
     *
     * @param onward by node: the price of the way to it from this level. The array is reused.
     */
    boolean visit(int level, double price, double[] onward);
  }

  PowerLevelGraph(IndexedProblem problem, Flow flow, TreePrices prices) {
    this.problem = problem;
    this.prices = prices;
    out = problem.links(0).outgoing();
    powers = new PowerAssignment(problem, flow, prices);
    towards = new ShortestPathTree[problem.nodes];
    distance = new double[problem.nodes][problem.nodes];
    ShortestPathTree.Metric metric =
        new ShortestPathTree.Metric() {
          @Override
          public double via(int sender, int receiver, double cost, double onward) {
            return sending(sender, cost) + onward;
          }

          @Override
          public boolean forwards(int node) {
            return prices.maySend(node);
          }
        };
    for (int last = 0; last < problem.nodes; last++) {
      throwIfStopped();
      towards[last] =
          new ShortestPathTree(
              problem.nodes,
              new int[] {last},
              problem.links(0).links.sweep(),
              metric,
              problem.stop);
      for (int first = 0; first < problem.nodes; first++) {
        distance[first][last] = towards[last].distance(first);
      }
    }
  }

  /** By node: the price of the way to it. The array must not be changed. */
  double[] waysFrom(int node) {
    return distance[node];
  }

  /** Level 0 is the node itself, whose ways each pay for their first link. */
  void forEachLevel(int head, LevelVisitor visitor) {
    throwIfStopped();
    double[] onward = distance[head].clone();
    double[] costs = out.costs[head];
    boolean more = visitor.visit(0, 0, onward) && prices.maySend(head);
    for (int link = 0; more && link < costs.length; link++) {
      double[] fromHearer = distance[out.ends[head][link]];
      for (int node = 0; node < onward.length; node++) {
        onward[node] = fromHearer[node] < onward[node] ? fromHearer[node] : onward[node];
      }
      if (link + 1 == costs.length || costs[link + 1] > costs[link]) {
        more = visitor.visit(link + 1, sending(head, costs[link]), onward);
      }
    }
  }

  /**
   * The spider of least density with this head and at most so many of these feet. Empty if it has
   * no way to any.
   *
   * @param stem the price of the way to the head
   */
  Optional<Branch> bestSpider(int head, double stem, BitSet feet, int most) {
    SpiderChoice choice = new SpiderChoice(head, stem, feet.stream().toArray(), most);
    forEachLevel(head, choice);
    return Optional.ofNullable(choice.best);
  }

  /** Raises the powers along the branch. The way to its head is not added. */
  void add(Branch branch) {
    if (branch.level() > 0) {
      powers.raise(branch.head(), branch.level() - 1);
    }
    if (branch.branches().isEmpty()) {
      branch.feet().stream().forEach(foot -> connect(branch, foot));
    }
    for (Branch further : branch.branches()) {
      connect(branch, further.head());
      add(further);
    }
  }

  /** The tree of the added branches, without the power that it does not need. */
  Route route() {
    powers.flood();
    return powers.leanRoute();
  }

  private void connect(Branch from, int last) {
    int first = from.head();
    for (int link = 0; link < from.level(); link++) {
      int hearer = out.ends[from.head()][link];
      first = distance[hearer][last] < distance[first][last] ? hearer : first;
    }
    if (first != last) {
      Path way = towards[last].way(first, node -> node == last);
      for (int step = 0; step < way.hops(); step++) {
        powers.cover(way.node(step), way.cost(step));
      }
    }
  }

  /** A relay pays to receive only if it sends. */
  private double sending(int sender, double cost) {
    return prices.maySend(sender)
        ? prices.entry(sender) + prices.sending(sender, cost)
        : Double.POSITIVE_INFINITY;
  }

  private void throwIfStopped() {
    problem.stop.throwIfCancelled();
    if (problem.stop.timeIsUp()) {
      throw new TimeIsUpException();
    }
  }

  /** At each level, the best feet are the nearest few. */
  private static final class SpiderChoice implements LevelVisitor {
    private final int head;
    private final double stem;
    private final int[] feet;
    private final int most;
    private double least = Double.POSITIVE_INFINITY;
    private @Nullable Branch best;

    SpiderChoice(int head, double stem, int[] feet, int most) {
      this.head = head;
      this.stem = stem;
      this.feet = feet;
      this.most = Math.min(most, feet.length);
    }

    @Override
    public boolean visit(int level, double price, double[] onward) {
      if (!(stem + price < least * most)) {
        return false;
      }
      // Only a foot that is nearer than the least density so far can help to beat it.
      double saved = 0;
      for (int foot : feet) {
        saved += onward[foot] < least ? least - onward[foot] : 0;
      }
      if (saved > stem + price) {
        choose(level, stem + price, onward);
      }
      return true;
    }

    private void choose(int level, double body, double[] onward) {
      NodeHeap nearest = new NodeHeap(onward);
      Arrays.stream(feet).filter(foot -> onward[foot] < least).forEach(nearest::addOrRaise);
      BitSet chosen = new BitSet();
      double price = body;
      for (int count = 0; count < most && !nearest.isEmpty(); count++) {
        int foot = nearest.removeNearest();
        if (onward[foot] * count > price) {
          break;
        }
        chosen.set(foot);
        price += onward[foot];
      }
      Branch spider = new Branch(head, level, price, chosen, List.of());
      if (spider.density() < least) {
        least = spider.density();
        best = spider;
      }
    }
  }
}
