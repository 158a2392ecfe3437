package org.netlife.data.format;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat.OwnLinks;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;
import org.netlife.solver.Position;

/** Cooja's radio medium: which motes hear each other, and how well. */
final class CoojaMedium {
  private static final List<String> TITLES = List.of("source", "dest", "ratio", "channel");

  /** The first files of the directed graph call a mote "Sky 7". */
  private static final Pattern MOTE_NAME = Pattern.compile(".* (\\d++)");

  private final List<Sheet.Row> edges = new ArrayList<>();
  private String kind = "";
  private long line;

  // Cooja's own defaults.
  private double range = 50;
  private double interference = 100;
  private double sent = 1;
  private double received = 1;
  private boolean statesRange;

  void read(XmlInput xml) throws XMLStreamException, InputException {
    line = xml.line();
    String type = xml.children(this::setting);
    kind = type.substring(type.lastIndexOf('.') + 1);
  }

  private void setting(XmlInput xml) throws XMLStreamException, InputException {
    switch (xml.name()) {
      case "transmitting_range" -> {
        range = number(xml, Double.MAX_VALUE);
        statesRange = true;
      }
      case "interference_range" -> interference = number(xml, Double.MAX_VALUE);
      case "success_ratio", "success_ratio_tx" -> sent = number(xml, 1);
      case "success_ratio_rx" -> received = number(xml, 1);
      case "edge" -> {
        Sheet.Row edge = new Sheet.Row(xml.line(), Arrays.asList("", "", "1", ""));
        DataFaults.require(Limit.LINKS, edges.size() + 1, edge.line());
        xml.children(field -> edgeField(field, edge.cells()));
        edges.add(edge);
      }
      default -> xml.skip();
    }
  }

  private static double number(XmlInput xml, double most)
      throws XMLStreamException, InputException {
    String name = xml.name();
    String text = xml.text();
    if (!CellText.isNumber(text) || CellText.value(text) < 0 || CellText.value(text) > most) {
      throw xml.fault(
          "Expected a number from 0 %s for %s, but found %s."
              .formatted(most == 1 ? "to 1" : "up", name, quote(text)));
    }
    return CellText.value(text);
  }

  private static void edgeField(XmlInput xml, List<String> cells)
      throws XMLStreamException, InputException {
    String name = xml.name();
    String text = xml.children(field -> edgeField(field, cells));
    String mote = MOTE_NAME.matcher(text).replaceFirst("$1");
    switch (name) {
      case "source", "src" -> cells.set(0, mote);
      case "radio" -> cells.set(1, mote);
      case "dest" -> cells.set(1, cells.get(1).isEmpty() ? mote : cells.get(1));
      case "ratio" -> cells.set(2, text);
      case "channel" -> cells.set(3, text.startsWith("-") ? "" : text);
      default -> {}
    }
  }

  private boolean isDisk() {
    return kind.equals("UDGM") || kind.equals("UDGMConstantLoss");
  }

  private boolean isGraph() {
    return kind.equals("DirectedGraphMedium");
  }

  Optional<OwnLinks> asOwnLinks() {
    if (kind.isEmpty()) {
      return Optional.empty();
    }
    boolean perfect = sent == 1 && received == 1;
    String description =
        isGraph()
            ? "The simulation's radio medium lists its links."
            : isDisk()
                ? "The simulation's radio medium reaches %s m%s."
                    .formatted(Words.number(range), perfect ? "" : ", and loses packets")
                : "The simulation's radio medium is %s, which is not read.%s"
                    .formatted(
                        quote(kind),
                        statesRange ? " It reaches " + Words.number(range) + " m." : "");
    OwnLinks.Kind of =
        isDisk()
            ? OwnLinks.Kind.DISK
            : isGraph() ? OwnLinks.Kind.MEDIUM : OwnLinks.Kind.UNREADABLE_MEDIUM;
    return Optional.of(new OwnLinks(description, of, isDisk() && perfect ? range : 0));
  }

  Sheet links(List<Sheet.Row> motes) throws InputException {
    if (kind.isEmpty()) {
      throw DataFaults.bad(
          "The simulation has no radio medium. Without 'links', the links follow from the places.");
    }
    if (!isDisk() && !isGraph()) {
      throw DataFaults.bad(
          line,
          ("The radio medium %s gives no links that can be read; UDGM, UDGMConstantLoss and"
                  + " DirectedGraphMedium do. Log the simulation's links as a table of sender,"
                  + " receiver and delivery, and read that.")
              .formatted(quote(kind)));
    }
    Sheet sheet =
        Sheet.ofRecords(
            TITLES, isGraph() ? Sheet.Rows.of(edges) : reader -> withinRange(motes, reader));
    return sheet.knowing(ColumnRole.DELIVERY, "ratio").withChannelsIn(TITLES.indexOf("channel"));
  }

  /** Motes are sorted into cubes as wide as the range, so that each meets only its neighbours. */
  private void withinRange(List<Sheet.Row> motes, Sheet.RowReader reader) throws InputException {
    List<Position> places = new ArrayList<>();
    Map<Cube, List<Integer>> cubes = new HashMap<>();
    for (Sheet.Row mote : motes) {
      places.add(place(mote));
      cubes
          .computeIfAbsent(Cube.of(places.get(places.size() - 1), range), cube -> new ArrayList<>())
          .add(places.size() - 1);
    }
    for (int from = 0; from < motes.size() && range > 0; from++) {
      List<Integer> near = new ArrayList<>();
      Cube.of(places.get(from), range)
          .withNeighbours()
          .forEach(cube -> near.addAll(cubes.getOrDefault(cube, List.of())));
      Collections.sort(near);
      for (int to : near) {
        double distance = places.get(from).distanceTo(places.get(to));
        // Cooja looks for receivers only short of the longer of its two ranges.
        if (to != from && distance <= range && distance < Math.max(range, interference)) {
          Sheet.Row sender = motes.get(from);
          reader.read(
              new Sheet.Row(
                  sender.line(),
                  List.of(
                      sender.cell(0), motes.get(to).cell(0), Double.toString(delivery(distance)))));
        }
      }
    }
  }

  /** UDGM's loss at the receiver grows with the square of the distance, up to the range. */
  private double delivery(double distance) {
    double share = kind.equals("UDGM") ? distance * distance / (range * range) : 1;
    return sent * (1 - share * (1 - received));
  }

  private static Position place(Sheet.Row mote) throws InputException {
    double[] at = new double[3];
    for (int axis = 0; axis < at.length; axis++) {
      String cell = axis == 2 && mote.cell(3).isEmpty() ? "0" : mote.cell(axis + 1);
      if (!CellText.isNumber(cell) || !Double.isFinite(CellText.value(cell))) {
        throw DataFaults.bad(
            mote.line(),
            "Expected a number for the mote's %s, but found %s."
                .formatted(NamedCells.axis(axis), quote(cell)));
      }
      at[axis] = CellText.value(cell);
    }
    return Position.of(at[0], at[1], at[2]);
  }

  private record Cube(long x, long y, long z) {
    static Cube of(Position at, double side) {
      return new Cube(
          (long) Math.floor(at.x() / side),
          (long) Math.floor(at.y() / side),
          (long) Math.floor(at.z() / side));
    }

    Stream<Cube> withNeighbours() {
      return IntStream.range(0, 27)
          .mapToObj(i -> new Cube(x + i % 3 - 1, y + i / 3 % 3 - 1, z + i / 9 - 1));
    }
  }
}
