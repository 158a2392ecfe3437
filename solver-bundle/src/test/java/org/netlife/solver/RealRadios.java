package org.netlife.solver;

import static org.netlife.solver.Sketch.NONE;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netlife.solver.CornerCase.Dice;
import org.netlife.solver.Sketch.Device;
import org.netlife.solver.Sketch.Wire;

/** Gives a corner case real radios. Each case has a few of the features. */
final class RealRadios {
  private final Sketch sketch;
  private final Dice dice;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  /** The chance of each feature is one in this many. */
  private enum Feature {
    PER_PACKET(2),
    POWER(4),
    PACKET_SIZES(2),
    HEADER(3),
    ACKNOWLEDGED(2),
    LOSS(1),
    MISS(2),
    OVERHEAR(3),
    DUTY(4),
    LEVELS(3),
    LEVEL_BITRATES(3),
    SLOTS(8),
    TWO_SLOPES(2),
    HEARS(2),
    LINK_RECEIVE(3),
    SENSING(3),
    LEAK(4);

    final int rarity;

    Feature(int rarity) {
      this.rarity = rarity;
    }
  }

  private RealRadios(Sketch sketch, Dice dice) {
    this.sketch = sketch;
    this.dice = dice;
  }

  /** Fair lifetimes refuse most networks in which batteries overhear or leak, or time is short. */
  static void fit(Sketch sketch, CornerCase.Aim aim, Dice dice) {
    RealRadios radios = new RealRadios(sketch, dice);
    Arrays.stream(Feature.values())
        .filter(it -> dice.oneIn(it.rarity))
        .forEach(radios.features::add);
    if (aim.isFairLifetimes() && !dice.oneIn(6)) {
      radios.features.removeAll(
          List.of(
              Feature.OVERHEAR, Feature.LEAK, Feature.DUTY, Feature.LEVEL_BITRATES, Feature.SLOTS));
    }
    radios.fit();
    if (aim == CornerCase.Aim.FAIR_LIFETIMES && dice.oneIn(3)) {
      radios.letSourcesIdle();
    }
  }

  /** With one set of sinks, fair lifetimes allow it. */
  private void letSourcesIdle() {
    List<Integer> sinks = sketch.traffic.get(0).sinks();
    List<Integer> others =
        IntStream.range(0, sketch.devices.size())
            .filter(it -> !sinks.contains(it))
            .boxed()
            .toList();
    sketch.trees.clear();
    sketch.traffic.subList(Math.min(2, sketch.traffic.size()), sketch.traffic.size()).clear();
    sketch.traffic.replaceAll(
        it ->
            new Sketch.Traffic(
                others.stream()
                    .filter(node -> node.equals(others.get(0)) || !dice.oneIn(4))
                    .toList(),
                sinks,
                it.rate(),
                it.duration(),
                it.packet(),
                it.sensing()));
    for (int source : sketch.traffic.get(0).sources()) {
      sketch.devices.get(source).idle = dice.of(0, 0.001, 0.25, 1, 4);
      sketch.devices.get(source).real.leak = dice.of(0, 0, 0.5);
    }
  }

  private void fit() {
    sketch.realRadios = true;
    for (Device device : sketch.devices) {
      if (sketch.statedLinks) {
        device.x = dice.below(3);
        device.y = dice.below(3);
        device.fixed = dice.of(0, 1, 1, 2);
        device.factor = dice.of(0, 0, 1);
        device.exponent = 2;
      }
      fitCosts(device);
      fitTimes(device);
    }
    fitWires();
    double common = dice.of(1, 2, 4);
    sketch.traffic.replaceAll(
        it ->
            it.withPackets(
                has(Feature.PACKET_SIZES) ? dice.of(1, 2, 4, 8) : common,
                now(Feature.SENSING) ? dice.of(0.5, 1, 4) : 0));
  }

