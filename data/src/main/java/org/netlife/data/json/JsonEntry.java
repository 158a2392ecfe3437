package org.netlife.data.json;

import static org.netlife.data.text.Words.quote;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.NamedCells;

/** Reads one node or link of a JSON list into named cells. */
final class JsonEntry {
  /** GeoJSON's coordinates, which are a longitude, a latitude and a height. */
  static final List<String> GEOMETRY = List.of("geometry.x", "geometry.y", "geometry.z");

  private static final Pattern POINT =
      Pattern.compile("(?i)(.*\\.)?(coord\\w*|pos|position|location|xyz?)");
  private static final int DEEPEST = 3;
  private static final int LONGEST_TUPLE = 6;
  private static final Set<String> IDS = Set.of("id", "source", "target");

  private final JsonInput json;
  private final NamedCells cells;

  private JsonEntry(JsonInput json, NamedCells cells) {
    this.json = json;
    this.cells = cells;
  }

  static boolean holdsPoint(String name) {
    return POINT.matcher(name).matches();
  }

  /** The name in GeoJSON's {@code crs}, or empty if that is null. */
  static String referenceSystem(JsonInput json) throws IOException, InputException {
    if (!json.at(JsonToken.BEGIN_OBJECT)) {
      return json.scalar();
    }
    NamedCells crs = read(json, "", json.line());
    return Stream.of(crs.get("name"), crs.get("code"), "another reference system")
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** The {@code key} is empty, unless the list is an object with a field for each entry. */
  static NamedCells read(JsonInput json, String key, long line) throws IOException, InputException {
    JsonToken token = json.token();
    NamedCells cells = new NamedCells(line);
    JsonEntry entry = new JsonEntry(json, cells);
    if (token == JsonToken.BEGIN_OBJECT) {
      entry.fields();
    } else if (token == JsonToken.BEGIN_ARRAY && !key.isEmpty()) {
      entry.point(json.scalars(), NamedCells::axis);
    } else if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
      cells.put("id", json.scalar());
    } else {
      throw json.fault(JsonInput.NO_OBJECT);
    }
    if (!key.isEmpty()) {
      cells.set(cells.get("id").isEmpty() ? "id" : "key", key);
    }
    return cells;
  }

  /** What stands under "properties" or "position" counts as a field of the entry itself. */
  private void fields() throws IOException, InputException {
    Map<String, String> properties = new LinkedHashMap<>();
    json.fields(
        name -> {
          JsonToken token = json.token();
          if (token == JsonToken.BEGIN_OBJECT && name.equals("geometry")) {
            geometry();
          } else if (token == JsonToken.BEGIN_OBJECT && name.equals("properties")) {
            json.fields(inner -> property(inner, properties));
          } else if (token == JsonToken.BEGIN_OBJECT && NamedCells.holdsPlace(name)) {
            json.fields(inner -> cells.put(inner, value(inner, 1)));
          } else if (token == JsonToken.BEGIN_ARRAY && NamedCells.holdsPlace(name)) {
            point(json.scalars(), NamedCells::axis);
          } else {
            String value = value(name, 1);
            cells.put(name, name.equals("type") && value.equals("Feature") ? "" : value);
          }
        });
    for (Map.Entry<String, String> property : properties.entrySet()) {
      // A GIS writes null for each property that this feature lacks.
      if (!property.getValue().isEmpty() || cells.get(property.getKey()).isEmpty()) {
        cells.set(property.getKey(), property.getValue());
      }
    }
  }

  private void property(String name, Map<String, String> properties)
      throws IOException, InputException {
    if (properties.put(name, value(name, 1)) != null) {
      throw json.fault(NamedCells.givenTwice(name));
    }
    if (properties.size() > Limit.COLUMNS.most()) {
      DataFaults.require(Limit.COLUMNS, properties.size(), json.line());
    }
  }

  /** The parts of an object, or of a list of coordinates, become inner fields. */
  private String value(String title, int depth) throws IOException, InputException {
    JsonToken token = json.token();
    if (token == JsonToken.BEGIN_OBJECT && depth < DEEPEST) {
      json.fields(name -> inner(title + "." + name, value(title + "." + name, depth + 1)));
      return NamedCells.OBJECT;
    }
    if (token != JsonToken.BEGIN_ARRAY) {
      return json.scalar();
    }
    List<String> first = new ArrayList<>();
    json.items(
        () -> {
          String item = json.scalar();
          if (first.size() <= LONGEST_TUPLE) {
            first.add(item);
          }
        });
    if (IDS.contains(title) && first.size() <= LONGEST_TUPLE) {
      return "(" + String.join(", ", first) + ")"; // As Python writes the tuple that it was.
    }
    if (holdsPoint(title) && first.size() <= 3) {
      IntStream.range(0, first.size())
          .forEach(i -> inner(title + "." + NamedCells.axis(i), first.get(i)));
    }
    return NamedCells.LIST;
  }

  private void inner(String title, String value) {
    if (!value.equals(NamedCells.OBJECT)) {
      cells.putInner(title, value);
    }
  }

  private void geometry() throws IOException, InputException {
    List<String> coordinates = new ArrayList<>();
    json.fields(
        name -> {
          if (name.equals("coordinates")) {
            json.items(() -> coordinate(coordinates));
          } else if (name.equals("x")) {
            json.skip();
            cells.put("geometry", "Esri's, in a system of its own");
          } else if (name.equals("type")) {
            String type = json.scalar();
            if (!type.equals("Point") && !type.equals("MultiPoint")) {
              throw json.fault(
                  "Expected a Point, but found %s. Keep only the nodes in the file."
                      .formatted(quote(type)));
            }
          } else {
            json.skip();
          }
        });
    point(coordinates, GEOMETRY::get);
  }

  /** A GIS may write each point as a MultiPoint of one. */
  private void coordinate(List<String> coordinates) throws IOException, InputException {
    if (coordinates.size() > Limit.COLUMNS.most()
        || (json.at(JsonToken.BEGIN_ARRAY) && !coordinates.isEmpty())) {
      throw json.fault("Expected a Point, but found several. Keep only the nodes in the file.");
    }
    coordinates.addAll(json.at(JsonToken.BEGIN_ARRAY) ? json.scalars() : List.of(json.scalar()));
  }

  /** No coordinates at all are no place. */
  private void point(List<String> values, IntFunction<String> titles) throws InputException {
    if (values.size() == 1 || values.size() > 3) {
      throw json.fault("Expected 2 or 3 coordinates, but found %s.".formatted(values.size()));
    }
    for (int i = 0; i < values.size(); i++) {
      cells.put(titles.apply(i), values.get(i));
    }
  }
}
