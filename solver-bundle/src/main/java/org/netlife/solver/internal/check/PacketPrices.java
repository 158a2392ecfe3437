package org.netlife.solver.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Radio;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.graph.AudiencePrices;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Transmission;
import org.netlife.solver.internal.graph.Transmissions;

/**
 * What the check charges a bit of a packet on each link.
 *
 * <p>A child in an omnidirectional tree receives and does not overhear, so the price of a tree is
 * no sum over senders and nodes. For a lower bound that is one, each node has a cap, which is no
 * more than it ever pays to receive. A sender is charged for all who hear it, but no more than the
 * cap for any. A child is charged its least receive cost less the cap.
 */
final class PacketPrices implements LinkPrices {
  private final List<Node> nodes;
  private final Transmissions transmissions;
  private final Certificate.DualPrices prices;
  private final AudiencePrices listeners;
  private final AudiencePrices cappedListeners;

  /** By node: NaN until it is needed. */
  private final double[] caps;

  private final double[] receiving;

  PacketPrices(Network network, Transmissions transmissions, Certificate.DualPrices prices) {
    nodes = network.nodes();
    this.transmissions = transmissions;
    this.prices = prices;
    listeners =
        new AudiencePrices(
            transmissions, (node, sent) -> energy(node) * EnergyModel.overhear(sent, radio(node)));
    cappedListeners =
        new AudiencePrices(
            transmissions,
            (node, sent) ->
                energy(node) * Math.min(cap(node), EnergyModel.overhear(sent, radio(node))));
    caps = new double[nodes.size()];
    Arrays.fill(caps, Double.NaN);
    receiving = caps.clone();
  }

  @Override
  public double via(int sender, int receiver, double cost, double onward) {
    Transmission sent = transmissions.over(sender, receiver);
    return atSender(sender, cost, sent)
        + sent.attempts() * listeners.ofOthers(sender, receiver, sent)
        + (atReceiver(receiver, sent) + onward);
  }

  @Override
  public boolean forwards(int node) {
    return !nodes.get(node).isLeaf();
  }

  @Override
  public double energy(int node) {
    return prices.energy()[node];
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
  public double receiving(int node) {
    if (Double.isNaN(receiving[node])) {
      receiving[node] =
          energy(node) * (least(node, EnergyModel::receive) - cap(node))
              + prices.airtime()[node] * least(node, EnergyModel::airtime);
    }
    return receiving[node];
  }

  @Override
  public double reaching(int sender, int[] children, double dearestCost) {
    int dearest = transmissions.dearest(sender, children);
    Transmission sent = transmissions.over(sender, dearest);
    double price = atSender(sender, dearestCost, sent);
    for (int child : children) {
      price += atReceiver(child, sent.receivedAt(transmissions.over(sender, child).receive()));
    }
    IntPredicate isChild = node -> Arrays.binarySearch(children, node) >= 0;
    return price + sent.attempts() * listeners.without(isChild, sender, dearest, sent);
  }

  private double atSender(int sender, double cost, Transmission sent) {
    return energy(sender) * cost
        + airtime(sender, sent)
        + prices.duty()[sender] * EnergyModel.sendingTime(sent);
  }

  private double atReceiver(int receiver, Transmission sent) {
    return energy(receiver) * EnergyModel.receive(sent, radio(receiver)) + airtime(receiver, sent);
  }

  private double airtime(int node, Transmission sent) {
    double price = prices.airtime()[node];
    return price == 0 ? 0 : price * EnergyModel.airtime(sent, radio(node));
  }

  private double cap(int node) {
    if (Double.isNaN(caps[node])) {
      caps[node] =
          transmissions.omnidirectional
              ? Math.min(least(node, EnergyModel::receive), least(node, EnergyModel::overhear))
              : 0;
    }
    return caps[node];
  }

  private double least(int node, ToDoubleBiFunction<Transmission, Radio> amount) {
    return EnergyModel.least(
        transmissions.arriving(node), sent -> amount.applyAsDouble(sent, radio(node)));
  }

  private Radio radio(int node) {
    return nodes.get(node).radio();
  }
}
