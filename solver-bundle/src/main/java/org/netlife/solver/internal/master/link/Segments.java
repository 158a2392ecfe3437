package org.netlife.solver.internal.master.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.master.link.Junction.Column;
import org.netlife.solver.internal.model.Commodity;
import org.netlife.solver.internal.model.LinkModel;

/**
 * One commodity's columns. A column is a segment: a path from a junction to the next junction or
 * sink. At first only sources are junctions, so a gather has a column for each link and a unicast
 * flow one for each path, and both programs stay small.
 */
final class Segments {
  private static final int FEW_SPLITS = 8;

  /** SplitRatios for each node of the network. */
  private static final double WIDE_SPREAD = 0.1;

  final Commodity commodity;
  final LinkModel links;
  private final SortedMap<Integer, Junction> junctions = new TreeMap<>();

  private final BitSet ends = new BitSet();

  Segments(Commodity commodity, LinkModel links) {
    this.links = links;
    this.commodity = commodity;
    for (int slot = 0; slot < commodity.sourceCount(); slot++) {
      addJunction(commodity.source(slot));
    }
    Arrays.stream(commodity.sinks()).forEach(ends::set);
  }

  Collection<Junction> junctions() {
    return junctions.values();
  }

  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (Junction junction : junctions()) {
      columns.addAll(junction.columns);
    }
    return columns;
  }

  boolean endsSegments(int node) {
    return ends.get(node);
  }

  /** Whether the flow has spread so widely that it would converge faster link by link. */
  boolean outgrowsPaths(int nodeCount) {
    List<Column> used = columns().stream().filter(column -> column.flow > 0).toList();
    long splits = used.size() - used.stream().map(c -> c.segment.node(0)).distinct().count();
    return splits > Math.max(FEW_SPLITS, nodeCount * WIDE_SPREAD)
        && used.stream().anyMatch(column -> column.segment.hops() > 1);
  }

  /** Makes junctions of these nodes, and cuts the columns at them. SegmentPricing must follow. */
  void promote(IntStream nodes) {
    List<Column> columns = columns();
    nodes.forEach(this::addJunction);
    junctions().forEach(junction -> junction.columns.clear());
    for (Column column : columns) {
      Path whole = column.segment;
      int start = 0;
      for (int step = 1; step <= whole.hops(); step++) {
        if (endsSegments(whole.node(step))) {
          if (whole.node(step) != whole.node(start)) {
            junction(whole.node(start)).add(whole.part(start, step)).flow += column.flow;
          }
          start = step;
        }
      }
    }
  }

  private void addJunction(int node) {
    junctions.computeIfAbsent(node, Junction::new);
    ends.set(node);
  }

  Junction junction(int node) {
    return Objects.requireNonNull(junctions.get(node));
  }
}
