package org.netlife.data.format;

import static org.netlife.data.text.Words.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.DataFormat;
import org.netlife.data.sheet.LineCursor;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;
import org.netlife.data.text.Words;

/** A Pajek network. Its vertices are numbered from 1, and need not all be listed. */
final class PajekNetwork implements DataFormat {
  private static final List<String> OF_VERTICES = List.of("id", "label", "x", "y", "z");
  private static final Pattern OPTION = Pattern.compile("[A-Za-z_]+|\\[.*");
  private static final Pattern TIMES = Pattern.compile(".* \\[[-\\d*, ]++]( .*)?");
  private static final Pattern RELATION = Pattern.compile(": ?(\\d++) ?\"?([^\"]*+)\"?");
  private static final Set<String> LINK_SECTIONS =
      Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix");

  private final Source source;
  private final PajekProject project;
  private final int network;

  /** The names of the relations, by their numbers. */
  private final Map<String, String> relations = new LinkedHashMap<>();

  private String section = "";
  private String relation = "";
  private int count;

  /** In a network of two modes, the vertices of the first. Its matrix links those to the others. */
  private int firstMode;

  private long countLine;
  private int matrixRow;
  private boolean hasLinks;

  PajekNetwork(Source source) throws InputException {
    this.source = source;
    project = new PajekProject(source.text());
    List<String> names = project.networks();
    network = names.size() == 1 ? 0 : source.part().map(names::indexOf).orElse(-1);
    if (names.isEmpty()) {
      throw DataFaults.bad("This Pajek file holds values for vertices, but no network.");
    }
    if (network < 0) {
      Remedy[] remedies = names.stream().limit(5).map(Remedy::in).toArray(Remedy[]::new);
      throw DataFaults.bad(
          "This project has the networks %s. After the file's name, write the one to read, as in %s."
              .formatted(Words.some(names.stream().map(Words::quote).toList()), remedies[0]),
          remedies);
    }
  }

  @Override
  public String name() {
    return "a Pajek network";
  }

  @Override
  public boolean hasParts() {
    return true;
  }

  @Override
  public Optional<OwnLinks> ownLinks() {
    return OwnLinks.listed(hasLinks);
  }

  /** Pajek itself draws in a square from 0 to 1. Other programs write true places. */
  @Override
  public Optional<Sheet> nodes() throws InputException {
    Map<Integer, Sheet.Row> listed = new HashMap<>();
    walk(lines -> vertex(lines, listed), lines -> hasLinks = true);
    Map<String, List<String>> values = project.values(count);
    boolean drawn =
        listed.values().stream()
            .flatMap(row -> row.cells().stream().skip(2))
            .allMatch(
                cell ->
                    CellText.isNumber(cell)
                        && CellText.value(cell) >= 0
                        && CellText.value(cell) <= 1);
    Sheet.Rows rows =
        reader -> {
          for (int vertex = 1; vertex <= count; vertex++) {
            Sheet.Row row = listed.get(vertex);
            reader.read(
                withValues(
                    row == null ? new Sheet.Row(countLine, List.of("" + vertex)) : row,
                    vertex,
                    values));
          }
        };
    return Optional.of(
        Sheet.ofRecords(
                Stream.concat(OF_VERTICES.stream(), values.keySet().stream()).toList(), rows)
            .knowing(ColumnRole.ID, "id")
            .framing("x", drawn ? Sheet.Frame.DRAWING : Sheet.Frame.UNSTATED));
  }

  private static Sheet.Row withValues(Sheet.Row row, int vertex, Map<String, List<String>> values) {
    return values.isEmpty()
        ? row
        : new Sheet.Row(
            row.line(),
            Stream.concat(
                    IntStream.range(0, OF_VERTICES.size()).mapToObj(row::cell),
                    values.values().stream().map(column -> column.get(vertex - 1)))
                .toList());
  }

  @Override
  public Sheet links() {
    return Sheet.ofRecords(List.of("from", "to", "weight"), this::forEachLink);
  }

  private void forEachLink(Sheet.RowReader reader) throws InputException {
    walk(lines -> {}, lines -> linksOf(lines, reader));
    if (relations.size() > 1 && wantedRelation().isEmpty()) {
      List<String> names = List.copyOf(relations.values());
      Remedy[] remedies = names.stream().limit(5).map(Remedy::in).toArray(Remedy[]::new);
      source
          .warnings()
          .add(
              Code.DOUBTFUL_DATA,
              "The relations %s are all read as links. To read one, name it after the file, as in %s."
                  .formatted(Words.some(names.stream().map(Words::quote).toList()), remedies[0]),
              remedies);
    }
  }

  /** The model's {@code in} names a relation, unless it names the network. */
  private Optional<String> wantedRelation() {
    return source.part().filter(part -> !part.equals(project.networks().get(network)));
  }

  private void walk(PajekProject.LineReader vertices, PajekProject.LineReader links)
      throws InputException {
    section = "";
    countLine = 0;
    AtomicLong last = new AtomicLong();
    project.forEachLine(
        network,
        lines -> {
          last.set(lines.number());
          if (lines.line().startsWith("*")) {
            requireWholeMatrix(lines.number());
            open(lines);
            return;
          }
          if (section.equals("*vertices")) {
            vertices.take(lines);
          } else if (LINK_SECTIONS.contains(section)) {
            matrixRow++;
            links.take(lines);
          } else {
            throw lines.fault("Expected *Vertices.");
          }
        });
    requireWholeMatrix(last.get());
    if (wantedRelation().filter(name -> !relations.containsValue(name)).isPresent()) {
      throw DataFaults.bad(
          "The file has no network or relation named %s."
              .formatted(quote(source.part().orElseThrow())));
    }
  }

