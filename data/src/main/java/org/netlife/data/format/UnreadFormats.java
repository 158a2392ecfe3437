package org.netlife.data.format;

import static org.netlife.data.text.Words.quote;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.LineCursor;

/** Names the files that Netlife does not read, and says what to save instead. */
public final class UnreadFormats {
  private static final String AS_TABLE = "Save the nodes or the links as CSV or JSON.";
  private static final String AS_GRAPH = "Save it as GraphML, GML or Graphviz.";
  private static final String AS_POINTS = "Save its points as GeoJSON or CSV.";
  private static final String AS_SHEET = "Save the sheet as CSV.";
  private static final String UNPACK = "Unpack it; only gzip is read as it is.";
  private static final int SAMPLE = 50;
  private static final int LONGEST_SIGNATURE = 160;

  private record Format(String name, String remedy, Pattern sign) {
    Format(String name, String remedy, String sign) {
      this(name, remedy, Pattern.compile(sign));
    }

    InputException refusal() {
      return DataFaults.bad("This is %s, which is not read. %s".formatted(name, remedy));
    }
  }

  /** By their first bytes, each taken as the character of that number. */
  private static final List<Format> BINARY =
      List.of(
          new Format(
              "a workbook or a zip archive",
              "Save the sheet as CSV, or unpack the archive.",
              "PK\\x03\\x04"),
          new Format("a workbook of an older Excel", AS_SHEET, "\\xD0\\xCF\\x11\\xE0"),
          new Format(
              "an archive",
              UNPACK,
              "BZh\\d1AY|\\xFD7zXZ|7z\\xBC\\xAF|Rar!\\x1A|\\x28\\xB5\\x2F\\xFD"),
          new Format("a PDF document", AS_TABLE, "%PDF-\\d"),
          new Format("a picture", AS_TABLE, "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a"),
          new Format("an SQLite database or a GeoPackage", AS_TABLE, "SQLite format 3\\x00"),
          new Format("a shapefile", AS_POINTS, "\\x00\\x00\\x27\\x0A"),
          new Format("a Parquet or Arrow table", AS_TABLE, "PAR1\\x15|ARROW1\\x00"),
          new Format("a MATLAB or HDF5 file", AS_TABLE, "MATLAB \\d\\.\\d MAT-file|\\x89HDF"),
          new Format("a NumPy array or a Python pickle", AS_TABLE, "\\x93NUMPY|\\x80[\\x02-\\x05]"),
          new Format(
              "a packet capture",
              "Save the links that it shows as CSV.",
              "\\xD4\\xC3\\xB2\\xA1|\\xA1\\xB2\\xC3\\xD4|\\n"
                  + "\\r"
                  + "\\r"
                  + "\\n"
                  + "(?s:....)(M<\\+\\x1A|\\x1A\\+<M)"));

  /** By their root elements. */
  private static final List<Format> XML =
      List.of(
          new Format("KML", AS_POINTS, "kml"),
          new Format("GPX", AS_POINTS, "gpx"),
          new Format("OpenStreetMap's XML", AS_POINTS, "osm"),
          new Format("a map in the Geography Markup Language", AS_POINTS, "FeatureCollection"),
          new Format("GEXF", AS_GRAPH, "gexf"),
          new Format("a workbook in XML", AS_SHEET, "Workbook|document"),
          new Format(
              "a web page",
              "Save the data file itself, or the page's table as CSV.",
              "(?i)html|table"),
          new Format("a drawing", AS_TABLE, "svg|mxfile|mxGraphModel"),
          new Format("a NetAnim trace", AS_TABLE, "anim"));

  /** By how the text starts. */
  private static final List<Format> BY_OPENING =
      List.of(
          new Format(
              "a Matrix Market file",
              "Save its entries as a table of from, to and delivery.",
              "%%MatrixMarket"),
          new Format("a LEDA graph", AS_GRAPH, "LEDA\\.GRAPH"),
          new Format("a UCINET DL file", AS_GRAPH, "(?i)dl[ ,\\s]++n\\w? ?="),
          new Format("a GUESS GDF file", AS_GRAPH, "nodedef>"),
          new Format(
              "a PlantUML or Mermaid diagram",
              AS_GRAPH,
              "(?:'.*\\s++)?@startuml|(?:graph|flowchart) (?:TD|TB|BT|LR|RL)\\b;?\\s"),
          new Format(
              "a Netlife model or an OMNeT++ NED file",
              AS_TABLE,
              "(?:(?://|package |import |param ).*\\s++){0,200}+network \\w++\\s*+(?:\\{|extends"
                  + " )"),
          new Format(
              "Python's way of printing data",
              "Write it with json.dump.",
              "[\\[{(\\s]*+(?<=\\{|\\{\\s)(?:'[^']*+'|\\d++) ?:|\\[\\s*+\\("));

  /** By what most of their lines look like. */
  private static final List<Format> BY_LINES =
      List.of(
          new Format(
              "a file of settings, in INI or TOML",
              AS_TABLE,
              "\\[\\[?[\\w .\"-]++]]?|;.*|[\\w.*\\[\\]\"$-]++ ?=(?: .*|[^ ,;]*+|[\\[\"].*)"),
          new Format(
              "YAML",
              "Convert it to JSON.",
              "---|- .*|-|[\\p{L}_\"'][^:,;]*+:(?: (?![-+\\d., ]+[ ,][-+\\d.]+$).*)?|\\d++:(?:"
                  + " [\\[{].*)?"));

  private UnreadFormats() {}

  public static void refuseIfBinary(byte[] bytes) throws InputException {
    String start =
        new String(
            bytes, 0, Math.min(bytes.length, LONGEST_SIGNATURE), StandardCharsets.ISO_8859_1);
    refuseFirst(BINARY, sign -> sign.matcher(start).lookingAt());
  }

  static void refuseByOpening(String text) throws InputException {
    String start =
        text.substring(0, Math.min(text.length(), Limit.DATA_LINE_LENGTH.most())).stripLeading();
    refuseFirst(BY_OPENING, sign -> sign.matcher(start).lookingAt());
  }

  static void refuseByLines(String text) throws InputException {
    List<String> lines = LineCursor.sample(text, SAMPLE);
    refuseFirst(
        BY_LINES,
        sign -> 3 * lines.stream().filter(sign.asMatchPredicate()).count() > 2L * lines.size());
  }

  /** Before the parser sees it, since a web page is seldom well-formed. */
  static void refuseIfWebPage(String firstLine) throws InputException {
    refuseFirst(
        XML,
        sign -> firstLine.matches("(?i)<(!DOCTYPE )?html\\b.*") && sign.matcher("html").matches());
  }

  static InputException ofXml(String root) {
    return XML.stream()
        .filter(format -> format.sign().matcher(root).matches())
        .findFirst()
        .map(Format::refusal)
        .orElseGet(
            () ->
                DataFaults.bad(
                    "Expected GraphML or a Cooja simulation, but this XML holds %s. %s"
                        .formatted(quote(root), AS_TABLE)));
  }

  static InputException ofUnknown() {
    return DataFaults.bad(
        "This is no table, since its lines are not alike, and is in no other format that is read:"
            + " JSON, GeoJSON, GraphML, GML, Graphviz, Pajek, TSPLIB, Cooja, ns-2, TOSSIM or k7. "
            + AS_TABLE);
  }

  private static void refuseFirst(List<Format> formats, Predicate<Pattern> matches)
      throws InputException {
    for (Format format : formats) {
      if (matches.test(format.sign())) {
        throw format.refusal();
      }
    }
  }
}
