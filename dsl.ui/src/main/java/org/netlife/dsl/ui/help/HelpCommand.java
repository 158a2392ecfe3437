package org.netlife.dsl.ui.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.syntax.Lexeme;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModels;

/** Opens the manual: as it was left, at its search, or at the keyword under the caret. */
public final class HelpCommand extends AbstractHandler {
  private static final String SEARCH = Services.BUNDLE + ".searchManual";
  private static final String EXPLAIN = Services.BUNDLE + ".explain";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    try {
      ManualView manual = (ManualView) page.showView(ManualView.ID);
      switch (event.getCommand().getId()) {
        case SEARCH -> manual.focusOnSearch();
        case EXPLAIN -> manual.explain(keywordAtCaret(page));
        default -> {}
      }
    } catch (PartInitException e) {
      throw new ExecutionException("The manual cannot be opened.", e);
    }
    return null;
  }

  /** The last at or before the caret, other than a little word such as "at". */
  private static String keywordAtCaret(IWorkbenchPage page) {
    if (!(page.getActiveEditor() instanceof ITextEditor editor)) {
      return "";
    }
    int caret = Editors.selection(editor).start();
    return OpenModels.in(editor)
        .flatMap(model -> model.snapshot().structure())
        .flatMap(structure -> structure.statementAt(caret))
        .stream()
        .flatMap(statement -> statement.parts().stream())
        .filter(part -> part.role() == Lexeme.Role.KEYWORD && part.start() <= caret)
        .filter(keyword -> keyword.text().length() > 2)
        .reduce((earlier, later) -> later)
        .map(Lexeme::text)
        .orElse("");
  }
}
