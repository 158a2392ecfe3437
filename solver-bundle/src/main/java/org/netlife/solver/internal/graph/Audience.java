package org.netlife.solver.internal.graph;

import java.util.function.IntUnaryOperator;

/**
 * The nodes that pay to overhear one sender at one level.
 *
 * <p>Where the cost grows with distance they are listed nearest first, and only some of them hear.
 */
public final class Audience {
  public final int[] nodes;

  /** In step with the nodes: the share of the attempts that each hears. */
  public final double[] shares;

  private final IntUnaryOperator hearing;

  Audience(int[] nodes, double[] shares, IntUnaryOperator hearing) {
    this.nodes = nodes;
    this.shares = shares;
    this.hearing = hearing;
  }

  /** So many of the first hear what is sent to this receiver, which may be among them. */
  public int hearing(int receiver) {
    return hearing.applyAsInt(receiver);
  }
}
