package org.netlife.solver.internal.model;

import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.graph.Frontiers;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.graph.Path;

/**
 * The links of one kind of traffic, and what a bit takes from the resources on them. With {@link
 * ResourceModel} it is the searches' only energy arithmetic.
 */
public abstract class LinkModel {
  /**
   * A denser network keeps only so many of its cheapest links in lists, or a few dozen for each
   * node.
   */
  private static final int MOST_LINKS = 1_000_000;

  public final Links links;
  final ResourceModel resources;

  private final SolveContext context;
  private @Nullable Frontiers frontiers;
  private @Nullable Neighbours outgoing;
  private @Nullable Neighbours incoming;

  LinkModel(SolveContext context, Links links, ResourceModel resources) {
    this.context = context;
    this.links = links;
    this.resources = resources;
  }

  static LinkModel of(SolveContext context, Links links, ResourceModel resources) {
    return links
        .transmissions()
        .<LinkModel>map(all -> new PacketModel(context, links, resources, all))
        .orElseGet(() -> new BitModel(context, links, resources));
  }

  /** The loads of so many bits over one link, whose sender pays {@code cost} for each. */
  public abstract void hop(int sender, int receiver, double cost, double bits, Loads loads);

  /** The same for one transmission to several children. {@code cost} is that of the dearest. */
  public abstract void broadcast(int sender, int[] children, double cost, double bits, Loads loads);

  /** The loads that {@link LinkPrices#sending} prices. */
  public abstract void sendInTree(int sender, int receiver, double cost, Loads loads);

  /** The loads that {@link LinkPrices#receiving} prices. */
  public abstract void receiveInTree(int receiver, Loads loads);

  /** What one bit over the path takes from the limited resources. It may name one several times. */
  public abstract void forEachLoad(Path path, Loads loads);

  /** Keeps the array, which must not change while the result is in use. That serves one thread. */
  public abstract LinkPrices priced(double[] prices);

  /** The least over all links, for heuristics and bounds that do not know the link. */
  public abstract double leastReceiveCost(int receiver);

  /** The least that a bit takes each time that the node sends or receives it. */
  public abstract double leastAirtime(int node);

  /** The most airtime and duty that these bits could take at the node, over any of its links. */
  public abstract void mostTimeAt(int node, double sent, double received, Loads loads);

  /**
   * The sinks at which no bit could arrive more cheaply, if a link that costs its sender more than
   * the link to one of them cannot help.
   */
  public abstract int[] cheapestToReach(int[] sinks);

  /** Whether only a link's ends pay, and the receiver the same on every link. */
  public final boolean goesByTheBit() {
    return links.transmissions().isEmpty();
  }

  /** Whether any node pays for what is sent to another. */
  public final boolean areOverheard() {
    return links.transmissions().filter(all -> all.areOverheard).isPresent();
  }

  /** Whether a bit over this link costs no battery anything. */
  public final boolean isFree(int sender, int receiver, double cost) {
    if (cost > 0 && resources.isLimited(sender)) {
      return false;
    }
    boolean[] drains = {false};
    hop(
        sender,
        receiver,
        cost,
        1,
        (resource, amount) ->
            drains[0] |=
                amount > 0 && resources.isEnergy(resource) && resources.isLimited(resource));
    return !drains[0];
  }

  /** A search of the links that may be on the cheapest ways to these sinks. */
  public final Links.Sweep sweepTowards(int[] sinks) {
    return links.sweepTowards(cheapestToReach(sinks));
  }

  public final Frontiers frontiers() {
    frontiers =
        frontiers == null
            ? new Frontiers(context.problem().network(), links, context.stop())
            : frontiers;
    return frontiers;
  }

  public final Neighbours outgoing() {
    outgoing = outgoing == null ? neighbours(true) : outgoing;
    return outgoing;
  }

  public final Neighbours incoming() {
    incoming = incoming == null ? neighbours(false) : incoming;
    return incoming;
  }

  private Neighbours neighbours(boolean out) {
    return new Neighbours(
        links, resources.nodes, out, Math.max(40, MOST_LINKS / resources.nodes), context.stop());
  }
}
