package org.netlife.dsl.ui.command;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;

import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** A command on the model in the active editor. */
abstract class ModelCommand extends AbstractHandler {
  static final String NO_NAME = "Put the caret on a name first.";

  abstract void run(ITextEditor editor, OpenModel model);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      OpenModels.in(editor).ifPresent(model -> run(editor, model));
    }
    return null;
  }
}
