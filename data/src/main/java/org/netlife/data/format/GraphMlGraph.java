package org.netlife.data.format;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.xml.stream.XMLStreamException;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.json.ReferenceSystem;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.Direction;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Sheet;

/** GraphML. The names of its keys are the titles of the columns. */
final class GraphMlGraph implements DataFormat {
  /** What yEd keeps in a key of its own: the centre of a node's shape, and its label. */
  private static final List<String> DRAWN = List.of("Geometry.x", "Geometry.y", "NodeLabel");

  /** The same for an edge: the arrows at its source and its target, and its label. */
  private static final List<String> DRAWN_EDGE = List.of("", "", "EdgeLabel");

  /** Gephi's x and y are those of its layout. It writes a node's colour beside them. */
  private static final List<String> OF_GEPHI = List.of("size", "r", "g", "b");

  private final String text;
  private final FileWarnings warnings;
  private boolean hasEdges;

  GraphMlGraph(String text, FileWarnings warnings) {
    this.warnings = warnings;
    this.text = text;
  }

  @Override
  public String name() {
    return "GraphML";
  }

  @Override
  public Optional<Sheet> nodes() throws InputException {
    Sheet sheet = new Elements("node", List.of("id")).sheet().knowing(ColumnRole.ID, "id");
    return Optional.of(
        sheet.framing(
            sheet.titles().containsAll(OF_GEPHI) ? "x" : DRAWN.get(0), Sheet.Frame.DRAWING));
  }

  @Override
  public Sheet links() throws InputException {
    return new Elements("edge", List.of("source", "target"))
        .sheet()
        .knowing(ColumnRole.FROM, "source")
        .knowing(ColumnRole.TO, "target");
  }

  @Override
  public Optional<OwnLinks> ownLinks() {
    return OwnLinks.listed(hasEdges);
  }

  private static void skipUnlessGraph(XmlInput xml) throws XMLStreamException, InputException {
    if (xml.name().equals("graph")) {
      throw xml.fault("A graph inside a node is not read. Ungroup its nodes.");
    }
    xml.skip();
  }

  /** The nodes, or the edges. */
  private final class Elements {
    private final String kind;
    private final List<String> attributes;
    private final List<String> titles = new ArrayList<>();
    private final List<String> defaults = new ArrayList<>();
    private final Map<String, Integer> columnOfKey = new HashMap<>();

    /** NetworkX declares a key for each type of an attribute's values. They share one column. */
    private final Map<Integer, Integer> firstOfName = new HashMap<>();

    private int drawingKey = Sheet.NONE;

    Elements(String kind, List<String> attributes) {
      this.kind = kind;
      this.attributes = attributes;
    }

    Sheet sheet() throws InputException {
      attributes.forEach(this::addColumn);
      XmlInput.read(
          text,
          false,
          root -> {
            while (root.nextChild() && !root.name().equals("graph")) {
              key(root);
            }
          });
      int own = titles.size();
      if (drawingKey != Sheet.NONE) {
        (kind.equals("node") ? DRAWN : DRAWN_EDGE).forEach(this::addColumn);
      }
      return Sheet.ofRecords(titles, this::forEachRow).withInnerFieldsFrom(own);
    }

    private void addColumn(String title) {
      titles.add(title);
      defaults.add("");
    }

    private void key(XmlInput xml) throws XMLStreamException, InputException {
      if (!xml.name().equals("key") || !Set.of(kind, "all", "").contains(xml.attribute("for"))) {
        xml.skip();
        return;
      }
      String id = xml.attribute("id");
      String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
      String title = Set.of("id", "source", "target").contains(name) ? "data." + name : name;
      int column = titles.size();
      if (columnOfKey.put(id, column) != null) {
        throw xml.fault("The key %s is declared twice.".formatted(quote(id)));
      }
      DataFaults.require(Limit.COLUMNS, column + 1, xml.line());
      if (xml.attribute("yfiles.type").equals(kind + "graphics")) {
        drawingKey = column;
      }
      if (titles.contains(title)) {
        firstOfName.put(column, titles.indexOf(title));
      }
      addColumn(firstOfName.containsKey(column) ? "" : title);
      xml.children(
          child -> {
            if (child.name().equals("default")) {
              defaults.set(firstOfName.getOrDefault(column, column), child.text());
            } else {
              child.skip();
            }
          });
    }

