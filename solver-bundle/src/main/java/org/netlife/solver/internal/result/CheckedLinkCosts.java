package org.netlife.solver.internal.result;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.netlife.solver.Link;
import org.netlife.solver.LinkCosts;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Session;
import org.netlife.solver.internal.check.EnergyModel;
import org.netlife.solver.internal.check.LinkRules;
import org.netlife.solver.internal.graph.SessionLinks;

/** Shows the account by which replay charges a plan. */
public final class CheckedLinkCosts implements LinkCosts {
  private final Network network;
  private final LinkRules rules;

  public CheckedLinkCosts(Network network, Session session) {
    this.network = network;
    rules = new LinkRules(network, session, new SessionLinks(network));
  }

  @Override
  public synchronized Optional<Hop> between(Node sender, Node receiver) {
    network.indexOf(sender);
    network.indexOf(receiver);
    return rules.find(sender, receiver).map(this::costsOf);
  }

  @Override
  public synchronized List<Hop> from(Node sender) {
    return rules.near(sender).stream()
        .flatMap(receiver -> between(sender, receiver).stream())
        .toList();
  }

  private Hop costsOf(LinkRules.Hop hop) {
    Link link = hop.link();
    return new Hop(
        link.from(),
        link.to(),
        link.cost(),
        EnergyModel.receive(hop.sent(), link.to().radio()),
        EnergyModel.airtime(hop.sent(), link.from().radio()),
        EnergyModel.airtime(hop.sent(), link.to().radio()),
        EnergyModel.sendingTime(hop.sent()),
        Collections.unmodifiableMap(rules.overheard(hop, link.to()::equals)));
  }
}
