package org.netlife.solver.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.netlife.solver.internal.graph.Arborescence;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.graph.TreePrices;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Route;

/**
 * Cheap trees under some prices, by local search. A tree grows by the cheapest way to its nearest
 * missing target, so it costs at most the number of targets times the least. Under omnidirectional
 * reception a tree is a power for each node, and a node pays only for raising its power. A change
 * takes time O(E) for each sender that it lowers.
 */
public final class TreeLocalSearch {
  /** The mean number of further links that a raised power covers. */
  private static final double JUMP = 10;

  /** Mending may cost so many times what was saved, as it lets other nodes lower their power. */
  private static final double SPEND = 1.3;

  /** The first temperature, as a share of what a sender pays on average. */
  private static final double HEAT = 0.05;

  private final IndexedProblem problem;
  private final Flow flow;
  private final TreePrices prices;
  private final Neighbours out;
  private final SplittableRandom random;
  private final PowerAssignment powers;
  private final int[] reach;

  /** The reach before the change that is being tried. */
  private final int[] before;

  /** By node: whether the change lets it hear a further sender. */
  private final boolean[] gained;

  private final int[] relieved;

  TreeLocalSearch(IndexedProblem problem, Flow flow, TreePrices prices, SplittableRandom random) {
    this.problem = problem;
    this.flow = flow;
    this.prices = prices;
    this.random = random;
    out = problem.links(flow).outgoing();
    powers = new PowerAssignment(problem, flow, prices);
    reach = powers.reach;
    before = new int[problem.nodes];
    gained = new boolean[problem.nodes];
    relieved = new int[problem.nodes];
  }

  public Route fresh() {
    Arrays.fill(reach, 0);
    powers.complete(Double.POSITIVE_INFINITY, PowerAssignment.NONE);
    if (problem.directional) {
      BitSet members = new BitSet();
      Arrays.stream(powers.route().nodes).forEach(members::set);
      return Route.of(problem, flow, Arborescence.cheapest(prices, out, members));
    }
    return powers.leanRoute();
  }

  /** The cheapest tree that simulated annealing meets in so many changes. */
  public Route improve(Route start, int tries) {
    if (problem.directional) {
      return start;
    }
    powers.adopt(start);
    int[] best = reach.clone();
    double price = powers.price();
    double bestPrice = price;
    double hottest = HEAT * price / Arrays.stream(reach).filter(links -> links > 0).count();
    for (int tried = 0; tried < tries; tried++) {
      System.arraycopy(reach, 0, before, 0, reach.length);
      double slack = -hottest * (tries - tried) / tries * Math.log(1 - random.nextDouble());
      boolean changed = random.nextBoolean() ? raiseOne(slack) : dropSome(slack);
      double offered = changed ? powers.price() : Double.POSITIVE_INFINITY;
      if (offered <= price + slack) {
        price = offered;
      } else {
        System.arraycopy(before, 0, reach, 0, reach.length);
      }
      if (price < bestPrice) {
        bestPrice = price;
        System.arraycopy(reach, 0, best, 0, reach.length);
      }
    }
    System.arraycopy(best, 0, reach, 0, reach.length);
    return powers.route();
  }

  private boolean raiseOne(double slack) {
    int node = random.nextInt(problem.nodes);
    int count = out.ends[node].length;
    if (reach[node] == count || !prices.maySend(node)) {
      return false;
    }
    double paid = powers.price(node);
    int further = (int) (-JUMP * Math.log(1 - random.nextDouble()));
    powers.raise(node, Math.min(reach[node] + further, count - 1));
    if (!lowerRelieved(powers.price(node) - paid - slack)) {
      return false;
    }
    powers.lower(node);
    powers.trim();
    return true;
  }

  private boolean dropSome(double slack) {
    int dropped = random.nextInt(problem.nodes);
    while (reach[dropped] == 0) {
      dropped = random.nextInt(problem.nodes);
    }
    double saved = powers.price(dropped);
    reach[dropped] = random.nextBoolean() ? 0 : random.nextInt(reach[dropped]);
    saved -= powers.price(dropped);
    int[] near = out.ends[dropped];
    for (int at = 0, more = random.nextInt(3); more > 0 && at < near.length; at++) {
      if (reach[near[at]] > 0) {
        saved += powers.price(near[at]);
        reach[near[at]] = 0;
        more--;
      }
    }
    if (!powers.complete(SPEND * saved + slack, dropped)) {
      return false;
    }
    powers.trim();
    lowerRelieved(0);
    powers.trim();
    return true;
  }

  /**
   * Lowers the senders whose farthest listener now hears another, in random order. Returns false as
   * soon as they cannot save this much.
   */
  private boolean lowerRelieved(double wanted) {
    Arrays.fill(gained, false);
    for (int node = 0; node < problem.nodes; node++) {
      for (int link = before[node]; link < reach[node]; link++) {
        gained[out.ends[node][link]] = true;
      }
    }
    int count = 0;
    double hope = 0;
    for (int node = 0; node < problem.nodes; node++) {
      if (reach[node] > 0
          && reach[node] <= before[node]
          && gained[out.ends[node][reach[node] - 1]]) {
        relieved[count++] = node;
        hope += powers.price(node);
      }
    }
    while (count > 0 && hope >= wanted) {
      int at = random.nextInt(count);
      int node = relieved[at];
      relieved[at] = relieved[--count];
      powers.lower(node);
      hope -= powers.price(node);
    }
    return hope >= wanted;
  }
}