    private void forEachRow(Sheet.RowReader reader) throws InputException {
      AtomicBoolean seenGraph = new AtomicBoolean();
      XmlInput.readEach(
          text,
          "graph",
          graph -> {
            if (seenGraph.getAndSet(true)) {
              throw graph.fault("This is a second graph. Keep one in the file.");
            }
            boolean undirected = graph.attribute("edgedefault").equals("undirected");
            graph.children(child -> element(child, undirected, reader));
          });
    }

    private void element(XmlInput xml, boolean undirected, Sheet.RowReader reader)
        throws XMLStreamException, InputException {
      hasEdges |= xml.name().equals("edge");
      if (xml.name().equals(kind)) {
        reader.read(row(xml, undirected));
      } else if (xml.name().equals("hyperedge") && kind.equals("edge")) {
        throw xml.fault("A hyperedge is no link. Write it as edges.");
      } else if (xml.name().equals("data") && kind.equals("node")) {
        String value = xml.children(GraphMlGraph::skipUnlessGraph);
        if (value.regionMatches(true, 0, "epsg:", 0, 5)
            && ReferenceSystem.named(value) == ReferenceSystem.WEB_MERCATOR) {
          warnings.add(
              Code.DOUBTFUL_DATA,
              "The graph is in Web Mercator, whose metres are too long away from the equator. Save"
                  + " it in degrees or in UTM.");
        }
      } else {
        xml.children(GraphMlGraph::skipUnlessGraph);
      }
    }

    private Sheet.Row row(XmlInput xml, boolean undirected)
        throws XMLStreamException, InputException {
      long line = xml.line();
      List<String> cells = new ArrayList<>(defaults);
      for (int i = 0; i < attributes.size(); i++) {
        cells.set(i, xml.attribute(attributes.get(i)));
      }
      String directed = xml.attribute("directed");
      BitSet given = new BitSet();
      xml.children(
          child -> {
            if (child.name().equals("data")) {
              data(child, cells, given);
            } else {
              skipUnlessGraph(child);
            }
          });
      firstOfName.forEach((column, first) -> cells.set(column, cells.get(first)));
      boolean bothWays = Direction.isBothWays("directed", directed).orElse(undirected);
      return drawingKey == Sheet.NONE || kind.equals("node")
          ? new Sheet.Row(line, cells, bothWays)
          : asDrawn(line, cells, bothWays);
    }

    /** To yEd every edge is directed, however its arrows are drawn. */
    private Sheet.Row asDrawn(long line, List<String> cells, boolean bothWays) {
      List<String> arrows = cells.subList(cells.size() - DRAWN_EDGE.size(), cells.size());
      boolean atSource = !arrows.get(0).equals("none");
      boolean atTarget = !arrows.get(1).equals("none");
      if (atSource && !atTarget) {
        Collections.swap(cells, 0, 1);
      }
      return new Sheet.Row(
          line, cells, bothWays || (atSource == atTarget && !arrows.get(0).isEmpty()));
    }

    private void data(XmlInput xml, List<String> cells, BitSet given)
        throws XMLStreamException, InputException {
      String key = xml.attribute("key");
      Integer declared = columnOfKey.get(key);
      if (declared == null) {
        throw xml.fault(
            "The key %s is not declared for this element, above the graph.".formatted(quote(key)));
      }
      int column = firstOfName.getOrDefault(declared, declared);
      if (given.get(column)) {
        throw xml.fault("The key %s is given twice.".formatted(quote(titles.get(column))));
      }
      given.set(column);
      if (column == drawingKey) {
        xml.children(
            shape -> drawing(shape, cells.subList(cells.size() - DRAWN.size(), cells.size())));
      } else {
        cells.set(column, xml.text());
      }
    }

    private void drawing(XmlInput xml, List<String> drawn)
        throws XMLStreamException, InputException {
      boolean label = xml.name().equals("NodeLabel") || xml.name().equals("EdgeLabel");
      if (xml.name().equals("Arrows")) {
        drawn.set(0, xml.attribute("source"));
        drawn.set(1, xml.attribute("target"));
      }
      if (xml.name().equals("Geometry")) {
        drawn.set(0, centre(xml.attribute("x"), xml.attribute("width")));
        drawn.set(1, centre(xml.attribute("y"), xml.attribute("height")));
      }
      String words = xml.children(child -> drawing(child, drawn));
      if (label && drawn.get(2).isEmpty()) {
        drawn.set(2, words);
      }
    }
  }

  private static String centre(String edge, String size) {
    return CellText.isNumber(edge) && CellText.isNumber(size)
        ? Double.toString(CellText.value(edge) + CellText.value(size) / 2)
        : edge;
  }
}
