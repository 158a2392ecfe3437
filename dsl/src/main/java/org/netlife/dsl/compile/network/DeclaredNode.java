package org.netlife.dsl.compile.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.dsl.compile.radio.TschMote;
import org.netlife.dsl.net.NodeSet;
import org.netlife.solver.Node;

/** A node of the solver's network, with the statement and the radio block that it came from. */
public record DeclaredNode(
    Node node, NodeSet statement, DeclaredRadio radio, Optional<TschMote> tsch) {
  /** One message serves all the members of a statement. */
  public static Map<NodeSet, List<Node>> byStatement(Collection<DeclaredNode> nodes) {
    Map<NodeSet, List<Node>> groups = new LinkedHashMap<>();
    for (DeclaredNode declared : nodes) {
      groups.computeIfAbsent(declared.statement, key -> new ArrayList<>()).add(declared.node);
    }
    return groups;
  }
}
