package org.netlife.data.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FieldSurvey;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;

/** A Graphviz graph. The attributes of its nodes and edges are the columns. */
final class DotGraph implements DataFormat {
  private static final String PLACE = "pos";

  private final Source source;
  private boolean hasEdges;

  /** The defaults are those in force where it is first named. */
  private record Vertex(long line, Map<String, String> defaults, Map<String, String> own) {}

  DotGraph(Source source) {
    this.source = source;
  }

  @Override
  public String name() {
    return "a Graphviz graph";
  }

  @Override
  public Optional<OwnLinks> ownLinks() {
    return OwnLinks.listed(hasEdges);
  }

  @Override
  public Optional<Sheet> nodes() throws InputException {
    Map<String, Vertex> vertices = new LinkedHashMap<>();
    DotParser.parse(
        source.text(),
        new DotParser.Listener() {
          @Override
          public void node(
              String id, long line, Map<String, String> defaults, Map<String, String> own)
              throws InputException {
            vertices
                .computeIfAbsent(id, first -> new Vertex(line, defaults, new LinkedHashMap<>(2)))
                .own()
                .putAll(own);
            DataFaults.require(Limit.NODES, vertices.size(), line);
          }

          @Override
          public void edge(
              String from, String to, long line, Map<String, String> attributes, boolean directed) {
            hasEdges = true;
          }
        });
    Sheet sheet =
        FieldSurvey.sheetOf(
            reader -> {
              for (Map.Entry<String, Vertex> vertex : vertices.entrySet()) {
                reader.read(cells(vertex.getKey(), vertex.getValue()));
              }
            });
    return Optional.of(
        sheet.knowing(ColumnRole.ID, "id").framing(PLACE + ".x", Sheet.Frame.DRAWING));
  }

  private static NamedCells cells(String id, Vertex vertex) throws InputException {
    NamedCells cells = new NamedCells(vertex.line());
    cells.put("id", id);
    copy(vertex.defaults(), cells);
    copy(vertex.own(), cells);
    String place = vertex.own().getOrDefault(PLACE, vertex.defaults().getOrDefault(PLACE, ""));
    String[] coordinates = place.replaceAll("[!()\\[\\] ]", "").split(",", 3);
    for (int axis = 0; axis < coordinates.length && !place.isEmpty(); axis++) {
      cells.putInner(PLACE + "." + NamedCells.axis(axis), coordinates[axis]);
    }
    return cells;
  }

  @Override
  public Sheet links() throws InputException {
    return FieldSurvey.sheetOf(
            reader ->
                DotParser.parse(
                    source.text(),
                    new DotParser.Listener() {
                      @Override
                      public void edge(
                          String from,
                          String to,
                          long line,
                          Map<String, String> attributes,
                          boolean directed)
                          throws InputException {
                        if (attributes.getOrDefault("style", "").contains("invis")) {
                          source
                              .warnings()
                              .skipped(
                                  line,
                                  "An invisible edge only steers the drawing, so it is left out.");
                        } else {
                          reader.read(link(from, to, line, attributes, directed));
                        }
                      }
                    }))
        .knowing(ColumnRole.FROM, "from")
        .knowing(ColumnRole.TO, "to");
  }

  /** A link runs as its arrows are drawn. */
  private static NamedCells link(
      String tail, String head, long line, Map<String, String> attributes, boolean directed)
      throws InputException {
    boolean headed = directed && !"none".equals(attributes.get("arrowhead"));
    String arrows = attributes.getOrDefault("dir", headed ? "forward" : "none");
    NamedCells cells = new NamedCells(line);
    cells.put("from", arrows.equals("back") ? head : tail);
    cells.put("to", arrows.equals("back") ? tail : head);
    copy(attributes, cells);
    return cells.goingBothWays(
        arrows.equals("none") || arrows.equals("both") || (!directed && arrows.isEmpty()));
  }

  private static void copy(Map<String, String> attributes, NamedCells cells) throws InputException {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      switch (attribute.getKey()) {
        case PLACE, "style", "dir", "arrowhead" -> {}
        case "id", "from", "to" -> cells.set("data." + attribute.getKey(), attribute.getValue());
        // Graphviz writes \N for "the node's name".
        default ->
            cells.set(
                attribute.getKey(),
                attribute.getValue().equals("\\N") ? cells.get("id") : attribute.getValue());
      }
    }
  }
}
