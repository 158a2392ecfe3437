package org.netlife.dsl.compile.radio;

import java.util.SortedSet;
import java.util.TreeSet;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.net.Quantity;

/** Reads the figures of one radio, whose charges and currents need a voltage. */
final class Charges {
  private final Quantities quantities;
  private final Rule rule;
  private final SortedSet<Double> stated = new TreeSet<>();
  private boolean drawsAtDefault;

  /**
   * At which voltage charges are taken.
   *
   * @param volts that of those with none of their own; 0 if there is none
   * @param forAll whether it also takes the place of their own, as behind a linear regulator
   */
  record Rule(double volts, boolean forAll) {
    static final Rule AS_STATED = new Rule(0, false);
  }

  Charges(Quantities quantities, Rule rule) {
    this.quantities = quantities;
    this.rule = rule;
  }

  Quantities.Amount read(Quantity quantity) {
    return taken(quantity, quantities.amount(quantity, rule.volts()));
  }

  Quantities.Amount factor(Quantity quantity, double exponent) {
    return taken(quantity, quantities.factor(quantity, exponent, rule.volts()));
  }

  /** The voltages that stand after an {@code at} in what has been read. */
  SortedSet<Double> stated() {
    return stated;
  }

  /** Whether a charge has taken the rule's voltage for want of its own. */
  boolean drawsAtDefault() {
    return drawsAtDefault;
  }

  private Quantities.Amount taken(Quantity quantity, Quantities.Amount amount) {
    if (amount.volts() == 0) {
      return amount;
    }
    if (quantities.resolve(quantity).voltage() == null) {
      drawsAtDefault = true;
    } else {
      stated.add(amount.volts());
    }
    return rule.forAll()
        ? amount.withValue(amount.value() * (rule.volts() / amount.volts()))
        : amount;
  }
}
