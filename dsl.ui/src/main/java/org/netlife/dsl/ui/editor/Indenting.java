package org.netlife.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.netlife.dsl.ide.source.Layout;
import org.netlife.dsl.ui.Services;

/**
 * Indents a new line, as an offer. A closing brace takes a level back, Enter leaves the line empty,
 * and a space starts the indent anew, so that typing one's own does not double it.
 */
public final class Indenting implements IAutoEditStrategy {
  /** Where the indent of the last new line ends, until the next key. Otherwise -1. */
  private int offeredUpTo = -1;

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    boolean afterOffer = command.offset == offeredUpTo;
    offeredUpTo = -1;
    if (command.text == null || command.length > 0) {
      return;
    }
    try {
      int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
      String before = document.get(lineStart, command.offset - lineStart);
      int offered = afterOffer && before.isBlank() ? before.length() : 0;
      if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
        takeBack(command, offered);
        command.text += indentAfter(before);
        offeredUpTo = command.offset + command.text.length();
      } else if (command.text.equals(" ")) {
        takeBack(command, offered);
      } else if (command.text.equals("}")) {
        takeBack(command, Math.min(offered, before.endsWith("\t") ? 1 : Layout.INDENT.length()));
      }
    } catch (BadLocationException e) {
      Services.log("The line cannot be indented.", e);
    }
  }

  private static String indentAfter(String line) {
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    boolean opens = line.split("//", -1)[0].strip().endsWith("{");
    return indent + (opens ? (indent.contains("\t") ? "\t" : Layout.INDENT) : "");
  }

  private static void takeBack(DocumentCommand command, int characters) {
    command.offset -= characters;
    command.length = characters;
  }
}
