package org.netlife.dsl.ide.fix;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.ide.source.Layout;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ide.source.TextEdit;
import org.netlife.dsl.syntax.Lexeme;

/** Fixes that take something out. None is offered where it would take more than it says. */
record Removals(Structure structure, Layout layout) {
  List<Fix> statement(Statement statement) {
    return List.of(removal(statement.region()));
  }

  /** Not while a study names it. */
  List<Fix> parameter(Statement param) {
    boolean alone =
        param
            .name()
            .flatMap(name -> structure.nameAt(name.start()))
            .filter(name -> structure.occurrences(name).size() == 1)
            .isPresent();
    return alone ? statement(param) : List.of();
  }

  /** A statement of several links may hold some that are needed. */
  List<Fix> singleLink(Statement link) {
    boolean single =
        link.keyword().equals("link")
            && link.part(",").isEmpty()
            && link.part("<->").isEmpty()
            && link.parts().stream()
                .filter(part -> part.role() == Lexeme.Role.NAME)
                .allMatch(name -> isOneNode(name.start()));
    return single ? statement(link) : List.of();
  }

  List<Fix> setting(Code code, Region at, Statement statement) {
    Optional<Lexeme> dots = statement.part("..").filter(sign -> at.touches(sign.start()));
    if (code == Code.MISPLACED_SETTING && dots.isPresent()) {
      // The upper end stays, because it holds the voltage.
      Lexeme lower =
          statement.parts().stream().filter(p -> p.start() > at.start()).findFirst().orElseThrow();
      return List.of(removal(new Region(lower.start(), dots.get().end())));
    }
    if (at.start() == statement.region().start()) {
      return statement(statement);
    }
    // A repeated argument goes with the comma before it.
    int start =
        statement.parts().stream()
            .filter(part -> part.end() <= at.start())
            .reduce((earlier, later) -> later)
            .filter(part -> part.is(","))
            .map(Lexeme::start)
            .orElse(at.start());
    return List.of(
        new Fix(
            "Remove " + quote(structure.text(at)),
            start == at.start()
                ? layout.remove(at)
                : new TextEdit(new Region(start, at.end()), "")));
  }

  /** One entry of a list that has others. */
  List<Fix> entry(Region at, Statement statement) {
    return structure
        .nameAt(at.start())
        .flatMap(name -> withComma(name.lexeme(), statement))
        .map(edit -> new Fix("Remove " + quote(structure.text(at)) + " from this list", edit))
        .stream()
        .toList();
  }

  /** With its links, and its entries in groups. */
  List<Fix> node(Statement node) {
    Optional<Occurrence> declared = node.name().flatMap(name -> structure.nameAt(name.start()));
    if (declared.isEmpty() || !node.keyword().equals("node")) {
      return List.of();
    }
    List<TextEdit> edits = new ArrayList<>();
    Set<Statement> touched = new HashSet<>();
    for (Occurrence use : structure.occurrences(declared.get())) {
      Statement in = use.statement();
      Optional<TextEdit> edit = withComma(use.lexeme(), in);
      if (!touched.add(in) || (edit.isEmpty() && !use.declares() && !in.keyword().equals("link"))) {
        return List.of();
      }
      edits.add(edit.orElseGet(() -> layout.remove(in.region())));
    }
    return List.of(new Fix("Remove node " + declared.get().name(), edits));
  }

  private Optional<TextEdit> withComma(Lexeme name, Statement statement) {
    List<Lexeme> parts = statement.parts();
    int index = parts.indexOf(name);
    if (parts.get(index - 1).is(",")) {
      return Optional.of(new TextEdit(new Region(parts.get(index - 1).start(), name.end()), ""));
    }
    return index + 1 < parts.size() && parts.get(index + 1).is(",")
        ? Optional.of(layout.remove(new Region(name.start(), parts.get(index + 1).end())))
        : Optional.empty();
  }

  private boolean isOneNode(int offset) {
    String name = structure.nodeNameAt(offset).orElseThrow();
    return name.endsWith("]")
        || structure.statementOfNode(name).filter(s -> s.keyword().equals("node")).isPresent();
  }

  private Fix removal(Region region) {
    return new Fix("Remove " + quote(structure.text(region)), layout.remove(region));
  }
}
