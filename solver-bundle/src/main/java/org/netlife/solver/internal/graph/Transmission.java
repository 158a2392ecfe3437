package org.netlife.solver.internal.graph;

import org.jspecify.annotations.Nullable;
import org.netlife.solver.Cost;

/**
 * How a session's packets go over a link, apart from what that costs. Many links may share one.
 *
 * @param packet in bits; 1 where no cost depends on it
 * @param frame the packet with the sender's header
 * @param level the place of the level in use among the sender's, or 0 if it has none
 * @param timeOnAir of one attempt; 0 if the sender has no bitrate
 * @param isStated whether the sender states that time, so that a receiver's bitrate does not count
 * @param attempts for each packet that arrives
 * @param receive the link's own cost, if it has one
 */
public record Transmission(
    double packet,
    double frame,
    int level,
    double timeOnAir,
    boolean isStated,
    double attempts,
    double delivery,
    boolean acknowledged,
    @Nullable Cost receive) {
  /** The same, as it is taken in over a link with this cost of its own. */
  public Transmission receivedAt(@Nullable Cost cost) {
    return new Transmission(
        packet, frame, level, timeOnAir, isStated, attempts, delivery, acknowledged, cost);
  }

  Transmission repeated(double times, double arriving, boolean confirmed) {
    return new Transmission(
        packet, frame, level, timeOnAir, isStated, times, arriving, confirmed, receive);
  }
}
