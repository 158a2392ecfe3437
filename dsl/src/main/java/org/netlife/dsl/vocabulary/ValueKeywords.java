package org.netlife.dsl.vocabulary;

import static org.netlife.dsl.net.NetPackage.Literals.COLUMN__VOLTAGE;
import static org.netlife.dsl.net.NetPackage.Literals.PARAM__VALUE;
import static org.netlife.dsl.net.NetPackage.Literals.PATH_LOSS__REFERENCE;
import static org.netlife.dsl.net.NetPackage.Literals.QUANTITY__PERIOD;
import static org.netlife.dsl.net.NetPackage.Literals.QUANTITY__VOLTAGE;
import static org.netlife.dsl.net.NetPackage.Literals.VALUE_RANGE__FIRST;
import static org.netlife.dsl.net.NetPackage.Literals.VALUE_RANGE__LAST;
import static org.netlife.dsl.net.NetPackage.Literals.VALUE_RANGE__STEP;
import static org.netlife.dsl.vocabulary.Keyword.keyword;

import java.util.List;

/** The keywords of quantities, parameters and studies. */
final class ValueKeywords {
  static final List<Keyword> ALL =
      List.of(
          keyword("at", "A node's place, or the voltage of a charge or a current.")
              .takes(QuantityRole.VOLTAGE, QUANTITY__VOLTAGE, COLUMN__VOLTAGE)
              .takes(QuantityRole.LENGTH, PATH_LOSS__REFERENCE)
              .alsoCalled("@", "position", "pos", "location"),
          keyword("x", "That many cells, whose energies add up.").alsoCalled("\u00D7", "*"),
          keyword("every", "The period in which this much is sent or spent: 10 s, or just hour.")
              .takes(QuantityRole.PERIOD, QUANTITY__PERIOD)
              .alsoCalled("per", "each", "/"),
          keyword("param", "A named value, which --set or a study can change.")
              .takes(QuantityRole.PARAMETER, PARAM__VALUE)
              .asIn("param side = 100 m")
              .alsoCalled("parameter", "let", "const", "var"),
          keyword("study", "What 'netlife study' varies. Each run solves one objective.")
              .asIn("study { sweep side = 100 m, 200 m }"),
          keyword("sweep", "Runs every one of these values, with every value of the other sweeps.")
              .takes(
                  QuantityRole.PARAMETER, VALUE_RANGE__FIRST, VALUE_RANGE__LAST, VALUE_RANGE__STEP)
              .asIn("sweep side = 100 m .. 400 m step 100 m"),
          keyword("step", "The distance between the values of a range."),
          keyword("repeat", "The seeds over which the study takes its means.")
              .asIn("repeat draw = 1 .. 30"),
          keyword("baseline", "The study's page divides the other objectives by this one.")
              .asIn("baseline life"));

  private ValueKeywords() {}
}
