package org.netlife.dsl.ui.command;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.netlife.dsl.ide.edit.Rename;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModel;

/** Asks for a new name, and puts it in place of every use of the one at the caret. */
public final class RenameCommand extends ModelCommand {
  @Override
  void run(ITextEditor editor, OpenModel model) {
    int caret = Editors.selection(editor).start();
    ask(
        editor,
        model,
        structure ->
            structure
                .nameAt(caret)
                .map(name -> new Rename(Services.language().reader(), structure, name)),
        rename ->
            rename.ifPresentOrElse(
                found -> rename(editor, found), () -> Editors.complain(editor, NO_NAME)));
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
