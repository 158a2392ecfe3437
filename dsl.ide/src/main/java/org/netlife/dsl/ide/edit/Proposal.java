package org.netlife.dsl.ide.edit;

import java.util.List;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.TextEdit;

/**
 * One way to go on typing.
 *
 * @param fields the parts of the edit's text that the user is to fill in, counted from its start
 */
public record Proposal(
    Proposal.Kind kind, String label, String detail, TextEdit edit, List<Region> fields) {
  /** In the order in which they are offered. */
  public enum Kind {
    UNIT,
    NAME,
    KEYWORD,
    TEMPLATE
  }
}
