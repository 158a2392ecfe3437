package org.netlife.solver;

import static org.netlife.solver.Sketch.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded problem on at most six nodes. Its figures are mostly small whole numbers and zeros, so
 * that ties are common.
 *
 * @param duration of the rate goals
 */
record CornerCase(Sketch sketch, Aim aim, double duration, Topology topology) {
  /** The seeds from this one on have real radios. */
  static final long FIRST_REAL_SEED = 1_000_000;

  private static final double[] MAGNITUDES = {1e-3, 1e-3, 1, 1, 1e3, 1e6, 1e9, 1e9};

  /** A goal, as a model states it. */
  enum Aim {
    LIFETIME("maximize lifetime"),
    SUSTAIN("sustain"),
    FAIR_LIFETIMES("maximize fair lifetimes"),
    FAIR_NODE_LIFETIMES("maximize fair lifetimes of nodes"),
    FAIR_RATES("maximize fair rates for %s"),
    TOTAL_RATE("maximize total rate for %s");

    final String words;

    Aim(String words) {
      this.words = words;
    }

    boolean isFairLifetimes() {
      return this == FAIR_LIFETIMES || this == FAIR_NODE_LIFETIMES;
    }
  }

  static CornerCase of(long seed) {
    Dice dice = new Dice(new Random(new Random(seed).nextLong()));
    boolean real = seed >= FIRST_REAL_SEED;
    CornerCase corner = draw(real, dice);
    // A flow with no route leaves nothing to solve, so few such cases are kept.
    while (new RouteLoads(corner.sketch, corner.problem()).strandsAFlow() && !dice.oneIn(8)) {
      corner = draw(real, dice);
    }
    return corner;
  }

  private static CornerCase draw(boolean real, Dice dice) {
    Aim aim = dice.oneIn(6) ? Aim.FAIR_LIFETIMES : Aim.values()[dice.below(Aim.values().length)];
    boolean oneLevel = aim == Aim.LIFETIME || aim == Aim.SUSTAIN;
    boolean fairLifetimes = aim.isFairLifetimes();
    Topology topology =
        !dice.oneIn(oneLevel ? 2 : 100)
            ? Topology.multiple()
            : dice.oneIn(3) ? Topology.single() : Topology.atMost((int) dice.of(1, 2, 2, 3));
    Sketch sketch = new Sketch();
    sketch.directional = dice.oneIn(3);
    sketch.statedLinks = !dice.oneIn(real ? 2 : 4);
    int size = (int) dice.of(2, 3, 3, 4, 4, 4, 5, 5, 5, 6);
    // The goal refuses most networks that have idle power or bitrates.
    addDevices(sketch, size, fairLifetimes ? 30 : 3, dice);
    if (sketch.statedLinks) {
      addWires(sketch, oneLevel && dice.oneIn(3), dice);
    }
    int sessions = (int) (oneLevel ? dice.of(1, 1, 1, 2, 3) : dice.of(1, 2, 2, 3, 3, 4));
    boolean trees = dice.oneIn(2);
    for (int session = 0; session < sessions; session++) {
      addSession(sketch, trees && dice.oneIn(2), dice);
    }
    if (fairLifetimes && sketch.statedLinks && size > 3 && dice.oneIn(3)) {
      contendForOneSource(sketch, dice);
    }
    if (fairLifetimes && !dice.oneIn(8)) {
      chargeRefusedReception(sketch);
    }
    if (real) {
      RealRadios.fit(sketch, aim, dice);
    }
    return new CornerCase(sketch, aim, dice.of(0.5, 1, 1, 2, 4), topology);
  }

  CornerCase with(Sketch other) {
    return new CornerCase(other, aim, duration, topology);
  }

  Problem problem() {
    Problem built = sketch.build();
    Network network = built.network();
    List<Session> sessions = built.sessions();
    Problem problem =
        switch (aim) {
          case LIFETIME -> Problem.maximizeLifetime(network, sessions);
          case SUSTAIN -> Problem.sustain(network, sessions);
          case FAIR_LIFETIMES -> Problem.fairLifetimes(network, sessions);
          case FAIR_NODE_LIFETIMES -> Problem.fairNodeLifetimes(network, sessions);
          case FAIR_RATES -> Problem.fairRates(network, sessions, duration);
          case TOTAL_RATE -> Problem.totalRate(network, sessions, duration);
        };
    return problem.with(topology);
  }

  record Dice(Random random) {
    boolean oneIn(int times) {
      return random.nextInt(times) == 0;
    }

    int below(int bound) {
      return random.nextInt(bound);
    }

    double of(double... values) {
      return values[random.nextInt(values.length)];
    }
  }

