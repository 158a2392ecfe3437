package org.netlife.data.format;

import static org.netlife.data.text.Words.quote;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;

/** The starting places in an ns-2 scenario. It is Tcl, which is matched and never evaluated. */
final class Ns2Scenario implements DataFormat {
  static final String MOVEMENT = "A movement is left out: the nodes stay where they start.";

  private static final Pattern OPENING = Pattern.compile("\\$(node_?\\(|ns_? |god_ )");
  private static final Pattern PLACE =
      Pattern.compile("\\$node_?\\((\\d{1,9})\\) set ([XYZ])_ ([^ ;]++) ?(?:; ?(?:#.*)?)?");
  private static final Pattern ABOUT_PLACE = Pattern.compile("\\bset [XYZ]_");
  private static final int SAMPLE = 200;

  private final String text;
  private final FileWarnings notes;

  Ns2Scenario(String text, FileWarnings notes) {
    this.text = text;
    this.notes = notes;
  }

  static boolean opens(String text) {
    return LineCursor.sample(text, SAMPLE).stream()
        .anyMatch(line -> OPENING.matcher(line).lookingAt());
  }

  /** In the order of their numbers. */
  @Override
  public Optional<Sheet> nodes() throws InputException {
    Map<Integer, Sheet.Row> nodes = new TreeMap<>();
    for (LineCursor lines = new LineCursor(text); lines.advanceToData(); ) {
      Matcher place = PLACE.matcher(lines.line());
      if (!place.matches()) {
        passOver(lines);
        continue;
      }
      long line = lines.number();
      Sheet.Row node =
          nodes.computeIfAbsent(
              Integer.parseInt(place.group(1)),
              id -> new Sheet.Row(line, Arrays.asList(id.toString(), "", "", "")));
      DataFaults.require(Limit.NODES, nodes.size(), line);
      if (!CellText.isNumber(place.group(3))) {
        throw lines.fault(
            "Expected a number, but found %s. Tcl is not evaluated."
                .formatted(quote(place.group(3))));
      }
      if (!node.cells().set(1 + "XYZ".indexOf(place.group(2)), place.group(3)).isEmpty()) {
        throw lines.fault("%s_ of node %s is set twice.".formatted(place.group(2), place.group(1)));
      }
    }
    return Optional.of(Sheet.ofPlaces(nodes.values(), Sheet.Frame.METRES));
  }

  @Override
  public Sheet links() throws InputException {
    throw DataFaults.noLinks(name());
  }

  @Override
  public String name() {
    return "an ns-2 scenario";
  }

  private void passOver(LineCursor lines) throws InputException {
    String line = lines.line();
    boolean setsPlace = ABOUT_PLACE.matcher(line).find();
    if (line.startsWith("$ns_ at ") || line.startsWith("$ns at ")) {
      if (setsPlace || line.contains("setdest")) {
        notes.skipped(lines.number(), MOVEMENT);
      }
    } else if (setsPlace) {
      throw lines.fault("Expected '$node_(NUMBER) set X_ NUMBER'. Tcl is not evaluated.");
    } else if (!line.startsWith("$god_ ") && !line.startsWith("set god_ ")) {
      notes.skipped(lines.number(), "This Tcl is not evaluated.");
    }
  }
}
