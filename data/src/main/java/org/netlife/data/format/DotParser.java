package org.netlife.data.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.DataFaults;

/** One pass over a graph in Graphviz's DOT language. */
final class DotParser {
  private static final int DEEPEST = 100;

  /** Every node and edge takes a copy of the defaults. */
  private static final int MOST_DEFAULTS = 50;

  /** These only say how to draw. */
  private static final Pattern OF_DRAWING =
      Pattern.compile(
          "(fill|font|pen|bg|labelfont)?color|colorscheme|(label)?font(name|size)|shape|penwidth|width|height|fixedsize"
              + "|peripheries|margin|sides|orientation|arrow(tail|size)|(head|tail)(port|clip|_lp)|x?lp|rects|vertices"
              + "|l(head|tail)|same(head|tail)|minlen|constraint|label(angle|distance|float|loc)|pin|image|tooltip|URL|href|_.*");

  private final GraphTokens tokens;
  private final Listener listener;
  private final Map<String, Set<String>> subgraphs = new HashMap<>();

  /** A strict graph has one edge for each pair, and a repeat changes its attributes. */
  private final Map<List<String>, Edge> edgesOfStrict = new LinkedHashMap<>();

  private boolean strict;
  private boolean directed;
  private long edges;

  /** Hears each mention of a node, and each edge. */
  interface Listener {
    /** The {@code defaults} count only at the first mention. */
    default void node(String id, long line, Map<String, String> defaults, Map<String, String> own)
        throws InputException {}

    default void edge(
        String from, String to, long line, Map<String, String> attributes, boolean directed)
        throws InputException {}
  }

  private record Edge(String tail, String head, long line, Map<String, String> attributes) {}

  /** A graph or a subgraph. It starts with the defaults of the one around it. */
  private static final class Scope {
    private final Set<String> members;
    private final int depth;
    private Map<String, String> ofNodes = Map.of();
    private Map<String, String> ofEdges = Map.of();

    Scope(Set<String> members, int depth) {
      this.members = members;
      this.depth = depth;
    }
  }

  private DotParser(String text, Listener listener) throws InputException {
    tokens = new GraphTokens(text, true);
    this.listener = listener;
  }

  static void parse(String text, Listener listener) throws InputException {
    new DotParser(text, listener).graph();
  }

  /** Whether the text starts as a graph does, up to its brace. */
  static boolean opens(String text) {
    try {
      return new DotParser(text, new Listener() {}).heading();
    } catch (InputException e) {
      return false;
    }
  }

  private boolean heading() throws InputException {
    strict = tokens.take("strict");
    directed = tokens.take("digraph");
    if (!directed && !tokens.take("graph")) {
      return false;
    }
    if (tokens.atValue()) {
      id();
    }
    return tokens.at("{");
  }

  private void graph() throws InputException {
    heading();
    body(new Scope(new HashSet<>(), 0));
    tokens.take(";");
    if (!tokens.atEnd()) {
      throw DataFaults.bad(
          tokens.line(), "Text follows the end of the graph. Keep one graph in the file.");
    }
    for (Edge edge : edgesOfStrict.values()) {
      listener.edge(edge.tail(), edge.head(), edge.line(), edge.attributes(), directed);
    }
  }

  private void body(Scope scope) throws InputException {
    tokens.require("{");
    while (!tokens.take("}")) {
      if (tokens.take("node")) {
        scope.ofNodes = defaults(scope.ofNodes);
      } else if (tokens.take("edge")) {
        scope.ofEdges = defaults(scope.ofEdges);
      } else if (tokens.take("graph")) {
        attributes();
      } else if (!tokens.take(";")) {
        statement(scope);
      }
    }
  }

  private Map<String, String> defaults(Map<String, String> earlier) throws InputException {
    Map<String, String> all = new LinkedHashMap<>(earlier);
    all.putAll(attributes());
    if (all.size() > MOST_DEFAULTS) {
      throw DataFaults.bad(
          tokens.line(),
          "This passes the limit of %s default attributes.".formatted(MOST_DEFAULTS));
    }
    return all;
  }

