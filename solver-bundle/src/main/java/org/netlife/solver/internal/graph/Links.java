package org.netlife.solver.internal.graph;

import java.util.Optional;
import org.netlife.solver.Network;

/** The links of a network, with nodes as indices. */
public interface Links {
  /** Of a network that goes by the bit. {@link SessionLinks} serves any. */
  static Links of(Network network) {
    return network
        .statedLinks()
        .<Links>map(links -> new StatedLinks(network, links))
        .orElseGet(() -> new ImpliedLinks(network.nodes()));
  }

  /** Empty if the network goes by the bit. */
  Optional<Transmissions> transmissions();

  /** Starts a search in which every node is open. */
  Sweep sweep();

  /**
   * The same, but it may leave out a link that costs its sender at least as much as the link to one
   * of these nodes. Links to the cheapest of them stay.
   */
  default Sweep sweepTowards(int[] targets) {
    return sweep();
  }

  /** One search's view: a node that is closed is not offered again. */
  interface Sweep {
    void close(int node);

    /** Offers each open node that can send to {@code receiver}. The visitor may close it. */
    void sendersTo(int receiver, Visitor visitor);

    /** Offers each open node that {@code sender} can send to. The visitor may close it. */
    void receiversOf(int sender, Visitor visitor);

    /** The same search, with every link turned round. */
    default Sweep reversed() {
      return new Sweep() {
        @Override
        public void close(int node) {
          Sweep.this.close(node);
        }

        @Override
        public void sendersTo(int receiver, Visitor visitor) {
          Sweep.this.receiversOf(receiver, visitor);
        }

        @Override
        public void receiversOf(int sender, Visitor visitor) {
          Sweep.this.sendersTo(sender, visitor);
        }
      };
    }
  }

  /** Hears of the node at a link's other end, and of the sender's cost for a bit. */
  interface Visitor {
    void visit(int node, double cost);
  }
}
