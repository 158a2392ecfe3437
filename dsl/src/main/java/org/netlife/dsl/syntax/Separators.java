package org.netlife.dsl.syntax;

import java.util.ArrayList;
import java.util.List;

/** Commas and spaces inside a number, which the language does not have. */
public final class Separators {
  public static final String RULE = "Write decimals with a point, and thousands with no separator.";

  private Separators() {}

  /** The numbers that the text may stand for, the likeliest first. */
  public static List<String> readings(String typed) {
    List<String> readings = new ArrayList<>();
    if (typed.matches("[-+]?[1-9]\\d{0,2}([, \u00A0\u2009\u202F]\\d{3})+(\\.\\d+)?")) {
      readings.add(typed.replaceAll("[^-+.\\d]", ""));
    }
    if (typed.matches("[-+]?\\d+,\\d+([eE][-+]?\\d+)?")) {
      readings.add(typed.replace(',', '.'));
    }
    return readings;
  }
}
