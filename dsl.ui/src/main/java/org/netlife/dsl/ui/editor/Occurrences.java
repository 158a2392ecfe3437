package org.netlife.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.SourceViewer;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;

/** Shades the uses of the name at the caret, while Mark Occurrences is on. */
public final class Occurrences extends Presenter {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor";
  private static final int MOST = 500;

  private Map<Annotation, Position> shaded = Map.of();

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    if (viewer instanceof SourceViewer source) {
      source.addPostSelectionChangedListener(
          event -> OpenModels.of(source.getDocument()).ifPresent(model -> show(source, model)));
    }
  }

  @Override
  void show(SourceViewer viewer, OpenModel model) {
    int caret = viewer.getSelectedRange().x;
    List<Occurrence> uses =
        model
            .snapshot()
            .structure()
            .filter(structure -> isSwitchedOn())
            .flatMap(structure -> structure.nameAt(caret).map(structure::occurrences))
            .orElse(List.of());
    Map<Annotation, Position> next = new HashMap<>();
    for (Occurrence use : uses.subList(0, Math.min(MOST, uses.size()))) {
      next.put(
          new Annotation(GENERIC_EDITOR + ".text", false, null),
          new Position(use.region().start(), use.region().length()));
    }
    replace(viewer, next);
  }

  @Override
  void clear(SourceViewer viewer) {
    replace(viewer, Map.of());
  }

  private void replace(SourceViewer viewer, Map<Annotation, Position> next) {
    if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension annotations
        && !(shaded.isEmpty() && next.isEmpty())) {
      annotations.replaceAnnotations(shaded.keySet().toArray(Annotation[]::new), next);
    }
    shaded = next;
  }

  private static boolean isSwitchedOn() {
    return Platform.getPreferencesService()
        .getBoolean(GENERIC_EDITOR, GENERIC_EDITOR + ".togglehighlight", true, null);
  }
}
