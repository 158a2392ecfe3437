package org.netlife.dsl.ide.edit;

import java.util.ArrayList;
import java.util.List;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.syntax.Lexeme;

/** The declarations of a text as a tree, and the regions that can be folded. */
public final class Outline {
  private Outline() {}

  /** A declaration: {@code region} is all of it, and {@code name} the part to select. */
  public record Entry(
      String label, String keyword, Region region, Region name, List<Entry> children) {}

  public static List<Entry> of(Structure structure) {
    return entries(structure.top());
  }

  /** Statements and comments of more than one line, in order. */
  public static List<Region> folds(Structure structure) {
    List<Region> folds = new ArrayList<>();
    structure.statements().forEach(statement -> folds.add(statement.untilStray().region()));
    structure.reading().lexemes().stream()
        .filter(lexeme -> lexeme.role() == Lexeme.Role.COMMENT)
        .forEach(comment -> folds.add(Region.of(comment)));
    folds.removeIf(f -> structure.source().lineOf(f.start()) == structure.source().lineOf(f.end()));
    folds.sort((one, other) -> Integer.compare(one.start(), other.start()));
    return folds;
  }

  private static List<Entry> entries(List<Statement> statements) {
    List<Entry> entries = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement.name().isPresent() || statement.keyword().equals("radio")) {
        entries.add(
            new Entry(
                statement.name().map(Lexeme::name).orElse("(default)"),
                statement.keyword(),
                statement.region(),
                statement.name().map(Region::of).orElse(statement.heading()),
                entries(statement.children())));
      }
    }
    return entries;
  }
}
