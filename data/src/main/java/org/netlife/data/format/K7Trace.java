package org.netlife.data.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.json.JsonFile;
import org.netlife.data.sheet.Channels;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;
import org.netlife.data.table.DelimitedTable;
import org.netlife.data.text.Words;

/** A k7 connectivity trace: a line of JSON, then a table of measurements. */
final class K7Trace implements DataFormat {
  private final Source source;
  private final DataFormat table;
  private final List<String> listedChannels;

  K7Trace(Source source) throws InputException {
    this.source = source;
    LineCursor.requireShort(source.text());
    LineCursor top = new LineCursor(source.text());
    top.advanceToData();
    listedChannels = JsonFile.listIn(top, "channels");
    table =
        DelimitedTable.byHeader(source, (int) top.number())
            .orElseThrow(
                () ->
                    DataFaults.bad(
                        top.number() + 1, "Expected the header of a k7 trace, with src and dst."));
  }

  static boolean opens(String text) {
    List<String> top = LineCursor.sample(text, 2);
    return top.size() == 2
        && top.get(0).startsWith("{")
        && top.get(0).endsWith("}")
        && !top.get(1).startsWith("{")
        && top.get(1).toLowerCase(Locale.ROOT).contains("src");
  }

  @Override
  public String name() {
    return "a k7 trace";
  }

  @Override
  public Optional<Sheet> nodes() {
    return Optional.empty();
  }

  /** Older traces title the column "channels", and list several in a row. */
  @Override
  public Sheet links() throws InputException {
    Sheet rows = table.links();
    List<String> stems = rows.titles().stream().map(title -> ColumnTitle.of(title).stem()).toList();
    int channel = Math.max(stems.indexOf("channel"), stems.indexOf("channels"));
    return Sheet.ofRecords(rows.titles(), reader -> forEachRow(rows, channel, reader))
        .withChannelsIn(channel);
  }

  private void forEachRow(Sheet rows, int channel, Sheet.RowReader reader) throws InputException {
    Set<String> unmeasured = new LinkedHashSet<>(listedChannels);
    rows.rows()
        .forEach(
            row -> {
              if (!unmeasured.isEmpty()) {
                Channels.in(row.cell(channel)).forEach(unmeasured::remove);
              }
              reader.read(row);
            });
    if (!unmeasured.isEmpty() && unmeasured.size() < Set.copyOf(listedChannels).size()) {
      source
          .warnings()
          .add(
              Code.DOUBTFUL_DATA,
              ("No row is on %s %s, which the first line lists. That is taken as not measured, and"
                   + " left out of the mean. If nothing got through there, add a row with pdr 0 for"
                   + " each such channel.")
                  .formatted(
                      unmeasured.size() == 1 ? "channel" : "the channels",
                      Words.some(List.copyOf(unmeasured))));
    }
  }
}
