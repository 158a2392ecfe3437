package org.netlife.dsl.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.live.Draft;
import org.netlife.dsl.ide.live.LiveModel;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;

/** A document with its live model. All editors of the document share it. */
public final class OpenModel {
  private final IDocument document;
  private final Optional<IFile> file;
  private final Path path;
  private final LiveModel live;
  private final Job marking = Jobs.chore(this::mark);
  private final AtomicBoolean announced = new AtomicBoolean(true);
  private final SaveWatch saves;
  private final IDocumentListener typing =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
          live.edit(document.get());
        }
      };
  private Optional<Marked> marked = Optional.empty();

  private record Marked(Draft draft, List<Finding> findings) {}

  OpenModel(IDocument document) {
    this.document = document;
    Optional<ITextFileBuffer> buffer =
        Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
    file = buffer.flatMap(OpenModel::workspaceFile);
    path =
        file.map(IFile::getLocation)
            .or(() -> buffer.map(ITextFileBuffer::getLocation))
            .map(location -> location.toFile().toPath())
            .orElse(Path.of("untitled.net"));
    live = new LiveModel(Services.HOST, path, snapshot -> changed());
    saves = new SaveWatch(document, live::solve);
  }

  public IDocument document() {
    return document;
  }

  /** Absent outside the workspace, where there can be no markers. */
  public Optional<IFile> file() {
    return file;
  }

  /** Relative if the document has no file. */
  public Path path() {
    return path;
  }

  public LiveModel live() {
    return live;
  }

  /** On the UI thread, its draft is the document's text. */
  public Snapshot snapshot() {
    return live.snapshot();
  }

  /** Reads the text in the background. The answer is dropped if the text changes meanwhile. */
  public <T> void ask(Function<Structure, T> question, Consumer<T> onUiThread) {
    Draft draft = snapshot().draft();
    Jobs.chore(
            () -> {
              T answer = question.apply(draft.structure(Services.language().reader()));
              Jobs.onUiThread(
                  () -> {
                    if (draft.equals(snapshot().draft()) && OpenModels.of(document).isPresent()) {
                      onUiThread.accept(answer);
                    }
                  });
            })
        .schedule();
  }

  void open() {
    document.addDocumentListener(typing);
    FileBuffers.getTextFileBufferManager().addFileBufferListener(saves);
    live.edit(document.get());
    if (file.isEmpty() && path.isAbsolute() && Files.isRegularFile(path)) {
      OpenedFiles.adopt(this);
    }
  }

  void close() {
    document.removeDocumentListener(typing);
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(saves);
    live.close();
    // The markers may be about changes that were not saved.
    file.ifPresent(ClosedFiles::check);
  }

  private void changed() {
    if (file.isPresent() && snapshot().structure().isPresent()) {
      marking.schedule();
    }
    announce();
  }

  void announce() {
    if (announced.getAndSet(false)) {
      Jobs.onUiThread(
          () -> {
            announced.set(true);
            OpenModels.announce(this);
          });
    }
  }

  private void mark() {
    Snapshot now = snapshot();
    Optional<Marked> next = Optional.of(new Marked(now.draft(), now.findings()));
    if (now.structure().isPresent() && !next.equals(marked)) {
      marked = next;
      Markers.replace(
          file.orElseThrow(),
          now.draft().text(),
          now.findings(),
          () -> OpenModels.of(document).isPresent());
    }
  }

  private static Optional<IFile> workspaceFile(ITextFileBuffer buffer) {
    IPath location = buffer.getLocation();
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    return location != null
            && buffer.equals(buffers.getTextFileBuffer(location, LocationKind.IFILE))
        ? Optional.of(ResourcesPlugin.getWorkspace().getRoot().getFile(location))
        : Optional.empty();
  }
}
