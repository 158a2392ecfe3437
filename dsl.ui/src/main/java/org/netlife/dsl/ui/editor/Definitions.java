package org.netlife.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.netlife.dsl.ui.model.Editors;
import org.netlife.dsl.ui.model.OpenModels;

import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ide.source.Structure;

/** Links a name to its declaration, for F3 and Ctrl+click. */
public final class Definitions extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    return OpenModels.of(viewer.getDocument())
        .flatMap(model -> model.snapshot().structure())
        .flatMap(structure -> link(structure, region.getOffset()))
        .map(link -> new IHyperlink[] {link})
        .orElse(null);
  }

  private Optional<Link> link(Structure structure, int offset) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    return structure
        .nameAt(offset)
        .filter(use -> editor != null)
        .flatMap(use -> structure.declaration(use).map(declaration -> new Link(editor, use, declaration)));
  }

  private record Link(ITextEditor editor, Occurrence use, Occurrence declaration) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(use.region().start(), use.region().length());
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      Editors.reveal(editor, declaration.region());
    }
  }
}
