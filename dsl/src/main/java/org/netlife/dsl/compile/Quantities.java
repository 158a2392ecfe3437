package org.netlife.dsl.compile;

import static org.netlife.dsl.text.Words.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.layout.Site;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.text.Spelling;
import org.netlife.dsl.text.Words;
import org.netlife.dsl.units.Dimension;
import org.netlife.dsl.units.Unit;
import org.netlife.dsl.units.Units;

/**
 * Reads quantities into seconds, joules, bits and metres. One that has an error reads as a legal
 * stand-in, so that the check can go on; a model with an error is never solved.
 */
final class Quantities {
  private static final Amount STAND_IN = new Amount(1, false);

  /** With these bounds no product of a model's figures overflows or underflows. */
  private static final double LARGEST = 1e40;

  private static final double SMALLEST = 1e-40;

  private final Reporter reporter;
  private final UnitRegime regime;

  /** A power that stands for a cost still has to be divided by a bitrate. */
  record Amount(double value, boolean isPower) {}

  Quantities(Reporter reporter, UnitRegime regime) {
    this.reporter = reporter;
    this.regime = regime;
  }

  double read(Quantity quantity, Figure figure) {
    if (quantity.getPeriod() != null) {
      return read(quantity, Figure.PACKET, quantity.getUnit(), null).value()
          / read(quantity.getPeriod(), Figure.PERIOD);
    }
    return read(quantity, figure, quantity.getUnit(), null).value();
  }

  /** In {@code 2000 mAh .. 2500 mAh at 3 V} the voltage serves both ends. */
  double lowerBattery(Quantity lower, Quantity upper) {
    return read(lower, Figure.BATTERY, lower.getUnit(), upper.getVoltage()).value();
  }

  Amount cost(Quantity quantity) {
    return read(quantity, Figure.COST, quantity.getUnit(), null);
  }

  /** The factor of {@code distance^exponent}, whose unit may end in {@code /m^exponent}. */
  Amount factor(Quantity quantity, double exponent) {
    String unit = quantity.getUnit();
    if (unit == null || !unit.matches(".+/m(\\^[\\d.]+)?")) {
      return cost(quantity);
    }
    int cut = unit.lastIndexOf("/m");
    String power = unit.endsWith("/m") ? "1" : unit.substring(cut + "/m^".length());
    if (Double.parseDouble(power) != exponent) {
      return unitError(
          Code.WRONG_UNIT,
          quantity,
          "The unit is per m^%s, but the distance is raised to %s. Make them agree."
              .formatted(power, Words.number(exponent)),
          List.of(unit.substring(0, cut)));
    }
    return read(quantity, Figure.COST, unit.substring(0, cut), null);
  }

  double perBit(Amount cost, Quantity quantity, double bitrate) {
    if (cost.isPower() && Double.isInfinite(bitrate)) {
      reporter.report(
          Code.MISSING_BITRATE,
          quantity,
          "A power gives the cost of a bit only with the radio's bitrate. Add, for example,"
              + " 'bitrate 250 kbit/s' to the radio.");
      return STAND_IN.value();
    }
    return cost.isPower() ? cost.value() / bitrate : cost.value();
  }

  /** A whole number from 1 up, as a double because it may be far past every limit. */
  double count(Quantity quantity) {
    double count = Double.parseDouble(quantity.getNumber());
    if (count < 1 || count != Math.rint(count)) {
      reporter.report(
          count < 0 ? Code.NEGATIVE_NUMBER : Code.OUT_OF_RANGE,
          quantity,
          "A number of nodes is a whole number, 1 or more.");
      return Double.NaN;
    }
    return count;
  }

  OptionalLong seed(Quantity quantity) {
    try {
      return OptionalLong.of(new BigDecimal(quantity.getNumber()).longValueExact());
    } catch (ArithmeticException | NumberFormatException e) {
      reporter.report(Code.OUT_OF_RANGE, quantity, "A seed is a whole number that fits 64 bits.");
      return OptionalLong.empty();
    }
  }

  private Amount read(
      Quantity quantity, Figure figure, @Nullable String spelling, @Nullable Quantity sharedVolts) {
    if (spelling == null) {
      return bare(quantity, figure);
    }
    Optional<Unit> found = Units.find(spelling);
    if (found.isEmpty()) {
      return unknown(quantity, figure, spelling);
    }
    Unit unit = found.get();
    if (!figure.dimensions().contains(unit.dimension())) {
      return wrong(quantity, figure, spelling, unit);
    }
    regime.note(quantity, figure);
    Quantity volts = quantity.getVoltage() == null ? sharedVolts : quantity.getVoltage();
    BigDecimal size = unit.size();
    if (unit.perVolt()) {
      if (volts == null) {
        reporter.report(
            Code.MISSING_VOLTAGE,
            reporter.place(quantity),
            "%s gives %s only at a voltage. Write, for example, '%s at 3 V'."
                .formatted(spelling, unit.dimension().inWords(), reporter.text(quantity)),
            List.of(reporter.text(quantity) + " at 3 V"));
        return STAND_IN;
      }
      size = size.multiply(BigDecimal.valueOf(read(volts, Figure.VOLTAGE)));
    } else if (quantity.getVoltage() != null) {
      return unitError(
          Code.WRONG_UNIT,
          quantity,
          "%s needs no voltage: that is for mAh and mA. Remove it, or change the unit."
              .formatted(spelling),
          List.of(unitAtVoltage(figure)));
    }
    return new Amount(number(quantity, figure, size), unit.dimension() == Dimension.POWER);
  }

