package org.netlife.solver;

import java.util.List;

/** A place on the plane or in space. The plane is at height 0. */
public final class Position {
  private final double x;
  private final double y;
  private final double z;
  private final boolean hasHeight;

  private Position(double x, double y, double z, boolean hasHeight) {
    this.x = Require.finite("x", x);
    this.y = Require.finite("y", y);
    this.z = Require.finite("z", z);
    this.hasHeight = hasHeight;
  }

  public static Position of(double x, double y) {
    return new Position(x, y, 0, false);
  }

  public static Position of(double x, double y, double z) {
    return new Position(x, y, z, true);
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public double z() {
    return z;
  }

  /** The two or three coordinates that were given. */
  public List<Double> coordinates() {
    return hasHeight ? List.of(x, y, z) : List.of(x, y);
  }

  public double distanceTo(Position other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  @Override
  public String toString() {
    return coordinates().toString();
  }
}
