package org.netlife.dsl.ui.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

import org.eclipse.swt.SWT;
import org.netlife.dsl.ide.map.NodeColumn;
import org.netlife.solver.Result.NodeUse;

/** The nodes, sorted by the column whose head was clicked. Rows are made as they come in sight. */
final class NodeTable {
  private static final int[] WIDTHS = {95, 75, 65, 105, 200};

  private final Table table;
  private Optional<Shown> shown = Optional.empty();
  private List<NodeUse> rows = List.of();
  private Predicate<String> selected = node -> false;

  NodeTable(Composite parent, Consumer<String> picked) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
    table.setHeaderVisible(true);
    for (NodeColumn column : NodeColumn.values()) {
      TableColumn head = new TableColumn(table, SWT.LEAD);
      head.setText(column.title());
      head.setData(column);
      head.setWidth(WIDTHS[table.indexOf(head)]);
      head.addListener(SWT.Selection, event -> sortBy(head));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            picked.accept(rows.get(table.indexOf(item)).node().name());
          }
        });
    table.setSortColumn(table.getColumn(table.getColumnCount() - 1));
    table.setSortDirection(SWT.UP);
  }

  Table control() {
    return table;
  }

  void show(Optional<Shown> result) {
    shown = result;
    Comparator<NodeUse> order = ((NodeColumn) table.getSortColumn().getData()).order();
    rows =
        result.stream()
            .flatMap(each -> each.solved().answer().result().nodes().stream())
            .sorted(table.getSortDirection() == SWT.UP ? order : order.reversed())
            .toList();
    table.setItemCount(rows.size());
    table.clearAll();
  }

  void select(Predicate<String> nodes) {
    selected = nodes;
    table.setSelection(IntStream.range(0, rows.size()).filter(row -> nodes.test(rows.get(row).node().name())).toArray());
  }

  private void sortBy(TableColumn head) {
    boolean again = head.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
    table.setSortColumn(head);
    table.setSortDirection(again ? SWT.DOWN : SWT.UP);
    show(shown);
    select(selected);
  }

  private void fill(TableItem item, int row) {
    Shown result = shown.orElseThrow();
    item.setText(
        Stream.of(NodeColumn.values())
            .map(column -> column.text(rows.get(row), result.solved().nodes(), result.figures()))
            .toArray(String[]::new));
  }
}
