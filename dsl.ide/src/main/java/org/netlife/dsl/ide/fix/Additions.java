package org.netlife.dsl.ide.fix;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netlife.data.units.Dimension;
import org.netlife.data.units.Units;
import org.netlife.dsl.ide.source.Layout;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ide.source.TextEdit;
import org.netlife.dsl.syntax.Lexeme;

/** Fixes that add what is missing. The figures are typical ones, and each label shows them. */
final class Additions {
  private static final Set<Dimension> TELLING =
      Set.of(Dimension.ENERGY, Dimension.POWER, Dimension.RATE, Dimension.SIZE);

  private final Structure structure;
  private final Layout layout;
  private final boolean hasUnits;

  Additions(Structure structure, Layout layout) {
    this.structure = structure;
    this.layout = layout;
    hasUnits =
        structure.reading().lexemes().stream()
            .filter(lexeme -> lexeme.role() == Lexeme.Role.UNIT)
            .flatMap(unit -> Units.find(unit.text()).stream())
            .anyMatch(unit -> TELLING.contains(unit.dimension()));
  }

  Fix node(String name) {
    boolean placed = network().children("link").isEmpty() || hasPlaces();
    String statement =
        "node "
            + name
            + (placed ? " at (0, 0)" : "")
            + (network().children("default").isEmpty() ? " " + battery() : "");
    return new Fix(
        "Declare " + quote(statement),
        layout.addAfterLast(network(), List.of("node", "nodes"), statement));
  }

  Fix radio(String name) {
    String statement = "radio " + name + " { transmit " + cost() + " }";
    return new Fix(
        "Declare " + quote(statement), layout.addAfterLast(network(), List.of("radio"), statement));
  }

  Fix parameter(String name) {
    String statement = "param " + name + " = 1";
    int top = structure.top().get(0).region().start();
    return new Fix(
        "Declare " + quote(statement), TextEdit.insert(top, statement + layout.lineEnd()));
  }

  List<Fix> linkBudget(Statement level) {
    List<Fix> fixes = new ArrayList<>();
    for (Statement radio : network().children("radio")) {
      if (radio.children().contains(level)) {
        String missing =
            Stream.of("sensitivity -95 dBm", "pathloss 40 dB at 1 m exponent 3")
                .filter(
                    setting -> radio.children(setting.substring(0, setting.indexOf(' '))).isEmpty())
                .collect(Collectors.joining(" "));
        fixes.add(addFirst(radio, missing));
      }
    }
    return fixes;
  }

  List<Fix> supply(Statement node) {
    return List.of(
        append(node, battery()),
        append(node, "mains"),
        addFirst(network(), "default " + battery()));
  }

  List<Fix> placeOrCost(Statement statement) {
    return switch (statement.keyword()) {
      case "link", "links" -> cost(statement);
      case "node" -> List.of(append(statement, "at (0, 0)"));
      default -> List.of();
    };
  }

  List<Fix> transmit(Statement statement) {
    return switch (statement.keyword()) {
      case "link", "links" -> cost(statement);
      case "radio" ->
          statement.part("{").map(brace -> addFirst(statement, "transmit " + cost())).stream()
              .toList();
      default -> List.of(addFirst(network(), "radio { transmit " + cost() + " }"));
    };
  }

  List<Fix> cost(Statement link) {
    return List.of(append(link, "cost " + cost()));
  }

  List<Fix> bitrate(Statement setting) {
    return addToRadioOf(setting, "bitrate 250 kbit/s");
  }

  List<Fix> voltage(Statement setting) {
    return addToRadioOf(setting, "voltage 3 V");
  }

  List<Fix> seed(Statement nodes) {
    return List.of(append(nodes, "seed 1"));
  }

  List<Fix> rate(Statement session) {
    return List.of(append(session, "rate 32 B every 10 s"), append(session, "rate 1 kbit/s"));
  }

