package org.netlife.solver.internal.master.path;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.master.Columns;
import org.netlife.solver.internal.master.RouteMaster;
import org.netlife.solver.internal.master.RouteMaster.Balance;
import org.netlife.solver.internal.model.Commodity;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.LinkFlow;

/**
 * One commodity in the master: its rows that conserve flow, and its columns. In Hou's form every
 * node on a route is such a junction and a column is a link. In Brown's only the sources are, and a
 * column is a whole path.
 */
final class Junctions {
  /** A column must be cheaper than those in use by this fraction. */
  private static final double GAIN = 1e-13;

  /** A column with less than this fraction of the smallest flow is rounding. */
  private static final double DUST = 1e-11;

  final int commodity;
  final List<Flow> flows;
  final BitSet sinks;
  final Columns<Path> columns;
  private final RouteMaster master;
  private final double unit;
  private final boolean byLinks;
  private final List<ShortestPathTree> firstTrees;
  private final Map<Integer, Balance> balances = new LinkedHashMap<>();

  Junctions(
      RouteMaster master,
      List<Flow> flows,
      double unit,
      boolean byLinks,
      List<ShortestPathTree> firstTrees) {
    this.master = master;
    this.flows = flows;
    this.unit = unit;
    this.byLinks = byLinks;
    this.firstTrees = firstTrees;
    commodity = flows.get(0).commodity();
    sinks = flows.get(0).ends();
    columns = master.addColumns(master.problem.links(commodity)::forEachLoad, GAIN);
    flows.forEach(flow -> master.feedShared(flow, balance(flow.source())));
  }

  /** Gives every junction the ways of the first trees, and makes the last of them the basis. */
  void start() {
    firstTrees.forEach(this::addWays);
    addWays(basicTree());
    balances.forEach(
        (node, balance) -> {
          columns.of(basicTree().way(node, this::isEnd)).variable.basic = true;
          balance.row().tight = true;
        });
  }

  /** Adds those of the tree's ways that improve the master. Returns whether any was new. */
  boolean addImproving(ShortestPathTree tree, double[] duals) {
    List<Path> improving = new ArrayList<>();
    balances.forEach(
        (node, balance) -> {
          if (Double.isFinite(tree.distance(node))) {
            Path way = tree.way(node, this::isEnd);
            if (columns.improves(way, balance, balanceAtEnd(way), duals)) {
              improving.add(way);
            }
          }
        });
    int before = columns.size();
    improving.forEach(this::add);
    return columns.size() > before;
  }

  /**
   * At the last vertex, for these levels by flow. A flow that the columns do not serve follows a
   * first tree.
   */
  LinkFlow linkFlow(double[] levels) {
    SortedMap<Integer, Double> bits = new TreeMap<>();
    flows.forEach(flow -> bits.put(flow.source(), flow.bits() * levels[flow.index()]));
    LinkFlow links = new LinkFlow(new Commodity(sinks, bits));
    double smallest =
        bits.values().stream().filter(sent -> sent > 0).min(Double::compare).orElse(0.0);
    columns.inUse(DUST * smallest).forEach(links::add);
    links.settle(node -> basicTree().way(node, sinks::get));
    return links;
  }

  private ShortestPathTree basicTree() {
    return firstTrees.get(firstTrees.size() - 1);
  }

  private Balance balance(int node) {
    return balances.computeIfAbsent(
        node,
        key -> {
          Balance balance = master.addBalance(unit);
          balance.row().equality = true;
          return balance;
        });
  }

  private @Nullable Balance balanceAtEnd(Path path) {
    return sinks.get(path.end()) ? null : balance(path.end());
  }

  private boolean isEnd(int node) {
    return sinks.get(node) || (byLinks && balances.containsKey(node));
  }

  private void addWays(ShortestPathTree tree) {
    List.copyOf(balances.keySet()).forEach(node -> add(tree.way(node, this::isEnd)));
  }

  private void add(Path way) {
    int hops = byLinks ? 1 : way.hops();
    for (int step = 0; step < way.hops(); step += hops) {
      Path column = hops == way.hops() ? way : way.part(step, step + 1);
      columns.add(column, balance(column.node(0)), balanceAtEnd(column));
    }
  }
}
