package org.netlife.data.json;

import static org.netlife.data.text.Words.quote;

import com.google.gson.stream.JsonToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;

/** A list of nodes or links in JSON, wherever it stands in the file, or the points of GeoJSON. */
public final class JsonFile implements DataFormat {
  private static final Pattern OPENING =
      Pattern.compile("\\{ ?($|[\"}'])|\\[ ?($|[{\\]\"]|\\[(?![A-Za-z_])|-?\\d[\\d.]* ?,)");

  private final Source source;
  private final JsonListChoice choice;
  private final JsonSheets sheets;
  private final JsonOutline outline;
  private boolean geographic;

  public JsonFile(Source source) throws InputException {
    this.source = source;
    String text = JsonText.strict(source.text());
    outline = new JsonOutline(text);
    choice = new JsonListChoice(source, outline);
    sheets = new JsonSheets(source, text, outline);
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
    if (choice.hasOnlyLinks()) {
      return Optional.empty();
    }
    JsonList list = choice.of(false);
    outline.unit().ifPresent(this::warnOfUnit);
    GeoJsonPoints points = new GeoJsonPoints(source, outline.referenceSystem());
    Sheet sheet =
        list.bare() ? sheets.rowsOf(list, false) : sheets.entriesOf(list, points::unproject);
    geographic = GeoJsonPoints.areIn(sheet);
    return Optional.of(geographic ? points.explain(sheet) : sheet);
  }

  @Override
  public Sheet links() throws InputException {
    JsonList list = choice.of(true);
    boolean undirected = outline.isUndirected(list);
    if (!list.bare()) {
      return sheets.entriesOf(list, link -> link.goingBothWays(undirected));
    }
    Optional<DataFormat> matrix = sheets.matrixOf(list);
    return matrix.isPresent() ? matrix.get().links() : sheets.rowsOf(list, undirected);
  }

  /** Present if the file is only an adjacency matrix. */
  public Optional<DataFormat> asMatrix() throws InputException {
    boolean onlyRows =
        outline.lists().size() == 1 && outline.lists().get(0).bare() && source.part().isEmpty();
    return onlyRows ? sheets.matrixOf(outline.lists().get(0)) : Optional.empty();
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
}
