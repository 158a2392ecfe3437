package org.netlife.dsl.ui.view;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A picture, veiled while that is outdated. */
abstract class Drawing<T> extends Canvas {
  private static final int VEIL_ALPHA = 170;

  private Optional<T> shown = Optional.empty();
  private boolean current;

  Drawing(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> shown.ifPresent(result -> paintVeiled(event.gc, result)));
  }

  abstract void paint(GC gc, T result);

  Optional<T> shown() {
    return shown;
  }

  void show(Optional<T> result, boolean isCurrent) {
    if (!result.equals(shown) || isCurrent != current) {
      shown = result;
      current = isCurrent;
      redraw();
    }
  }

  private void paintVeiled(GC gc, T result) {
    gc.setAntialias(SWT.ON);
    paint(gc, result);
    if (!current) {
      gc.setAlpha(VEIL_ALPHA);
      gc.setBackground(getBackground());
      gc.fillRectangle(getClientArea());
    }
  }
}