  private static void addDevices(Sketch sketch, int size, int rarity, Dice dice) {
    boolean wide = dice.oneIn(3);
    boolean idles = dice.oneIn(rarity);
    boolean narrow = dice.oneIn(rarity);
    double receive = dice.of(0, 1, 1, 2);
    double exponent = dice.of(0, 2, 2, 4);
    for (int index = 0; index < size; index++) {
      Sketch.Device device = new Sketch.Device();
      // One division, so that a battery is the double nearest to its decimal.
      device.battery =
          dice.of(1, 1, 2, 2, 3, 4, 6, 10, 12, 30) * (wide ? 1e3 * dice.of(MAGNITUDES) : 1e3) / 1e3;
      device.battery = dice.oneIn(5) ? NONE : Math.min(1e9, device.battery);
      device.receive = dice.oneIn(3) ? dice.of(0, 0, 1, 2) : receive;
      device.idle = idles ? dice.of(0, 0, 0.001, 0.25, 0.5, 1) : 0;
      device.bitrate = narrow ? dice.of(1, 2, 2, 3, 4, 6, 10, NONE, NONE) : NONE;
      device.leaf = dice.oneIn(10);
      if (!sketch.statedLinks) {
        device.x = dice.below(3);
        device.y = dice.below(3);
        device.fixed = dice.of(0, 0, 1, 2);
        device.factor = dice.of(0, 1, 1, 1);
        device.exponent = exponent;
        device.range = dice.of(1, 1.5, 2, 2, NONE, NONE);
      }
      sketch.devices.add(device);
    }
  }

  /** A ring keeps most networks connected. Two wires may join the same nodes. */
  private static void addWires(Sketch sketch, boolean onePowerLevel, Dice dice) {
    int size = sketch.devices.size();
    double zeros = dice.of(0, 0.15, 0.4);
    double density = dice.of(0.2, 0.4, 0.4, 0.7);
    boolean ring = !dice.oneIn(5);
    for (int from = 0; from < size; from++) {
      double cost = -1;
      for (int to = 0; to < size; to++) {
        int wires = ring && to == (from + 1) % size ? 1 : 0;
        wires += from != to && dice.random.nextDouble() < density ? 1 : 0;
        for (; wires > 0; wires--) {
          if (cost < 0 || !onePowerLevel) {
            cost = dice.random.nextDouble() < zeros ? 0 : dice.of(1, 1, 1, 2, 2, 3, 5);
          }
          sketch.wires.add(new Sketch.Wire(from, to, cost));
        }
      }
    }
  }

  private static void addSession(Sketch sketch, boolean tree, Dice dice) {
    int size = sketch.devices.size();
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, dice.random);
    int sinks = Math.min(size - 1, tree ? 1 + dice.below(size + 1) : (int) dice.of(1, 1, 1, 2));
    int sources = tree || !dice.oneIn(3) ? 1 : 1 + dice.below(size - sinks);
    if (tree) {
      sketch.trees.add(sketch.traffic.size());
    }
    // A source that outlasts the relays leaves a choice to make.
    for (int source : order.subList(0, sources)) {
      Sketch.Device device = sketch.devices.get(source);
      device.battery = device.battery < 100 && dice.oneIn(3) ? dice.of(100, NONE) : device.battery;
    }
    sketch.traffic.add(
        new Sketch.Traffic(
            order.subList(0, sources),
            order.subList(sources, sources + sinks),
            dice.of(0.25, 0.5, 1, 1, 1, 1, 2),
            dice.of(0.5, 1, 1, 2, 3)));
  }

  /**
   * A flow that ends early can spare its source by emptying a relay, which is an end of another
   * flow. That is where a level may be only approached.
   */
  private static void contendForOneSource(Sketch sketch, Dice dice) {
    sketch.traffic.clear();
    sketch.trees.clear();
    boolean toRelay = dice.oneIn(2);
    int far = sketch.devices.size() - 1;
    for (int[] ends : new int[][] {{0, 2}, {0, 3}, {toRelay ? far : 1, toRelay ? 1 : far}}) {
      sketch.traffic.add(
          new Sketch.Traffic(List.of(ends[0]), List.of(ends[1]), dice.of(0.5, 1, 1, 2), 1));
    }
    sketch.devices.get(0).battery = dice.of(10, 30, 100, 1e6);
    sketch.devices.get(1).receive = toRelay ? 0 : 1;
    sketch.devices.get(2).receive = dice.of(1, 2);
    sketch.devices.get(far).battery = dice.of(1000, NONE);
    sketch.wires.removeIf(wire -> wire.from() < 2 && !dice.oneIn(4));
    sketch.wires.addAll(
        List.of(
            new Sketch.Wire(0, 1, dice.of(0, 1)),
            new Sketch.Wire(1, 2, dice.of(1, 2)),
            new Sketch.Wire(0, 2, dice.of(1, 2, 3)),
            new Sketch.Wire(0, 3, 1),
            toRelay ? new Sketch.Wire(far, 1, 1) : new Sketch.Wire(1, far, 0)));
  }

  /** Free reception stays wherever fair lifetimes allow it. */
  private static void chargeRefusedReception(Sketch sketch) {
    List<Sketch.Wire> wires = sketch.allWires();
    for (int index = 0; index < sketch.devices.size(); index++) {
      int node = index;
      Sketch.Device device = sketch.devices.get(node);
      List<Double> costs =
          wires.stream().filter(wire -> wire.from() == node).map(Sketch.Wire::cost).toList();
      boolean oneOfSeveralSinks =
          IntStream.range(0, sketch.traffic.size())
              .filter(session -> !sketch.trees.contains(session))
              .mapToObj(session -> sketch.traffic.get(session).sinks())
              .anyMatch(sinks -> sinks.size() > 1 && sinks.contains(node));
      if (device.receive == 0
          && device.battery != NONE
          && costs.stream().anyMatch(cost -> cost > 0)
          && (oneOfSeveralSinks || (costs.contains(0.0) && !device.leaf))) {
        device.receive = 1;
      }
    }
  }
}