  List<Fix> duration(Statement session) {
    return List.of(append(session, hasUnits ? "for 1 year" : "for 1"));
  }

  List<Fix> goal(Statement objective) {
    return List.of(addFirst(objective, "maximize lifetime"));
  }

  /** Only where links are stated, and the session names one sink. */
  List<Fix> directLink(Statement session) {
    List<Lexeme> parts = session.parts();
    int from = session.part("from").map(parts::indexOf).orElse(0) + 1;
    int to = session.part("to").map(parts::indexOf).orElse(0);
    int end = to + 1;
    while (end < parts.size() && !parts.get(end).is("rate") && !parts.get(end).is("for")) {
      end++;
    }
    if (network().children("link").isEmpty()
        || session.part("unicast").isEmpty()
        || session.part("except").isPresent()) {
      return List.of();
    }
    String link =
        "link %s -> %s cost %s".formatted(text(parts, from, to), text(parts, to + 1, end), cost());
    return List.of(
        new Fix("Add " + quote(link), layout.addAfterLast(network(), List.of("link"), link)));
  }

  List<Fix> session() {
    return firstSession()
        .map(session -> new Fix("Add a session", layout.addTop(network(), session)))
        .stream()
        .toList();
  }

  List<Fix> objective() {
    String objective = "objective first_failure {\n" + Layout.INDENT + "maximize lifetime\n}";
    Optional<String> lead =
        structure.declarations(Occurrence.Kind.SESSION).isEmpty()
            ? firstSession().map(session -> session + "\n\n")
            : Optional.of("");
    Statement last = structure.top().get(structure.top().size() - 1);
    return lead
        .map(
            session ->
                new Fix(
                    session.isEmpty() ? "Add an objective" : "Add a session and an objective",
                    layout.addTop(last, session + objective)))
        .stream()
        .toList();
  }

  /** From the nodes to the first one on mains, or else to the first one. */
  private Optional<String> firstSession() {
    List<Statement> declared =
        network().children().stream().filter(s -> s.keyword().startsWith("node")).toList();
    Optional<Statement> sink =
        declared.stream()
            .filter(node -> node.keyword().equals("node") && node.part("mains").isPresent())
            .findFirst()
            .or(() -> declared.stream().filter(node -> node.keyword().equals("node")).findFirst());
    List<String> sources =
        declared.stream()
            .filter(node -> !sink.equals(Optional.of(node)))
            .flatMap(node -> node.name().stream())
            .map(Lexeme::text)
            .toList();
    if (sink.isEmpty() || sources.isEmpty()) {
      return Optional.empty();
    }
    List<Lexeme> parts = sink.get().parts();
    return Optional.of(
        "session report gather from %s to %s%s"
            .formatted(
                String.join(", ", sources),
                text(parts, 1, sink.get().part("]").map(parts::indexOf).orElse(1) + 1),
                hasUnits ? " rate 32 B every 10 s" : ""));
  }

  private List<Fix> addToRadioOf(Statement setting, String addition) {
    return network().children("radio").stream()
        .filter(radio -> radio.children().contains(setting))
        .map(radio -> addFirst(radio, addition))
        .toList();
  }

  private String text(List<Lexeme> parts, int from, int to) {
    return structure.text(new Region(parts.get(from).start(), parts.get(to - 1).end()));
  }

  private boolean hasPlaces() {
    return network().children("node").stream().anyMatch(node -> node.part("(").isPresent());
  }

  private String battery() {
    return hasUnits ? "battery 2500 mAh at 3 V" : "battery 100";
  }

  private String cost() {
    return hasUnits ? "50 nJ/bit" : "1";
  }

  private Fix append(Statement statement, String words) {
    return new Fix("Add " + quote(words), layout.append(statement, words));
  }

  private Fix addFirst(Statement block, String statement) {
    return new Fix("Add " + quote(statement), layout.addFirst(block, statement));
  }

  private Statement network() {
    return structure.network().orElseThrow();
  }
}
