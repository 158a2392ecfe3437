package org.netlife.dsl.compile.quantity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netlife.data.Site;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.text.Words;
import org.netlife.data.units.Dimension;
import org.netlife.data.units.PerDistance;
import org.netlife.data.units.Unit;
import org.netlife.data.units.Units;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.vocabulary.QuantityRole;
import org.netlife.dsl.vocabulary.Vocabulary;

/**
 * Reads quantities into seconds, joules, bits and metres. One that has an error reads as a legal
 * stand-in, so that the check can go on; a model with an error is never solved.
 */
public final class Quantities extends CompileStep {
  private static final Amount STAND_IN = new Amount(1, Optional.empty(), 0);

  /** With these bounds no product of a model's figures overflows or underflows. */
  private static final double LARGEST = 1e40;

  private static final double SMALLEST = 1e-40;
  private static final int MOST_CELLS = 1_000;

  /** For these a bare 1 means all. Any other share of 1 can only be 1%. */
  private static final Set<QuantityRole> MOSTLY_WHOLE =
      Set.of(QuantityRole.DELIVERY, QuantityRole.USABLE, QuantityRole.EFFICIENCY);

  private final ParameterUses parameters;
  private final UnitRegime regime;

  /**
   * A value with what its unit says about it.
   *
   * @param dimension empty for a bare number
   * @param volts at which it was taken if it is a charge or a current, and otherwise 0
   */
  public record Amount(double value, Optional<Dimension> dimension, double volts) {
    public boolean is(Dimension kind) {
      return dimension.equals(Optional.of(kind));
    }

    public Amount withValue(double other) {
      return new Amount(other, dimension, volts);
    }
  }

  public Quantities(Context context, ParameterUses parameters, UnitRegime regime) {
    super(context);
    this.parameters = parameters;
    this.regime = regime;
  }

  /** With the value of its parameter, if it names one. */
  public ResolvedQuantity resolve(Quantity quantity) {
    return parameters.resolve(quantity);
  }

  /** In the role that the vocabulary gives to the feature that holds it. */
  public double read(Quantity quantity) {
    return amount(quantity, 0).value();
  }

  /**
   * A charge or a current with no voltage of its own is taken at {@code volts}, unless that is 0.
   */
  public Amount amount(Quantity quantity, double volts) {
    return read(resolve(quantity), Vocabulary.roleOf(quantity), volts);
  }

  /** A percentage of at most 100. */
  public double share(Quantity quantity) {
    ResolvedQuantity share = resolve(quantity);
    QuantityRole role = Vocabulary.roleOf(quantity);
    double fraction = read(share, role, share.unit(), 0).value();
    if (fraction > 1) {
      reporter.report(Code.OUT_OF_RANGE, quantity, role.subject() + " must be at most 100%.");
    }
    return Math.min(1, fraction);
  }

  /** The amount in a rate such as {@code 32 B every 10 s}. Empty if it is written another way. */
  public Optional<Double> inEachPeriod(Quantity quantity) {
    ResolvedQuantity rate = resolve(quantity);
    return Optional.ofNullable(rate.period())
        .map(
            period ->
                read(rate, Vocabulary.roleOf(quantity).inEachPeriod(), rate.unit(), 0).value());
  }

  /**
   * One cell of one end of a range. In {@code 2 x 2000 mAh .. 2500 mAh at 1.5 V} the voltage serves
   * both.
   */
  public Amount cell(Quantity end, Quantity upper) {
    ResolvedQuantity volts = resolve(upper).voltage();
    return amount(end, volts == null ? 0 : volts(volts));
  }

  /** How many cells an end of a range has. The count of the lower end serves both. */
  public int cells(Quantity end, Quantity lower) {
    ResolvedQuantity own = resolve(end).count();
    ResolvedQuantity stated = own == null ? resolve(lower).count() : own;
    double cells = stated == null ? 1 : count(stated, "cells", 1, MOST_CELLS);
    return Double.isNaN(cells) ? 1 : (int) cells;
  }

  /** The factor of {@code distance^exponent}, whose unit may end in {@code /m^exponent}. */
  public Amount factor(Quantity quantity, double exponent, double volts) {
    ResolvedQuantity factor = resolve(quantity);
    Optional<PerDistance> unit = PerDistance.of(factor.unit());
    if (unit.isEmpty()) {
      return amount(quantity, volts);
    }
    if (Double.parseDouble(unit.get().exponent()) != exponent) {
      reporter.report(
          Code.WRONG_UNIT,
          factor.placeOfUnit(places),
          "The unit is per m^%s, but the distance is raised to %s. Make them agree."
              .formatted(unit.get().exponent(), Words.number(exponent)));
      return STAND_IN;
    }
    return read(factor, Vocabulary.roleOf(quantity), unit.get().cost(), volts);
  }

  /** A whole number from 1 up to {@code most}, which may be infinite. NaN after an error. */
  public double count(Quantity quantity, String things, double most) {
    return count(quantity, things, 1, most);
  }

  /** The same, from {@code least} up to a finite {@code most}. */
  public double count(Quantity quantity, String things, int least, double most) {
    return count(resolve(quantity), things, least, most);
  }

  /** Empty after an error, which states the {@code rule}. */
  public OptionalInt wholeNumber(Quantity quantity, int least, int most, String rule) {
    double number = whole(resolve(quantity), least, most, rule);
    return Double.isNaN(number) ? OptionalInt.empty() : OptionalInt.of((int) number);
  }

  public OptionalLong seed(Quantity quantity) {
    ResolvedQuantity seed = resolve(quantity);
    if (isUnknown(seed)) {
      return OptionalLong.empty();
    }
    try {
      return OptionalLong.of(new BigDecimal(seed.digits()).longValueExact());
    } catch (ArithmeticException | NumberFormatException e) {
      reporter.report(Code.OUT_OF_RANGE, quantity, "A seed is a whole number that fits 64 bits.");
      return OptionalLong.empty();
    }
  }

