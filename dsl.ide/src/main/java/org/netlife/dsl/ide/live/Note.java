package org.netlife.dsl.ide.live;

import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.TextEdit;

/** A result in words, at the statement that it is about. */
public record Note(Note.Kind kind, Region statement, String text) {
  private static final String OUTDATED = "(outdated) ";

  /** What it is about. A limit marks the name of nodes whose battery bounds the value. */
  public enum Kind {
    OBJECTIVE,
    SESSION,
    NODE,
    LIMIT
  }

  /** Kept in its place, so that the lines of the editor do not jump at each key. */
  Note outdatedBy(TextEdit edit) {
    return new Note(
        kind,
        new Region(edit.moved(statement.start()), edit.moved(statement.end())),
        text.startsWith(OUTDATED) ? text : OUTDATED + text);
  }
}
