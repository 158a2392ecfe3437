package org.netlife.data.json;

import java.util.Arrays;

/** What the coordinates of GeoJSON measure, by the name in its {@code crs}. */
public enum ReferenceSystem {
  /** The standard's own. People who have only metres write them there too. */
  WGS_84("|.*(CRS84|\\b4326)"),

  /** Degrees on another datum, which moves all nodes alike. */
  DEGREES(
      ".*(CRS84h|CRS83|CRS27|\\b(4148|4151|4152|4167|4171|4230|4258|4267|4269|4277|4283|4284|4301"
          + "|4314|4490|4612|4617|4619|4674|4937|4979|6318|6668|7844))"),

  /** Its metres are stretched by 1 / cos(latitude). */
  WEB_MERCATOR(".*\\b(3857|3785|900913|102100|102113)"),

  /** UTM, on WGS 84, ETRS89 or NAD83: true to 0.1%. */
  UTM(".*\\b(32[67][0-5]\\d|32[67]60|258(2[89]|3[0-8])|269[01]\\d|2692[0-3])"),

  UNKNOWN("(?s).*");

  private static final double RADIUS = 6378137;

  private final String names;

  ReferenceSystem(String names) {
    this.names = names;
  }

  public static ReferenceSystem named(String name) {
    return Arrays.stream(values())
        .filter(system -> name.matches(system.names))
        .findFirst()
        .orElseThrow();
  }

  static double longitude(double mercatorX) {
    return Math.toDegrees(mercatorX / RADIUS);
  }

  static double latitude(double mercatorY) {
    return Math.toDegrees(StrictMath.atan(StrictMath.sinh(mercatorY / RADIUS)));
  }
}
