package org.netlife.dsl.ui;

import org.eclipse.swt.graphics.Color;

import org.eclipse.swt.widgets.Control;

/** Colours are picked by the background that they lie on, so that they suit any theme. */
public enum Theme {
  LIGHT,
  DARK;

  public static Theme of(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
  }

  /** Each as 0xRRGGBB. */
  public Color pick(int onLight, int onDark) {
    int rgb = this == DARK ? onDark : onLight;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