  private double count(ResolvedQuantity quantity, String things, int least, double most) {
    return whole(
        quantity,
        least,
        most,
        Double.isInfinite(most)
            ? "A number of %s is a whole number, 1 or more.".formatted(things)
            : "The number of %s is a whole number from %s to %s."
                .formatted(things, least, Words.count((long) most)));
  }

  private double whole(ResolvedQuantity quantity, int least, double most, String rule) {
    if (isUnknown(quantity)) {
      return Double.NaN;
    }
    double count = Double.parseDouble(quantity.digits());
    if (count < least || count > most || count != Math.rint(count)) {
      reporter.report(
          count < 0 && Double.isInfinite(most) ? Code.NEGATIVE_NUMBER : Code.OUT_OF_RANGE,
          quantity.written(),
          rule);
      return Double.NaN;
    }
    return count;
  }

  private double volts(ResolvedQuantity voltage) {
    return read(voltage, QuantityRole.VOLTAGE, 0).value();
  }

  private Amount read(ResolvedQuantity quantity, QuantityRole role, double volts) {
    ResolvedQuantity period = quantity.period();
    if (period == null) {
      return read(quantity, role, quantity.unit(), volts);
    }
    Amount each = read(quantity, role.inEachPeriod(), quantity.unit(), volts);
    return each.withValue(each.value() / read(period, QuantityRole.PERIOD, 0).value());
  }

  private Amount read(
      ResolvedQuantity quantity, QuantityRole role, @Nullable String spelling, double sharedVolts) {
    if (isUnknown(quantity)) {
      return STAND_IN;
    }
    if (spelling == null) {
      return bare(quantity, role);
    }
    Optional<Unit> found = Units.find(spelling);
    if (found.isEmpty() || !role.dimensions().contains(found.get().dimension())) {
      reporter.report(new UnitAdvice(context, quantity, role).onMisfit(spelling));
      return STAND_IN;
    }
    Unit unit = found.get();
    regime.note(quantity, role);
    double volts = 0;
    BigDecimal size = unit.size();
    if (unit.perVolt()) {
      volts = quantity.voltage() == null ? sharedVolts : volts(quantity.voltage());
      if (volts == 0) {
        reporter.report(new UnitAdvice(context, quantity, role).onMissingVoltage(spelling, unit));
        return STAND_IN;
      }
      size = size.multiply(BigDecimal.valueOf(volts));
    } else if (quantity.voltage() != null) {
      reporter.report(new UnitAdvice(context, quantity, role).onNeedlessVoltage(spelling));
      return STAND_IN;
    }
    return new Amount(number(quantity, role, size), Optional.of(unit.dimension()), volts);
  }

  private Amount bare(ResolvedQuantity quantity, QuantityRole role) {
    if (role.alwaysHasUnit() || quantity.voltage() != null) {
      String number = quantity.digits();
      double value = Double.parseDouble(number);

      boolean fraction =
          MOSTLY_WHOLE.contains(role)
              ? value <= 1
              : role.dimensions().contains(Dimension.FRACTION) && value < 1;
      List<String> written =
          quantity.voltage() == null
              ? role.withLikelyUnits(
                  fraction ? Words.number(100 * value, 12, RoundingMode.HALF_UP) : number)
              : List.of(number + " " + (role == QuantityRole.BATTERY ? "mAh" : "mA"));
      reporter.report(
          Code.MISSING_UNIT,
          quantity.placeOfNumber(places),
          "%s needs a unit. Write, for example, '%s'.".formatted(role.subject(), written.get(0)),
          written);
      return STAND_IN;
    }
    regime.note(quantity, role);
    return new Amount(number(quantity, role, BigDecimal.ONE), Optional.empty(), 0);
  }

  /** Whether it names a parameter that has no value, which has been reported. */
  private boolean isUnknown(ResolvedQuantity quantity) {
    if (!quantity.isKnown()) {
      reporter.noteStandIn();
    }
    return !quantity.isKnown();
  }

  private double number(ResolvedQuantity quantity, QuantityRole role, BigDecimal unitSize) {
    String text = quantity.digits();
    double typed = Double.parseDouble(text);
    if (Double.isInfinite(typed)) {
      return numberError(
          Code.NON_FINITE_NUMBER, quantity, "This number is too large to be finite.");
    }
    if (typed < 0 && role.sign() != QuantityRole.Sign.ANY) {
      reporter.report(
          Code.NEGATIVE_NUMBER,
          quantity.placeOfNumber(places),
          role.subject() + " cannot be negative.",
          List.of(text.substring(1)));
      return STAND_IN.value();
    }
    if (typed == 0 && !text.matches("[-+.0]*[1-9].*")) {
      return role.sign() == QuantityRole.Sign.POSITIVE
          ? numberError(Code.OUT_OF_RANGE, quantity, role.subject() + " must be more than 0.")
          : 0;
    }
    double value = typed == 0 ? 0 : new BigDecimal(text).multiply(unitSize).doubleValue();
    double size = Math.abs(value);
    if (role.isLength() ? size > Site.FARTHEST : size > LARGEST || size < SMALLEST) {
      String bounds = role.isLength() ? "within 1e12 m" : "between 1e-40 and 1e40";
      return numberError(
          Code.OUT_OF_RANGE, quantity, "%s must be %s.".formatted(role.subject(), bounds));
    }
    return value;
  }

  private double numberError(Code code, ResolvedQuantity quantity, String message) {
    reporter.report(code, quantity.placeOfNumber(places), message);
    return STAND_IN.value();
  }
}
