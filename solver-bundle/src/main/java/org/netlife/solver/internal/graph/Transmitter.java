package org.netlife.solver.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.netlife.solver.Cost;
import org.netlife.solver.Radio;

/** A radio as it sends packets of one size. */
final class Transmitter {
  static final int NONE = -1;

  /** Rounding in the coordinates must not cut a link whose length is exactly the reach. */
  static final double REACH_SLACK = 1 + 1e-9;

  final Radio radio;

  /** By level, or one for a radio that has none: over a link that loses nothing. */
  private final Transmission[] transmissions;

  private final double[] energies;
  private final double[] factors;

  /** The levels that can carry the frame, best first. */
  private final int[] preferred;

  private final double[] reaches;
  private final Map<Radio, double[]> reachesTowards = new ConcurrentHashMap<>();

  Transmitter(Radio radio, double packet) {
    this.radio = radio;
    double frame = packet + radio.header();
    List<Radio.Level> levels =
        radio.levels().isEmpty()
            ? List.of(Radio.Level.of(radio.transmit().orElse(Cost.FREE), radio.range()))
            : radio.levels();
    transmissions = new Transmission[levels.size()];
    energies = new double[levels.size()];
    for (int level = 0; level < levels.size(); level++) {
      double time = levels.get(level).timeOnAir(frame).orElseGet(() -> radio.timeOnAir(frame));
      transmissions[level] =
          new Transmission(packet, frame, level, time, radio.statesTimeOnAir(), 1, 1, false, null);
      energies[level] = levels.get(level).cost().energy(frame, time);
    }
    factors =
        radio.slopes().stream()
            .mapToDouble(slope -> slope.factor().energy(frame, time(0)))
            .toArray();
    reaches = levels.stream().mapToDouble(Radio.Level::reach).toArray();
    preferred =
        IntStream.range(0, levels.size())
            .filter(level -> Double.isFinite(time(level)))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(level -> energies[level])
                    .thenComparingDouble(level -> reaches[level])
                    .thenComparingDouble(this::time))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  int levels() {
    return transmissions.length;
  }

  /** The cheapest that reaches and can carry the frame, or {@link #NONE}. */
  int levelFor(double distance, Radio receiver) {
    for (int level : preferred) {
      if (isHeard(level, distance, receiver)) {
        return level;
      }
    }
    return NONE;
  }

  /** Of those that can carry the frame, or {@link #NONE}. */
  int slowestLevel() {
    return Arrays.stream(preferred).reduce((a, b) -> time(b) > time(a) ? b : a).orElse(NONE);
  }

  boolean isHeard(int level, double distance, Radio listener) {
    double[] towards =
        listener.hears().isEmpty() || radio.levels().isEmpty()
            ? reaches
            : reachesTowards.computeIfAbsent(
                listener,
                key ->
                    radio.levels().stream().mapToDouble(each -> each.reachTowards(key)).toArray());
    return distance <= Math.min(towards[level], radio.range()) * REACH_SLACK;
  }

  double reach(int level) {
    return reaches[level];
  }

  Transmission at(int level) {
    return transmissions[level];
  }

  boolean hasSlope() {
    return radio.growsWithDistance();
  }

  /** Of one attempt. */
  double energy(int level, double distance) {
    double steepest = 0;
    for (int at = 0; at < factors.length; at++) {
      steepest = Math.max(steepest, factors[at] * radio.slopes().get(at).growth(distance));
    }
    return energies[level] + steepest;
  }

  private double time(int level) {
    return transmissions[level].timeOnAir();
  }
}
