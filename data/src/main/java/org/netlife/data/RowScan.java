package org.netlife.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.SummaryRow;

/**
 * Hands on the rows of any format, and sees to what no reader of one role does: the line of a
 * fault, a summary below the rows, and the columns that are not read.
 */
final class RowScan {
  private final ColumnAssignment columns;
  private final int receivers;
  private final int[] labelColumns;
  private final UnreadColumns unread;

  /** Rows that are a summary, unless an ordinary one follows. */
  private final List<Sheet.Row> heldBack = new ArrayList<>();

  /** A word such as "sum" is a node's name once an ordinary row has it. */
  private final Set<String> namesLikeLabels = new HashSet<>();

  RowScan(ColumnAssignment columns, boolean ofLinks) {
    this.columns = columns;
    receivers = columns.of(ColumnRole.TO);
    labelColumns =
        IntStream.of(0, columns.of(ofLinks ? ColumnRole.FROM : ColumnRole.ID)).distinct().toArray();
    unread = new UnreadColumns(columns, ofLinks);
  }

  void forEach(Sheet.RowReader reader) throws InputException {
    boolean inTable = columns.sheet().kind() != Sheet.Kind.RECORDS;
    columns
        .sheet()
        .rows()
        .forEach(
            row -> {
              if (inTable && label(row).isPresent()) {
                heldBack.add(row);
                return;
              }
              for (Sheet.Row earlier : heldBack) {
                label(earlier).ifPresent(namesLikeLabels::add);
                take(earlier, reader);
              }
              heldBack.clear();
              take(row, reader);
            });
    if (!heldBack.isEmpty()) {
      throw DataFaults.bad(
          heldBack.get(0).line(), SummaryRow.refusal(label(heldBack.get(0)).orElseThrow()));
    }
  }

  UnreadColumns unread() {
    return unread;
  }

  private void take(Sheet.Row row, Sheet.RowReader reader) throws InputException {
    unread.see(row);
    try {
      reader.read(row);
    } catch (InputException e) {
      throw e.in("line " + row.line());
    }
    if (SummaryRow.isLabel(row.cell(receivers))) {
      namesLikeLabels.add(row.cell(receivers));
    }
  }

  /** No summary has a node's name as its receiver. */
  private Optional<String> label(Sheet.Row row) {
    String receiver = row.cell(receivers);
    for (int column : labelColumns) {
      String cell = row.cell(column);
      if ((SummaryRow.isLabel(cell) || (!heldBack.isEmpty() && SummaryRow.isFurtherLabel(cell)))
          && !namesLikeLabels.contains(cell)
          && (CellText.isMissing(receiver)
              || receiver.equals(cell)
              || CellText.isNumber(receiver))) {
        return Optional.of(cell);
      }
    }
    return Optional.empty();
  }
}
