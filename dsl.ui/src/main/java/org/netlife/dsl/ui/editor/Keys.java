package org.netlife.dsl.ui.editor;

import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ui.Services;

/** Binds Netlife's keys only while a model has the focus: other languages use them too. */
public final class Keys implements IReconciler {
  private static final String CONTEXT = Services.BUNDLE + ".editing";

  private final IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
  private @Nullable IContextActivation activation;

  @Override
  public void install(ITextViewer viewer) {
    StyledText text = viewer.getTextWidget();
    text.addListener(SWT.FocusOut, event -> uninstall());
    text.addListener(
        SWT.FocusIn,
        event -> {
          uninstall();
          activation = contexts.activateContext(CONTEXT);
        });
  }

  @Override
  public void uninstall() {
    if (activation != null) {
      contexts.deactivateContext(activation);
      activation = null;
    }
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
