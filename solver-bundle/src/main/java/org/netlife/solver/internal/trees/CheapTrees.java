package org.netlife.solver.internal.trees;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.graph.NodeQueue;
import org.netlife.solver.internal.graph.TreePrices;

/**
 * Cheap trees under some prices, by local search. A tree grows by the cheapest way to its nearest
 * missing target, so it costs at most the number of targets times the least. Under omnidirectional
 * reception a tree is a power for each node, and a node pays only for raising its power.
 */
final class CheapTrees {
  private final Field field;
  private final Flow flow;
  private final TreePrices prices;
  private final Neighbours out;
  private final Random random;
  private final int targetCount;
  private final boolean[] target;

  /** Of the tree last grown, by node. */
  private final int[] parents;

  private final double[] costs;
  private final int[] order;

  CheapTrees(Field field, Flow flow, TreePrices prices, Random random) {
    this.field = field;
    this.flow = flow;
    this.prices = prices;
    this.random = random;
    out = field.outgoing();
    targetCount = flow.ends().cardinality();
    target = new boolean[field.nodes];
    flow.ends().stream().forEach(node -> target[node] = true);
    parents = new int[field.nodes];
    costs = new double[field.nodes];
    order = new int[field.nodes];
  }

  Route fresh() {
    double[] powers = silence();
    grow(powers, -1);
    if (field.directional) {
      BitSet members = new BitSet();
      Arrays.stream(route().nodes).forEach(members::set);
      return new Arborescence(prices, out, members).route(field, flow);
    }
    shrink(powers);
    return route();
  }

  /** Tries so many changes to the tree, and keeps each that makes it cheaper. */
  Route improve(Route start, int tries) {
    if (field.directional) {
      return start;
    }
    double[] best = silence();
    for (int step = 1; step < start.nodes.length; step++) {
      best[start.parents[step]] = Math.max(best[start.parents[step]], start.costs[step]);
    }
    double bestPrice = price(best);
    for (int tried = 0; tried < tries; tried++) {
      double[] powers = best.clone();
      if (random.nextInt(3) == 0) {
        raiseOne(powers);
      } else {
        dropSome(powers);
      }
      double price = price(powers);
      if (price <= bestPrice) {
        best = powers;
        bestPrice = price;
      }
    }
    grow(best, -1);
    return route();
  }

  private void raiseOne(double[] powers) {
    int node = random.nextInt(field.nodes);
    if (out.ends[node].length > 0 && prices.maySend(node)) {
      int at = 0;
      while (at < out.ends[node].length && out.costs[node][at] <= powers[node]) {
        at++;
      }
      at += (int) (-6 * Math.log(1 - random.nextDouble()));
      powers[node] = out.costs[node][Math.min(at, out.ends[node].length - 1)];
      shrinkOthers(powers, node);
      lower(powers, node);
      grow(powers, -1);
    }
  }

  private void dropSome(double[] powers) {
    int[] senders = IntStream.range(0, field.nodes).filter(node -> powers[node] >= 0).toArray();
    int dropped = senders[random.nextInt(senders.length)];
    powers[dropped] = -1;
    for (int at = 0, more = random.nextInt(3); more > 0 && at < out.ends[dropped].length; at++) {
      if (powers[out.ends[dropped][at]] >= 0) {
        powers[out.ends[dropped][at]] = -1;
        more--;
      }
    }
    grow(powers, dropped);
    shrink(powers);
  }

  private void shrink(double[] powers) {
    shrinkOthers(powers, -1);
    grow(powers, -1);
  }

  /** The dearest first. */
  private void shrinkOthers(double[] powers, int kept) {
    IntStream.range(0, field.nodes)
        .filter(node -> powers[node] >= 0 && node != kept)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -prices.sending(node, powers[node])))
        .forEachOrdered(node -> lower(powers, node));
  }

  /** To the least power with which every target still hears. */
  private void lower(double[] powers, int node) {
    boolean[] heard = new boolean[field.nodes];
    heard[flow.source()] = true;
    order[0] = flow.source();
    powers[node] = -1;
    int count = 1;
    int missing = targetCount;
    for (int done = 0, raised = 0; missing > 0; ) {
      boolean stuck = done == count;
      int sender = stuck ? node : order[done++];
      int[] ends = out.ends[sender];
      if (stuck) {
        while (heard[ends[raised]]) {
          raised++;
        }
        powers[node] = out.costs[node][raised];
      }
      for (int at = stuck ? raised : 0;
          at < ends.length && out.costs[sender][at] <= powers[sender];
          at++) {
        if (!heard[ends[at]]) {
          heard[ends[at]] = true;
          order[count++] = ends[at];
          missing -= target[ends[at]] ? 1 : 0;
        }
      }
    }
  }

  /**
   * Completes the tree that the powers give, and sets them to what it needs. The shunned node pays
   * a surcharge, so that it sends only if it must.
   */
  private void grow(double[] powers, int shunned) {
    double[] keys = new double[field.nodes];
    double[] unpaid = new double[field.nodes];
    int[] next = new int[field.nodes];
    Arrays.fill(parents, -1);
    parents[flow.source()] = flow.source();
    NodeQueue queue = new NodeQueue(keys);
    IntConsumer offer =
        sender -> {
          int[] ends = out.ends[sender];
          while (next[sender] < ends.length && parents[ends[next[sender]]] >= 0) {
            next[sender]++;
          }
          if (next[sender] < ends.length && prices.maySend(sender)) {
            double step = step(sender, out.costs[sender][next[sender]], powers[sender]);
            keys[sender] = unpaid[sender] + (sender == shunned ? 1e3 * step : step);
            queue.addOrMove(sender);
          }
        };
    offer.accept(flow.source());
    for (int missing = targetCount; missing > 0; ) {
      int sender = queue.removeNearest();
      int node = out.ends[sender][next[sender]];
      if (parents[node] < 0) {
        parents[node] = sender;
        costs[node] = out.costs[sender][next[sender]];
        unpaid[node] = keys[sender] + prices.entry(node);
        missing -= target[node] ? 1 : 0;
        for (int child = node;
            target[node] && child != flow.source() && (child == node || unpaid[child] > 0);
            child = parents[child]) {
          unpaid[child] = 0;
          powers[parents[child]] = Math.max(powers[parents[child]], costs[child]);
          offer.accept(child);
          offer.accept(parents[child]);
        }
        offer.accept(node);
      }
      offer.accept(sender);
    }
    keepNeeded(powers);
  }

  private void keepNeeded(double[] powers) {
    Arrays.fill(powers, -1);
    boolean[] needed = new boolean[field.nodes];
    for (int end = 0; end < field.nodes; end++) {
      for (int node = end;
          target[end] && node != flow.source() && !needed[node];
          node = parents[node]) {
        needed[node] = true;
        powers[parents[node]] = Math.max(powers[parents[node]], costs[node]);
      }
    }
  }

  private double step(int sender, double cost, double power) {
    if (field.directional || power < 0) {
      return prices.sending(sender, cost);
    }
    return cost <= power ? 0 : prices.sending(sender, cost) - prices.sending(sender, power);
  }

  private double price(double[] powers) {
    double price = 0;
    for (int node = 0; node < field.nodes; node++) {
      price += powers[node] < 0 ? 0 : prices.sending(node, powers[node]) + prices.entry(node);
    }
    return price;
  }

  /** A power of -1 is none. */
  private double[] silence() {
    double[] powers = new double[field.nodes];
    Arrays.fill(powers, -1);
    return powers;
  }

  private Route route() {
    return Route.tree(field, flow.source(), flow.ends(), parents, node -> costs[node]);
  }
}
