package org.netlife.dsl.layout;

import org.netlife.solver.Position;

/** A member of a {@code nodes} statement: the id in its brackets, and its place in metres. */
public record Site(String id, Position position) {
  /** The largest size of a length or a coordinate, so that no power of it overflows. */
  public static final double FARTHEST = 1e12;
}
