package org.netlife.dsl.compile.network;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.dsl.compile.radio.PoweredRadio;
import org.netlife.dsl.compile.radio.RadioVoltages;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.Regulator;

/**
 * Joins a battery to its radio. The solver counts energy as it arrives at the radio, so a
 * regulator's loss comes off the battery.
 */
final class Supplies extends CompileStep {
  /** Voltages that differ by no more than this share differ by rounding. */
  static final double SAME_VOLTAGE = 1e-9;

  /**
   * The packs from which a mote runs with no converter: a lithium cell, or two or three alkaline.
   */
  private static final double LEAST_DIRECT = 2;

  private static final double MOST_DIRECT = 4.5;

  private final Set<EObject> warned = new HashSet<>();

  /** The energy that a node can spend, the power that leaks from that, and its radio. */
  record Supplied(double energy, double leak, PoweredRadio radio) {}

  Supplies(Context context) {
    super(context);
  }

  /** The {@code statement} is the one that gives the battery. */
  Supplied join(EObject statement, EnergyRange supply, BatteryTraits traits, DeclaredRadio radio) {
    RadioVoltages voltages = radio.voltages();
    if (Double.isInfinite(supply.least())) {
      return new Supplied(supply.least(), 0, voltages.asStated());
    }
    BatteryTraits.Conversion conversion = traits.conversion();
    double arriving = supply.least();
    PoweredRadio powered = voltages.asStated();
    if (conversion == null) {
      powered = unregulated(statement, supply, radio);
    } else if (!conversion.stated().isLinear()) {
      arriving *= conversion.efficiency();
    } else if (requireVoltages(conversion.stated(), supply, radio)) {
      arriving *= voltages.volts() / supply.packVolts(voltages.volts());
      powered = voltages.atOneVoltage();
    }
    return new Supplied(
        arriving * Objects.requireNonNullElse(traits.usable(), 1.0),
        arriving * Objects.requireNonNullElse(traits.leak(), 0.0),
        powered);
  }

  /** A ready-made radio draws its charges straight from a battery that can run it. */
  private PoweredRadio unregulated(EObject statement, EnergyRange supply, DeclaredRadio radio) {
    RadioVoltages voltages = radio.voltages();
    if (supply.volts() == 0 || voltages.volts() == 0) {
      return voltages.asStated();
    }
    double pack = supply.packVolts(voltages.volts());
    boolean direct = voltages.isAssumed() && pack >= LEAST_DIRECT && pack <= MOST_DIRECT;
    voltages.drawnAt(direct ? pack : voltages.volts()).stream()
        .filter(volts -> Math.abs(volts - supply.packVolts(volts)) > SAME_VOLTAGE * volts)
        .findFirst()
        .ifPresent(volts -> warnOfUnlikeVoltages(statement, supply.packVolts(volts), volts));
    return direct ? voltages.at(pack) : voltages.asStated();
  }

  private void warnOfUnlikeVoltages(EObject statement, double battery, double radio) {
    if (!reporter.hasErrors() && warned.add(statement)) {
      // A linear regulator cannot raise a voltage.
      List<String> regulators =
          battery > radio
              ? List.of("regulator linear", "regulator 90%")
              : List.of("regulator 90%", "regulator linear");
      reporter.report(
          new Diagnostic(
                  Code.UNLIKE_VOLTAGES,
                  statement instanceof NodeSet nodes ? places.heading(nodes) : places.of(statement),
                  ("The battery gives %s V and the radio draws at %s V, so a converter with no loss"
                       + " is assumed. If the battery gives the radio's own current, add 'regulator"
                       + " linear'. For a converter, add its efficiency, as in 'regulator 90%%'.")
                      .formatted(Words.number(battery), Words.number(radio)))
              .suggesting(
                  List.of(places.after(places.of(statement))),
                  regulators.stream().map(text -> " " + text).toList()));
    }
  }

  private boolean requireVoltages(Regulator linear, EnergyRange supply, DeclaredRadio radio) {
    boolean known = supply.volts() > 0 && radio.voltages().volts() > 0;
    if (known || !radio.isKnown() || reporter.hasErrors()) {
      return known;
    }
    String lead = "A linear regulator passes on the battery's charge, so it needs ";
    reporter.report(
        supply.volts() == 0
            ? new Diagnostic(
                Code.MISSING_VOLTAGE,
                places.of(linear),
                lead
                    + "the battery as a charge. Write it as in '2500 mAh at 3.6 V', or give the"
                    + " regulator's efficiency.")
            : radio.adding(
                places,
                "voltage 3 V",
                new Diagnostic(
                    Code.MISSING_VOLTAGE,
                    places.of(linear),
                    lead
                        + "the voltage at which the radio's energies hold. Add, for example,"
                        + " 'voltage 3 V' to the radio.")));
    return false;
  }
}
