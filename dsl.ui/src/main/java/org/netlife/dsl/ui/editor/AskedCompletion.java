package org.netlife.dsl.ui.editor;

import java.lang.reflect.Field;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;

/**
 * Opens the completion list only on demand. The Generic Editor opens it at every letter, and Enter
 * then takes a proposal in place of ending the line. Its preference for that holds for all
 * languages, so this turns it off for one editor.
 */
public final class AskedCompletion implements IReconciler {
  @Override
  public void install(ITextViewer viewer) {
    // At each focus, since any change of the Generic Editor's preferences turns it on again.
    viewer.getTextWidget().addListener(SWT.FocusIn, event -> turnOff(viewer));
    Jobs.onUiThread(() -> turnOff(viewer));
  }

  /** The viewer shows its assistant to subclasses alone, and the editor's class is internal. */
  private static void turnOff(ITextViewer viewer) {
    try {
      Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
      field.setAccessible(true);
      if (viewer instanceof SourceViewer
          && field.get(viewer) instanceof ContentAssistant assistant) {
        assistant.enableAutoActivation(false);
      }
    } catch (ReflectiveOperationException e) {
      Services.log("The completion list cannot be kept from opening by itself.", e);
    }
  }

  @Override
  public void uninstall() {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
