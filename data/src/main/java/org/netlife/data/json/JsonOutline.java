package org.netlife.data.json;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.Direction;

/** Finds the lists of a JSON file, by a glance at the first entries of each. */
final class JsonOutline {
  private static final int DEEPEST = 6;
  private static final int GLANCED = 200;
  private static final int MOST_LISTS = 200;
  private static final Set<String> SETTINGS =
      Set.of("directed", "undirected", "type", "unit", "units");
  private static final Set<String> NEIGHBOURS = Set.of("adjacency", "neighbors", "neighbours");
  private static final String LONE_NODE =
      "(?i).*(gateway|sink|root|base|station|coordinator|router|hub|node|gw).*";

  private final JsonInput json;
  private final List<JsonList> lists = new ArrayList<>();
  private final Set<List<String>> undirected = new HashSet<>();
  private final Map<List<String>, List<String>> columns = new HashMap<>();
  private final List<String> loneNodes = new ArrayList<>();
  private String referenceSystem = "";
  private String unit = "";
  private boolean inColumns;
  private boolean neighbours;

  private enum Shape {
    VALUE,
    /** A list of two or three numbers. */
    POINT,
    LIST,
    OBJECT
  }

  private record Glance(Shape shape, boolean places, boolean ends) {}

  /** What the entries of one list or object are like. */
  private static final class Tally {
    private final Map<Shape, Integer> shapes = new EnumMap<>(Shape.class);
    private int count;
    private boolean places;
    private boolean ends;

    void add(Glance entry) {
      shapes.merge(entry.shape(), 1, Integer::sum);
      count++;
      places |= entry.places();
      ends |= entry.ends();
    }

    int of(Shape shape) {
      return shapes.getOrDefault(shape, 0);
    }
  }

  JsonOutline(String text) throws InputException {
    json = new JsonInput(text, 0);
    json.document(() -> glance(List.of(), true));
  }

  List<JsonList> lists() {
    return lists;
  }

  /** Whether {@code "directed": false} stands beside the list, or beside what holds it. */
  boolean isUndirected(JsonList list) {
    return IntStream.range(0, list.path().size())
        .anyMatch(depth -> undirected.contains(list.path().subList(0, depth)));
  }

  /** The titles that pandas writes beside its rows; none if there are none. */
  List<String> columnsBeside(JsonList list) {
    return list.isWholeFile()
        ? List.of()
        : columns.getOrDefault(list.path().subList(0, list.path().size() - 1), List.of());
  }

  /** The names of the objects at the top that seem to be one node each. */
  List<String> loneNodes() {
    return lists.stream().anyMatch(JsonList::isWholeFile) ? List.of() : loneNodes;
  }

  Optional<String> unit() {
    return Optional.of(unit).filter(name -> !name.isEmpty());
  }

  boolean listsNeighbours() {
    return neighbours;
  }

  /** GeoJSON's {@code crs}, or empty. */
  String referenceSystem() {
    return referenceSystem;
  }

  /** Whether the file has a field for each column, and not an entry for each node. */
  boolean isInColumns() {
    return inColumns;
  }

  /** Within a list's entries, nothing is {@code listed}. */
  private Glance glance(List<String> path, boolean listed) throws IOException, InputException {
    if (path.size() <= DEEPEST && json.at(JsonToken.BEGIN_ARRAY)) {
      return array(path, listed);
    }
    if (path.size() <= DEEPEST && json.at(JsonToken.BEGIN_OBJECT)) {
      return object(path, listed);
    }
    json.skip();
    return new Glance(Shape.VALUE, false, false);
  }

  private Glance array(List<String> path, boolean listed) throws IOException, InputException {
    Tally items = new Tally();
    AtomicInteger numbers = new AtomicInteger();
    json.items(
        () -> {
          if (items.count >= GLANCED) {
            json.skip();
          } else {
            numbers.addAndGet(json.at(JsonToken.NUMBER) ? 1 : 0);
            items.add(glance(below(path, ""), false));
          }
        });
    if (listed && (items.of(Shape.VALUE) < items.count || isNamed(path) || path.isEmpty())) {
      boolean bare = items.count > 0 && items.of(Shape.POINT) + items.of(Shape.LIST) == items.count;
      add(new JsonList(path, false, bare, items.count == 0, items.places, items.ends));
    }
    boolean point = numbers.get() == items.count && (items.count == 2 || items.count == 3);
    return new Glance(point ? Shape.POINT : Shape.LIST, false, false);
  }

