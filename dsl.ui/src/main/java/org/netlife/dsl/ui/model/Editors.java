package org.netlife.dsl.ui.model;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

import org.netlife.dsl.ide.fix.Fix;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.TextEdit;
import org.netlife.dsl.ui.Services;

/** Changes what an editor shows. */
public final class Editors {
  public static final String ID = "org.eclipse.ui.genericeditor.GenericEditor";

  /** From this many edits on they are made as one, as each costs a copy of the text. */
  private static final int MANY_EDITS = 50;

  private Editors() {}

  /** As one step to undo. A read-only file is left alone. */
  public static void apply(ITextEditor editor, List<TextEdit> edits) {
    if (edits.isEmpty() || (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState())) {
      return;
    }
    IDocument document = documentOf(editor);
    MultiTextEdit all = new MultiTextEdit();
    for (TextEdit edit : edits.size() < MANY_EDITS ? edits : List.of(merged(edits, document.get()))) {
      all.addChild(new ReplaceEdit(edit.region().start(), edit.region().length(), edit.text()));
    }
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    int caret = moved(selection(editor).start(), edits);
    target.beginCompoundChange();
    try {
      all.apply(document, 0);
    } catch (BadLocationException e) {
      Services.log("The edit does not fit the text.", e);
    } finally {
      target.endCompoundChange();
    }
    if (edits.size() >= MANY_EDITS) {
      editor.selectAndReveal(caret, 0);
    }
  }

  /** Only if the editor still has the text for which the edits were made. */
  public static void applyTo(String text, ITextEditor editor, List<TextEdit> edits) {
    if (documentOf(editor).get().equals(text)) {
      apply(editor, edits);
    } else {
      complain(editor, "The model has changed meanwhile. Try again.");
    }
  }

  public static Region selection(ITextEditor editor) {
    return editor.getSelectionProvider().getSelection() instanceof ITextSelection selected && selected.getOffset() >= 0
        ? new Region(selected.getOffset(), selected.getOffset() + selected.getLength())
        : new Region(0, 0);
  }

  public static void reveal(ITextEditor editor, Region region) {
    editor.selectAndReveal(region.start(), region.length());
  }

  /** In the status line, until the caret moves. */
  public static void complain(ITextEditor editor, String message) {
    editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
  }

  private static IDocument documentOf(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  private static TextEdit merged(List<TextEdit> edits, String text) {
    return TextEdit.between(text, TextEdit.apply(edits, text));
  }

  private static int moved(int offset, List<TextEdit> edits) {
    return offset + edits.stream().mapToInt(edit -> edit.moved(offset) - offset).sum();
  }
}
