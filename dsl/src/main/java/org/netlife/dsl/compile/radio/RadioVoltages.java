package org.netlife.dsl.compile.radio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The voltages at which a radio draws, and the same radio at others. */
public final class RadioVoltages {
  private final PoweredRadio asStated;
  private final double nominal;
  private final boolean assumed;
  private final Charges charges;
  private final Function<Charges.Rule, PoweredRadio> rebuild;
  private final Map<Charges.Rule, PoweredRadio> rebuilt = new HashMap<>();

  /**
   * {@code nominal} is its {@code voltage} or 0, and is {@code assumed} if only a ready-made radio
   * states it.
   */
  RadioVoltages(
      PoweredRadio asStated,
      double nominal,
      boolean assumed,
      Charges charges,
      Function<Charges.Rule, PoweredRadio> rebuild) {
    this.asStated = asStated;
    this.nominal = nominal;
    this.assumed = assumed;
    this.charges = charges;
    this.rebuild = rebuild;
  }

  public PoweredRadio asStated() {
    return asStated;
  }

  /** Its {@code voltage}, or else the highest after an {@code at}. It is 0 if there is neither. */
  public double volts() {
    return nominal > 0 || charges.stated().isEmpty() ? nominal : charges.stated().last();
  }

  /** Whether its voltage is a ready-made radio's, which stands for whatever the battery gives. */
  public boolean isAssumed() {
    return assumed;
  }

  /**
   * The voltages of its charges and currents, if those with no {@code at} are taken at this one.
   */
  public List<Double> drawnAt(double volts) {
    return Stream.concat(
            Stream.of(volts).filter(any -> charges.drawsAtDefault()), charges.stated().stream())
        .distinct()
        .toList();
  }

  /** With this in place of its {@code voltage}. */
  public PoweredRadio at(double volts) {
    return volts == nominal
        ? asStated
        : rebuilt.computeIfAbsent(new Charges.Rule(volts, false), rebuild);
  }

  /**
   * With every charge at {@link #volts()}, so that its energies are in proportion to its charges.
   */
  public PoweredRadio atOneVoltage() {
    return charges.stated().stream().allMatch(own -> own == volts())
        ? asStated
        : rebuilt.computeIfAbsent(new Charges.Rule(volts(), true), rebuild);
  }
}