  private void fitCosts(Device device) {
    RealDevice real = device.real;
    real.transmit = cost(0);
    real.receive = cost(0);
    real.miss = now(Feature.MISS) ? Optional.of(cost(dice.of(0, 0, 0.5, 3))) : Optional.empty();
    real.overhear = now(Feature.OVERHEAR) ? cost(dice.of(0, 0.25, 0.5, 1, 2)) : Cost.FREE;
    real.header = now(Feature.HEADER) ? dice.of(1, 2, 4) : 0;
    real.acknowledged = now(Feature.ACKNOWLEDGED);
    real.steep = now(Feature.TWO_SLOPES) ? dice.of(0.25, 0.5) : 0;
    real.hears = has(Feature.HEARS) ? dice.of(0, 0, -6, -3, 3) : 0;
    real.leak = now(Feature.LEAK) && device.battery != NONE ? dice.of(0.001, 0.25, 1) : 0;
    real.upkeep = has(Feature.LEAK) ? dice.of(0, 0, 0, 0.5) : 0;
    if (now(Feature.LEVELS)) {
      real.levels =
          DoubleStream.of(1, 1.5, 2, 3)
              .filter(reach -> reach == 3 || dice.oneIn(2))
              .mapToObj(
                  reach -> new RealDevice.Level(cost(dice.of(1, 2, 2 * reach)), reach, NONE, NONE))
              .toList();
    }
  }

  /** A radio with a duty limit, or in a network that draws power, must have a time on air. */
  private void fitTimes(Device device) {
    RealDevice real = device.real;
    if (has(Feature.LEVEL_BITRATES)) {
      real.levels = real.levels.stream().map(this::timed).toList();
    }
    real.slot = now(Feature.SLOTS) ? dice.of(0.03125, 0.125, 0.25) : 0;
    real.duty = now(Feature.DUTY) ? dice.of(0.0625, 0.125, 0.25, 0.5, 1) : NONE;
    boolean needsTime = real.duty != NONE || has(Feature.POWER) || real.statesTimes();
    boolean hasTime =
        real.slot > 0
            || (real.statesTimes() && real.levels.stream().allMatch(it -> it.bitrate() != NONE));
    if (device.bitrate == NONE && needsTime && !hasTime) {
      device.bitrate = dice.of(8, 16, 64, 1024);
    } else if (device.bitrate != NONE) {
      device.bitrate *= dice.of(1, 2, 4);
    }
  }

  private RealDevice.Level timed(RealDevice.Level level) {
    double bitrate = dice.of(4, 8, 32, NONE);
    double longest = bitrate == 4 ? dice.of(2, 4, NONE) : NONE;
    return new RealDevice.Level(level.cost(), level.reach(), bitrate, longest);
  }

  /** Most links get a reverse, without which an acknowledged sender cannot use them. */
  private void fitWires() {
    Map<List<Integer>, Double> costs = new LinkedHashMap<>();
    for (Wire wire : sketch.wires) {
      costs.putIfAbsent(List.of(wire.from(), wire.to()), wire.cost());
      if (has(Feature.ACKNOWLEDGED) && !dice.oneIn(4)) {
        costs.putIfAbsent(List.of(wire.to(), wire.from()), wire.cost());
      }
    }
    sketch.wires.clear();
    costs.forEach(
        (ends, perBit) -> {
          boolean byRadio = dice.oneIn(3) && radioReaches(ends.get(0), ends.get(1));
          sketch.wires.add(
              new Wire(
                  ends.get(0),
                  ends.get(1),
                  has(Feature.LOSS) ? dice.of(1, 1, 1, 0.8, 0.5, 0.5, 0.25) : 1,
                  byRadio ? Optional.empty() : Optional.of(cost(perBit)),
                  has(Feature.LINK_RECEIVE) && dice.oneIn(2)
                      ? Optional.of(cost(dice.of(0, 1, 3)))
                      : Optional.empty()));
        });
  }

  private boolean radioReaches(int from, int to) {
    List<RealDevice.Level> levels = sketch.devices.get(from).real.levels;
    double hears = sketch.devices.get(to).real.hears;
    return levels.isEmpty()
        || levels.stream().anyMatch(it -> it.reachTowards(hears) >= sketch.length(from, to));
  }

  private Cost cost(double perBit) {
    return new Cost(
        now(Feature.PER_PACKET) ? dice.of(1, 2, 4) : 0,
        perBit,
        now(Feature.POWER) ? dice.of(4, 16) : 0);
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** A feature of the case is on most of its parts. */
  private boolean now(Feature feature) {
    return has(feature) && !dice.oneIn(4);
  }
}
