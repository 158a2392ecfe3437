package org.netlife.data.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Sheet;

/**
 * The motes and the radio medium of a Cooja .csc file. Its commands and scripts are passed over.
 */
final class CoojaSimulation implements DataFormat {
  private static final List<String> FIELDS = List.of("id", "x", "y", "z");

  private final List<Sheet.Row> motes = new ArrayList<>();
  private final CoojaMedium medium = new CoojaMedium();

  CoojaSimulation(String text, FileWarnings warnings) throws InputException {
    XmlInput.read(
        text,
        true,
        root ->
            root.children(
                child -> {
                  long line = child.line();
                  if (child.name().equals("simulation")) {
                    child.children(this::part);
                  } else if (child.text().endsWith("Mobility")) {
                    warnings.skipped(line, Ns2Scenario.MOVEMENT);
                  }
                }));
  }

  @Override
  public String name() {
    return "a Cooja simulation";
  }

  @Override
  public Optional<Sheet> nodes() {
    return Optional.of(Sheet.ofPlaces(motes, Sheet.Frame.METRES));
  }

  @Override
  public Sheet links() throws InputException {
    return medium.links(motes);
  }

  @Override
  public Optional<OwnLinks> ownLinks() {
    return medium.asOwnLinks();
  }

  /** Older files list the motes in the simulation, newer ones in their mote type. */
  private void part(XmlInput xml) throws XMLStreamException, InputException {
    switch (xml.name()) {
      case "motetype" -> xml.children(this::part);
      case "mote" -> mote(xml);
      case "radiomedium" -> medium.read(xml);
      default -> xml.skip();
    }
  }

  private void mote(XmlInput xml) throws XMLStreamException, InputException {
    long line = xml.line();
    DataFaults.require(Limit.NODES, motes.size() + 1, line);
    List<String> cells = Arrays.asList("", "", "", "");
    xml.children(
        child -> {
          if (child.name().equals("interface_config")) {
            child.children(field -> field(field, cells));
          } else {
            child.skip();
          }
        });
    motes.add(new Sheet.Row(line, cells));
  }

  private static void field(XmlInput xml, List<String> cells)
      throws XMLStreamException, InputException {
    String name = xml.name();
    if (name.equals("pos")) {
      for (String axis : FIELDS.subList(1, FIELDS.size())) {
        set(xml, cells, axis, xml.attribute(axis));
      }
    }
    String value = xml.text();
    if (FIELDS.contains(name)) {
      set(xml, cells, name, value);
    }
  }

  private static void set(XmlInput xml, List<String> cells, String field, String value)
      throws InputException {
    String earlier = cells.set(FIELDS.indexOf(field), value);
    if (!earlier.isEmpty() && !earlier.equals(value)) {
      throw xml.fault("The mote has two values for " + field + ".");
    }
  }
}
