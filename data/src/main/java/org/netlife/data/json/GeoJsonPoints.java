package org.netlife.data.json;

import static org.netlife.data.text.Words.quote;

import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.ColumnChoice;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.sheet.Source;

/** Says what the geometry of GeoJSON's points means. */
final class GeoJsonPoints {
  private static final String X = JsonEntry.GEOMETRY.get(0);
  private static final String Y = JsonEntry.GEOMETRY.get(1);
  private static final String Z = JsonEntry.GEOMETRY.get(2);

  private final Source source;
  private final String declared;
  private final ReferenceSystem system;

  GeoJsonPoints(Source source, String declared) {
    this.source = source;
    this.declared = declared;
    system = ReferenceSystem.named(declared);
  }

  static boolean areIn(Sheet sheet) {
    return sheet.titles().contains(X);
  }

  /** Web Mercator becomes degrees, unless the model insists on a unit for it. */
  void unproject(NamedCells point) throws InputException {
    ColumnChoice x = source.choices().get(ColumnRole.X);
    if (system == ReferenceSystem.WEB_MERCATOR
        && (x == null || x.unit().isEmpty())
        && CellText.isNumber(point.get(X))
        && CellText.isNumber(point.get(Y))) {
      point.set(X, Double.toString(ReferenceSystem.longitude(CellText.value(point.get(X)))));
      point.set(Y, Double.toString(ReferenceSystem.latitude(CellText.value(point.get(Y)))));
    }
  }

  Sheet explain(Sheet sheet) throws InputException {
    sheet.knowing(ColumnRole.Z, Z);
    if (system == ReferenceSystem.UTM) {
      return sheet.knowing(ColumnRole.X, X).knowing(ColumnRole.Y, Y).framing(X, Sheet.Frame.METRES);
    }
    if (system == ReferenceSystem.UNKNOWN
        && !source.names(ColumnRole.X)
        && !source.names(ColumnRole.LAT)) {
      Remedy metres = advice(ColumnRole.X, ColumnRole.Y, " in m");
      Remedy degrees = advice(ColumnRole.LON, ColumnRole.LAT, "");
      throw DataFaults.bad(
          "The points are in %s. If that is in metres, write %s. If it is in degrees, write %s."
              .formatted(quote(declared), metres, degrees),
          metres,
          degrees);
    }
    boolean certain = system == ReferenceSystem.DEGREES || system == ReferenceSystem.WEB_MERCATOR;
    return sheet
        .knowing(ColumnRole.LON, X)
        .knowing(ColumnRole.LAT, Y)
        .framing(X, certain ? Sheet.Frame.DEGREES : Sheet.Frame.UNSTATED);
  }

  private Remedy advice(ColumnRole east, ColumnRole north, String unit) {
    return source
        .advice()
        .with(east, Remedy.typedString(X) + unit)
        .with(north, Remedy.typedString(Y) + unit)
        .remedy();
  }
}
