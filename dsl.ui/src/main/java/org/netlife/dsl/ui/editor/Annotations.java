package org.netlife.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.SourceViewer;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.live.Note;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.Markers;
import org.netlife.dsl.ui.model.OpenModel;

/** Marks the limiting nodes, and the problems of a file that can have no markers. */
public final class Annotations extends Presenter {
  public static final String LIMIT = Services.BUNDLE + ".limit";

  /** It has no text, for the platform would add that to the node's own hover. */
  private static final String LIMIT_BOX = Services.BUNDLE + ".limitBox";

  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  /** Editors of one document share their annotations, so each replaces any other's too. */
  private static final class Own extends Annotation {
    Own(String type, String text) {
      super(type, false, text);
    }
  }

  @Override
  void show(SourceViewer viewer, OpenModel model) {
    IAnnotationModel annotations = viewer.getAnnotationModel();
    if (!(annotations instanceof IAnnotationModelExtension batch)) {
      return;
    }
    Snapshot snapshot = model.snapshot();
    List<Annotation> old = new ArrayList<>();
    annotations
        .getAnnotationIterator()
        .forEachRemaining(
            each -> {
              // Problems stay until the new text is checked. A limit goes at once.
              if (each instanceof Own
                  && (snapshot.structure().isPresent()
                      || List.of(LIMIT, LIMIT_BOX).contains(each.getType()))) {
                old.add(each);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    for (Note note : snapshot.notes()) {
      if (note.kind() == Note.Kind.LIMIT) {
        added.put(new Own(LIMIT, note.text()), position(note.statement()));
        added.put(new Own(LIMIT_BOX, ""), position(note.statement()));
      }
    }
    for (Finding finding : model.file().isEmpty() ? snapshot.findings() : List.<Finding>of()) {
      Diagnostic problem = finding.diagnostic();
      added.put(
          new Own(problem.isError() ? ERROR : WARNING, problem.message()),
          position(Markers.underline(problem, snapshot.draft().text())));
    }
    if (!old.isEmpty() || !added.isEmpty()) {
      batch.replaceAnnotations(old.toArray(Annotation[]::new), added);
    }
  }

  private static Position position(Region region) {
    return new Position(region.start(), region.length());
  }
}
