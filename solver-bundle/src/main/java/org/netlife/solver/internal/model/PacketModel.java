package org.netlife.solver.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.netlife.solver.Cost;
import org.netlife.solver.Radio;
import org.netlife.solver.internal.graph.Audience;
import org.netlife.solver.internal.graph.AudiencePrices;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.Transmission;
import org.netlife.solver.internal.graph.Transmissions;

/**
 * A real radio. What a bit takes depends on the link's {@link Transmission}, and all who hear it
 * may pay. Only limited resources are loaded.
 *
 * <p>For the bounds on omnidirectional trees, each node has a cap: the least that it pays to
 * overhear or to receive. A sender is charged that cap for each node that hears it, child or not,
 * and a child its least receive cost less the cap.
 */
final class PacketModel extends LinkModel {
  private final Transmissions transmissions;

  /** By node: NaN until it is needed. Threads that race write the same. */
  private final double[] leastReceive;

  private final double[] leastAirtime;
  private final double[] caps;

  /** What a node takes for a bit of a transmission. */
  private interface Amount {
    double of(int node, Transmission sent);
  }

  PacketModel(
      SolveContext context, Links links, ResourceModel resources, Transmissions transmissions) {
    super(context, links, resources);
    this.transmissions = transmissions;

    leastReceive = new double[resources.nodes];
    Arrays.fill(leastReceive, Double.NaN);
    leastAirtime = leastReceive.clone();
    caps = leastReceive.clone();
  }

  @Override
  public void hop(int sender, int receiver, double cost, double bits, Loads loads) {
    Transmission sent = transmissions.over(sender, receiver);
    send(sender, cost, sent, bits, loads);
    receive(receiver, sent, bits, loads);
    overhear(
        sender,
        receiver,
        sent,
        (node, heard) -> node == receiver ? 0 : overheard(node, heard),
        bits * sent.attempts(),
        loads);
  }

  @Override
  public void broadcast(int sender, int[] children, double cost, double bits, Loads loads) {
    int dearest = transmissions.dearest(sender, children);
    Transmission sent = transmissions.over(sender, dearest);
    send(sender, cost, sent, bits, loads);
    BitSet meant = new BitSet();
    for (int child : children) {
      meant.set(child);
      receive(child, sent.receivedAt(transmissions.over(sender, child).receive()), bits, loads);
    }
    overhear(
        sender,
        dearest,
        sent,
        (node, heard) -> meant.get(node) ? 0 : overheard(node, heard),
        bits * sent.attempts(),
        loads);
  }

  @Override
  public void sendInTree(int sender, int receiver, double cost, Loads loads) {
    if (transmissions.omnidirectional) {
      Transmission sent = transmissions.over(sender, receiver);
      send(sender, cost, sent, 1, loads);
      overhear(sender, receiver, sent, this::capped, 1, loads);
    } else {
      hop(sender, receiver, cost, 1, loads);
      receiveInTree(receiver, (resource, amount) -> loads.add(resource, -amount));
    }
  }

  @Override
  public void receiveInTree(int receiver, Loads loads) {
    add(receiver, 1, leastReceiveCost(receiver) - cap(receiver), loads);
    if (resources.isLimited(resources.airtimeOf(receiver))) {
      add(
          resources.airtimeOf(receiver),
          1,
          least(transmissions.arriving(receiver), receiver, this::airtime),
          loads);
    }
  }

  @Override
  public void forEachLoad(Path path, Loads loads) {
    for (int step = 0; step < path.hops(); step++) {
      hop(path.node(step), path.node(step + 1), path.cost(step), 1, loads);
    }
  }

  @Override
  public LinkPrices priced(double[] prices) {
    return new Priced(prices);
  }

  @Override
  public double leastReceiveCost(int receiver) {
    if (Double.isNaN(leastReceive[receiver])) {
      leastReceive[receiver] = least(transmissions.arriving(receiver), receiver, this::received);
    }
    return leastReceive[receiver];
  }

  @Override
  public double leastAirtime(int node) {
    if (Double.isNaN(leastAirtime[node])) {
      leastAirtime[node] =
          Math.min(
              least(transmissions.leaving(node), node, this::airtime),
              least(transmissions.arriving(node), node, this::airtime));
    }
    return leastAirtime[node];
  }

  @Override
  public void mostTimeAt(int node, double sent, double received, Loads loads) {
    if (Double.isFinite(resources.radio(node).airtimeLimit())) {
      List<Transmission> leaving = transmissions.leaving(node);
      loads.add(
          resources.airtimeOf(node),
          sent * most(leaving, node, this::airtime)
              + received * most(transmissions.arriving(node), node, this::airtime));
      if (resources.hasDutyLimits()) {
        loads.add(
            resources.dutyOf(node),
            sent * most(leaving, node, (sender, each) -> sendingTime(each)));
      }
    }
  }

  /**
   * None: a link that is dearer for its sender may spare the receiver, the listeners or the time.
   */
  @Override
  public int[] cheapestToReach(int[] sinks) {
    return new int[0];
  }

  private void send(int sender, double cost, Transmission sent, double bits, Loads loads) {
    add(sender, bits, cost, loads);
    add(resources.airtimeOf(sender), bits, airtime(sender, sent), loads);
    if (resources.hasDutyLimits()) {
      add(resources.dutyOf(sender), bits, sendingTime(sent), loads);
    }
  }

  private void receive(int receiver, Transmission sent, double bits, Loads loads) {
    add(receiver, bits, received(receiver, sent), loads);
    add(resources.airtimeOf(receiver), bits, airtime(receiver, sent), loads);
  }

