package org.netlife.report.export;

import java.util.ArrayList;
import java.util.List;
import org.netlife.solver.LinkCosts;
import org.netlife.solver.LinkCosts.Hop;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/** Every link that packets of one size can use, stated or implied, by the nodes that pay for it. */
final class UsableHops {
  private final Network network;
  private final List<List<Hop>> leaving = new ArrayList<>();
  private final List<List<Hop>> arriving = new ArrayList<>();
  private final List<List<Hop>> overheard = new ArrayList<>();

  UsableHops(Network network, Session session) {
    this.network = network;
    LinkCosts costs = LinkCosts.of(network, session);
    for (Node node : network.nodes()) {
      leaving.add(costs.from(node));
      arriving.add(new ArrayList<>());
      overheard.add(new ArrayList<>());
    }
    for (List<Hop> hops : leaving) {
      for (Hop hop : hops) {
        arriving.get(network.indexOf(hop.to())).add(hop);
        hop.overhear().keySet().forEach(node -> overheard.get(network.indexOf(node)).add(hop));
      }
    }
  }

  List<Hop> leaving(Node node) {
    return leaving.get(network.indexOf(node));
  }

  List<Hop> arriving(Node node) {
    return arriving.get(network.indexOf(node));
  }

  List<Hop> overheardBy(Node node) {
    return overheard.get(network.indexOf(node));
  }
}