  /** Nodes, a chain of edges, a subgraph, or a setting of the graph. */
  private void statement(Scope scope) throws InputException {
    long line = tokens.line();
    boolean ofNodes = !atSubgraph();
    List<Collection<String>> chain = new ArrayList<>();
    if (ofNodes) {
      String first = id();
      if (tokens.take("=")) {
        id();
        return;
      }
      chain.add(nodes(first, scope));
    } else {
      chain.add(subgraph(scope));
    }
    while (tokens.at("->") || tokens.at("--")) {
      tokens.require(directed ? "->" : "--");
      chain.add(atSubgraph() ? subgraph(scope) : nodes(id(), scope));
    }
    Map<String, String> own = attributes();
    if (chain.size() > 1) {
      Map<String, String> all = new LinkedHashMap<>(scope.ofEdges);
      all.putAll(own);
      for (int step = 1; step < chain.size(); step++) {
        join(chain.get(step - 1), chain.get(step), line, all, own);
      }
    } else if (ofNodes) {
      for (String node : chain.get(0)) {
        listener.node(node, line, scope.ofNodes, own);
      }
    }
  }

  private void join(
      Collection<String> tails,
      Collection<String> heads,
      long line,
      Map<String, String> attributes,
      Map<String, String> own)
      throws InputException {
    edges += (long) tails.size() * heads.size();
    DataFaults.require(Limit.LINKS, (double) edges, line);
    for (String tail : tails) {
      for (String head : heads) {
        if (strict) {
          List<String> pair =
              directed || tail.compareTo(head) < 0 ? List.of(tail, head) : List.of(head, tail);
          edgesOfStrict.merge(
              pair, new Edge(tail, head, line, attributes), (first, repeat) -> changed(first, own));
        } else {
          listener.edge(tail, head, line, attributes, directed);
        }
      }
    }
  }

  private static Edge changed(Edge edge, Map<String, String> changes) {
    Map<String, String> all = new LinkedHashMap<>(edge.attributes());
    all.putAll(changes);
    return new Edge(edge.tail(), edge.head(), edge.line(), all);
  }

  /** One node, or several with commas between. A port only says where an edge is drawn to. */
  private List<String> nodes(String first, Scope scope) throws InputException {
    List<String> ids = new ArrayList<>();
    do {
      String id = ids.isEmpty() ? first : id();
      ids.add(id);
      listener.node(id, tokens.lastLine(), scope.ofNodes, Map.of());
      if (scope.depth > 0) {
        scope.members.add(id);
      }
      while (tokens.take(":")) {
        id();
      }
    } while (tokens.take(","));
    return ids;
  }

  private boolean atSubgraph() {
    return tokens.at("subgraph") || tokens.at("{");
  }

  private Set<String> subgraph(Scope outer) throws InputException {
    if (outer.depth == DEEPEST) {
      throw DataFaults.bad(
          tokens.line(), "The subgraphs are nested more than " + DEEPEST + " deep.");
    }
    boolean named = tokens.take("subgraph") && tokens.atValue();
    Set<String> members =
        named
            ? subgraphs.computeIfAbsent(id(), name -> new LinkedHashSet<>())
            : new LinkedHashSet<>();
    Scope inner = new Scope(members, outer.depth + 1);
    inner.ofNodes = outer.ofNodes;
    inner.ofEdges = outer.ofEdges;
    if (!named || tokens.at("{")) {
      body(inner);
    }
    if (outer.depth > 0) {
      outer.members.addAll(members);
    }
    return members;
  }

  private Map<String, String> attributes() throws InputException {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        String name = CellText.trimmed(tokens.value("an attribute or ']'"));
        String value = tokens.take("=") ? id() : "true";
        if (!OF_DRAWING.matcher(name).matches()) {
          attributes.put(name, value);
          DataFaults.require(Limit.COLUMNS, attributes.size(), tokens.line());
        }
        if (!tokens.take(",")) {
          tokens.take(";");
        }
      }
    }
    return attributes;
  }

  /** A plus joins strings. */
  private String id() throws InputException {
    StringBuilder id = new StringBuilder();
    do {
      id.append(tokens.value("a name"));
    } while (tokens.take("+"));
    return CellText.trimmed(id.toString());
  }
}
