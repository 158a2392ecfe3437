package org.netlife.dsl.compile.network;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.RadioBlock;
import org.netlife.dsl.net.SingleNode;
import org.netlife.solver.Node;
import org.netlife.solver.Position;
import org.netlife.solver.Session;

/** Checks that places and radios suffice to imply the links, and that no place is used twice. */
public final class PlacementCheck extends CompileStep {
  private final List<DeclaredNode> nodes;

  private record Point(double x, double y, double z) {}

  public PlacementCheck(Context context, List<DeclaredNode> nodes) {
    super(context);
    this.nodes = nodes;
  }

  /** A data file's nodes have been reported with their lines. */
  public void requirePlaces() {
    for (DeclaredNode declared : nodes) {
      if (declared.node().position().isEmpty() && declared.statement() instanceof SingleNode) {
        reporter.report(
            Code.MISSING_POSITION,
            places.ofName(declared.statement()),
            ("%s has no place, and with no 'link' statement the links follow from the places."
                    + " Add 'at (x, y)', or state the links.")
                .formatted(declared.node()));
      }
    }
  }

  /** A node that is only ever a sink may do without a transmitter. */
  public void requireTransmitters(Collection<Session> sessions) {
    Set<Node> listeners = new HashSet<>();
    sessions.forEach(session -> listeners.addAll(session.sinks()));
    sessions.forEach(session -> session.sources().forEach(listeners::remove));
    Set<DeclaredRadio> reported = new HashSet<>();
    for (DeclaredNode declared : nodes) {
      Node node = declared.node();
      if (node.radio().hasTransmitCost()
          || !declared.radio().isKnown()
          || listeners.contains(node)
          || !reported.add(declared.radio())) {
        continue;
      }
      RadioBlock block = declared.radio().block();
      reporter.report(
          Code.MISSING_TRANSMIT,
          places.ofName(block == null ? declared.statement() : block),
          block == null
              ? node
                  + " has no radio. Add 'radio { transmit ... }' or 'radio using CC2420', or give"
                  + " it one with 'using NAME'."
              : node + " sends with this radio, which has no cost. Add 'transmit ...' or levels.");
    }
  }

  public void warnOfCoincidence() {
    Map<Point, Node> firstAtPlace = new HashMap<>(2 * nodes.size());
    Set<NodeSet> reported = new HashSet<>();
    for (DeclaredNode declared : nodes) {
      Position at = declared.node().position().orElse(null);
      // Adding 0 turns -0 into 0.
      Node first =
          at == null
              ? null
              : firstAtPlace.putIfAbsent(
                  new Point(at.x() + 0.0, at.y() + 0.0, at.z() + 0.0), declared.node());
      if (first != null && at != null && reported.add(declared.statement())) {
        reporter.report(
            Code.COINCIDENT_NODES,
            places.heading(declared.statement()),
            "%s is at the same place as %s, (%s). Check the coordinates."
                .formatted(
                    declared.node(),
                    first,
                    String.join(", ", at.coordinates().stream().map(Words::number).toList())));
      }
    }
  }
}
