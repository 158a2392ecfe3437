package org.netlife.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  private final boolean ofLinks;
  private final UnreadColumns unread;

  /** Rows that are a summary, unless an ordinary one follows. */
  private final List<Sheet.Row> heldBack = new ArrayList<>();

  /** A word such as "sum" is a node's name once an ordinary row has it. */
  private final Set<String> namesLikeLabels = new HashSet<>();

  RowScan(ColumnAssignment columns, boolean ofLinks) {
    this.columns = columns;
    this.ofLinks = ofLinks;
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
    if (ofLinks && SummaryRow.isLabel(columns.cell(row, ColumnRole.TO))) {
      namesLikeLabels.add(columns.cell(row, ColumnRole.TO));
    }
  }

  /** No summary has a node's name as its receiver. */
  private Optional<String> label(Sheet.Row row) {
    String receiver = columns.cell(row, ColumnRole.TO);
    for (String cell :
        List.of(row.cell(0), columns.cell(row, ofLinks ? ColumnRole.FROM : ColumnRole.ID))) {
      if (SummaryRow.isLabel(cell) && !namesLikeLabels.contains(cell) && (CellText.isMissing(receiver) || receiver.equals(cell) || CellText.isNumber(receiver))) {
        return Optional.of(cell);
      }
    }
    return Optional.empty();
  }
}
