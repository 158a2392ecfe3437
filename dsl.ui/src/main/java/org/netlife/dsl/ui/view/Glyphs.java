package org.netlife.dsl.ui.view;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.netlife.dsl.ui.Theme;

/** The signs that the map and its legend share. */
record Glyphs(GC gc, Theme theme) {
  /** From unused to used up. It darkens steadily, so that it can be read without telling hues. */
  private static final int[][] RAMP = {
    {255, 247, 200}, {254, 200, 90}, {244, 120, 40}, {185, 20, 35}
  };

  static Color energy(double fractionUsed) {
    double along = fractionUsed * (RAMP.length - 1);
    int from = Math.min(RAMP.length - 2, (int) along);
    int[] rgb = new int[3];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] =
          (int) Math.round(RAMP[from][i] + (along - from) * (RAMP[from + 1][i] - RAMP[from][i]));
    }
    return new Color(rgb[0], rgb[1], rgb[2]);
  }

  Color mains() {
    return theme.pick(0x2F6FB5, 0x6FA8DC);
  }

  /** A battery of which no plan says anything yet. */
  Color unsolved() {
    return theme.pick(0xD8D8D8, 0x707070);
  }

  Color ink() {
    return theme.pick(0x303030, 0xE0E0E0);
  }

  Color faint() {
    return theme.pick(0x6E6E6E, 0xA0A0A0);
  }

  /** A sink is square. */
  void node(int x, int y, int radius, Color fill, boolean sink) {
    gc.setBackground(fill);
    gc.setForeground(faint());
    gc.setLineWidth(1);
    if (sink) {
      gc.fillRectangle(x - radius - 1, y - radius - 1, 2 * radius + 2, 2 * radius + 2);
      gc.drawRectangle(x - radius - 1, y - radius - 1, 2 * radius + 2, 2 * radius + 2);
    } else if (radius < 3) {
      gc.fillRectangle(x - radius, y - radius, 2 * radius, 2 * radius);
    } else {
      gc.fillOval(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
      gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }
  }

  void limit(int x, int y, int radius) {
    ring(x, y, radius + Math.min(3, radius), ink(), radius < 4 ? 1 : 2);
  }

  void selection(int x, int y, int radius) {
    ring(
        x, y, radius + Math.min(7, 2 * radius), theme.pick(0x00A060, 0x40E0A0), radius < 4 ? 1 : 3);
  }

  private void ring(int x, int y, int radius, Color colour, int width) {
    gc.setForeground(colour);
    gc.setLineWidth(width);
    gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }
}
