package org.netlife.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** A small network with stated links, written a line at a time. */
public final class Stated {
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Session> sessions = new ArrayList<>();

  public Stated node(String name, double battery, double receive) {
    return node(name, battery, Radio.builder().receive(receive).build());
  }

  /** An infinite battery is mains. */
  public Stated node(String name, double battery, Radio radio) {
    Node.Builder node =
        Double.isFinite(battery) ? Node.onBattery(name, battery) : Node.onMains(name);
    nodes.put(name, node.using(radio).build());
    return this;
  }

  public Stated mains(String name) {
    return node(name, Double.POSITIVE_INFINITY, 0);
  }

  public Stated link(String from, String to, double cost) {
    links.add(Link.of(get(from), get(to), cost));
    return this;
  }

  public Stated unicast(String from, String to, double rate) {
    sessions.add(Session.unicast("s" + sessions.size(), get(from), get(to), rate).lasting(1));
    return this;
  }

  public Stated multicast(String from, String... targets) {
    List<Node> ends = Arrays.stream(targets).map(this::get).toList();
    sessions.add(Session.multicast("s" + sessions.size(), get(from), ends, 1).lasting(1));
    return this;
  }

  public Node get(String name) {
    return Objects.requireNonNull(nodes.get(name));
  }

  public Problem as(BiFunction<Network, List<Session>, Problem> goal) {
    return goal.apply(Network.withLinks(List.copyOf(nodes.values()), links), sessions);
  }

  /** For a simulation of a problem that was written in this way. */
  static Ledger ledger(Problem problem) {
    Network network = problem.network();
    Sketch sketch = new Sketch();
    sketch.statedLinks = true;
    for (Node node : network.nodes()) {
      Sketch.Device device = new Sketch.Device();
      device.battery = node.battery();
      device.receive = node.radio().receiveCost();
      device.idle = node.radio().idlePower();
      device.bitrate = node.radio().bitrate();
      sketch.devices.add(device);
    }
    for (Link link : network.statedLinks().orElseThrow()) {
      sketch.wires.add(
          new Sketch.Wire(network.indexOf(link.from()), network.indexOf(link.to()), link.cost()));
    }
    for (Session session : problem.sessions()) {
      if (session.isTree()) {
        sketch.trees.add(sketch.traffic.size());
      }
      sketch.traffic.add(new Sketch.Traffic(List.of(), List.of(), session.rate(), 1));
    }
    return new Ledger(sketch, problem);
  }
}
