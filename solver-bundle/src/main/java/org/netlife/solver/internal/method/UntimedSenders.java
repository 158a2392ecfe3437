package org.netlife.solver.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netlife.solver.Cost;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Radio;
import org.netlife.solver.Session;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.SessionLinks;

/** Finds a power that would be drawn for no time, because nothing says how long a frame takes. */
final class UntimedSenders {
  private UntimedSenders() {}

  /** In a sentence. A payer with a bitrate of its own goes by that. */
  static Optional<String> objection(Problem problem) {
    Network network = problem.network();
    List<Node> nodes = network.nodes();
    if (network.isByTheBit() || nodes.stream().noneMatch(UntimedSenders::needsSendersTime)) {
      return Optional.empty();
    }
    SessionLinks links = new SessionLinks(network);
    List<String> found = new ArrayList<>();
    for (Session session : problem.sessions()) {
      Set<Node> silent = session.isTree() ? Set.of() : Set.copyOf(session.sinks());
      Links.Sweep sweep = links.of(session).sweep();
      for (Node sender : nodes) {
        if (Double.isInfinite(sender.radio().airtimeLimit())
            && !silent.contains(sender)
            && found.isEmpty()) {
          sweep.receiversOf(
              network.indexOf(sender),
              (receiver, cost) -> {
                if (needsSendersTime(nodes.get(receiver))) {
                  found.add(
                      "%s draws a power while it hears %s, whose frames have no time on air. Give the radio of %s a bitrate."
                          .formatted(nodes.get(receiver), sender, sender));
                }
              });
        }
      }
    }
    return found.stream().findFirst();
  }

  private static boolean needsSendersTime(Node node) {
    Radio radio = node.radio();
    return !node.isMains()
        && Double.isInfinite(radio.bitrate())
        && radio.receive().power()
                + radio.overhear().power()
                + radio.miss().orElse(Cost.FREE).power()
            > 0;
  }
}
