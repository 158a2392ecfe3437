package org.netlife.solver.internal.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.netlife.solver.Network;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Cut;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.MinimumEnergyTree;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.graph.TinyTrees;
import org.netlife.solver.internal.graph.TreePrices;
import org.netlife.solver.internal.progress.StopSignal;

/** A lower bound on the price of a session's cheapest tree, for one bit: the best of three. */
final class TreeBound {
  /** Added to the excess, so that weights that cancel against it cannot leave a rounding error. */
  private static final double CANCELLATION = 1e-9;

  private final Network network;
  private final Links links;
  private final TreePrices prices;
  private final StopSignal stop;

  /** {@code byCuts}: whether it would be lower without them. */
  record Least(double price, boolean byCuts) {}

  private TreeBound(Network network, Links links, TreePrices prices, StopSignal stop) {
    this.network = network;
    this.links = links;
    this.prices = prices;
    this.stop = stop;
  }

  /** The prices are not negative. Where they come with no cuts, a small network is searched. */
  static Least of(
      Network network,
      Links links,
      Session session,
      LinkPrices prices,
      List<Cut> cuts,
      StopSignal stop) {
    TreePrices priced = new TreePrices(network, session, links, prices);
    TreeBound bound = new TreeBound(network, links, priced, stop);
    if (!priced.areExact() && priced.nodes <= TinyTrees.MOST_NODES) {
      Neighbours out = new Neighbours(links, priced.nodes, true, priced.nodes, stop);
      return new Least(new TinyTrees(priced, out).price(), false);
    }
    double best = bound.byFarthestTarget();
    if (cuts.isEmpty() && priced.nodes <= MinimumEnergyTree.MOST_NODES) {
      Neighbours out = new Neighbours(links, priced.nodes, true, priced.nodes, stop);
      best =
          Math.max(best, new MinimumEnergyTree(priced, out, stop.withoutTimeLimit()).lowerBound());
    }
    double byCuts = bound.byCuts(cuts);
    return new Least(priced.fixed + Math.max(best, byCuts), byCuts > best);
  }

  /** A tree holds a path to each target. */
  private double byFarthestTarget() {
    ShortestPathTree.Metric outwards =
        new ShortestPathTree.Metric() {
          @Override
          public double via(int child, int parent, double cost, double before) {
            return before + prices.sending(parent, child, cost) + prices.entry(child);
          }

          @Override
          public boolean forwards(int node) {
            return prices.maySend(node);
          }
        };
    int[] source = {prices.source};
    ShortestPathTree paths =
        new ShortestPathTree(prices.nodes, source, links.sweep().reversed(), outwards, stop);
    return prices.targets.stream().mapToDouble(paths::distance).max().orElse(0);
  }

  /**
   * A tree enters every cut, and so earns all their weights. A transmission earns no more than its
   * price plus an excess, and a tree has one transmission for each sender at most, or under
   * directional reception one for each receiver.
   */
  private double byCuts(List<Cut> offered) {
    List<Cut> cuts =
        offered.stream()
            .filter(
                cut ->
                    cut.weight() > 0
                        && !cut.inside().get(prices.source)
                        && cut.inside().intersects(prices.targets))
            .toList();
    double bound = cuts.stream().mapToDouble(Cut::weight).sum();
    Links.Sweep sweep = links.sweep();
    for (int node = 0; node < prices.nodes && !cuts.isEmpty(); node++) {
      stop.throwIfCancelled();
      double excess =
          prices.directional ? excessInto(node, cuts, sweep) : excessFrom(node, cuts, sweep);
      bound -= excess * (1 + CANCELLATION);
    }
    return Double.isFinite(bound) ? bound : 0;
  }

  private double excessInto(int receiver, List<Cut> cuts, Links.Sweep sweep) {
    List<Cut> around = cuts.stream().filter(cut -> cut.inside().get(receiver)).toList();
    double[] excess = {0};
    sweep.sendersTo(
        receiver,
        (sender, cost) -> {
          double earned = -prices.sending(sender, receiver, cost) - prices.entry(receiver);
          for (Cut cut : around) {
            earned += cut.inside().get(sender) ? 0 : cut.weight();
          }
          excess[0] = prices.maySend(sender) ? Math.max(excess[0], earned) : excess[0];
        });
    return excess[0];
  }

  private double excessFrom(int sender, List<Cut> cuts, Links.Sweep sweep) {
    double[] costTo = new double[network.nodes().size()];
    Arrays.fill(costTo, Double.POSITIVE_INFINITY);
    Map<Double, Integer> receiverAt = new HashMap<>();
    sweep.receiversOf(
        sender,
        (receiver, cost) -> {
          costTo[receiver] = Math.min(costTo[receiver], cost);
          receiverAt.put(cost, receiver);
        });
    SortedMap<Double, Double> weightByCost = new TreeMap<>();
    for (Cut cut : cuts) {
      if (prices.maySend(sender) && !cut.inside().get(sender)) {
        weightByCost.merge(
            cut.inside().stream().mapToDouble(node -> costTo[node]).min().orElseThrow(),
            cut.weight(),
            Double::sum);
      }
    }
    double earned = 0;
    double excess = 0;
    for (Map.Entry<Double, Double> level :
        weightByCost.headMap(Double.POSITIVE_INFINITY).entrySet()) {
      earned += level.getValue();
      int receiver = Objects.requireNonNull(receiverAt.get(level.getKey()));
      excess =
          Math.max(
              excess,
              earned - prices.sending(sender, receiver, level.getKey()) - prices.entry(sender));
    }
    return excess;
  }
}
