package org.netlife.dsl.ui.command;

import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModel;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.netlife.dsl.text.SourceText;
import org.netlife.dsl.ui.Services;

import org.netlife.dsl.ide.edit.Formatter;

/** Lays the whole model out. */
public final class FormatCommand extends ModelCommand {
  @Override
  void run(ITextEditor editor, OpenModel model) {
    model.ask(
        structure -> Formatter.edits(Services.language(), structure),
        edits -> edits.ifPresentOrElse(
                found -> Editors.apply(editor, found),
                () -> Editors.complain(editor, "Correct the syntax error first.")));
  }
}
