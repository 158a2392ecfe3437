package org.netlife.dsl.ui.command;

import org.eclipse.ui.texteditor.ITextEditor;
import org.netlife.dsl.ide.edit.Formatter;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModel;

/** Lays the whole model out. */
public final class FormatCommand extends ModelCommand {
  @Override
  void run(ITextEditor editor, OpenModel model) {
    ask(
        editor,
        model,
        structure -> Formatter.edits(Services.language(), structure),
        edits ->
            edits.ifPresentOrElse(
                found -> Editors.apply(editor, found),
                () -> Editors.complain(editor, "Correct the syntax error first.")));
  }
}
