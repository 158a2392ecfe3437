package org.netlife.dsl.ide.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.units.Dimension;
import org.netlife.data.units.Units;
import org.netlife.dsl.compile.MethodInfo;
import org.netlife.dsl.ide.edit.Proposal.Kind;
import org.netlife.dsl.ide.source.Layout;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ide.source.TextEdit;
import org.netlife.dsl.radio.ReadyRadio;
import org.netlife.dsl.syntax.Lexeme;
import org.netlife.dsl.syntax.Lexeme.Role;
import org.netlife.dsl.syntax.TolerantReader;
import org.netlife.dsl.vocabulary.Vocabulary;
import org.netlife.solver.Method;

/** Offers what the grammar allows at the caret, given the text before it. */
public final class Completion {
  private static final int MOST = 500;

  private final TolerantReader reader;
  private final Structure whole;
  private final Structure before;
  private final Region replaced;
  private final String typed;
  private final List<Proposal> proposals = new ArrayList<>();

  private Completion(TolerantReader reader, Structure whole, int caret) {
    this.reader = reader;
    this.whole = whole;
    replaced = new Region(wordStart(whole, caret), caret);
    typed = whole.text(replaced).replaceFirst("^[\\^\"]", "");
    before = new Structure(reader, whole.text().substring(0, replaced.start()));
  }

  /** {@code nodeNames} are those of the last model that compiled, for the members' ids. */
  public static List<Proposal> at(
      TolerantReader reader, Structure structure, int caret, List<String> nodeNames) {
    boolean inComment =
        structure
            .lexemeAt(caret - 1)
            .filter(l -> l.role() == Role.COMMENT && (caret < l.end() || !l.text().endsWith("*/")))
            .isPresent();
    return inComment || !structure.reading().whole()
        ? List.of()
        : new Completion(reader, structure, caret).propose(nodeNames);
  }

  private List<Proposal> propose(List<String> nodeNames) {
    Optional<Statement> statement = before.statements().stream().reduce((earlier, later) -> later);
    Role role = before.reading().nextRole().orElse(Role.STRAY);
    if (statement.isPresent()) {
      switch (role) {
        case UNIT -> units(statement.get());
        case NAME -> names(statement.get());
        case PARAMETER -> parameters(statement.get());
        case COLUMN -> columns(statement.get());
        case METHOD ->
            Arrays.stream(Method.values())
                .forEach(
                    method ->
                        offer(
                            Kind.NAME, method.id(), method.id(), MethodInfo.of(method).summary()));
        case MEMBER -> members(statement.get(), nodeNames);
        default -> {}
      }
    }
    for (String keyword : before.reading().nextKeywords()) {
      offer(Kind.KEYWORD, keyword, keyword, Vocabulary.describe(keyword).help());
    }
    Layout layout = new Layout(whole);
    for (Template template : Template.ALL) {
      if (before.reading().statementKeywords().contains(template.keyword())
          && matches(template.keyword())) {
        proposals.add(
            template.propose(replaced, layout.lineEnd() + layout.indentAt(replaced.start())));
      }
    }
    return proposals;
  }

  private void units(Statement statement) {
    List<Lexeme> parts = statement.parts();
    Lexeme number = parts.get(parts.size() - 1);
    if (number.is("every")) {
      periods(statement);
      return;
    }
    if (whole.source().lineOf(number.end()) != whole.source().lineOf(replaced.start())) {
      return;
    }
    String space = number.end() == replaced.start() ? " " : "";
    // A radio's own voltage serves its charges.
    boolean hasVoltage =
        whole.statements().stream()
            .anyMatch(
                radio ->
                    radio.region().touches(number.start())
                        && (!radio.children("voltage").isEmpty() || hasVoltageOfBase(radio)));
    for (Dimension dimension : dimensions(parts)) {
      for (String unit : Units.spellings(dimension)) {
        offer(Kind.UNIT, unit, (unit.equals("%") ? "" : space) + unit, dimension.inWords());
      }
      for (String charge : charges(dimension, parts)) {
        String unit = hasVoltage ? charge : charge + " at 3 V";
        offer(Kind.UNIT, unit, space + unit, dimension.inWords());
      }
    }
  }

  private static boolean hasVoltageOfBase(Statement radio) {
    return radio.parts().stream()
        .filter(radio::isBase)
        .flatMap(base -> ReadyRadio.named(base.name()).stream())
        .flatMap(base -> base.settings().stream())
        .anyMatch(setting -> setting.startsWith("voltage "));
  }

