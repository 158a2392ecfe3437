package org.netlife.data.format;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FieldSurvey;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.sheet.Sheet;

/**
 * What NetworkX's {@code write_edgelist} writes: two ids, and their attributes as a Python dict.
 */
final class NetworkXEdges implements DataFormat {
  /** A word, or a tuple such as a grid's {@code (0, 1)}. */
  private static final String ID = "(\\([^()]*+\\)|[^ ,;{]++)";

  private static final Pattern EDGE =
      Pattern.compile(ID + "[ ,;]" + ID + "(?:[ ,;]\\{(.*)}| (\\S++))?");
  private static final Pattern OPENING =
      Pattern.compile(
          ID + "[ ,;][^{]++(?<=[ ,;])\\{(}|['\"].*})|\\([^()]*+\\) \\([^()]*+\\)( \\S++)?");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(" ?(?:'([^']*+)'|\"([^\"]*+)\") ?: ?(.*)");

  /** NumPy shows a number as {@code np.float64(0.5)}. */
  private static final Pattern WRAPPED = Pattern.compile("np\\.\\w++\\((.*)\\)|'(.*)'|\"(.*)\"");

  private final String text;

  NetworkXEdges(String text) {
    this.text = text;
  }

  static boolean opens(String firstLine) {
    return OPENING.matcher(firstLine).matches();
  }

  @Override
  public String name() {
    return "a NetworkX edge list";
  }

  @Override
  public Optional<Sheet> nodes() {
    return Optional.empty();
  }

  @Override
  public Sheet links() throws InputException {
    return FieldSurvey.sheetOf(this::forEachEdge)
        .knowing(ColumnRole.FROM, "from")
        .knowing(ColumnRole.TO, "to");
  }

  private void forEachEdge(FieldSurvey.Reader reader) throws InputException {
    for (LineCursor lines = new LineCursor(text); lines.advanceToData(); ) {
      Matcher edge = EDGE.matcher(lines.line());
      if (!edge.matches()) {
        throw lines.fault(
            "Expected two ids and then {...}, as NetworkX writes an edge. If ids hold spaces, use"
                + " write_graphml.");
      }
      NamedCells cells = new NamedCells(lines.number());
      cells.put("from", edge.group(1));
      cells.put("to", edge.group(2));
      if (edge.group(4) != null) {
        cells.put("weight", edge.group(4));
      }
      for (String item : items(Objects.requireNonNullElse(edge.group(3), ""))) {
        Matcher attribute = ATTRIBUTE.matcher(item);
        if (!attribute.matches()) {
          throw lines.fault(
              "Expected an attribute such as 'pdr': 0.9, but found %s.".formatted(quote(item)));
        }
        cells.put(
            Objects.requireNonNullElse(attribute.group(1), attribute.group(2)),
            WRAPPED.matcher(attribute.group(3)).replaceFirst("$1$2$3").strip());
      }
      reader.read(cells);
    }
  }

  /** Cut at the commas outside quotes and brackets. */
  private static List<String> items(String dict) {
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int at = 0; at < dict.length(); at++) {
      char next = dict.charAt(at);
      if (quote != 0) {
        at += next == '\\' ? 1 : 0;
        quote = next == quote ? 0 : quote;
      } else if (next == '\'' || next == '"') {
        quote = next;
      } else if (next == ',' && depth == 0) {
        items.add(dict.substring(start, at));
        start = at + 1;
      } else {
        depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      }
    }
    if (!dict.isBlank()) {
      items.add(dict.substring(start));
    }
    return items;
  }
}
