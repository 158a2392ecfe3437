package org.netlife.dsl.compile.network;

import java.util.List;
import java.util.Optional;
import org.netlife.data.Site;
import org.netlife.data.diagnostic.Limit;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.layout.Layouts;
import org.netlife.dsl.net.GridLayout;
import org.netlife.dsl.net.Layout;
import org.netlife.dsl.net.NodeFamily;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.RandomLayout;

/** Expands the layouts of one model, and counts all its nodes before any is made. */
final class FamilyLayouts extends CompileStep {
  private final Quantities quantities;
  private final DataImports imports;
  private double nodeCount;

  FamilyLayouts(Context context, Quantities quantities, DataImports imports, long singleNodes) {
    super(context);
    this.quantities = quantities;
    this.imports = imports;
    nodeCount = (double) singleNodes;
  }

  /** Empty after an error that leaves the members unknown. */
  Optional<List<Site>> of(NodeFamily family, long seed) {
    Layout layout = family.getLayout();
    if (layout instanceof RandomLayout random) {
      double count = count(random.getCount());
      double width = quantities.read(random.getWidth());
      double height = quantities.read(random.getHeight());
      return admit(count, layout)
          ? Optional.of(Layouts.random((int) count, width, height, seed))
          : Optional.empty();
    }
    if (layout instanceof GridLayout grid) {
      double columns = count(grid.getColumns());
      double rows = count(grid.getRows());
      double spacing = quantities.read(grid.getSpacing());
      return admit(columns * rows, layout)
          ? Optional.of(Layouts.grid((int) columns, (int) rows, spacing))
          : Optional.empty();
    }
    return imports.nodes(family).filter(sites -> admit(sites.size(), layout));
  }

  private double count(Quantity quantity) {
    return quantities.count(quantity, "nodes", Double.POSITIVE_INFINITY);
  }

  private boolean admit(double count, Layout layout) {
    if (Double.isNaN(count)) {
      return false;
    }
    nodeCount += count;
    reporter.require(Limit.NODES, nodeCount, layout);
    return true;
  }
}
