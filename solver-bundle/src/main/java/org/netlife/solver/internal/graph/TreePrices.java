package org.netlife.solver.internal.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Network;
import org.netlife.solver.Session;

/**
 * What a tree from a source to some targets costs under some prices, for one bit. Every tree pays
 * for the targets' reception, so that is counted apart.
 */
public final class TreePrices {
  public final int nodes;
  public final int source;
  public final BitSet targets;
  public final boolean directional;

  /** What the targets pay to receive. */
  public final double fixed;

  private final LinkPrices prices;
  private final double[] entry;
  private final Links links;
  private final @Nullable Transmissions transmissions;

  /**
   * By sender and cost: the least price of a transmission that costs the sender as much or more.
   */
  private final Map<Integer, Map<Double, Double>> leastFrom = new HashMap<>();

  private Links.@Nullable Sweep everyLink;

  public TreePrices(Network network, Session session, Links links, LinkPrices prices) {
    this.links = links;
    transmissions = links.transmissions().orElse(null);
    this.prices = prices;
    nodes = network.nodes().size();
    source = network.indexOf(session.sources().get(0));
    directional = network.isDirectional();
    targets = new BitSet();
    session.sinks().forEach(target -> targets.set(network.indexOf(target)));
    entry = new double[nodes];

    double sum = 0;
    for (int index = 0; index < nodes; index++) {

      double receiving = index == source ? 0 : prices.receiving(index);
      sum += targets.get(index) ? receiving : 0;
      entry[index] = targets.get(index) ? 0 : receiving;
    }
    fixed = sum;
  }

  public double energy(int node) {
    return prices.energy(node);
  }

  /**
   * Whether sending is priced by the sender's energy, and a charge that is the same for each link.
   */
  public boolean goByTheBit() {
    return transmissions == null;
  }

  /** If not, a tree may cost more than its parts here. */
  public boolean areExact() {
    return transmissions == null || !transmissions.omnidirectional;
  }

  /** Of one transmission. If that serves several children, it does not fall as the cost rises. */
  public double sending(int sender, int receiver, double cost) {
    return transmissions == null || areExact() || transmissions.growsWithCost(sender)
        ? prices.sending(sender, receiver, cost)
        : Objects.requireNonNull(leastFrom.computeIfAbsent(sender, this::leastByCost).get(cost));
  }

  /** Only where prices {@linkplain #goByTheBit() go by the bit}, and so not by the receiver. */
  public double sending(int sender, double cost) {
    return prices.sending(sender, sender, cost);
  }

  /** See {@link LinkPrices#reaching}. */
  double reaching(int sender, int[] children, double dearestCost) {
    return prices.reaching(sender, children, dearestCost);
  }

  /** What a node that is no target pays to receive, if it is in the tree. */
  public double entry(int node) {
    return entry[node];
  }

  public boolean maySend(int node) {
    return node == source || prices.forwards(node);
  }

  private Map<Double, Double> leastByCost(int sender) {
    everyLink = everyLink == null ? links.sweep() : everyLink;
    NavigableMap<Double, Double> byCost = new TreeMap<>();
    everyLink.receiversOf(
        sender,
        (receiver, cost) -> byCost.merge(cost, prices.sending(sender, receiver, cost), Math::min));
    double least = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, Double> level : byCost.descendingMap().entrySet()) {
      least = Math.min(least, level.getValue());
      level.setValue(least);
    }
    // A link that is cheaper only by rounding may be the one that is sent on.
    Map<Double, Double> leastByCost = new HashMap<>();
    byCost
        .keySet()
        .forEach(
            cost ->
                leastByCost.put(
                    cost,
                    byCost.tailMap(cost * Transmissions.EQUALLY_DEAR).values().iterator().next()));
    return leastByCost;
  }
}
