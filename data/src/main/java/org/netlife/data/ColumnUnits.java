package org.netlife.data;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnChoice;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.text.Words;
import org.netlife.data.units.Dimension;
import org.netlife.data.units.Unit;
import org.netlife.data.units.Units;

/** The unit of a column, from its title or from the model, as a factor to metres, joules or 1. */
record ColumnUnits(ColumnAssignment columns) {
  static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

  private static final Pattern AT_VOLTAGE =
      Pattern.compile("(?i)(\\w+?) ?(?:at|@|,) ?(\\d{1,4}(?:[.,]\\d{1,6})?) ?V");
  private static final Set<String> DEGREES =
      Set.of("", "deg", "degree", "degrees", "°", "wgs84", "°n", "°e", "dd");
  private static final Set<String> PERCENT = Set.of("%", "pct", "percent");
  private static final Map<String, String> SPELT_OUT =
      Map.of(
          "metre", "m", "metres", "m", "meter", "m", "meters", "m", "feet", "ft", "joule", "J",
          "joules", "J");
  private static final List<String> ENERGIES = List.of("J", "kJ", "Wh", "mAh", "Ah");

  /** Whether the batteries are shares of the one that the statement gives. */
  boolean isShare() throws InputException {
    return columns.has(ColumnRole.BATTERY)
        && PERCENT.contains(spelling(ColumnRole.BATTERY).toLowerCase(Locale.ROOT));
  }

  /** At which the batteries' charge is an energy; 0 if none is given. */
  double volts() {
    double named = columns.choice(ColumnRole.BATTERY).map(ColumnChoice::volts).orElse(0.0);
    Matcher title = AT_VOLTAGE.matcher(titled(ColumnRole.BATTERY));
    return named == 0 && title.matches() ? CellText.value(title.group(2)) : named;
  }

  boolean isStated(ColumnRole role) throws InputException {
    return !spelling(role).isEmpty();
  }

  BigDecimal factor(ColumnRole role) throws InputException {
    return ofUnit(role)
        .multiply(columns.choice(role).map(ColumnChoice::multiple).orElse(BigDecimal.ONE));
  }

  private BigDecimal ofUnit(ColumnRole role) throws InputException {
    String unit = spelling(role);
    String plain = unit.toLowerCase(Locale.ROOT);
    if (unit.isEmpty()) {
      return BigDecimal.ONE;
    }
    return switch (role) {
      case LAT, LON -> {
        require(DEGREES.contains(plain), role, "degrees");
        yield BigDecimal.ONE;
      }
      case DELIVERY, LOSS -> {
        if (Set.of("ratio", "fraction", "0-1", "0..1", "-").contains(plain)) {
          yield BigDecimal.ONE;
        }
        require(PERCENT.contains(plain), role, "%, or have no unit");
        yield HUNDREDTH;
      }
      case BATTERY -> isShare() ? HUNDREDTH : joules(unit);
      default -> {
        Optional<Unit> length =
            Units.find(SPELT_OUT.getOrDefault(plain, plain))
                .filter(u -> u.dimension() == Dimension.LENGTH);
        if (DEGREES.contains(plain)
            && role != ColumnRole.Z
            && columns.has(ColumnRole.X)
            && columns.has(ColumnRole.Y)) {
          Remedy degrees =
              columns
                  .advice()
                  .with(ColumnRole.LON, columns.of(ColumnRole.X) + 1)
                  .with(ColumnRole.LAT, columns.of(ColumnRole.Y) + 1)
                  .remedy();
          throw DataFaults.bad(
              "Column %s is in degrees. Write %s, or the other way round."
                  .formatted(columns.describe(columns.of(role)), degrees),
              degrees);
        }
        require(length.isPresent(), role, Words.anyOf(Units.spellings(Dimension.LENGTH)));
        yield length.orElseThrow().size();
      }
    };
  }

  private BigDecimal joules(String spelling) throws InputException {
    String known =
        ENERGIES.stream()
            .filter(spelling::equalsIgnoreCase)
            .findFirst()
            .orElse(SPELT_OUT.getOrDefault(spelling.toLowerCase(Locale.ROOT), spelling));
    Optional<Unit> unit = Units.find(known).filter(found -> found.dimension() == Dimension.ENERGY);
    Remedy unread = columns.advice().with(ColumnRole.BATTERY, "none").remedy();
    require(
        unit.isPresent(),
        ColumnRole.BATTERY,
        "J, kJ, Wh, mAh or %. To leave it unread, write " + unread,
        unread);
    double volts = volts();
    if (unit.orElseThrow().perVolt() && volts == 0) {
      Remedy example =
          columns
              .advice()
              .with(
                  ColumnRole.BATTERY,
                  (columns.of(ColumnRole.BATTERY) + 1) + " in " + known + " at 3 V")
              .remedy();
      throw new InputException(
          Code.MISSING_VOLTAGE,
          "%s gives an energy only at a voltage. Write, for example, %s.".formatted(known, example),
          example);
    }
    return unit.orElseThrow()
        .size()
        .multiply(BigDecimal.valueOf(unit.orElseThrow().perVolt() ? volts : 1));
  }

  private String spelling(ColumnRole role) throws InputException {
    Matcher withVoltage = AT_VOLTAGE.matcher(titled(role));
    String titled = withVoltage.matches() ? withVoltage.group(1) : titled(role);
    String named = columns.choice(role).map(ColumnChoice::unit).orElse("");
    Optional<Unit> unit = Units.find(titled);
    boolean same = named.equalsIgnoreCase(titled) || unit.equals(Units.find(named));
    if (unit.isPresent() && !named.isEmpty() && !same) {
      throw DataFaults.bad(
          "The model has column %s in %s, which its title contradicts."
              .formatted(columns.describe(columns.of(role)), named));
    }
    return named.isEmpty() ? titled : named;
  }

  private String titled(ColumnRole role) {
    return columns.has(role) ? columns.title(columns.of(role)).unit() : "";
  }

  private void require(boolean fits, ColumnRole role, String units, Remedy... remedies)
      throws InputException {
    if (!fits) {
      throw DataFaults.bad(
          "Column %s must be in %s.".formatted(columns.describe(columns.of(role)), units),
          remedies);
    }
  }
}
