package org.netlife.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A seeded random problem as plain numbers, which a test can change before it is built. */
public final class Sketch {
  static final double NONE = Double.POSITIVE_INFINITY;

  final List<Device> devices = new ArrayList<>();
  final List<Wire> wires = new ArrayList<>();
  final List<Traffic> traffic = new ArrayList<>();
  boolean statedLinks;
  boolean sustain;
  boolean directional;

  /** Only then do packets, and the real parts of devices and wires, reach the problem. */
  boolean realRadios;

  /** The places of the traffic that goes from its first source to all its sinks. */
  final Set<Integer> trees = new HashSet<>();

  static final class Device {
    double x;
    double y;
    double battery = NONE;
    double fixed;
    double factor;
    double exponent;
    double receive;
    double idle;
    double range = NONE;
    double bitrate = NONE;
    boolean leaf;
    RealDevice real = new RealDevice();

    Device copy() {
      Device copy = new Device();
      copy.x = x;
      copy.y = y;
      copy.battery = battery;
      copy.fixed = fixed;
      copy.factor = factor;
      copy.exponent = exponent;
      copy.receive = receive;
      copy.idle = idle;
      copy.range = range;
      copy.bitrate = bitrate;
      copy.leaf = leaf;
      copy.real = real.copy();
      return copy;
    }
  }

  /** Where a cost is empty, the radio gives it. */
  record Wire(int from, int to, double delivery, Optional<Cost> transmit, Optional<Cost> receive) {
    Wire(int from, int to, double cost) {
      this(from, to, 1, Optional.of(new Cost(0, cost, 0)), Optional.empty());
    }

    double cost() {
      return transmit.orElseThrow().perBit();
    }
  }

  record Traffic(
      List<Integer> sources,
      List<Integer> sinks,
      double rate,
      double duration,
      double packet,
      double sensing) {
    Traffic(List<Integer> sources, List<Integer> sinks, double rate, double duration) {
      this(sources, sinks, rate, duration, 1, 0);
    }

    Traffic withPackets(double size, double energy) {
      return new Traffic(sources, sinks, rate, duration, size, energy);
    }
  }

