package org.netlife.dsl.ui.command;

import org.netlife.dsl.ide.edit.Rename;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModel;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.netlife.dsl.text.SourceText;
import org.netlife.dsl.ui.Services;

/** Asks for a new name, and puts it in place of every use of the one at the caret. */
public final class RenameCommand extends ModelCommand {
  @Override
  void run(ITextEditor editor, OpenModel model) {
    int caret = Editors.selection(editor).start();
    model.ask(
        structure -> structure.nameAt(caret).map(name -> new Rename(Services.language().reader(), structure, name)),
        rename -> rename.ifPresentOrElse(found -> rename(editor, found), () -> Editors.complain(editor, NO_NAME)));
  }

  private static void rename(ITextEditor editor, Rename rename) {
    String name = rename.target().name();
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "New name for " + name + ":",
            name,
            typed -> rename.objection(typed).orElse(null));
    if (dialog.open() == Window.OK) {
      Editors.applyTo(rename.structure().text(), editor, rename.edits(dialog.getValue()));
    }
  }
}
