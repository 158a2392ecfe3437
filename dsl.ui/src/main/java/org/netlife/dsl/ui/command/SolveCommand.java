package org.netlife.dsl.ui.command;

import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModel;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.netlife.dsl.text.SourceText;
import org.netlife.dsl.ui.Services;

/** Solves a model that is too slow to be solved unasked. */
public final class SolveCommand extends ModelCommand {
  @Override
  void run(ITextEditor editor, OpenModel model) {
    if (model.snapshot().phase() == Snapshot.Phase.INVALID) {
      Editors.complain(editor, "Correct the errors first.");
    }
    model.live().solve();
  }
}
