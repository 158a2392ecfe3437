package org.netlife.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

import org.netlife.dsl.ide.source.Layout;
import org.netlife.dsl.ui.Services;

/** Indents after an opening brace, and takes that back at a closing one. */
public final class Indenting extends DefaultIndentLineAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null || command.length > 0) {
      return;
    }
    try {
      int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
      String before = document.get(lineStart, command.offset - lineStart);
      if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
        super.customizeDocumentCommand(document, command);
        command.text += before.strip().endsWith("{") ? Layout.INDENT : "";
      } else if (command.text.equals("}") && before.isBlank() && before.endsWith(Layout.INDENT)) {
        command.length = Layout.INDENT.length();
        command.offset -= command.length;
      }
    } catch (BadLocationException e) {
      Services.log("The line cannot be indented.", e);
    }
  }
}
