package org.netlife.dsl.ide.fix;

import java.util.List;
import org.netlife.dsl.ide.source.TextEdit;

/** A change that cures a diagnostic, and its line in a menu. */
public record Fix(String label, List<TextEdit> edits) {
  Fix(String label, TextEdit edit) {
    this(label, List.of(edit));
  }
}