  private Amount bare(Quantity quantity, Figure figure) {
    if (figure.alwaysHasUnit() || quantity.getVoltage() != null) {
      String number = quantity.getNumber();
      double value = Double.parseDouble(number);
      boolean fraction = figure.dimensions().contains(Dimension.FRACTION) && value <= 1;
      List<String> written =
          quantity.getVoltage() == null
              ? figure.withLikelyUnits(fraction ? Words.number(100 * value) : number)
              : List.of(number + " " + unitAtVoltage(figure));
      reporter.report(
          Code.MISSING_UNIT,
          reporter.place(quantity, "number"),
          "%s needs a unit. Write, for example, '%s'.".formatted(figure.subject(), written.get(0)),
          written);
      return STAND_IN;
    }
    regime.note(quantity, figure);
    return new Amount(number(quantity, figure, BigDecimal.ONE), false);
  }

  private Amount unknown(Quantity quantity, Figure figure, String spelling) {
    Optional<String> meant = Units.meantBy(spelling, figure.dimensions());
    String remedy = meant.map(Spelling::didYouMean).orElseGet(() -> " " + choices(figure));
    return unitError(
        Code.UNKNOWN_UNIT,
        quantity,
        quote(spelling) + " is not a unit." + remedy,
        meant.map(List::of).orElse(figure.likelyUnits()));
  }

  private Amount wrong(Quantity quantity, Figure figure, String spelling, Unit unit) {
    String remedy = choices(figure);
    List<String> better = figure.likelyUnits();
    if (figure == Figure.COST && unit.dimension() == Dimension.ENERGY) {
      remedy = "A cost is per bit: write '" + spelling + "/bit'.";
      better = List.of(spelling + "/bit");
    } else if (figure == Figure.RATE && unit.dimension() == Dimension.SIZE) {
      remedy = "Say how often, as in '" + reporter.text(quantity) + " every 10 s'.";
      better = List.of(spelling + " every 10 s", spelling + "/s");
    }
    if (quantity.getVoltage() != null) {
      better = List.of(unitAtVoltage(figure));
    }
    String kind = unit.dimension().inWords();
    if (unit.perVolt()) {
      kind = unit.dimension() == Dimension.POWER ? "a current" : "a charge";
    }
    return unitError(
        Code.WRONG_UNIT,
        quantity,
        "%s measures %s. %s".formatted(quote(spelling), kind, remedy),
        better);
  }

  private static String unitAtVoltage(Figure figure) {
    return figure == Figure.BATTERY ? "mAh" : "mA";
  }

  private static String choices(Figure figure) {
    List<String> spellings = Units.spellings(figure.dimensions().get(0));
    return "%s takes %s%s."
        .formatted(
            figure.subject(),
            Words.anyOf(spellings),
            switch (figure) {
              case BATTERY -> ", or mAh at a voltage";
              case IDLE -> ", or uA or mA at a voltage";
              case COST -> ", or a power";
              default -> "";
            });
  }

  private Amount unitError(Code code, Quantity quantity, String message, List<String> better) {
    reporter.report(code, reporter.place(quantity, "unit"), message, better);
    return STAND_IN;
  }

  private double number(Quantity quantity, Figure figure, BigDecimal unitSize) {
    String text = quantity.getNumber();
    double typed = Double.parseDouble(text);
    if (Double.isInfinite(typed)) {
      return numberError(
          Code.NON_FINITE_NUMBER, quantity, "This number is too large to be finite.");
    }
    if (typed < 0 && figure.sign() != Figure.Sign.ANY) {
      reporter.report(
          Code.NEGATIVE_NUMBER,
          reporter.place(quantity, "number"),
          figure.subject() + " cannot be negative.",
          List.of(text.substring(1)));
      return STAND_IN.value();
    }
    if (typed == 0 && !text.matches("[-+.0]*[1-9].*")) {
      return figure.sign() == Figure.Sign.POSITIVE
          ? numberError(Code.OUT_OF_RANGE, quantity, figure.subject() + " must be more than 0.")
          : 0;
    }
    double value = typed == 0 ? 0 : new BigDecimal(text).multiply(unitSize).doubleValue();
    double size = Math.abs(value);
    if (figure.isLength() ? size > Site.FARTHEST : size > LARGEST || size < SMALLEST) {
      String bounds = figure.isLength() ? "within 1e12 m" : "between 1e-40 and 1e40";
      return numberError(
          Code.OUT_OF_RANGE, quantity, "%s must be %s.".formatted(figure.subject(), bounds));
    }
    return value;
  }

  private double numberError(Code code, Quantity quantity, String message) {
    reporter.report(code, reporter.place(quantity, "number"), message);
    return STAND_IN.value();
  }
}
