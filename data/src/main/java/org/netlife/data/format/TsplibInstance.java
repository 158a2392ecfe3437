package org.netlife.data.format;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;

/** The coordinates of a TSPLIB instance. */
final class TsplibInstance implements DataFormat {
  private static final Pattern OPENING =
      Pattern.compile("(?i)(NAME|TYPE|COMMENT|DIMENSION|EDGE_WEIGHT_TYPE) ?:");
  private static final Pattern PROOF = Pattern.compile("(?i)EDGE_WEIGHT_TYPE ?:|\\w+_SECTION\\b");
  private static final int SAMPLE = 50;

  private final String text;
  private final FileWarnings warnings;
  private final List<Sheet.Row> rows = new ArrayList<>();
  private String section = "";
  private String metric = "";
  private boolean hasCoordinates;
  private int dimension = -1;
  private long dimensionLine;

  TsplibInstance(String text, FileWarnings warnings) {
    this.warnings = warnings;
    this.text = text;
  }

  /** A table's title may start with "Name:" too. */
  static boolean opens(String text) {
    return OPENING.matcher(LineCursor.firstOfSubstance(text)).lookingAt()
        && LineCursor.sample(text, SAMPLE).stream()
            .skip(1)
            .anyMatch(line -> PROOF.matcher(line).lookingAt());
  }

  @Override
  public Optional<Sheet> nodes() throws InputException {
    for (LineCursor lines = new LineCursor(text); lines.advanceToData(); ) {
      if (section.equals("EOF")) {
        throw lines.fault("Text follows EOF.");
      } else if (Character.isLetter(lines.line().charAt(0))) {
        keyword(lines);
      } else if (section.equals("NODE_COORD_SECTION")
          || (section.equals("DISPLAY_DATA_SECTION") && !hasCoordinates)) {
        coordinates(lines);
      } else if (section.isEmpty()) {
        throw lines.fault("Expected a keyword, such as NODE_COORD_SECTION.");
      }
    }
    if (rows.isEmpty()) {
      throw DataFaults.bad("This TSPLIB file has no coordinates, and its weights are not read.");
    }
    if (dimension >= 0 && dimension != rows.size()) {
      throw DataFaults.bad(
          dimensionLine,
          "DIMENSION is %s, but the file places %s nodes.".formatted(dimension, rows.size()));
    }
    if (isGeographic() && hasCoordinates) {
      return Optional.of(Sheet.ofRecords(List.of("id", "lat", "lon"), Sheet.Rows.of(rows)));
    }
    if (hasCoordinates && !metric.matches("|EUC_[23]D|CEIL_2D")) {
      warnings.add(
          Code.DOUBTFUL_DATA,
          "The file measures distances as %s, but Netlife takes straight lines between the coordinates. If those are right, write EUC_2D."
              .formatted(quote(metric)));
    }
    return Optional.of(
        Sheet.ofPlaces(rows, hasCoordinates ? Sheet.Frame.UNSTATED : Sheet.Frame.DRAWING));
  }

  @Override
  public Sheet links() throws InputException {
    throw DataFaults.noLinks(name());
  }

  @Override
  public String name() {
    return "a TSPLIB file";
  }

  /** GEOM is in decimal degrees. */
  private boolean isGeographic() {
    return metric.equals("GEO") || metric.equals("GEOM");
  }

  private void keyword(LineCursor lines) throws InputException {
    String[] parts = lines.line().toUpperCase(Locale.ROOT).split(" ?: ?", 2);
    if (parts[0].equals("EOF") || parts[0].endsWith("_SECTION")) {
      section = parts[0];
      hasCoordinates |= section.equals("NODE_COORD_SECTION");
    } else if (parts.length == 1) {
      throw lines.fault(
          "Expected a node's number or 'KEYWORD : value', but found %s."
              .formatted(quote(lines.line())));
    } else if (parts[0].equals("DIMENSION")) {
      dimension = lines.count(parts[1], "the number of nodes");
      dimensionLine = lines.number();
    } else if (parts[0].equals("EDGE_WEIGHT_TYPE")) {
      if (!rows.isEmpty()) {
        throw lines.fault("EDGE_WEIGHT_TYPE must come before the coordinates.");
      }
      metric = parts[1];
    }
  }

  private void coordinates(LineCursor lines) throws InputException {
    List<String> words = lines.words();
    int width =
        rows.isEmpty()
            ? (words.size() == 4 && !isGeographic() ? 4 : 3)
            : rows.get(0).cells().size();
    if (words.size() != width) {
      throw lines.fault("Expected %s values, but found %s.".formatted(width, words.size()));
    }
    words.set(0, Integer.toString(lines.count(words.get(0), "a node's number")));
    for (int i = 1; metric.equals("GEO") && hasCoordinates && i < width; i++) {
      words.set(i, degrees(words.get(i), lines));
    }
    DataFaults.require(Limit.NODES, rows.size() + 1, lines.number());
    rows.add(new Sheet.Row(lines.number(), words));
  }

  /** GEO writes 16.47 for 16 degrees and 47 minutes. */
  private static String degrees(String word, LineCursor lines) throws InputException {
    if (!word.matches("[-+]?\\d{1,3}(\\.\\d{0,20})?")) {
      throw lines.fault(
          "Expected degrees and minutes as DDD.MM, but found %s.".formatted(quote(word)));
    }
    double value = Double.parseDouble(word);
    int whole = (int) value;
    return Double.toString(whole + (value - whole) * 100 / 60);
  }
}
