package org.netlife.data.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;

/** What NetworkX's {@code write_adjlist} writes: on each line a node, and then its neighbours. */
final class NetworkXAdjacency implements DataFormat {
  /** The command that wrote it, and the time. */
  private static final Pattern OPENING = Pattern.compile("\\s*+#.*\\R# GMT \\w{3} \\w{3} ");

  private final String text;

  NetworkXAdjacency(String text) {
    this.text = text;
  }

  static boolean opens(String text) {
    return OPENING.matcher(text).lookingAt();
  }

  @Override
  public String name() {
    return "a NetworkX adjacency list";
  }

  @Override
  public Optional<Sheet> nodes() {
    return Optional.of(Sheet.ofRecords(List.of("id"), this::forEachLine));
  }

  @Override
  public Sheet links() {
    return Sheet.ofRecords(
        List.of("from", "to"),
        reader ->
            forEachLine(
                node -> {
                  for (String neighbour : node.cells().subList(1, node.cells().size())) {
                    reader.read(new Sheet.Row(node.line(), List.of(node.cell(0), neighbour)));
                  }
                }));
  }

  private void forEachLine(Sheet.RowReader reader) throws InputException {
    for (LineCursor lines = new LineCursor(text); lines.advanceToData(); ) {
      if (lines.line().matches(".*[{(].*")) {
        throw lines.fault(
            "This adjacency list has attributes or tuples, which are not read. Use write_edgelist"
                + " or write_graphml.");
      }
      reader.read(new Sheet.Row(lines.number(), List.of(lines.line().split("[ ,]", -1))));
    }
  }
}
