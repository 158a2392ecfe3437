package org.netlife.dsl.ui.editor;

import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.netlife.dsl.ui.Icons;
import org.netlife.dsl.ui.Services;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.edit.Proposal;
import org.netlife.dsl.ide.source.Region;

/** One proposal in the list. After a template, Tab goes from field to field. */
record Insertion(Proposal proposal) implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  @Override
  public void apply(IDocument document) {
    replaceUpTo(document, proposal.edit().region().end());
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    replaceUpTo(viewer.getDocument(), offset);
    if (!proposal.fields().isEmpty()) {
      linkFields(viewer);
    }
  }

  /** Whether what has been typed since the list opened still leads to it. */
  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    try {
      String typed = document.get(start(), offset - start());
      return proposal.edit().text().regionMatches(true, 0, typed, 0, typed.length())
          || proposal.label().regionMatches(true, 0, typed, 0, typed.length());
    } catch (BadLocationException beforeItsStart) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    int length = proposal.edit().text().length();
    Region first = proposal.fields().stream().findFirst().orElse(new Region(length, length));
    return new Point(start() + first.start(), first.length());
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.label()).append("   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    return Icons.image(proposal.kind().name().toLowerCase(Locale.ROOT));
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}

  private int start() {
    return proposal.edit().region().start();
  }

  private void replaceUpTo(IDocument document, int end) {
    try {
      document.replace(start(), end - start(), proposal.edit().text());
    } catch (BadLocationException e) {
      Services.log("The proposal does not fit the text.", e);
    }
  }

  private void linkFields(ITextViewer viewer) {
    try {
      LinkedModeModel fields = new LinkedModeModel();
      for (Region field : proposal.fields()) {
        LinkedPositionGroup group = new LinkedPositionGroup();
        group.addPosition(new LinkedPosition(viewer.getDocument(), start() + field.start(), field.length()));
        fields.addGroup(group);
      }
      fields.forceInstall();
      LinkedModeUI mode = new EditorLinkedModeUI(fields, viewer);
      mode.setExitPosition(viewer, start() + proposal.edit().text().length(), 0, Integer.MAX_VALUE);
      mode.enter();
    } catch (BadLocationException e) {
      Services.log("The template does not fit the text.", e);
    }
  }
}
