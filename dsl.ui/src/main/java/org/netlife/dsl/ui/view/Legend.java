package org.netlife.dsl.ui.view;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.netlife.dsl.ui.Theme;

/** The strip below the map that explains its signs. */
final class Legend {
  static final int HEIGHT = 24;

  private static final int RAMP_WIDTH = 48;
  private static final int RADIUS = 4;

  private final GC gc;
  private final Control canvas;
  private final Glyphs glyphs;
  private final int middle;
  private int x = 4;

  Legend(GC gc, Control canvas) {
    this.gc = gc;
    this.canvas = canvas;
    glyphs = new Glyphs(gc, Theme.of(canvas));
    middle = canvas.getSize().y - HEIGHT / 2;
  }

  void paint(boolean schematic, boolean withPlan) {
    gc.setBackground(canvas.getBackground());
    gc.fillRectangle(0, middle - HEIGHT / 2, canvas.getSize().x, HEIGHT);
    if (withPlan) {
      use();
    } else {
      words("no plan yet", 22);
      entry(glyphs.unsolved(), false, "battery");
    }
    entry(glyphs.mains(), false, "mains");
    entry(canvas.getBackground(), true, "sink");
    if (schematic) {
      words("laid out by hops", 0);
    }
  }

  private void use() {
    words("used: 0", 4);
    for (int step = 0; step < RAMP_WIDTH; step++) {
      gc.setBackground(Glyphs.energy(step / (RAMP_WIDTH - 1.0)));
      gc.fillRectangle(x++, middle - 5, 1, 10);
    }
    x += 4;
    words("100%", 22);
    glyphs.limit(x, middle, RADIUS);
    entry(Glyphs.energy(1), false, "limit");
  }

  private void entry(Color fill, boolean sink, String meaning) {
    glyphs.node(x, middle, RADIUS, fill, sink);
    x += 3 * RADIUS;
    words(meaning, 18);
  }

  private void words(String text, int gap) {
    Point extent = gc.stringExtent(text);
    gc.setForeground(glyphs.faint());
    gc.drawString(text, x, middle - extent.y / 2, true);
    x += extent.x + gap;
  }
}
