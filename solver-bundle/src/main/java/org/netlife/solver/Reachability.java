package org.netlife.solver;

import java.util.List;
import java.util.Optional;
import org.netlife.solver.internal.graph.LinkReachability;

/** Which nodes can reach which: what a validator asks before any solve. */
public interface Reachability {
  static Reachability of(Network network) {
    return new LinkReachability(network);
  }

  /**
   * The session's sources that have no route to any of its sinks, or the targets that its tree
   * cannot reach.
   */
  List<Node> stranded(Session session);

  /**
   * The widest hop that the stranded sources cannot avoid: if every radio reached that far, all
   * would have a route. Empty if none is stranded, or the links are stated.
   */
  Optional<Gap> gap(Session session);

  /** The nodes that are no source or sink of these sessions, and cannot forward for any. */
  List<Node> unused(List<Session> sessions);

  /** A hop that is beyond its sender's reach. */
  interface Gap {
    Node from();

    Node to();

    double distance();
  }
}
