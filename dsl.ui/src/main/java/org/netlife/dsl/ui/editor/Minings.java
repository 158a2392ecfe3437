package org.netlife.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.netlife.dsl.ide.live.Note;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;

import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.source.SourceViewer;
import org.netlife.dsl.ui.Services;

/** Shows each note above its statement. */
public final class Minings extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(ITextViewer viewer, IProgressMonitor monitor) {
    IDocument document = viewer.getDocument();
    List<ICodeMining> minings = new ArrayList<>();
    try {
      for (Note note : OpenModels.of(document).map(Minings::notes).orElse(List.of())) {
        minings.add(new Line(document.getLineOfOffset(note.statement().start()), document, note.text()));
      }
    } catch (BadLocationException e) {
      Services.log("A result has no line in the text.", e);
    }
    return CompletableFuture.completedFuture(minings);
  }

  private static List<Note> notes(OpenModel model) {
    return model.snapshot().notes().stream().filter(note -> note.kind() != Note.Kind.LIMIT).toList();
  }

  private final class Line extends LineHeaderCodeMining {
    Line(int line, IDocument document, String text) throws BadLocationException {
      super(line, document, Minings.this);
      setLabel(text);
    }
  }

  /** Asks the viewer to fetch them again. While the user types they move with their lines. */
  public static final class Refresh extends Presenter {
    private List<String> shown = List.of();

    @Override
    void show(SourceViewer viewer, OpenModel model) {
      boolean checked = model.snapshot().structure().isPresent();
      List<String> texts = notes(model).stream().map(Note::text).toList();
      if (checked || !texts.equals(shown)) {
        shown = texts;
        viewer.updateCodeMinings();
      }
    }
  }
}
