package org.netlife.solver.internal.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.netlife.solver.Cost;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Radio;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.Transmission;

/**
 * What a bit of a packet costs whom, as the check sees it. The searches have their own account of
 * this, and the two share no code, so that a slip in one is caught by the other.
 */
public final class EnergyModel {
  private EnergyModel() {}

  /**
   * What each sender pays for a bit: for its dearest link, or under directional reception for all.
   */
  public static Map<Node, Double> sendCosts(List<Link> route, boolean directional) {
    Map<Node, Double> costs = new LinkedHashMap<>();
    route.forEach(
        link -> costs.merge(link.from(), link.cost(), directional ? Double::sum : Math::max));
    return costs;
  }

  /** With the attempts that do not arrive, if the receiver is awake for them. */
  public static double receive(Transmission sent, Radio receiver) {
    Cost taking = sent.receive() == null ? receiver.receive() : sent.receive();
    double arrived = perBit(taking, sent, receiver);
    if (!sent.acknowledged()) {
      return arrived;
    }
    double missed = perBit(receiver.miss().orElse(taking), sent, receiver);
    return sent.attempts() * (sent.delivery() * arrived + (1 - sent.delivery()) * missed);
  }

  /** For one attempt. */
  static double overhear(Transmission sent, Radio listener) {
    return perBit(listener.overhear(), sent, listener);
  }

  /** At either end, in the unit of the radio's limit. It is 0 if there is none. */
  public static double airtime(Transmission sent, Radio end) {
    double limit = end.airtimeLimit();
    if (Double.isInfinite(limit)) {
      return 0;
    }
    double once =
        sent.isStated() || Double.isInfinite(end.bitrate())
            ? sent.timeOnAir() * limit
            : sent.frame();
    return (sent.acknowledged() ? sent.attempts() : 1) * once / sent.packet();
  }

  /** What counts against the sender's duty limit. */
  public static double sendingTime(Transmission sent) {
    return sent.attempts() * sent.timeOnAir() / sent.packet();
  }

  /** Over any link. A bound may rest on it. */
  static double leastReceiveCost(Network network, Links links, int node) {
    Radio radio = network.nodes().get(node).radio();
    return links
        .transmissions()
        .map(all -> least(all.arriving(node), sent -> receive(sent, radio)))
        .orElseGet(radio::receiveCost);
  }

  static double least(List<Transmission> some, ToDoubleFunction<Transmission> amount) {
    return some.stream().mapToDouble(amount).min().orElse(0);
  }

  static LinkPrices priced(Network network, Links links, Certificate.DualPrices prices) {
    return links
        .transmissions()
        .<LinkPrices>map(all -> new PacketPrices(network, all, prices))
        .orElseGet(() -> byTheBit(network.nodes(), prices.energy(), prices.airtime()));
  }

  /** The prices are by node. A bit takes one unit of airtime at each end of a link. */
  private static LinkPrices byTheBit(List<Node> nodes, double[] energy, double[] airtime) {
    double[] receiving = new double[nodes.size()];
    Arrays.setAll(
        receiving, node -> energy[node] * nodes.get(node).radio().receiveCost() + airtime[node]);
    return new LinkPrices() {
      @Override
      public double via(int sender, int receiver, double cost, double onward) {
        return sending(sender, receiver, cost) + (receiving[receiver] + onward);
      }

      @Override
      public boolean forwards(int node) {
        return !nodes.get(node).isLeaf();
      }

      @Override
      public double energy(int node) {
        return energy[node];
      }

      @Override
      public double sending(int sender, int receiver, double cost) {
        return energy[sender] * cost + airtime[sender];
      }

      @Override
      public double receiving(int receiver) {
        return receiving[receiver];
      }
    };
  }

  private static double perBit(Cost cost, Transmission sent, Radio payer) {
    double time =
        sent.isStated() || sent.timeOnAir() > 0 ? sent.timeOnAir() : sent.frame() / payer.bitrate();
    return cost.energy(sent.frame(), time) / sent.packet();
  }
}
