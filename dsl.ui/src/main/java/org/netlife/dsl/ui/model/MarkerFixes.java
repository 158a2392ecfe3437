package org.netlife.dsl.ui.model;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.netlife.dsl.ui.Icons;
import org.netlife.dsl.ui.Services;

import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.fix.Fix;

/** The quick fixes of a marker, in the editor and in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Markers.fixes(marker.getResource()).stream()
        .flatMap(
            fixes ->
                fixes.byMarker().getOrDefault(marker.getId(), List.of()).stream()
                    .map(fix -> new Resolution(fix, fixes.text())))
        .toArray(IMarkerResolution[]::new);
  }

  /** It edits in an editor, so that it can be seen and undone. */
  private record Resolution(Fix fix, String text) implements IMarkerResolution2 {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public @Nullable String getDescription() {
      return null;
    }

    @Override
    public Image getImage() {
      return Icons.image("fix");
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        if (IDE.openEditor(page, (IFile) marker.getResource(), Editors.ID) instanceof ITextEditor editor) {
          Editors.applyTo(text, editor, fix.edits());
        }
      } catch (PartInitException e) {
        Services.log("The model cannot be opened.", e);
      }
    }
  }
}
