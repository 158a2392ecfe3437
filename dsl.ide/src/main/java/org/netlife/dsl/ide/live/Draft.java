package org.netlife.dsl.ide.live;

import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.syntax.TolerantReader;

/** One version of a text. Its structure is read once, by whoever needs it first. */
public final class Draft {
  private final String text;
  private @Nullable Structure structure;

  Draft(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  /** It may take a while, so it is not for a UI thread. */
  public synchronized Structure structure(TolerantReader reader) {
    if (structure == null) {
      structure = new Structure(reader, text);
    }
    return structure;
  }
}
