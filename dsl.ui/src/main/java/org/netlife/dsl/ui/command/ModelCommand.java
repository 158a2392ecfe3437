package org.netlife.dsl.ui.command;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;

/** A command on the model in the active editor. */
abstract class ModelCommand extends AbstractHandler {
  static final String NO_NAME = "Put the caret on a name first.";

  abstract void run(ITextEditor editor, OpenModel model);

  /** The answer is dropped if the editor is closed meanwhile. */
  static <T> void ask(
      ITextEditor editor,
      OpenModel model,
      Function<Structure, T> question,
      Consumer<T> onUiThread) {
    model.ask(
        question,
        answer -> {
          if (OpenModels.in(editor).equals(Optional.of(model))) {
            onUiThread.accept(answer);
          }
        });
  }

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      OpenModels.in(editor).ifPresent(model -> run(editor, model));
    }
    return null;
  }
}
