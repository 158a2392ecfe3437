package org.netlife.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.edit.Completion;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.syntax.TolerantReader;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.OpenModels;

/** Content assist. The Generic Editor asks it in the background. */
public final class Completions implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return OpenModels.of(viewer.getDocument()).stream()
        .flatMap(
            model -> {
              TolerantReader reader = Services.language().reader();
              Structure structure = model.snapshot().draft().structure(reader);
              int caret = Math.min(offset, structure.text().length());
              return Completion.at(reader, structure, caret, model.live().nodeNames()).stream();
            })
        .map(Insertion::new)
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
