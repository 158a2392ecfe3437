package org.netlife.dsl.ide.fix;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.ide.source.Layout;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ide.source.TextEdit;

/** The one list of which fixes serve which diagnostic. */
public final class QuickFixes {
  private final Structure structure;
  private final NameFixes names;
  private final Additions additions;
  private final Removals removals;

  public QuickFixes(Structure structure) {
    this.structure = structure;
    Layout layout = new Layout(structure);
    additions = new Additions(structure, layout);
    names = new NameFixes(structure, additions);
    removals = new Removals(structure, layout);
  }

  /** For a diagnostic of this structure's text. */
  public Finding find(Diagnostic diagnostic) {
    List<Fix> fixes = new ArrayList<>();
    diagnostic.suggestions().forEach(each -> fixes.add(follow(each)));
    Region at = Region.of(diagnostic.span());
    structure
        .statementAt(at.start())
        .map(Statement::untilStray)
        .filter(in -> in.region().touches(at.start()) && hasItsBrace(in))
        .filter(in -> structure.network().filter(QuickFixes::hasItsBrace).isPresent())
        // A name that the check could tell is better than the nearest in spelling.
        .filter(in -> diagnostic.code() != Code.UNKNOWN_NAME || fixes.isEmpty())
        .ifPresent(in -> fixes.addAll(fixes(diagnostic.code(), at, in)));
    return new Finding(diagnostic, fixes);
  }

  /** Other errors are reported beside syntax errors, but a fix needs a block to put things into. */
  private static boolean hasItsBrace(Statement statement) {
    return !statement.keyword().matches("network|objective") || statement.part("{").isPresent();
  }

  private List<Fix> fixes(Code code, Region at, Statement statement) {
    return switch (code) {
      case UNKNOWN_NAME -> names.unknown(at);
      case DUPLICATE_NAME -> names.duplicate(at, statement, removals);
      case CIRCULAR_GROUP -> removals.entry(at, statement);
      case REPEATED_SETTING, MISPLACED_SETTING -> removals.setting(code, at, statement);
      case MISSING_LINK_BUDGET -> additions.linkBudget(statement);
      case UNUSED_PARAMETER -> removals.parameter(statement);
      case SELF_LINK -> removals.statement(statement);
      case DUPLICATE_LINK -> removals.singleLink(statement);
      case UNUSED_NODE -> removals.node(statement);
      case MISSING_SUPPLY -> additions.supply(statement);
      case MISSING_POSITION -> additions.placeOrCost(statement);
      case MISSING_TRANSMIT -> additions.transmit(statement);
      case LINK_TOO_LONG -> additions.cost(statement);
      case MISSING_BITRATE -> additions.bitrate(statement);
      case MISSING_VOLTAGE -> additions.voltage(statement);
      case MISSING_SEED -> additions.seed(statement);
      case MISSING_RATE -> additions.rate(statement);
      case MISSING_DURATION -> additions.duration(statement);
      case MISSING_GOAL -> additions.goal(statement);
      case NO_SESSION -> additions.session();
      case NO_OBJECTIVE -> additions.objective();
      case UNREACHABLE_SINK -> additions.directLink(statement);
      default -> List.of();
    };
  }

  private Fix follow(Diagnostic.Suggestion suggestion) {
    List<Region> regions = suggestion.spans().stream().map(Region::of).toList();
    String text = suggestion.text();
    return new Fix(
        suggestion.label().orElseGet(() -> describeEdit(regions.get(0), text)),
        regions.stream().map(region -> new TextEdit(region, text)).toList());
  }

  private String describeEdit(Region region, String text) {
    if (text.isEmpty()) {
      return "Remove " + quote(structure.text(region).strip());
    }
    return (region.length() == 0 ? "Insert " : "Change to ") + quote(text.strip());
  }
}
