package org.netlife.report.html;

import org.netlife.report.export.Plain;

/** What the templates pass every string and coordinate through. */
final class Markup {
  private Markup() {}

  /** For element content and quoted attributes. */
  static String escaped(String text) {
    return Plain.text(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** To a tenth, which is finer than a figure is drawn. */
  static String px(double coordinate) {
    return Plain.number(Math.round(10 * coordinate) / 10.0);
  }
}
