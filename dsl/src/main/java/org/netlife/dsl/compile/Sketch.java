package org.netlife.dsl.compile;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netlife.dsl.net.Layout;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.Place;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.syntax.Salvage;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/**
 * The nodes, links and sessions that can be read from a model, whatever its errors. It is for
 * drawing only: a battery or a cost with an error has a stand-in.
 */
public record Sketch(Network network, List<Session> sessions) {
  public static final Sketch EMPTY = new Sketch(Network.withLinks(List.of(), List.of()), List.of());

  /** A node is left out while its name or its place has an error, or it is the odd one unplaced. */
  static Sketch ofFaulty(
      Reporter reporter, List<DeclaredNode> nodes, List<Link> links, List<Session> sessions) {
    Map<NodeSet, Boolean> readable = new HashMap<>();
    List<Node> shown =
        nodes.stream()
            .filter(
                each -> readable.computeIfAbsent(each.statement(), s -> isReadable(reporter, s)))
            .map(DeclaredNode::node)
            .toList();
    List<Node> placed = shown.stream().filter(node -> node.position().isPresent()).toList();
    boolean byPlace = !placed.isEmpty() && (links.isEmpty() || 2 * placed.size() > shown.size());
    Set<Node> kept = new LinkedHashSet<>(byPlace ? placed : shown);
    return new Sketch(
        Network.withLinks(
            List.copyOf(kept),
            links.stream()
                .filter(link -> kept.contains(link.from()) && kept.contains(link.to()))
                .toList()),
        sessions);
  }

  private static boolean isReadable(Reporter reporter, NodeSet statement) {
    return !Salvage.isStandIn(statement.getName())
        && statement.eContents().stream()
            .filter(part -> part instanceof Place || part instanceof Layout)
            .flatMap(part -> part.eContents().stream())
            .allMatch(
                figure -> ((Quantity) figure).getNumber() != null && !reporter.hasErrorIn(figure));
  }
}
