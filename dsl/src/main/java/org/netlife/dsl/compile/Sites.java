package org.netlife.dsl.compile;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.InputException;
import org.netlife.dsl.diagnostic.Limit;
import org.netlife.dsl.diagnostic.Span;
import org.netlife.dsl.layout.Layouts;
import org.netlife.dsl.layout.PositionFile;
import org.netlife.dsl.layout.Site;
import org.netlife.dsl.net.FileLayout;
import org.netlife.dsl.net.GridLayout;
import org.netlife.dsl.net.Layout;
import org.netlife.dsl.net.RandomLayout;
import org.netlife.dsl.text.Words;

/** Expands the layouts of one model, and counts all its nodes before any is made. */
final class Sites {
  private final Reporter reporter;
  private final Quantities quantities;
  private final DataFiles dataFiles;
  private double nodeCount;

  Sites(Reporter reporter, Quantities quantities, DataFiles dataFiles, long singleNodes) {
    this.reporter = reporter;
    this.quantities = quantities;
    this.dataFiles = dataFiles;
    nodeCount = (double) singleNodes;
  }

  /** Empty after an error that leaves the members unknown. */
  Optional<List<Site>> of(Layout layout, long seed) {
    if (layout instanceof RandomLayout random) {
      double count = quantities.count(random.getCount());
      double width = quantities.read(random.getWidth(), Figure.LENGTH);
      double height = quantities.read(random.getHeight(), Figure.LENGTH);
      return admit(count, layout)
          ? Optional.of(Layouts.random((int) count, width, height, seed))
          : Optional.empty();
    }
    if (layout instanceof GridLayout grid) {
      double columns = quantities.count(grid.getColumns());
      double rows = quantities.count(grid.getRows());
      double spacing = quantities.read(grid.getSpacing(), Figure.LENGTH);
      return admit(columns * rows, layout)
          ? Optional.of(Layouts.grid((int) columns, (int) rows, spacing))
          : Optional.empty();
    }
    return read((FileLayout) layout).filter(sites -> admit(sites.size(), layout));
  }

  private boolean admit(double count, Layout layout) {
    if (Double.isNaN(count)) {
      return false;
    }
    nodeCount += count;
    reporter.require(Limit.NODES, nodeCount, layout);
    return true;
  }

  private Optional<List<Site>> read(FileLayout layout) {
    Span span = reporter.place(layout, "path");
    String name = layout.getPath();
    try {
      PositionFile file = PositionFile.read(dataFiles.open(name));
      List<String> ignored = file.ignoredColumns().stream().map(Words::quote).toList();
      if (!ignored.isEmpty()) {
        reporter.report(
            Code.IGNORED_COLUMN,
            span,
            "%s: Only the id, x, y and z are read, not %s.".formatted(name, Words.some(ignored)));
      }
      return Optional.of(file.sites());
    } catch (InvalidPathException e) {
      reporter.report(Code.UNREADABLE_FILE, span, "This is not a file name on this system.");
    } catch (InputException e) {
      reporter.report(e.in(name).at(span));
    }
    return Optional.empty();
  }
}
