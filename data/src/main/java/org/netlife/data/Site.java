package org.netlife.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Position;

/**
 * A member of a {@code nodes} statement.
 *
 * @param id what stands in its brackets
 * @param position in metres
 * @param supply null if its file gives none
 * @param line in its file, or 0
 */
public record Site(String id, @Nullable Position position, @Nullable Supply supply, long line) {
  /** The largest size of a length or a coordinate, so that no power of it overflows. */
  public static final double FARTHEST = 1e12;

  /** What a file says of a node's battery. */
  public sealed interface Supply {}

  /** Infinite for mains. {@code volts} is 0, unless the file gives a charge. */
  public record Energy(double amount, double volts) implements Supply {}

  /** Of the battery that the model gives the node. */
  public record Share(double fraction) implements Supply {}

  /** Of those that have one. */
  static List<Position> places(List<Site> sites) {
    List<Position> places = new ArrayList<>(sites.size());
    for (Site site : sites) {
      if (site.position() != null) {
        places.add(site.position());
      }
    }
    return places;
  }

  Site at(Position place) {
    return new Site(id, place, supply, line);
  }
}
