package org.netlife.solver.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.netlife.solver.Position;

/**
 * A k-d tree of points that each have a radius. The subtree over slots {@code [from, to)} has its
 * root in the middle slot, so the tree needs no pointers.
 */
final class PointTree {
  private static final int AXES = 3;
  private static final double CLOSED = -1;

  private final Position[] positions;
  private final double[] radii;
  private final int[] pointAt;
  private final int[] slotOf;

  /** The corners of each subtree's bounding box, by axis and root slot. */
  private final double[][] low;

  private final double[][] high;
  private final double[] widestRadius;

  PointTree(Position[] positions, double[] radii) {
    this.positions = positions;
    this.radii = radii;
    int count = positions.length;
    low = new double[AXES][count];
    high = new double[AXES][count];
    widestRadius = new double[count];
    Integer[] order = IntStream.range(0, count).boxed().toArray(Integer[]::new);
    build(order, 0, count);
    pointAt = Arrays.stream(order).mapToInt(Integer::intValue).toArray();
    slotOf = new int[count];
    for (int slot = 0; slot < count; slot++) {
      slotOf[pointAt[slot]] = slot;
    }
  }

  OpenPoints openAll() {
    return new OpenPoints();
  }

  private void build(Integer[] order, int from, int to) {
    if (from >= to) {
      return;
    }
    int root = (from + to) >>> 1;
    int longest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      low[axis][root] = Double.POSITIVE_INFINITY;
      high[axis][root] = Double.NEGATIVE_INFINITY;
      for (int slot = from; slot < to; slot++) {
        double coordinate = coordinate(positions[order[slot]], axis);
        low[axis][root] = Math.min(low[axis][root], coordinate);
        high[axis][root] = Math.max(high[axis][root], coordinate);
        widestRadius[root] = Math.max(widestRadius[root], radii[order[slot]]);
      }
      if (high[axis][root] - low[axis][root] > high[longest][root] - low[longest][root]) {
        longest = axis;
      }
    }
    int split = longest;
    Arrays.sort(
        order, from, to, Comparator.comparingDouble(point -> coordinate(positions[point], split)));
    build(order, from, root);
    build(order, root + 1, to);
  }

  private static double coordinate(Position position, int axis) {
    return axis == 0 ? position.x() : axis == 1 ? position.y() : position.z();
  }

  private double distanceToBox(Position place, int root) {
    double squares = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double at = coordinate(place, axis);
      double outside = Math.max(0, Math.max(low[axis][root] - at, at - high[axis][root]));
      squares += outside * outside;
    }
    return Math.sqrt(squares);
  }

  /** The points that one search has not yet closed. */
  final class OpenPoints {
    private final boolean[] closed = new boolean[pointAt.length];

    /** The widest radius among each subtree's open points. */
    private final double[] widestOpen = widestRadius.clone();

    void close(int point) {
      closed[point] = true;
      refresh(slotOf[point], 0, pointAt.length);
    }

    /** Offers at least the open points whose own radius covers the place. */
    void covering(Position place, IntConsumer visitor) {
      search(place, Double.NaN, 0, pointAt.length, visitor);
    }

    /** Offers at least the open points within the radius of the place. */
    void within(Position place, double radius, IntConsumer visitor) {
      search(place, radius, 0, pointAt.length, visitor);
    }

    /** Returns -1 if no point is open. */
    int nearest(Position place) {
      return nearest(place, 0, pointAt.length, -1);
    }

    private int nearest(Position place, int from, int to, int bestSoFar) {
      int root = (from + to) >>> 1;
      double toBeat =
          bestSoFar < 0 ? Double.POSITIVE_INFINITY : place.distanceTo(positions[bestSoFar]);
      if (widest(from, to) == CLOSED || distanceToBox(place, root) >= toBeat) {
        return bestSoFar;
      }
      int point = pointAt[root];
      int best = !closed[point] && place.distanceTo(positions[point]) < toBeat ? point : bestSoFar;
      boolean upperFirst =
          root + 1 < to
              && distanceToBox(place, (root + 1 + to) >>> 1)
                  < distanceToBox(place, (from + root) >>> 1);
      return upperFirst
          ? nearest(place, from, root, nearest(place, root + 1, to, best))
          : nearest(place, root + 1, to, nearest(place, from, root, best));
    }

    /** A radius of NaN stands for each point's own. */
    private void search(Position place, double radius, int from, int to, IntConsumer visitor) {
      int root = (from + to) >>> 1;
      double widest = widest(from, to);
      if (widest == CLOSED) {
        return;
      }
      double limit = Double.isNaN(radius) ? widest : radius;
      if (limit < Double.POSITIVE_INFINITY && distanceToBox(place, root) > limit) {
        return;
      }
      if (!closed[pointAt[root]]) {
        visitor.accept(pointAt[root]);
      }
      search(place, radius, from, root, visitor);
      search(place, radius, root + 1, to, visitor);
    }

    private void refresh(int slot, int from, int to) {
      int root = (from + to) >>> 1;
      if (slot < root) {
        refresh(slot, from, root);
      } else if (slot > root) {
        refresh(slot, root + 1, to);
      }
      double own = closed[pointAt[root]] ? CLOSED : radii[pointAt[root]];
      widestOpen[root] = Math.max(own, Math.max(widest(from, root), widest(root + 1, to)));
    }

    private double widest(int from, int to) {
      return from >= to ? CLOSED : widestOpen[(from + to) >>> 1];
    }
  }
}
