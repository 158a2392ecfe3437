package org.netlife.data.format;

import java.util.Optional;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.json.JsonFile;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Source;
import org.netlife.data.table.AdjacencyMatrix;
import org.netlife.data.table.DelimitedTable;

/**
 * Tells a file's format by its content alone: Pajek's end in .net, and anything may end in .txt.
 */
public final class Formats {
  private Formats() {}

  /** A small square of numbers is a matrix only {@code forLinks}. */
  public static DataFormat of(Source source, boolean forLinks) throws InputException {
    DataFormat format = recognize(source, forLinks);
    if (source.part().isPresent() && !format.hasParts()) {
      throw DataFaults.bad(
          "'in' names a list in JSON or a part of a Pajek project, but this is %s. Remove it."
              .formatted(format.name()));
    }
    return format;
  }

  private static DataFormat recognize(Source source, boolean forLinks) throws InputException {
    String text = source.text();
    String opening = LineCursor.firstOfSubstance(text);
    if (XmlInput.opens(opening)) {
      UnreadFormats.refuseIfWebPage(opening);
      return ofXml(XmlInput.plain(text), source.warnings());
    }
    if (K7Trace.opens(text)) {
      return new K7Trace(source);
    }
    if (DotParser.opens(text)) {
      return new DotGraph(source);
    }
    if (GmlGraph.opens(text)) {
      return new GmlGraph(text);
    }
    UnreadFormats.refuseByOpening(text);
    if (JsonFile.opens(opening)) {
      JsonFile json = new JsonFile(source);
      return forLinks ? json.asMatrix().orElse(json) : json;
    }
    LineCursor.requireShort(text);
    return ofLines(source, opening, forLinks);
  }

  private static DataFormat ofXml(String text, FileWarnings warnings) throws InputException {
    String root = XmlInput.rootOf(text);
    return switch (root) {
      case "graphml" -> new GraphMlGraph(text, warnings);
      case "simconf" -> new CoojaSimulation(text, warnings);
      default -> throw UnreadFormats.ofXml(root);
    };
  }

  private static DataFormat ofLines(Source source, String opening, boolean forLinks)
      throws InputException {
    String text = source.text();
    if (PajekProject.opens(opening)) {
      return new PajekNetwork(source);
    }
    if (TsplibInstance.opens(text)) {
      return new TsplibInstance(text, source.warnings());
    }
    if (Ns2Scenario.opens(text)) {
      return new Ns2Scenario(text, source.warnings());
    }
    if (TossimGains.opens(text)) {
      return new TossimGains(source);
    }
    if (NetworkXAdjacency.opens(text)) {
      return new NetworkXAdjacency(text);
    }
    if (NetworkXEdges.opens(opening)
        && !source.names(ColumnRole.X)
        && !source.names(ColumnRole.LAT)) {
      return new NetworkXEdges(text);
    }
    Optional<DataFormat> table = AdjacencyMatrix.of(source, forLinks);
    if (table.isEmpty()) {
      table = DelimitedTable.byHeader(source, 0);
    }
    if (table.isEmpty()) {
      UnreadFormats.refuseByLines(text);
      table = DelimitedTable.byRows(source);
    }
    return table.orElseThrow(UnreadFormats::ofUnknown);
  }
}
