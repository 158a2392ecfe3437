package org.netlife.dsl.ui.view;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

import org.eclipse.swt.SWT;

/** A picture of a result, veiled while that is outdated. */
abstract class Drawing extends Canvas {
  private static final int VEIL_ALPHA = 170;

  private Optional<Shown> shown = Optional.empty();
  private boolean current;

  Drawing(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> shown.ifPresent(result -> paintVeiled(event.gc, result)));
  }

  abstract void paint(GC gc, Shown result);

  Optional<Shown> shown() {
    return shown;
  }

  void show(Optional<Shown> result, boolean isCurrent) {
    if (!result.equals(shown) || isCurrent != current) {
      shown = result;
      current = isCurrent;
      redraw();
    }
  }

  private void paintVeiled(GC gc, Shown result) {
    gc.setAntialias(SWT.ON);
    paint(gc, result);
    if (!current) {
      gc.setAlpha(VEIL_ALPHA);
      gc.setBackground(getBackground());
      gc.fillRectangle(getClientArea());
    }
  }
}
