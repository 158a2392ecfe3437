package org.netlife.dsl.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** The models that editors show. Any thread may look one up; the rest is for the UI thread. */
public final class OpenModels {
  private static final Map<IDocument, OpenModel> MODELS = new ConcurrentHashMap<>();
  private static final Map<IDocument, Integer> USERS = new HashMap<>();
  private static final List<Consumer<OpenModel>> LISTENERS = new CopyOnWriteArrayList<>();

  private OpenModels() {}

  public static Optional<OpenModel> of(@Nullable IDocument document) {
    return Optional.ofNullable(document).map(MODELS::get);
  }

  public static Optional<OpenModel> in(@Nullable IWorkbenchPart part) {
    return part instanceof ITextEditor editor && editor.getDocumentProvider() != null
        ? of(editor.getDocumentProvider().getDocument(editor.getEditorInput()))
        : Optional.empty();
  }

  public static void acquire(IDocument document) {
    if (USERS.merge(document, 1, Integer::sum) == 1) {
      OpenModel model = new OpenModel(document);
      MODELS.put(document, model);
      model.open();
    }
    // A further editor needs to hear what the first one shows already.
    of(document).ifPresent(OpenModel::announce);
  }

  public static void release(IDocument document) {
    if (USERS.merge(document, -1, Integer::sum) == 0) {
      USERS.remove(document);
      Optional.ofNullable(MODELS.remove(document)).ifPresent(OpenModel::close);
    }
  }

  /** The listener hears of each model that has a new snapshot, until the result is run. */
  public static Runnable listen(Consumer<OpenModel> listener) {
    LISTENERS.add(listener);
    return () -> LISTENERS.remove(listener);
  }

  static void announce(OpenModel model) {
    LISTENERS.forEach(listener -> listener.accept(model));
  }

  static boolean isOpen(IFile file) {
    return MODELS.values().stream().anyMatch(model -> model.file().equals(Optional.of(file)));
  }
}
