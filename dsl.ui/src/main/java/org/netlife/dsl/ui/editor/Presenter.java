package org.netlife.dsl.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;

import org.eclipse.jface.text.source.SourceViewer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a viewer's document open as a model, and shows its snapshots. It is a reconciler only in
 * name: that is the Generic Editor's one way to tie something to the life of a viewer.
 */
abstract class Presenter implements IReconciler {
  private Runnable detach = () -> {};

  /** On the UI thread. */
  abstract void show(SourceViewer viewer, OpenModel model);

  /** Before the viewer lets go of a document. */
  void clear(SourceViewer viewer) {}

  @Override
  public void install(ITextViewer textViewer) {
    if (!(textViewer instanceof SourceViewer viewer)) {
      return;
    }
    Following following = new Following(viewer);
    following.inputDocumentChanged(null, viewer.getDocument());
    viewer.addTextInputListener(following);
    Runnable deafen =
        OpenModels.listen(
            model -> {
              if (model.document().equals(viewer.getDocument())) {
                show(viewer, model);
              }
            });
    detach =
        () -> {
          deafen.run();
          viewer.removeTextInputListener(following);
          following.release();
        };
  }

  @Override
  public void uninstall() {
    detach.run();
    detach = () -> {};
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private final class Following implements ITextInputListener {
    private final SourceViewer viewer;
    private @Nullable IDocument held;

    Following(SourceViewer viewer) {
      this.viewer = viewer;
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
      release();
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
      held = next;
      if (next != null) {
        OpenModels.acquire(next);
      }
    }

    void release() {
      IDocument document = held;
      held = null;
      if (document != null) {
        clear(viewer);
        OpenModels.release(document);
      }
    }
  }
}
