package org.netlife.data;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.netlife.solver.Position;

/** The box around some places. */
record Extent(List<DoubleSummaryStatistics> axes) {
  /** It has no axes if there is no place. All places have a z, or none has. */
  static Extent of(List<Position> places) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    DoubleSummaryStatistics z = new DoubleSummaryStatistics();
    for (Position place : places) {
      x.accept(place.x());
      y.accept(place.y());
      z.accept(place.z());
    }
    return new Extent(
        List.of(x, y, z).subList(0, places.isEmpty() ? 0 : places.get(0).coordinates().size()));
  }

  List<Double> sides() {
    return axes.stream().map(axis -> axis.getMax() - axis.getMin()).toList();
  }

  /** The longer of the sides in x and y. */
  double span() {
    return Math.max(sides().get(0), sides().get(1));
  }

  /** The size of the largest coordinate on this axis. */
  double reach(int axis) {
    return Math.max(axes.get(axis).getMax(), -axes.get(axis).getMin());
  }

  /** From (0, 0) to its nearest edge. */
  double offset() {
    return Math.hypot(gap(axes.get(0)), gap(axes.get(1)));
  }

  private static double gap(DoubleSummaryStatistics axis) {
    return Math.max(0, Math.max(axis.getMin(), -axis.getMax()));
  }
}
