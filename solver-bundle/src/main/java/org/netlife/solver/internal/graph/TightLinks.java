package org.netlife.solver.internal.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * The links of reduced cost 0, which lie on a cheapest way to some sinks. Each of a series of
 * prices narrows down the links that the ones before it left.
 */
public final class TightLinks {
  /** Two ways whose prices differ by less than this fraction of their terms are equally cheap. */
  private static final double TIE = 1e-10;

  /** A cycle whose price is below 0 by less than this fraction of its terms costs nothing. */
  private static final double FREE_CYCLE = 1e-13;

  public final ShortestPathTree tree;
  private final LinkPrices prices;
  private final LinkPrices magnitudes;

  /** By node: the sum of the absolute terms of its cheapest way's price. */
  private final double[] sizes;

  /** {@code magnitudes} are the absolute values of the prices that the tree was found by. */
  public TightLinks(ShortestPathTree tree, LinkPrices prices, LinkPrices magnitudes) {
    this.tree = tree;
    this.prices = prices;
    this.magnitudes = magnitudes;
    sizes = tree.pricesBy(magnitudes);
  }

  /**
   * The cheapest ways over the links that are tight in all of a series. After the first, prices may
   * be negative.
   */
  public static ShortestPathTree within(
      List<TightLinks> series,
      int size,
      int[] sinks,
      Links.Sweep sweep,
      LinkPrices prices,
      StopSignal stop) {
    ShortestPathTree.Filter filter =
        (sender, receiver, cost) -> allInclude(series, sender, receiver, cost);
    return new ShortestPathTree(size, sinks, sweep, prices, series.isEmpty() ? null : filter, stop);
  }

  public static boolean allInclude(List<TightLinks> series, int sender, int receiver, double cost) {
    for (TightLinks tight : series) {
      if (!tight.includes(sender, receiver, cost)) {
        return false;
      }
    }
    return true;
  }

  public boolean includes(int sender, int receiver, double cost) {
    double reducedCost =
        prices.via(sender, receiver, cost, tree.distance(receiver)) - tree.distance(sender);
    return reducedCost
        <= TIE * magnitudes.via(sender, receiver, cost, sizes[sender] + sizes[receiver]);
  }

  public boolean includes(Path path) {
    return IntStream.range(0, path.hops())
        .allMatch(step -> includes(path.node(step), path.node(step + 1), path.cost(step)));
  }

  /** Of a bit that pays {@code own} at this node and takes its cheapest way. */
  public double priceFrom(int node, double own) {
    double price = own + tree.distance(node);
    // Where a negative price offsets the other, what is left is rounding.
    return own != 0 && Math.abs(price) <= TIE * Math.abs(own) ? 0 : price;
  }

  /** If so, the tree's ways are not the cheapest. */
  public boolean hasNegativeCycle() {
    return IntStream.range(0, sizes.length)
        .anyMatch(node -> tree.cycleGain(node) > FREE_CYCLE * sizes[node]);
  }
}
