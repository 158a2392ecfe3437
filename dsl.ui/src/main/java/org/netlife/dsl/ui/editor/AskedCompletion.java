package org.netlife.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ui.Jobs;

/**
 * Opens the completion list only on demand. The Generic Editor opens it at every letter, and Enter
 * then takes a proposal in place of ending the line. Its preference for that holds for all
 * languages, so this turns it off for one editor.
 */
public final class AskedCompletion implements IReconciler, ICompletionListener {
  @Override
  public void install(ITextViewer viewer) {
    // The viewer gets its assistant after its reconcilers.
    Jobs.onUiThread(
        () -> {
          if (viewer instanceof SourceViewer source && source.getContentAssistantFacade() != null) {
            source.getContentAssistantFacade().addCompletionListener(this);
          }
        });
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    if (event.processor instanceof Completions completions) {
      completions.startSession(event.isAutoActivated);
    }
    if (event.assistant instanceof ContentAssistant assistant) {
      assistant.enableAutoActivation(false);
    }
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent event) {}

  @Override
  public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}

  @Override
  public void uninstall() {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
