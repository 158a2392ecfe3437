package org.netlife.dsl.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.TypedRegion;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.netlife.dsl.ide.edit.Colouring;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.syntax.Lexeme;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.Theme;
import org.netlife.dsl.ui.model.OpenModels;

/** Colours keywords, numbers, units, strings and comments. */
public final class Colours extends PresentationReconciler {
  private Theme theme = Theme.LIGHT;
  private boolean waitsForLanguage;

  @Override
  public void install(ITextViewer viewer) {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(viewer);
    StyledText text = viewer.getTextWidget();
    Runnable deafen = OpenModels.listen(model -> repaintIfOutdated(viewer));
    text.addListener(SWT.Dispose, event -> deafen.run());
    text.addListener(
        SWT.Paint,
        event -> {
          if (Theme.of(text) != theme) {
            Jobs.onUiThread(() -> repaintIfOutdated(viewer));
          }
        });
  }

  private void repaintIfOutdated(ITextViewer viewer) {
    StyledText text = viewer.getTextWidget();
    if (text != null
        && (Theme.of(text) != theme
            || (waitsForLanguage && Services.languageIfReady().isPresent()))) {
      waitsForLanguage = false;
      theme = Theme.of(text);
      viewer.invalidateTextPresentation();
    }
  }

  private StyleRange style(Lexeme.Role role) {
    StyleRange style = new StyleRange();
    style.fontStyle = role == Lexeme.Role.KEYWORD ? SWT.BOLD : SWT.NORMAL;
    style.foreground =
        switch (role) {
          case KEYWORD -> theme.pick(0x7F0055, 0xE5934A);
          case NUMBER -> theme.pick(0x1750C8, 0x7FB4E6);
          case UNIT -> theme.pick(0x007A7A, 0x4EC9B0);
          case STRING -> theme.pick(0xA33A00, 0xD7BA7D);
          case COMMENT -> theme.pick(0x3F7F5F, 0x8FA58A);
          default -> null;
        };
    return style;
  }

  private final class Painter implements IPresentationDamager, IPresentationRepairer {
    private IDocument document = new Document();
    private int commentSigns;
    private long countedAt = -1;
    private boolean signsChanged;

    @Override
    public void setDocument(IDocument shown) {
      document = shown;
      commentSigns = commentSigns(shown.get());
    }

    /** The changed lines, and all after them if a block comment may have opened or closed. */
    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
      String text = document.get();
      int start = text.lastIndexOf('\n', event.getOffset() - 1) + 1;
      int end =
          text.indexOf('\n', event.getOffset() + Objects.toString(event.getText(), "").length());
      // A deletion is asked about twice, and needs the same answer.
      if (event.getModificationStamp() != countedAt) {
        int before = commentSigns;
        commentSigns = commentSigns(text);
        signsChanged = commentSigns != before;
        countedAt = event.getModificationStamp();
      }
      if (end < 0 || signsChanged || commentSigns(text.substring(start, end)) > 0) {
        end = text.length();
      }
      return new TypedRegion(start, end - start, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      Region region = new Region(damage.getOffset(), damage.getOffset() + damage.getLength());
      Optional<List<Lexeme>> lexemes =
          Services.languageIfReady()
              .map(language -> Colouring.within(language.reader(), document.get(), region));
      waitsForLanguage |= lexemes.isEmpty();
      presentation.setDefaultStyleRange(
          new StyleRange(region.start(), region.length(), null, null));
      for (Lexeme lexeme : lexemes.orElse(List.of())) {
        StyleRange style = style(lexeme.role());
        if (style.foreground != null) {
          style.start = Math.max(lexeme.start(), region.start());
          style.length = Math.min(lexeme.end(), region.end()) - style.start;
          presentation.addStyleRange(style);
        }
      }
    }

    private static int commentSigns(String text) {
      int count = 0;
      for (int star = text.indexOf('*'); star >= 0; star = text.indexOf('*', star + 1)) {
        count += text.startsWith("/*", star - 1) || text.startsWith("*/", star) ? 1 : 0;
      }
      return count;
    }
  }
}
