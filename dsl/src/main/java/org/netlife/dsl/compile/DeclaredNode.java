package org.netlife.dsl.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netlife.dsl.net.NodeSet;
import org.netlife.solver.Node;

/** A node of the solver's network, with the statement and the radio block that it came from. */
record DeclaredNode(Node node, NodeSet statement, Radios.Declared radio) {
  /** One message serves all the members of a statement. */
  static Map<NodeSet, List<Node>> byStatement(Collection<DeclaredNode> nodes) {
    Map<NodeSet, List<Node>> groups = new LinkedHashMap<>();
    for (DeclaredNode declared : nodes) {
      groups.computeIfAbsent(declared.statement, key -> new ArrayList<>()).add(declared.node);
    }
    return groups;
  }
}
