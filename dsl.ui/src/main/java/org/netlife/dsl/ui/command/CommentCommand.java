package org.netlife.dsl.ui.command;

import org.netlife.dsl.ide.edit.CommentToggle;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModel;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.netlife.dsl.text.SourceText;
import org.netlife.dsl.ui.Services;

/** Comments the selected lines out or in. */
public final class CommentCommand extends ModelCommand {
  @Override
  void run(ITextEditor editor, OpenModel model) {
    SourceText source = new SourceText(model.document().get());
    Editors.apply(editor, CommentToggle.edits(source, Editors.selection(editor)));
  }
}
