package org.netlife.dsl.ui.view;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ui.Icons;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Shows the results of the active editor's model, and links the two selections. */
public final class NetworkView extends ViewPart {
  public static final String ID = Services.BUNDLE + ".network";

  private @Nullable ResultPanel panel;

  @Override
  public void createPartControl(Composite parent) {
    ResultPanel made = new ResultPanel(parent, this::revealInEditor);
    panel = made;
    getViewSite().getActionBars().getToolBarManager().add(
            new Action("Show the Whole Map", Icons.descriptor("fit")) {
              @Override
              public void run() {
                made.map().fit();
              }
            });
    IWorkbenchPage page = getSite().getPage();
    IPartListener2 parts = new EditorWatch();
    ISelectionListener caret = this::selectAtCaret;
    page.addPartListener(parts);
    page.addPostSelectionListener(caret);
    Runnable deafen = OpenModels.listen(model -> refresh());
    made.addListener(
        SWT.Dispose,
        event -> {
          deafen.run();
          page.removePartListener(parts);
          page.removePostSelectionListener(caret);
        });
    refresh();
  }

  @Override
  public void setFocus() {
    panel().map().setFocus();
  }

  /** There is one once the view is on screen. */
  public ResultPanel panel() {
    return Objects.requireNonNull(panel);
  }

  private Optional<OpenModel> model() {
    return OpenModels.in(getSite().getPage().getActiveEditor());
  }

  private void refresh() {
    if (!panel().isDisposed()) {
      panel().show(model());
    }
  }

  private void selectAtCaret(IWorkbenchPart part, @Nullable ISelection selection) {
    if (part instanceof ITextEditor editor) {
      int caret = Editors.selection(editor).start();
      OpenModels.in(editor)
          .flatMap(model -> model.snapshot().structure())
          .ifPresent(structure -> panel().select(structure.nodesAt(caret)));
    }
  }

  private void revealInEditor(String node) {
    if (getSite().getPage().getActiveEditor() instanceof ITextEditor editor) {
      model()
          .flatMap(model -> model.snapshot().structure())
          .flatMap(structure -> structure.statementOfNode(node))
          .flatMap(Statement::name)
          .ifPresent(name -> Editors.reveal(editor, Region.of(name)));
    }
  }

  private final class EditorWatch implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      refresh();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      refresh();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      // The page names the next editor only after this event.
      Jobs.onUiThread(NetworkView.this::refresh);
    }
  }
}
