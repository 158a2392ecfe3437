package org.netlife.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.ITreeSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.edit.Outline;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ui.Icons;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.ModelName;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;

/** The declarations of a model. A click selects one in the editor. */
public final class OutlinePage extends ContentOutlinePage {
  /** A native tree gets slow beyond this, so the rest of a level is left out. */
  private static final int MOST_ROWS = 2_000;

  private final ITextEditor editor;
  private List<Outline.Entry> entries = List.of();
  private Optional<Structure> asked = Optional.empty();
  private Optional<Structure> shown = Optional.empty();

  /** It holds no offsets, so that typing changes the tree only if a declaration changes. */
  private record Row(int index, String label, String keyword, List<Row> children) {}

  private OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Rows());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setAutoExpandLevel(2);
    tree.addPostSelectionChangedListener(event -> reveal(tree.getStructuredSelection()));
    Runnable deafen = OpenModels.listen(model -> refresh());
    tree.getTree().addListener(SWT.Dispose, event -> deafen.run());
    refresh();
  }

  private void refresh() {
    Optional<OpenModel> model = OpenModels.in(editor);
    Optional<Structure> structure = model.flatMap(open -> open.snapshot().structure());
    if (structure.isPresent() && !structure.equals(asked)) {
      asked = structure;
      model.orElseThrow().ask(Outline::of, this::show);
    }
  }

  private void show(List<Outline.Entry> outline) {
    entries = outline;
    shown = asked;
    Row root = new Row(0, "", "", rows(outline));
    if (!getControl().isDisposed() && !root.equals(getTreeViewer().getInput())) {
      getTreeViewer().setInput(root);
    }
  }

  private static List<Row> rows(List<Outline.Entry> outline) {
    List<Row> rows = new ArrayList<>();
    for (Outline.Entry entry : outline.subList(0, Math.min(MOST_ROWS, outline.size()))) {
      rows.add(new Row(rows.size(), entry.label(), entry.keyword(), rows(entry.children())));
    }
    if (outline.size() > MOST_ROWS) {
      rows.add(new Row(MOST_ROWS, "and " + (outline.size() - MOST_ROWS) + " more", "", List.of()));
    }
    return rows;
  }

  private void reveal(ITreeSelection selection) {
    boolean current =
        OpenModels.in(editor).flatMap(model -> model.snapshot().structure()).equals(shown);
    if (selection.isEmpty() || !current) {
      return;
    }
    TreePath path = selection.getPaths()[0];
    List<Outline.Entry> level = entries;
    for (int depth = 0; depth < path.getSegmentCount(); depth++) {
      Outline.Entry entry = level.get(((Row) path.getSegment(depth)).index());
      level = entry.children();
      if (depth == path.getSegmentCount() - 1) {
        Editors.reveal(editor, entry.name());
      }
    }
  }

  private static final class Rows implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return getChildren(root);
    }

    @Override
    public Object[] getChildren(Object row) {
      return ((Row) row).children().toArray();
    }

    @Override
    public boolean hasChildren(Object row) {
      return !((Row) row).children().isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object row) {
      return null;
    }
  }

  private static final class Labels extends BaseLabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      Row row = (Row) element;
      return new StyledString(row.label())
          .append("  " + row.keyword(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object row) {
      String keyword = ((Row) row).keyword();
      return Icons.image(
          switch (keyword) {
            case "network", "radio", "session", "objective" -> keyword;
            case "node" -> "name";
            default -> "group";
          });
    }
  }

  /** Gives the Generic Editor this page, if it shows a model. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
      return adaptable instanceof ITextEditor editor
              && editor.getEditorInput() != null
              && ModelName.matches(editor.getEditorInput().getName())
          ? type.cast(new OutlinePage(editor))
          : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }
}
