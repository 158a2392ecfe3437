package org.netlife.solver;

import java.util.List;
import java.util.stream.Stream;

/** What follows from a radio's figures for the problems that it can be part of. */
final class RadioTraits {
  private RadioTraits() {}

  /** Whether every frame that it sends has a time on air. */
  static boolean isTimed(Radio radio) {
    List<Radio.Level> levels = radio.levels();
    return radio.timing().isGiven()
        || (!levels.isEmpty() && levels.stream().allMatch(level -> level.timing().isGiven()));
  }

  static void requireTimes(Radio radio) {
    boolean needsTime =
        Double.isFinite(radio.duty()) || costs(radio).anyMatch(cost -> cost.power() > 0);
    Require.that(
        isTimed(radio) || !needsTime,
        "a radio with a power or a duty limit needs a bitrate or a time on air");
    Require.that(
        isTimed(radio) || !radio.statesTimeOnAir(),
        "if one level has a time on air, each needs one");
  }

  static boolean needsPacketSize(Radio radio) {
    return radio.header() > 0
        || radio.timing().byFrame() != null
        || radio.levels().stream().anyMatch(level -> level.timing().byFrame() != null)
        || costs(radio).anyMatch(cost -> cost.perPacket() > 0);
  }

  static boolean isByTheBit(Radio radio) {
    return radio.header() == 0
        && !radio.isAcknowledged()
        && Double.isInfinite(radio.duty())
        && radio.hears().isEmpty()
        && radio.overhear().equals(Cost.FREE)
        && !radio.statesTimeOnAir()
        && costs(radio).allMatch(Cost::isByTheBit);
  }

  private static Stream<Cost> costs(Radio radio) {
    return Stream.of(
            radio.transmit().stream(),
            radio.slopes().stream().map(Radio.Slope::factor),
            radio.levels().stream().map(Radio.Level::cost),
            radio.miss().stream(),
            Stream.of(radio.receive(), radio.overhear()))
        .flatMap(some -> some);
  }
}