  private void open(LineCursor lines) throws InputException {
    PajekProject.Heading heading = PajekProject.Heading.of(lines.line());
    section = heading.keyword();
    matrixRow = 0;
    if (section.equals("*vertices") && countLine == 0) {
      String[] numbers = heading.rest().split(" ", -1);
      count = lines.count(numbers[0], "the number of vertices");
      firstMode =
          numbers.length > 1 && numbers[1].matches("\\d{1,9}")
              ? Math.min(count, Integer.parseInt(numbers[1]))
              : 0;
      countLine = lines.number();
      DataFaults.require(Limit.NODES, count, countLine);
    } else if (countLine == 0 || !LINK_SECTIONS.contains(section)) {
      throw lines.fault(
          "Expected one *Vertices, and then *Arcs, *Edges, their lists or *Matrix, but found %s."
              .formatted(quote(lines.line())));
    }
    Matcher named = RELATION.matcher(heading.rest());
    relation = named.matches() ? named.group(1) : "";
    if (named.matches() && (!named.group(2).isEmpty() || !relations.containsKey(relation))) {
      relations.put(relation, named.group(2).isEmpty() ? relation : named.group(2));
    }
  }

  private void requireWholeMatrix(long line) throws InputException {
    int rows = firstMode > 0 ? firstMode : count;
    if (section.equals("*matrix") && matrixRow != rows) {
      throw DataFaults.bad(
          line, "Expected %s rows in the matrix, but found %s.".formatted(rows, matrixRow));
    }
  }

  /** The number, a label, up to three coordinates, and then how to draw it. */
  private void vertex(LineCursor lines, Map<Integer, Sheet.Row> listed) throws InputException {
    List<String> words = words(lines);
    int vertex = vertexNumber(words.get(0), lines);
    words.set(0, "" + vertex);
    int end = Math.min(2, words.size());
    while (end < Math.min(5, words.size()) && !OPTION.matcher(words.get(end)).matches()) {
      end++;
    }
    // A drawing option takes one number at most.
    if (end == 2
        && words.size() > 4
        && CellText.isNumber(words.get(3))
        && CellText.isNumber(words.get(4))) {
      throw lines.fault(
          "Expected a coordinate, but found %s. Put a label with spaces in quotes."
              .formatted(quote(words.get(2))));
    }
    Sheet.Row earlier =
        listed.put(vertex, new Sheet.Row(lines.number(), List.copyOf(words.subList(0, end))));
    if (earlier != null) {
      throw lines.fault("Vertex %s is also on line %s.".formatted(vertex, earlier.line()));
    }
  }

  /** A line may begin with its own relation, as in "2: 1 3". */
  private void linksOf(LineCursor lines, Sheet.RowReader reader) throws InputException {
    List<String> words = words(lines);
    String own = words.get(0).endsWith(":") ? words.remove(0).replace(":", "") : relation;
    if (!own.isEmpty()) {
      relations.putIfAbsent(own, own);
    }
    if (wantedRelation().filter(name -> !name.equals(relations.get(own))).isPresent()) {
      return;
    }
    if (section.equals("*matrix")) {
      matrixLinks(words, lines, reader);
      return;
    }
    boolean list = section.endsWith("list");
    if (words.size() < (list ? 1 : 2)) {
      throw lines.fault("Expected two vertices.");
    }
    String from = "" + vertexNumber(words.get(0), lines);
    String weight =
        !list && words.size() > 2 && CellText.isNumber(words.get(2)) ? words.get(2) : "1";
    for (String to : words.subList(1, list ? words.size() : 2)) {
      reader.read(
          new Sheet.Row(
              lines.number(),
              List.of(from, "" + vertexNumber(to, lines), weight),
              section.startsWith("*edges")));
    }
  }

  private void matrixLinks(List<String> words, LineCursor lines, Sheet.RowReader reader)
      throws InputException {
    if (words.size() != count - firstMode || !words.stream().allMatch(CellText::isNumber)) {
      throw lines.fault(
          "Expected %s numbers in this row of the matrix.".formatted(count - firstMode));
    }
    for (int column = 0; column < words.size(); column++) {
      if (CellText.value(words.get(column)) != 0) {
        List<String> link =
            List.of("" + matrixRow, "" + (firstMode + column + 1), words.get(column));
        reader.read(new Sheet.Row(lines.number(), link, firstMode > 0));
      }
    }
  }

  private List<String> words(LineCursor lines) throws InputException {
    List<String> words = lines.words();
    if (lines.line().indexOf('[') >= 0
        && TIMES.matcher(lines.line().replaceAll("\"[^\"]*+\"", "")).matches()) {
      source
          .warnings()
          .skipped(
              lines.number(), "A time interval is left out: this is taken to be always there.");
    }
    return words;
  }

  private int vertexNumber(String word, LineCursor lines) throws InputException {
    int vertex = lines.count(word, "a vertex's number");
    if (vertex < 1 || vertex > count) {
      throw lines.fault(
          "There is no vertex %s: they are numbered from 1 to %s.".formatted(vertex, count));
    }
    return vertex;
  }
}