  /** Any mix of features, in up to {@code mostNodes} nodes. Often infeasible or unbounded. */
  public static Sketch mixed(long seed, int mostNodes) {
    Random random = new Random(new Random(seed).nextLong());
    Sketch sketch = new Sketch();
    int size = 2 + random.nextInt(mostNodes - 1);
    sketch.statedLinks = random.nextBoolean();
    sketch.sustain = random.nextInt(4) == 0;
    sketch.addDevices(size, random);
    double density = 0.2 + 0.6 * random.nextDouble();
    for (int from = 0; sketch.statedLinks && from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to && random.nextDouble() < density) {
          sketch.wires.add(new Wire(from, to, random.nextInt(6)));
        }
      }
    }
    for (int sessions = 1 + random.nextInt(3); sessions > 0; sessions--) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      Collections.shuffle(order, random);
      boolean unicast = random.nextBoolean();
      int sinks = unicast ? 1 : 1 + random.nextInt(Math.min(2, size - 1));
      int sources = unicast ? 1 : 1 + random.nextInt(size - sinks);
      sketch.traffic.add(
          new Traffic(
              order.subList(sinks, sinks + sources),
              order.subList(0, sinks),
              (1 + random.nextInt(8)) / 4.0,
              1 + random.nextInt(6)));
    }
    return sketch;
  }

  /** Hou's setting in SI units: all report to a base station in the middle of a square km. */
  public static Sketch field(long seed, int sensors) {
    Random random = new Random(new Random(seed).nextLong());
    Sketch sketch = new Sketch();
    for (int index = 0; index <= sensors; index++) {
      Device device = new Device();
      device.x = index == 0 ? 500 : 1000 * random.nextDouble();
      device.y = index == 0 ? 500 : 1000 * random.nextDouble();
      device.battery = index == 0 ? NONE : 50e3;
      device.fixed = 50e-9;
      device.factor = 0.0013e-12;
      device.exponent = 4;
      device.receive = 50e-9;
      sketch.devices.add(device);
    }
    sketch.traffic.add(
        new Traffic(IntStream.rangeClosed(1, sensors).boxed().toList(), List.of(0), 200, 1));
    return sketch;
  }

  /** Orda and Yassour's setting: a broadcast on 100 by 100, at the square of the distance. */
  public static Sketch orda(long seed, int nodes) {
    Random random = new Random(new Random(seed).nextLong());
    Sketch sketch = new Sketch();
    for (int index = 0; index < nodes; index++) {
      Device device = new Device();
      device.x = 100 * random.nextDouble();
      device.y = 100 * random.nextDouble();
      device.battery = 1e4 + 9e4 * random.nextDouble();
      device.factor = 1;
      device.exponent = 2;
      sketch.devices.add(device);
    }
    sketch.traffic.add(new Traffic(List.of(0), IntStream.range(1, nodes).boxed().toList(), 1, 1));
    sketch.trees.add(0);
    return sketch;
  }

  private void addDevices(int size, Random random) {
    boolean lattice = random.nextBoolean();
    boolean receives = random.nextBoolean();
    boolean idles = random.nextInt(3) == 0;
    boolean limitsAirtime = random.nextInt(3) == 0;
    double range = random.nextBoolean() ? NONE : 2 + random.nextInt(3);
    int exponent = random.nextInt(5);
    for (int index = 0; index < size; index++) {
      Device device = new Device();
      device.x = lattice ? random.nextInt(5) : 5 * random.nextDouble();
      device.y = lattice ? random.nextInt(5) : 5 * random.nextDouble();
      device.battery = random.nextInt(5) == 0 ? NONE : 50 * (1 + random.nextInt(10));
      device.fixed = random.nextInt(3);
      device.factor = 1;
      device.exponent = exponent;
      device.receive = receives ? random.nextInt(3) : 0;
      device.idle = idles ? random.nextInt(4) : 0;
      device.range = range + random.nextInt(2);
      device.bitrate = limitsAirtime && random.nextInt(4) > 0 ? 1 + random.nextInt(size + 3) : NONE;
      device.leaf = random.nextInt(8) == 0;
      devices.add(device);
    }
  }

  Sketch copy() {
    Sketch copy = new Sketch();
    devices.forEach(device -> copy.devices.add(device.copy()));
    copy.wires.addAll(wires);
    copy.traffic.addAll(traffic);
    copy.trees.addAll(trees);
    copy.statedLinks = statedLinks;
    copy.sustain = sustain;
    copy.directional = directional;
    copy.realRadios = realRadios;
    return copy;
  }

  void dropSession(int session) {
    traffic.remove(session);
    List<Integer> before = List.copyOf(trees);
    trees.clear();
    trees.addAll(without(before, session));
  }

  /** A session may be left with no source or no sink. */
  void dropNode(int node) {
    devices.remove(node);
    wires.removeIf(wire -> wire.from() == node || wire.to() == node);
    wires.replaceAll(
        wire ->
            new Wire(
                moved(wire.from(), node),
                moved(wire.to(), node),
                wire.delivery,
                wire.transmit,
                wire.receive));
    traffic.replaceAll(
        it ->
            new Traffic(
                    without(it.sources(), node),
                    without(it.sinks(), node),
                    it.rate(),
                    it.duration())
                .withPackets(it.packet, it.sensing));
  }

  private static List<Integer> without(List<Integer> places, int dropped) {
    return places.stream().filter(at -> at != dropped).map(at -> moved(at, dropped)).toList();
  }

  private static int moved(int place, int dropped) {
    return place > dropped ? place - 1 : place;
  }

  public Problem fairLifetimes() {
    Problem lifetime = build();
    return Problem.fairLifetimes(lifetime.network(), lifetime.sessions());
  }

  public Problem build() {
    return build(IntStream.range(0, devices.size()).boxed().toList(), 1, 1, 1);
  }

  /**
   * With the nodes in this order, and with so many new units to a joule, second and bit. Real
   * radios keep their units.
   */
  Problem build(List<Integer> order, double joule, double second, double bit) {
    Map<Integer, Node> nodes = new HashMap<>();
    order.forEach(index -> nodes.put(index, node(index, joule, second, bit)));
    List<Node> listed = order.stream().map(nodes::get).toList();
    Network network =
        statedLinks
            ? Network.withLinks(
                listed,
                wires.stream()
                    .map(w -> link(w, nodes.get(w.from), nodes.get(w.to), joule, bit))
                    .toList())
            : Network.withImpliedLinks(listed);
    List<Session> sessions = new ArrayList<>();
    for (Traffic each : traffic) {
      String name = "s" + sessions.size();
      List<Node> sources = each.sources.stream().map(nodes::get).toList();
      List<Node> sinks = each.sinks.stream().map(nodes::get).toList();
      double rate = each.rate * bit / second;
      Session session =
          trees.contains(sessions.size())
              ? Session.multicast(name, sources.get(0), sinks, rate)
              : Session.gather(name, sources, sinks, rate);
      if (realRadios) {
        session = session.withPacket(each.packet).withSensing(each.sensing);
      }
      sessions.add(session.lasting(each.duration * second));
    }
    if (realRadios) {
      Map<Node, Double> upkeep = new HashMap<>();
      nodes.forEach((index, node) -> upkeep.put(node, devices.get(index).real.upkeep));
      network = network.withUpkeep(upkeep);
    }
    network = directional ? network.directional() : network;
    return sustain
        ? Problem.sustain(network, sessions)
        : Problem.maximizeLifetime(network, sessions);
  }

  /** Stated links, or those that the geometry implies, worked out without the solver. */
  List<Wire> allWires() {
    if (statedLinks) {
      return wires;
    }
    List<Wire> implied = new ArrayList<>();
    for (int from = 0; from < devices.size(); from++) {
      for (int to = 0; to < devices.size(); to++) {
        Device sender = devices.get(from);
        double length = length(from, to);
        if (from != to && length <= sender.range + 1e-12) {
          implied.add(
              new Wire(from, to, sender.fixed + sender.factor * Math.pow(length, sender.exponent)));
        }
      }
    }
    return implied;
  }

  /** Of parallel ones, the cheapest. */
  Optional<Wire> wire(int from, int to) {
    return wires.stream()
        .filter(wire -> statedLinks && wire.from == from && wire.to == to)
        .min(Comparator.comparingDouble(Wire::cost));
  }

  double length(int from, int to) {
    return Math.hypot(
        devices.get(from).x - devices.get(to).x, devices.get(from).y - devices.get(to).y);
  }

  private Link link(Wire wire, Node from, Node to, double joule, double bit) {
    if (!realRadios) {
      return Link.of(from, to, wire.cost() * joule / bit);
    }
    Link.Builder link = Link.between(from, to).delivery(wire.delivery);
    wire.transmit.ifPresent(link::transmit);
    wire.receive.ifPresent(link::receive);
    return link.build();
  }

  private Node node(int index, double joule, double second, double bit) {
    Device device = devices.get(index);
    Radio.Builder radio =
        realRadios
            ? device.real.radio(device)
            : Radio.builder()
                .transmit(device.fixed * joule / bit, device.factor * joule / bit, device.exponent)
                .receive(device.receive * joule / bit)
                .idle(device.idle * joule / second);
    if (device.range != NONE) {
      radio.range(device.range);
    }
    if (device.bitrate != NONE) {
      radio.bitrate(device.bitrate * bit / second);
    }
    Node.Builder node =
        device.battery == NONE
            ? Node.onMains("n" + index)
            : Node.onBattery("n" + index, device.battery * joule);
    node.at(Position.of(device.x, device.y)).using(radio.build());
    if (device.real.leak > 0 && device.battery != NONE) {
      node.leak(device.real.leak);
    }
    return (device.leaf ? node.leaf() : node).build();
  }
}