  private void overhear(
      int sender, int receiver, Transmission sent, Amount each, double attempts, Loads loads) {
    if (transmissions.areOverheard) {
      Audience audience = transmissions.audience(sender, sent);
      for (int at = 0, hearing = audience.hearing(receiver); at < hearing; at++) {
        int node = audience.nodes[at];
        if (loads.counts(node)) {
          add(node, attempts, audience.shares[at] * each.of(node, sent), loads);
        }
      }
    }
  }

  private void add(int resource, double times, double amount, Loads loads) {
    if (amount > 0 && resources.isLimited(resource)) {
      loads.add(resource, times * amount);
    }
  }

  /** An acknowledged link keeps the receiver awake for every attempt. */
  private double received(int node, Transmission sent) {
    Radio radio = resources.radio(node);
    Cost cost = Objects.requireNonNullElse(sent.receive(), radio.receive());
    if (!sent.acknowledged()) {
      return energy(cost, radio, sent);
    }
    double arrivals = sent.attempts() * sent.delivery();
    double misses = sent.attempts() * (1 - sent.delivery());
    return arrivals * energy(cost, radio, sent)
        + misses * energy(radio.miss().orElse(cost), radio, sent);
  }

  /** Of one attempt. A node of a coarse network listens for all its members. */
  private double overheard(int node, Transmission sent) {
    Radio radio = resources.radio(node);
    return resources.members(node) * energy(radio.overhear(), radio, sent);
  }

  private double capped(int node, Transmission sent) {
    return Math.min(cap(node), overheard(node, sent));
  }

  private double cap(int node) {
    if (Double.isNaN(caps[node])) {
      caps[node] =
          transmissions.omnidirectional
              ? Math.min(
                  leastReceiveCost(node),
                  least(transmissions.arriving(node), node, this::overheard))
              : 0;
    }
    return caps[node];
  }

  /** In the unit of the node's limit. */
  private double airtime(int node, Transmission sent) {
    double bitrate = resources.radio(node).bitrate();
    double once =
        bitrate == Double.POSITIVE_INFINITY
            ? sent.timeOnAir()
            : sent.isStated() ? sent.timeOnAir() * bitrate : sent.frame();
    return once / sent.packet() * (sent.acknowledged() ? sent.attempts() : 1);
  }

  private static double sendingTime(Transmission sent) {
    return sent.timeOnAir() / sent.packet() * sent.attempts();
  }

  /** Where the sender has no bitrate, the payer's gives the time on air. */
  private static double energy(Cost cost, Radio payer, Transmission sent) {
    boolean untimed = sent.timeOnAir() == 0 && !sent.isStated();
    return cost.energy(sent.frame(), untimed ? sent.frame() / payer.bitrate() : sent.timeOnAir())
        / sent.packet();
  }

  private static double least(List<Transmission> some, int node, Amount amount) {
    return some.stream().mapToDouble(sent -> amount.of(node, sent)).min().orElse(0);
  }

  private static double most(List<Transmission> some, int node, Amount amount) {
    return some.stream().mapToDouble(sent -> amount.of(node, sent)).max().orElse(0);
  }

  private static double priceOf(Consumer<Loads> loads, double[] prices) {
    double[] sum = {0};
    loads.accept((resource, amount) -> sum[0] += prices[resource] * amount);
    return sum[0];
  }

  private final class Priced implements LinkPrices {
    private final double[] prices;
    private final AudiencePrices listeners;
    private final AudiencePrices cappedListeners;
    private final double[] receiving = new double[resources.nodes];

    Priced(double[] prices) {
      this.prices = prices;
      listeners =
          new AudiencePrices(
              transmissions,
              (node, sent) -> prices[node] == 0 ? 0 : prices[node] * overheard(node, sent));
      cappedListeners =
          new AudiencePrices(transmissions, (node, sent) -> prices[node] * capped(node, sent));
      Arrays.fill(receiving, Double.NaN);
    }

    @Override
    public double via(int sender, int receiver, double cost, double onward) {
      Transmission sent = transmissions.over(sender, receiver);
      double atReceiver =
          (prices[receiver] == 0 ? 0 : prices[receiver] * received(receiver, sent))
              + onAir(receiver, sent);
      return atSender(sender, cost, sent)
          + sent.attempts() * listeners.ofOthers(sender, receiver, sent)
          + (atReceiver + onward);
    }

    @Override
    public boolean forwards(int node) {
      return resources.forwards(node);
    }

    @Override
    public double energy(int node) {
      return prices[node];
    }

    @Override
    public double sending(int sender, int receiver, double cost) {
      if (!transmissions.omnidirectional) {
        return Math.max(0, via(sender, receiver, cost, 0) - receiving(receiver));
      }
      Transmission sent = transmissions.over(sender, receiver);
      return atSender(sender, cost, sent) + cappedListeners.ofAll(sender, receiver, sent);
    }

    @Override
    public double receiving(int receiver) {
      if (Double.isNaN(receiving[receiver])) {
        receiving[receiver] = priceOf(loads -> receiveInTree(receiver, loads), prices);
      }
      return receiving[receiver];
    }

    @Override
    public double reaching(int sender, int[] children, double dearestCost) {
      return priceOf(loads -> broadcast(sender, children, dearestCost, 1, loads), prices);
    }

    private double atSender(int sender, double cost, Transmission sent) {
      double duty =
          resources.hasDutyLimits() ? prices[resources.dutyOf(sender)] * sendingTime(sent) : 0;
      return prices[sender] * cost + onAir(sender, sent) + duty;
    }

    private double onAir(int node, Transmission sent) {
      double price = prices[resources.airtimeOf(node)];
      return price == 0 ? 0 : price * airtime(node, sent);
    }
  }
}
