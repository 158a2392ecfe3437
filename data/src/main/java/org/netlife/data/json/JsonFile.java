package org.netlife.data.json;

import static org.netlife.data.text.Words.quote;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.ColumnTitle;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.FieldSurvey;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;
import org.netlife.data.table.AdjacencyMatrix;
import org.netlife.data.text.Words;

/** A list of nodes or links in JSON, wherever it stands in the file, or the points of GeoJSON. */
public final class JsonFile implements DataFormat {
  private static final Pattern OPENING =
      Pattern.compile("\\{ ?($|[\"}'])|\\[ ?($|[{\\]\"]|\\[(?![A-Za-z_])|-?\\d[\\d.]* ?,)");

  private final Source source;
  private final String text;
  private final JsonOutline outline;
  private boolean geographic;

  /** Reads or skips one entry. The key is empty, unless the list is keyed. */
  private interface EntryReader {
    void take(JsonInput json, String key) throws IOException, InputException;
  }

  public JsonFile(Source source) throws InputException {
    this.source = source;
    text = JsonText.strict(source.text());
    outline = new JsonOutline(text);
  }

  /** A table's title may start with a bracket too, and so may TOML. */
  public static boolean opens(String firstLine) {
    return OPENING.matcher(firstLine).lookingAt();
  }

  /** The values of a list under this name, in an object that stands alone on a line. */
  public static List<String> listIn(LineCursor line, String name) throws InputException {
    JsonInput json = new JsonInput(JsonText.strict(line.line()), line.number() - 1);
    List<String> values = new ArrayList<>();
    json.document(
        () ->
            json.fields(
                field -> {
                  if (field.equals(name) && json.at(JsonToken.BEGIN_ARRAY)) {
                    values.addAll(json.scalars());
                  } else {
                    json.skip();
                  }
                }));
    return values;
  }

  @Override
  public String name() {
    return geographic ? "GeoJSON" : "JSON";
  }

  @Override
  public boolean hasParts() {
    return true;
  }

  @Override
  public boolean isOneList() {
    return outline.lists().size() == 1
        && !outline.lists().get(0).places()
        && !outline.lists().get(0).isNamedFor(false);
  }

  @Override
  public Optional<Sheet> nodes() throws InputException {
    if (source.part().isEmpty() && candidates(false).isEmpty() && candidates(true).size() == 1) {
      return Optional.empty();
    }
    JsonList list = chosen(false);
    outline.unit().ifPresent(this::warnOfUnit);
    GeoJsonPoints points = new GeoJsonPoints(source, outline.referenceSystem());
    Sheet sheet = list.bare() ? rowsOf(list, false) : entriesOf(list, points::unproject);
    geographic = GeoJsonPoints.areIn(sheet);
    return Optional.of(geographic ? points.explain(sheet) : sheet);
  }

  @Override
  public Sheet links() throws InputException {
    JsonList list = chosen(true);
    boolean undirected = outline.isUndirected(list);
    if (!list.bare()) {
      return entriesOf(list, link -> link.goingBothWays(undirected));
    }
    Optional<DataFormat> matrix = matrixOf(list);
    return matrix.isPresent() ? matrix.get().links() : rowsOf(list, undirected);
  }

  /** Present if the file is only an adjacency matrix. */
  public Optional<DataFormat> asMatrix() throws InputException {
    boolean onlyRows =
        outline.lists().size() == 1 && outline.lists().get(0).bare() && source.part().isEmpty();
    return onlyRows ? matrixOf(outline.lists().get(0)) : Optional.empty();
  }

  private Optional<DataFormat> matrixOf(JsonList list) throws InputException {
    Sheet sheet = rowsOf(list, false);
    List<Sheet.Row> rows = new ArrayList<>();
    sheet
        .rows()
        .forEach(
            row -> {
              if (rows.size() <= sheet.titles().size() + 1) {
                rows.add(row);
              }
            });
    return sheet.kind() == Sheet.Kind.BARE
        ? AdjacencyMatrix.of(rows, source, true)
        : Optional.empty();
  }

  private void warnOfUnit(String unit) {
    if (!unit.matches("(?i)m|met(re|er)s?|deg.*") && !source.names(ColumnRole.X)) {
      source
          .warnings()
          .add(
              Code.DOUBTFUL_DATA,
              "The file names the unit %s, which is not read. If it is that of the places, give it to x and y with 'columns'."
                  .formatted(quote(unit)));
    }
  }

  /** Gson is slow to tell its line, so the survey asks for none, unless it meets a fault. */
  private Sheet entriesOf(JsonList list, FieldSurvey.Reader completion) throws InputException {
    AtomicBoolean withLines = new AtomicBoolean();
    FieldSurvey.Pass pass =
        reader ->
            walk(
                list,
                (json, key) -> {
                  NamedCells entry = JsonEntry.read(json, key, withLines.get() ? json.line() : 0);
                  completion.read(entry);
                  reader.read(entry);
                });
    try {
      return FieldSurvey.sheetOf(pass);
    } catch (InputException withoutLine) {
      withLines.set(true);
      return FieldSurvey.sheetOf(pass);
    } finally {
      withLines.set(true);
    }
  }

  @Override
  public Optional<OwnLinks> ownLinks() {
    if (outline.listsNeighbours()) {
      return Optional.of(
          new OwnLinks(
              "The file lists each node's neighbours, which are not read.",
              OwnLinks.Kind.UNREADABLE,
              0));
    }
    return OwnLinks.listed(
        outline.lists().stream()
            .anyMatch(
                list ->
                    !list.isEmpty() && !list.places() && (list.isNamedFor(true) || list.ends())));
  }

