package org.netlife.dsl.ui.help;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Theme;
import org.netlife.dsl.ui.help.Page.Look;
import org.netlife.dsl.ui.help.Page.Stretch;

/** Shows one page, and follows a click on a link. */
final class PageText {
  private static final int MARGIN = 10;
  private static final int INDENT = 20;

  private final StyledText text;
  private List<Stretch> stretches = List.of();
  private Theme theme = Theme.LIGHT;

  PageText(Composite parent, Consumer<String> follow) {
    text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setLineSpacing(2);
    text.addListener(SWT.MouseUp, event -> linkAt(event).ifPresent(follow));
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                text.getDisplay()
                    .getSystemCursor(
                        linkAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM)));
    text.addListener(
        SWT.Paint,
        event -> {
          if (Theme.of(text) != theme) {
            Jobs.onUiThread(this::style);
          }
        });
  }

  StyledText control() {
    return text;
  }

  void show(Page page) {
    stretches = page.stretches();
    text.setText(page.text());
    style();
  }

  /** Selects the stretch, and scrolls its line to the top. */
  void reveal(int start, int end) {
    text.setSelection(start, end);
    text.setTopPixel(text.getTopPixel() + text.getLinePixel(text.getLineAtOffset(start)) - MARGIN);
  }

  private Optional<String> linkAt(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    return stretches.stream()
        .filter(each -> each.look() == Look.LINK && each.start() <= offset && offset < each.end())
        .map(Stretch::target)
        .findFirst();
  }

  private void style() {
    if (text.isDisposed()) {
      return;
    }
    theme = Theme.of(text);
    TreeSet<Integer> edges = new TreeSet<>();
    for (Stretch each : stretches) {
      edges.addAll(List.of(each.start(), each.end()));
      if (each.look() == Look.INDENTED) {
        int first = text.getLineAtOffset(each.start());
        int lines = text.getLineAtOffset(each.end()) - first + 1;
        text.setLineIndent(first, lines, INDENT);
        text.setLineWrapIndent(first, lines, INDENT);
      }
    }
    List<StyleRange> styles = new ArrayList<>();
    for (int start : edges) {
      Integer end = edges.higher(start);
      if (end != null) {
        styles.add(style(start, end));
      }
    }
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  private StyleRange style(int start, int end) {
    Set<Look> looks = EnumSet.noneOf(Look.class);
    stretches.stream()
        .filter(each -> each.start() <= start && end <= each.end())
        .forEach(each -> looks.add(each.look()));
    StyleRange style = new StyleRange(start, end - start, null, null);
    if (looks.contains(Look.HEADING)) {
      style.font = JFaceResources.getHeaderFont();
    } else if (looks.contains(Look.CODE)) {
      style.font = JFaceResources.getTextFont();
      style.foreground = theme.pick(0x7F0055, 0xE5934A);
    } else if (looks.contains(Look.STRONG)) {
      style.fontStyle = SWT.BOLD;
    }
    if (looks.contains(Look.LINK)) {
      style.underline = true;
      style.foreground = theme.pick(0x1750C8, 0x7FB4E6);
    }
    return style;
  }
}