  /** The usual charges and currents that have the dimension at a voltage. */
  private static List<String> charges(Dimension dimension, List<Lexeme> parts) {
    boolean battery = parts.stream().anyMatch(part -> part.is("battery"));
    return switch (dimension) {
      case ENERGY -> battery ? List.of("mAh") : List.of("uC", "mC");
      case POWER -> List.of("mA", "uA");
      case COST -> List.of("uC/B");
      case PACKET_COST -> List.of("uC/packet");
      default -> List.of();
    };
  }

  /** By the nearest keyword before the number that says what it is. */
  private static List<Dimension> dimensions(List<Lexeme> parts) {
    for (int i = parts.size() - 2; i >= 0; i--) {
      Lexeme part = parts.get(i);
      if (part.is("at") && parts.get(i + 1).role() == Role.NUMBER && i < parts.size() - 2) {
        continue; // the voltage of an earlier quantity
      }
      List<Dimension> found =
          part.is("at")
              ? List.of(parts.get(0).is("pathloss") ? Dimension.LENGTH : Dimension.VOLTAGE)
              : Vocabulary.describe(part.role() == Role.NAME ? "" : part.text()).dimensions();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private void names(Statement statement) {
    List<Lexeme> parts = statement.parts();
    if (parts.size() == 1 && statement.canDeclare()) {
      return;
    }
    Occurrence.Kind kind = Occurrence.Kind.after(parts.get(parts.size() - 1), statement);
    boolean isBase = statement.keyword().equals("radio");
    for (Occurrence name : isBase ? List.<Occurrence>of() : whole.declarations(kind).values()) {
      if (name.statement().region().start() != statement.region().start()) {
        offer(Kind.NAME, name.name(), name.lexeme().text(), name.statement().keyword());
      }
    }
    for (ReadyRadio radio :
        kind == Occurrence.Kind.RADIO ? ReadyRadio.all() : List.<ReadyRadio>of()) {
      if (isBase || !whole.declarations(kind).containsKey(radio.name())) {
        offer(Kind.NAME, radio.name(), radio.name(), radio.summary());
      }
    }
  }

  private void parameters(Statement statement) {
    periods(statement);
    if (!statement.keyword().equals("param")) {
      for (Occurrence name : whole.declarations(Occurrence.Kind.PARAMETER).values()) {
        offer(Kind.NAME, name.name(), name.lexeme().text(), whole.text(name.statement().region()));
      }
    }
  }

  private void periods(Statement statement) {
    if (statement.parts().get(statement.parts().size() - 1).is("every")) {
      for (String unit : List.of("second", "minute", "hour", "day", "week", "month")) {
        offer(Kind.UNIT, unit, unit, Dimension.TIME.inWords());
      }
    }
  }

  private void columns(Statement statement) {
    for (ColumnRole role :
        statement.keyword().equals("links") ? ColumnRole.OF_LINKS : ColumnRole.OF_NODES) {
      offer(Kind.NAME, role.word(), role.word() + " = ", "column");
    }
  }

  private void members(Statement statement, List<String> nodeNames) {
    String family = statement.parts().get(statement.parts().size() - 2).name() + "[";
    for (String name : nodeNames) {
      if (name.startsWith(family)) {
        String id = name.substring(family.length(), name.length() - 1);
        char quote = id.contains("\"") ? '\'' : '"';
        offer(Kind.NAME, id, reader.spell(id).orElse(quote + id + quote), name);
      }
    }
  }

  private void offer(Kind kind, String label, String text, String detail) {
    if (matches(label) && proposals.size() < MOST) {
      proposals.add(new Proposal(kind, label, detail, new TextEdit(replaced, text), List.of()));
    }
  }

  private boolean matches(String word) {
    return word.regionMatches(true, 0, typed, 0, typed.length());
  }

  /** A unit counts from its first letter, across its stroke. */
  private static int wordStart(Structure structure, int caret) {
    Optional<Lexeme> word =
        structure
            .lexemeAt(caret - 1)
            .filter(l -> l.role() != Role.NUMBER && (l.role() != Role.SIGN || l.is("/")));
    int start = word.map(Lexeme::start).orElse(caret);
    Optional<Lexeme> joined = word.flatMap(l -> structure.lexemeAt(l.start() - 1));
    if (joined.filter(l -> l.is("/")).isPresent()) {
      joined = structure.lexemeAt(--start - 1);
    }
    return joined.filter(l -> l.role() == Role.UNIT).map(Lexeme::start).orElse(start);
  }
}
