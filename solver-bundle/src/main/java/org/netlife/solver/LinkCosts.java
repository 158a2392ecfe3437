package org.netlife.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netlife.solver.internal.result.CheckedLinkCosts;

/** What one session's bits cost on each link, as the check of a result counts it. */
public interface LinkCosts {
  /** The session needs a packet size if the network {@linkplain Network#needsPacketSize() does}. */
  static LinkCosts of(Network network, Session session) {
    network.requirePacketSize(session);
    return new CheckedLinkCosts(network, session);
  }

  /** Empty if there is no link that the session can use. */
  Optional<Hop> between(Node sender, Node receiver);

  /** The links that the session can use, in the order of the network's nodes. */
  List<Hop> from(Node sender);

  /**
   * What one bit of a packet takes to arrive, with its share of the header and of the repeats.
   *
   * @param send the sender's energy
   * @param receive the receiver's energy
   * @param senderAirtime in the unit of the sender's {@link Radio#airtimeLimit()}
   * @param receiverAirtime in the unit of the receiver's
   * @param sendingTime what counts against the sender's {@link Radio#duty()}
   * @param overhear the energy of each other node that pays
   */
  record Hop(
      Node from,
      Node to,
      double send,
      double receive,
      double senderAirtime,
      double receiverAirtime,
      double sendingTime,
      Map<Node, Double> overhear) {}
}
