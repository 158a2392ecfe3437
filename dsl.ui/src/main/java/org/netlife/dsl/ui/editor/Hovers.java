package org.netlife.dsl.ui.editor;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.edit.Hover;
import org.netlife.dsl.ide.live.SpendingBar;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;
import org.netlife.solver.Result.Drain;

/** Explains the word under the mouse, from the last check of this very text. */
public final class Hovers implements ITextHover, ITextHoverExtension {
  private static final int WIDEST_PIXELS = 720;

  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return hover(viewer, offset)
        .map(hover -> new Region(hover.region().start(), hover.region().length()))
        .orElse(null);
  }

  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    return region == null ? null : hover(viewer, region.getOffset()).map(Hover::text).orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PlainText::new;
  }

  private static Optional<Hover> hover(ITextViewer viewer, int offset) {
    return OpenModels.of(viewer.getDocument())
        .map(OpenModel::snapshot)
        .flatMap(now -> now.structure().flatMap(structure -> Hover.at(structure, offset, now)));
  }

  /** For its part of a {@link SpendingBar}, on a light or a dark theme. */
  private static Color colourOf(Drain drain) {
    return switch (drain) {
      case SEND -> new Color(0, 90, 150);
      case RECEIVE -> new Color(86, 180, 233);
      case OVERHEAR -> new Color(0, 140, 100);
      case SENSING -> new Color(179, 71, 0);
      case IDLE -> new Color(245, 207, 101);
      case LEAK -> new Color(180, 100, 145);
    };
  }

  /** The platform's control would read the user's text as HTML. */
  private static final class PlainText extends AbstractInformationControl {
    private @Nullable StyledText text;

    PlainText(Shell parent) {
      super(parent, EditorsUI.getTooltipAffordanceString());
      create();
    }

    @Override
    protected void createContent(Composite parent) {
      text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP);
      text.setMargins(6, 4, 6, 4);
      text.setFont(JFaceResources.getTextFont());
      text.setForeground(parent.getForeground());
      text.setBackground(parent.getBackground());
    }

    @Override
    public void setInformation(String information) {
      StyledText shown = Objects.requireNonNull(text);
      shown.setText(information);
      for (Drain drain : Drain.values()) {
        Color colour = colourOf(drain);
        Pattern.compile(SpendingBar.block(drain) + "+")
            .matcher(information)
            .results()
            .map(run -> new StyleRange(run.start(), run.end() - run.start(), colour, colour))
            .forEach(shown::setStyleRange);
      }
    }

    @Override
    public boolean hasContents() {
      return text != null && text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
      return new Point(WIDEST_PIXELS, WIDEST_PIXELS);
    }

    @Override
    public Point computeSizeHint() {
      Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
      return natural.x <= WIDEST_PIXELS
          ? natural
          : getShell().computeSize(WIDEST_PIXELS, SWT.DEFAULT, true);
    }
  }
}
