package org.netlife.data.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FieldSurvey;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;
import org.netlife.data.table.AdjacencyMatrix;

/** Makes a sheet of one list in a JSON file. */
record JsonSheets(Source source, String text, JsonOutline outline) {
  /** Reads or skips one entry. The key is empty, unless the list is keyed. */
  private interface EntryReader {
    void take(JsonInput json, String key) throws IOException, InputException;
  }

  /** Gson is slow to tell its line, so the survey asks for none, unless it meets a fault. */
  Sheet entriesOf(JsonList list, FieldSurvey.Reader completion) throws InputException {
    AtomicBoolean withLines = new AtomicBoolean();
    FieldSurvey.Pass pass =
        reader ->
            walk(
                list,
                (json, key) -> {
                  NamedCells entry = JsonEntry.read(json, key, withLines.get() ? json.line() : 0);
                  completion.read(entry);
                  reader.read(entry);
                });
    try {
      return FieldSurvey.sheetOf(pass);
    } catch (InputException withoutLine) {
      withLines.set(true);
      return FieldSurvey.sheetOf(pass);
    } finally {
      withLines.set(true);
    }
  }

  /**
   * Lists of values are a table's rows. Its header may be the first, or stand beside them as pandas
   * has it.
   */
  Sheet rowsOf(JsonList list, boolean bothWays) throws InputException {
    Sheet.Rows rows =
        reader ->
            walk(
                list,
                (json, key) -> reader.read(new Sheet.Row(json.line(), json.scalars(), bothWays)));
    AtomicInteger width = new AtomicInteger();
    List<List<String>> first = new ArrayList<>();
    rows.forEach(
        row -> {
          width.accumulateAndGet(row.cells().size(), Math::max);
          if (first.isEmpty()) {
            first.add(row.cells());
          }
        });
    if (outline.columnsBeside(list).size() == width.get()) {
      return new Sheet(Sheet.Kind.TITLED, outline.columnsBeside(list), rows);
    }
    List<ColumnTitle> titles = first.get(0).stream().map(ColumnTitle::of).toList();
    if (!ColumnTitle.namePlace(titles) && !ColumnTitle.nameEnds(titles)) {
      return new Sheet(Sheet.Kind.BARE, Collections.nCopies(width.get(), ""), rows);
    }
    return new Sheet(
        Sheet.Kind.TITLED,
        first.get(0),
        reader ->
            rows.forEach(
                row -> {
                  if (!row.cells().equals(first.get(0))) {
                    reader.read(row);
                  }
                }));
  }

  Optional<DataFormat> matrixOf(JsonList list) throws InputException {
    Sheet sheet = rowsOf(list, false);
    List<Sheet.Row> rows = new ArrayList<>();
    sheet
        .rows()
        .forEach(
            row -> {
              if (rows.size() <= sheet.titles().size() + 1) {
                rows.add(row);
              }
            });
    return sheet.kind() == Sheet.Kind.BARE
        ? AdjacencyMatrix.of(rows, source, true)
        : Optional.empty();
  }

  private void walk(JsonList list, EntryReader entries) throws InputException {
    JsonInput json = new JsonInput(text, 0);
    json.document(() -> descend(json, list, 0, entries));
  }

  private static void descend(JsonInput json, JsonList list, int depth, EntryReader entries)
      throws IOException, InputException {
    if (depth < list.path().size()) {
      json.fields(
          name -> {
            if (name.equals(list.path().get(depth))) {
              descend(json, list, depth + 1, entries);
            } else {
              json.skip();
            }
          });
    } else if (list.keyed()) {
      json.fields(key -> entries.take(json, CellText.trimmed(key)));
    } else {
      json.items(() -> entries.take(json, ""));
    }
  }
}