  private Glance object(List<String> path, boolean listed) throws IOException, InputException {
    int listsBefore = lists.size();
    Tally values = new Tally();
    List<ColumnTitle> titles = new ArrayList<>();
    AtomicBoolean placed = new AtomicBoolean();
    json.fields(
        name -> {
          neighbours |=
              NEIGHBOURS.contains(name)
                  && (json.at(JsonToken.BEGIN_ARRAY) || json.at(JsonToken.BEGIN_OBJECT));
          if (listed && readsSetting(path, name)) {
            values.add(new Glance(Shape.VALUE, false, false));
          } else if (path.isEmpty() && name.equals("crs")) {
            referenceSystem = JsonEntry.referenceSystem(json);
          } else if (values.count >= GLANCED && !JsonList.isNameOfList(name)) {
            json.skip();
          } else {
            Glance value = glance(below(path, name), listed);
            values.add(value);
            titles.add(ColumnTitle.of(name));
            if (path.isEmpty()
                && value.shape() == Shape.OBJECT
                && value.places()
                && name.matches(LONE_NODE)) {
              loneNodes.add(name);
            }
            placed.compareAndSet(false, value.shape() == Shape.POINT && JsonEntry.holdsPoint(name));
          }
        });
    boolean places = placed.get() || ColumnTitle.namePlace(titles);
    boolean ends = ColumnTitle.nameEnds(titles);
    if (path.isEmpty() && (places || ends) && values.of(Shape.VALUE) == 0) {
      inColumns = true;
    }
    boolean points = values.count > 1 && values.of(Shape.POINT) == values.count;
    boolean objects =
        values.count > 0
            && values.of(Shape.OBJECT) == values.count
            && (isNamed(path) || (values.count > 1 && (values.places || values.ends)));
    if (listed && !places && !ends && (points || objects)) {
      lists.subList(listsBefore, lists.size()).clear();
      add(new JsonList(path, true, false, false, points || values.places, values.ends));
      return new Glance(Shape.LIST, false, false);
    }
    boolean holdsLists =
        lists.size() > listsBefore
            && lists.subList(listsBefore, lists.size()).stream()
                .anyMatch(it -> it.places() || it.isNamedFor(false));
    return new Glance(
        holdsLists ? Shape.LIST : Shape.OBJECT,
        !holdsLists && (places || values.places),
        ends || values.ends);
  }

  /** Reads the field's value, if it says something about the lists beside it. */
  private boolean readsSetting(List<String> path, String name) throws IOException, InputException {
    if (name.equals("columns") && json.at(JsonToken.BEGIN_ARRAY)) {
      columns.put(path, json.scalars());
      return true;
    }
    if (!SETTINGS.contains(name)
        || json.at(JsonToken.BEGIN_OBJECT)
        || json.at(JsonToken.BEGIN_ARRAY)) {
      return false;
    }
    String value = json.scalar();
    if (name.startsWith("unit")) {
      unit = path.isEmpty() ? value : unit;
    } else if (Direction.isBothWays(name, value).orElse(false)) {
      undirected.add(path.equals(List.of("options")) ? List.of() : path);
    }
    return true;
  }

  private void add(JsonList list) {
    if (lists.size() < MOST_LISTS
        || (list.path().size() == 1 && isNamed(list.path()) && lists.size() < 2 * MOST_LISTS)) {
      lists.add(list);
    }
  }

  private static boolean isNamed(List<String> path) {
    return !path.isEmpty() && JsonList.isNameOfList(path.get(path.size() - 1));
  }

  private static List<String> below(List<String> path, String name) {
    return Stream.concat(path.stream(), Stream.of(name)).toList();
  }
}