  private JsonList chosen(boolean links) throws InputException {
    String wanted = links ? "links" : "nodes";
    List<JsonList> found =
        source
            .part()
            .map(name -> outline.lists().stream().filter(list -> list.name().equals(name)).toList())
            .orElseGet(() -> candidates(links));
    if (found.size() == 1) {
      if (source.part().isEmpty()) {
        warnOfOthers(found.get(0), links);
      }
      return found.get(0);
    }
    if (links && found.isEmpty() && (outline.listsNeighbours() || outline.lists().isEmpty())) {
      throw DataFaults.bad(
          "Expected a list with an object for each link. Lists of each node's neighbours are not"
              + " read: save the graph as NetworkX's node_link_data does.");
    }
    if (outline.isInColumns()) {
      throw DataFaults.bad(
          "This JSON has a field for each column. Save a list with an object for each row, as"
              + " pandas does with orient='records'.");
    }
    List<String> names =
        (found.isEmpty() ? outline.lists() : found)
            .stream().filter(list -> !list.isWholeFile()).map(JsonList::name).toList();
    if (names.isEmpty()) {
      throw DataFaults.bad(
          source.part().isPresent() && !outline.lists().isEmpty()
              ? "The file is one list, so it has no parts. Remove the 'in'."
              : "Expected a list of %s, but the file has no list of objects.".formatted(wanted));
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw DataFaults.bad("The file has two lists under one name. Keep one of the two.");
    }
    Remedy[] remedies = names.stream().limit(5).map(Remedy::in).toArray(Remedy[]::new);
    throw DataFaults.bad(
        "Expected one list of %s%s, but the file has %s. After the file's name, write the one to read, as in %s."
            .formatted(
                wanted,
                source.part().map(name -> " under " + quote(name)).orElse(""),
                Words.some(names.stream().map(Words::quote).toList()),
                remedies[0]),
        remedies);
  }

  /** The lists that meet the first test that any meets. */
  private List<JsonList> candidates(boolean links) {
    return Stream.<Predicate<JsonList>>of(
            list -> list.isNamedFor(links) && list.path().size() == 1 && !list.keyed(),
            list -> list.isWholeFile(),
            list -> list.isNamedFor(links),
            list -> list.looksLike(links),
            list ->
                outline.lists().size() == 1 && !list.isNamedFor(!links) && !list.looksLike(!links))
        .map(test -> outline.lists().stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void warnOfOthers(JsonList read, boolean links) {
    List<String> others =
        outline.lists().stream()
            .filter(list -> !list.equals(read) && list.looksLike(links) && !list.isNamedFor(!links))
            .map(list -> quote(list.name()))
            .collect(Collectors.toList());
    if (!links) {
      outline.loneNodes().forEach(name -> others.add(quote(name)));
    }
    if (!others.isEmpty()) {
      Remedy confirm = Remedy.in(read.name());
      source
          .warnings()
          .add(
              Code.SKIPPED_DATA,
              "Only the list %s is read, not %s. To confirm that, write %s after the file's name. Another statement can read a list, or state a node."
                  .formatted(quote(read.name()), Words.some(others), confirm),
              confirm);
    }
  }

  /**
   * Lists of values are a table's rows. Its header may be the first, or stand beside them as pandas
   * has it.
   */
  private Sheet rowsOf(JsonList list, boolean bothWays) throws InputException {
    Sheet.Rows rows =
        reader ->
            walk(
                list,
                (json, key) -> reader.read(new Sheet.Row(json.line(), json.scalars(), bothWays)));
    AtomicInteger width = new AtomicInteger();
    List<List<String>> first = new ArrayList<>();
    rows.forEach(
        row -> {
          width.accumulateAndGet(row.cells().size(), Math::max);
          if (first.isEmpty()) {
            first.add(row.cells());
          }
        });
    if (outline.columnsBeside(list).size() == width.get()) {
      return new Sheet(Sheet.Kind.TITLED, outline.columnsBeside(list), rows);
    }
    List<ColumnTitle> titles = first.get(0).stream().map(ColumnTitle::of).toList();
    if (!ColumnTitle.namePlace(titles) && !ColumnTitle.nameEnds(titles)) {
      return new Sheet(Sheet.Kind.BARE, Collections.nCopies(width.get(), ""), rows);
    }
    return new Sheet(
        Sheet.Kind.TITLED,
        first.get(0),
        reader ->
            rows.forEach(
                row -> {
                  if (!row.cells().equals(first.get(0))) {
                    reader.read(row);
                  }
                }));
  }

  private void walk(JsonList list, EntryReader entries) throws InputException {
    JsonInput json = new JsonInput(text, 0);
    json.document(() -> descend(json, list, 0, entries));
  }

  private static void descend(JsonInput json, JsonList list, int depth, EntryReader entries)
      throws IOException, InputException {
    if (depth < list.path().size()) {
      json.fields(
          name -> {
            if (name.equals(list.path().get(depth))) {
              descend(json, list, depth + 1, entries);
            } else {
              json.skip();
            }
          });
    } else if (list.keyed()) {
      json.fields(key -> entries.take(json, CellText.trimmed(key)));
    } else {
      json.items(() -> entries.take(json, ""));
    }
  }
}
