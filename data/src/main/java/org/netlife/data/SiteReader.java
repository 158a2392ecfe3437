package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;
import org.netlife.solver.Position;

/** Reads the place and the battery in a node's row. A place in degrees stays in degrees. */
final class SiteReader {
  /** No map of the Earth has a coordinate of more metres. */
  private static final double SMALLEST_SCALED = 2.1e7;

  private final ColumnAssignment columns;
  private final Map<ColumnRole, BigDecimal> factors = new EnumMap<>(ColumnRole.class);
  private final NumberReader numbers = new NumberReader();
  private final boolean inDegrees;
  private final boolean inShares;
  private final double volts;
  private @Nullable Site firstPlaced;

  SiteReader(ColumnAssignment columns) throws InputException {
    this.columns = columns;
    ColumnUnits units = new ColumnUnits(columns);
    for (ColumnRole role : ColumnRole.OF_NODES) {
      if (role != ColumnRole.ID && role != ColumnRole.TIME && columns.has(role)) {
        factors.put(role, units.factor(role));
      }
    }
    inDegrees = columns.has(ColumnRole.LAT);
    inShares = units.isShare();
    volts = units.volts();
  }

  Site read(String id, Sheet.Row row) throws InputException {
    Site site = new Site(id, position(row), supply(id, row), row.line());
    if (firstPlaced == null && site.position() != null) {
      firstPlaced = site;
    }
    return site;
  }

  /** After the last row. */
  void finish() throws InputException {
    numbers.requireNoDoubt();
  }

  private @Nullable Position position(Sheet.Row row) throws InputException {
    ColumnRole across = inDegrees ? ColumnRole.LON : ColumnRole.X;
    ColumnRole along = inDegrees ? ColumnRole.LAT : ColumnRole.Y;
    if (CellText.isMissing(columns.cell(row, across))
        && CellText.isMissing(columns.cell(row, along))) {
      return null;
    }
    double x = coordinate(row, across, inDegrees ? 360 : Site.FARTHEST);
    double y = coordinate(row, along, inDegrees ? 90 : Site.FARTHEST);
    boolean high = !CellText.isMissing(columns.cell(row, ColumnRole.Z));
    if (firstPlaced != null
        && high != (Objects.requireNonNull(firstPlaced.position()).coordinates().size() == 3)) {
      Remedy flat = columns.advice().with(ColumnRole.Z, "none").remedy();
      throw DataFaults.bad(
          "This node has %s z, but the one on line %s has %s. Give all a z, or write %s."
              .formatted(high ? "a" : "no", firstPlaced.line(), high ? "none" : "one", flat),
          flat);
    }
    return high
        ? Position.of(x, y, coordinate(row, ColumnRole.Z, Site.FARTHEST))
        : Position.of(x, y);
  }

  private double coordinate(Sheet.Row row, ColumnRole role, double most) throws InputException {
    double value = numbers.read(row, columns.cell(row, role), role, factor(role));
    if (Math.abs(value) <= most) {
      return value;
    }
    String cause = "Expected at most %s for %s, but found %s.";
    String found = quote(columns.cell(row, role));
    if (most == Site.FARTHEST) {
      throw new InputException(Code.OUT_OF_RANGE, cause.formatted("1e12 m", role.word(), found));
    }
    String east = columns.reference(columns.of(ColumnRole.LON));
    String north = columns.reference(columns.of(ColumnRole.LAT));
    if (Math.abs(value) > SMALLEST_SCALED && Math.abs(value) <= most * 1e7 && value % 1 == 0) {
      Remedy scaled =
          columns
              .advice()
              .with(ColumnRole.LAT, north + " in 1e-7 deg")
              .with(ColumnRole.LON, east + " in 1e-7 deg")
              .remedy();
      throw new InputException(
          Code.OUT_OF_RANGE,
          (cause + " If these are degrees times 1e7, write %s.")
              .formatted(Words.number(most) + " degrees", role.word(), found, scaled),
          scaled);
    }
    boolean swapped = role == ColumnRole.LAT && Math.abs(value) <= 180;
    Remedy other =
        swapped
            ? columns.advice().with(ColumnRole.LAT, east).with(ColumnRole.LON, north).remedy()
            : columns.advice().with(ColumnRole.X, east).with(ColumnRole.Y, north).remedy();
    throw new InputException(
        Code.OUT_OF_RANGE,
        (cause + " If the two are %s, write %s.")
            .formatted(
                Words.number(most) + " degrees",
                role.word(),
                found,
                swapped ? "swapped" : "in metres, and not degrees and minutes",
                other),
        other);
  }

  private Site.@Nullable Supply supply(String id, Sheet.Row row) throws InputException {
    String cell = columns.cell(row, ColumnRole.BATTERY);
    if (CellText.isMissing(cell)) {
      return null;
    }
    if (cell.equalsIgnoreCase("mains")) {
      return new Site.Energy(Double.POSITIVE_INFINITY, 0);
    }
    boolean share = inShares || cell.endsWith("%");
    double amount = numbers.readShare(row, cell, ColumnRole.BATTERY, factor(ColumnRole.BATTERY));
    if (amount < 1e-40 || amount > (share ? 1 : 1e40)) {
      Remedy without = Remedy.except(List.of(id));
      throw new InputException(
          Code.OUT_OF_RANGE,
          "Expected a battery %s, or 'mains' for a powered node, but found %s. Correct it, or leave the node out with %s."
              .formatted(
                  share ? "above 0% and up to 100%" : "between 1e-40 and 1e40",
                  quote(cell),
                  without),
          without);
    }
    return share ? new Site.Share(amount) : new Site.Energy(amount, volts);
  }

  private BigDecimal factor(ColumnRole role) {
    return factors.getOrDefault(role, BigDecimal.ONE);
  }
}
