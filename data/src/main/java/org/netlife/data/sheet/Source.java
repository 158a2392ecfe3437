package org.netlife.data.sheet;

import java.util.Map;
import java.util.Optional;

/**
 * A data file's text, and what the model says about it.
 *
 * @param part the list, network or relation that the model names with {@code in}
 */
public record Source(
    String text,
    Map<ColumnRole, ColumnChoice> choices,
    Optional<String> part,
    FileWarnings warnings) {
  public ColumnAdvice advice() {
    return new ColumnAdvice(choices);
  }

  /** Whether the model gives the role to some column. */
  public boolean names(ColumnRole role) {
    return choices.containsKey(role) && !choices.get(role).isNone();
  }
}
