package org.netlife.dsl.compile.quantity;

import static org.netlife.data.text.Words.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netlife.data.units.Dimension;
import org.netlife.data.units.PerDistance;
import org.netlife.data.units.Unit;
import org.netlife.data.units.Units;
import org.netlife.dsl.net.Quantity;

/** What a parameter's value is, apart from where it is used. */
final class ParameterLiterals {
  private static final String BARE = "a bare number";

  private ParameterLiterals() {}

  /** As a model would write it. */
  static String text(Quantity value) {
    return (value.getCount() == null ? "" : text(value.getCount()) + " x ")
        + withUnit(value.getNumber(), value.getUnit())
        + (value.getVoltage() == null ? "" : " at " + text(value.getVoltage()))
        + (value.getPeriod() == null ? "" : " every " + text(value.getPeriod()));
  }

  static String withUnit(String number, @Nullable String unit) {
    return unit == null ? number : number + (unit.equals("%") ? "" : " ") + unit;
  }

  /** Why the value cannot stand in for the declared one, as the end of a sentence. */
  static Optional<String> misfit(Quantity value, Quantity declared) {
    for (Quantity part : parts(value)) {
      if (part.getUnit() != null && unit(part).isEmpty()) {
        return Optional.of(quote(part.getUnit()) + " is not a unit.");
      }
      if (!isModerate(part) || (!part.equals(value) && Double.parseDouble(part.getNumber()) <= 0)) {
        return Optional.of(quote(part.getNumber()) + " is out of range.");
      }
    }
    String kind = kind(value);
    String wanted = kind(declared);
    boolean metres =
        (kind.equals(BARE) && "m".equals(declared.getUnit()))
            || (wanted.equals(BARE) && kind.equals(Dimension.LENGTH.inWords()));
    return kind.equals(wanted) || metres
        ? Optional.empty()
        : Optional.of(
            "it is %s, and the declared %s is %s.".formatted(kind, quote(text(declared)), wanted));
  }

  /** In seconds, joules, bits and metres, for a value that has no misfit. */
  static BigDecimal inBaseUnits(Quantity value) {
    BigDecimal amount = number(value).multiply(unitSize(value));
    if (value.getCount() != null) {
      amount = amount.multiply(number(value.getCount()));
    }
    if (value.getVoltage() != null) {
      amount = amount.multiply(inBaseUnits(value.getVoltage()));
    }
    return value.getPeriod() == null
        ? amount
        : amount.divide(inBaseUnits(value.getPeriod()), MathContext.DECIMAL64);
  }

  static BigDecimal unitSize(Quantity value) {
    return unit(value).map(Unit::size).orElse(BigDecimal.ONE);
  }

  /** 0e-999999999 is 0 too, and no sum with it may take that many digits. */
  static BigDecimal number(Quantity value) {
    return Double.parseDouble(value.getNumber()) == 0
        ? BigDecimal.ZERO
        : new BigDecimal(value.getNumber());
  }

  private static boolean isModerate(Quantity part) {
    double size = Math.abs(Double.parseDouble(part.getNumber()));
    return size == 0
        ? !part.getNumber().matches("[-+.0]*[1-9].*")
        : size >= 1e-100 && size <= 1e100;
  }

  private static List<Quantity> parts(Quantity value) {
    return Stream.of(value, value.getCount(), value.getVoltage(), value.getPeriod())
        .filter(Objects::nonNull)
        .toList();
  }

  private static String kind(Quantity value) {
    Optional<Unit> unit = unit(value);
    if (unit.isEmpty()) {
      return value.getUnit() == null ? BARE : "in an unknown unit";
    }
    Dimension dimension = unit.get().dimension();
    if (value.getPeriod() != null) {
      if (dimension == Dimension.FRACTION) {
        return "a share in a period";
      }
      dimension = dimension == Dimension.ENERGY ? Dimension.POWER : Dimension.RATE;
    }
    if (!unit.get().perVolt() || value.getVoltage() != null) {
      return dimension.inWords();
    }
    return dimension == Dimension.POWER
        ? "a current"
        : dimension.inWords().replace("an energy", "a charge");
  }

  /** The factor of a distance may end in /m^2. */
  private static Optional<Unit> unit(Quantity value) {
    return Optional.ofNullable(value.getUnit())
        .flatMap(unit -> Units.find(PerDistance.of(unit).map(PerDistance::cost).orElse(unit)));
  }
}
