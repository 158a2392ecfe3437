package org.netlife.data.format;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FieldSurvey;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.sheet.Sheet;

/**
 * A graph in GML, whose keys are the columns. It is undirected unless it says {@code directed 1}.
 */
final class GmlGraph implements DataFormat {
  private static final int DEEPEST = 100;
  private static final int LONGEST_PREAMBLE = 10;
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|(amp|quot|lt|gt|apos));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  /** NetworkX writes a list as a repeated key, and marks one of a single value with this. */
  private static final String LIST_MARK = "_networkx_list_start";

  private final String text;
  private boolean directed;
  private boolean hasEdges;

  GmlGraph(String text) {
    this.text = text;
  }

  /** Keys such as {@code Creator} may come before the graph. */
  static boolean opens(String text) {
    try {
      return findsGraph(new GraphTokens(text, false));
    } catch (InputException e) {
      return false;
    }
  }

  private static boolean findsGraph(GraphTokens tokens) throws InputException {
    for (int keys = 0; keys < LONGEST_PREAMBLE && !tokens.at("graph"); keys++) {
      tokens.value("a key");
      tokens.value("a value");
    }
    return tokens.take("graph") && tokens.take("[");
  }

  @Override
  public String name() {
    return "GML";
  }

  @Override
  public Optional<OwnLinks> ownLinks() {
    return OwnLinks.listed(hasEdges);
  }

  @Override
  public Optional<Sheet> nodes() throws InputException {
    return Optional.of(
        FieldSurvey.sheetOf(reader -> forEach("node", reader))
            .knowing(ColumnRole.ID, "id")
            .framing("graphics.x", Sheet.Frame.DRAWING));
  }

  /** The survey's pass learns the direction, wherever the file states it. */
  @Override
  public Sheet links() throws InputException {
    return FieldSurvey.sheetOf(
            reader ->
                forEach(
                    "edge",
                    edge -> reader.read(edge.goingBothWays(!directed || hasTwoArrows(edge)))))
        .knowing(ColumnRole.FROM, "source")
        .knowing(ColumnRole.TO, "target");
  }

  /** As yEd draws a link both ways. */
  private static boolean hasTwoArrows(NamedCells edge) {
    return Stream.of("source", "target")
        .map(end -> edge.getInner("graphics." + end + "Arrow"))
        .noneMatch(arrow -> arrow.isEmpty() || arrow.equals("none"));
  }

  private void forEach(String wanted, FieldSurvey.Reader reader) throws InputException {
    GraphTokens tokens = new GraphTokens(text, false);
    findsGraph(tokens);
    while (!tokens.take("]")) {
      long line = tokens.line();
      String key = tokens.value("a key or ']'").toLowerCase(Locale.ROOT);
      hasEdges |= key.equals("edge");
      if (key.equals(wanted)) {
        reader.read(entry(tokens, line));
      } else if (key.equals("directed")) {
        directed = !tokens.value("0 or 1").matches("(?i)0|false");
      } else {
        value(tokens, "", new NamedCells(line), 0);
      }
    }
    while (!tokens.atEnd()) {
      if (tokens.at("graph")) {
        throw DataFaults.bad(tokens.line(), "This is a second graph. Keep one in the file.");
      }
      tokens.value("a key");
      value(tokens, "", new NamedCells(tokens.line()), 0);
    }
  }

  private static NamedCells entry(GraphTokens tokens, long line) throws InputException {
    NamedCells cells = new NamedCells(line);
    int axis = 0;
    tokens.require("[");
    while (!tokens.take("]")) {
      String key = tokens.value("a key or ']'");
      String value = value(tokens, key, cells, 0);
      if (value.equals(LIST_MARK)) {
        continue;
      }
      if (NamedCells.holdsPlace(key) && CellText.isNumber(value) && axis < 3) {
        cells.putInner(key + "." + NamedCells.axis(axis++), value);
      } else if (key.equals("id") || key.equals("source") || key.equals("target")) {
        cells.put(key, value);
      } else {
        cells.set(key, cells.get(key).isEmpty() ? value : NamedCells.LIST);
      }
    }
    return cells;
  }

  /** What a list holds becomes inner fields, unless the title is empty or it is the drawing's. */
  private static String value(GraphTokens tokens, String title, NamedCells cells, int depth)
      throws InputException {
    if (!tokens.take("[")) {
      String value = tokens.value("a value");
      // NetworkX writes NumPy's numbers as NP.FLOAT64(0.5).
      if (value.startsWith("NP.") && tokens.take("(")) {
        value = tokens.value("a number");
        tokens.require(")");
      }
      return decoded(value);
    }
    if (depth == DEEPEST) {
      throw DataFaults.bad(tokens.line(), "The lists are nested more than " + DEEPEST + " deep.");
    }
    while (!tokens.take("]")) {
      String key = tokens.value("a key or ']'");
      boolean kept =
          !title.isEmpty()
              && (!title.endsWith("raphics")
                  || (title.equals("graphics") && key.matches("[xy]|(source|target)Arrow")));
      String inner = kept ? title + "." + key : "";
      String value = value(tokens, inner, cells, depth + 1);
      if (kept && !value.equals(NamedCells.OBJECT)) {
        cells.putInner(inner, value);
      }
    }
    return NamedCells.OBJECT;
  }

  private static String decoded(String value) {
    if (value.equals("NAN")) {
      return "NaN";
    }
    return CellText.trimmed(
        value.indexOf('&') < 0 ? value : ENTITY.matcher(value).replaceAll(GmlGraph::character));
  }

  private static String character(MatchResult entity) {
    if (entity.group(3) != null) {
      return NAMED.getOrDefault(entity.group(3), "");
    }
    int point =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    return Matcher.quoteReplacement(
        Character.isValidCodePoint(point) ? Character.toString(point) : entity.group());
  }
}
