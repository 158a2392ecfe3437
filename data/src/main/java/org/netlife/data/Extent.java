package org.netlife.data;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.netlife.solver.Position;

/** The box around some places. */
record Extent(List<DoubleSummaryStatistics> axes) {
  /** It has no axes if there is no place. */
  static Extent of(List<Position> places) {
    List<DoubleSummaryStatistics> axes = new ArrayList<>();
    for (Position place : places) {
      List<Double> at = place.coordinates();
      for (int axis = 0; axis < at.size(); axis++) {
        if (axis == axes.size()) {
          axes.add(new DoubleSummaryStatistics());
        }
        axes.get(axis).accept(at.get(axis));
      }
    }
    return new Extent(axes);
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
