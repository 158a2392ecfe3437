package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The plain reference for the fair goals, on GLPK: raise all open flows together, then try each
 * flow on its own to see whether it can rise further.
 */
final class PlainFairness {

  private static final double SAME = 1e-7;

  private final Sketch sketch;
  private final Path folder;

  /** 0 for fair lifetimes. */
  private final double duration;

  /** Each flow as its session and its source. */
  private final List<int[]> flows = new ArrayList<>();

  private final List<StringBuilder> energy = new ArrayList<>();
  private final StringBuilder constraints = new StringBuilder();
  private final double[] levels;

  PlainFairness(Sketch sketch, double duration, Path folder) {
    this.sketch = sketch;
    this.duration = duration;
    this.folder = folder;
    List<StringBuilder> airtime = new ArrayList<>();
    for (int node = 0; node < sketch.devices.size(); node++) {
      energy.add(new StringBuilder(" 0 common"));
      airtime.add(new StringBuilder(" 0 common"));
    }
    for (int session = 0; session < sketch.traffic.size(); session++) {
      addSession(session, airtime);
    }
    for (int node = 0; node < sketch.devices.size(); node++) {
      Sketch.Device device = sketch.devices.get(node);
      if (device.battery != Sketch.NONE) {
        constraints.append(
            energy.get(node)
                + " + left"
                + node
                + " = "
                + (device.battery - device.idle * duration)
                + "\n");
      }
      if (device.bitrate != Sketch.NONE && duration > 0) {
        constraints.append(airtime.get(node) + " <= " + device.bitrate * duration + "\n");
      }
    }
    levels = new double[flows.size()];
  }

  /** NaN if idling alone is too much. */
  double total() throws Exception {
    return maximum(
        IntStream.range(0, levels.length)
            .mapToObj(flow -> " + t" + flow)
            .collect(Collectors.joining()),
        "");
  }

  /** In the order of the sessions and their sources. */
  double[] levels() throws Exception {
    List<Integer> open = new ArrayList<>(IntStream.range(0, levels.length).boxed().toList());
    while (!open.isEmpty()) {
      double level =
          maximum(
              "common",
              open.stream()
                  .map(flow -> "t" + flow + " - common >= 0\n")
                  .collect(Collectors.joining()));
      open.forEach(flow -> levels[flow] = level);
      if (!Double.isFinite(level)) {
        break;
      }
      List<Integer> held = new ArrayList<>();
      for (int flow : open) {
        if (maximum("t" + flow, "") <= level * (1 + SAME) || (duration == 0 && losesAnEnd(flow))) {
          held.add(flow);
        }
      }
      assertThat(held).isNotEmpty();
      open.removeAll(held);
    }
    return levels;
  }

  /** Whether every plan that reaches the levels so far empties the node. */
  boolean mustRunOut(int node) throws Exception {
    double battery = sketch.devices.get(node).battery;
    return battery != Sketch.NONE && maximum("left" + node, "") <= SAME * battery;
  }

  private boolean losesAnEnd(int flow) throws Exception {
    List<Integer> sinks = sketch.traffic.get(flows.get(flow)[0]).sinks();
    return mustRunOut(flows.get(flow)[1]) || (sinks.size() == 1 && mustRunOut(sinks.get(0)));
  }

  private double maximum(String goal, String more) throws Exception {
    StringBuilder text =
        new StringBuilder("Maximize\n" + goal + "\nSubject To\n" + constraints + more);
    for (int flow = 0; flow < levels.length; flow++) {
      text.append("t" + flow + " >= " + (Double.isFinite(levels[flow]) ? levels[flow] : 0) + "\n");
    }
    return Glpk.optimum(text + "End\n", folder);
  }

  private void addSession(int session, List<StringBuilder> airtime) {
    Sketch.Traffic traffic = sketch.traffic.get(session);
    List<StringBuilder> balance =
        Stream.generate(() -> new StringBuilder(" 0 common")).limit(airtime.size()).toList();
    int count = 0;
    for (Sketch.Wire wire : sketch.allWires()) {
      Sketch.Device receiver = sketch.devices.get(wire.to());
      if (!receiver.leaf || traffic.sinks().contains(wire.to())) {
        String bits = "x" + session + "_" + count++;
        balance.get(wire.from()).append(Glpk.term(1, bits));
        balance.get(wire.to()).append(Glpk.term(-1, bits));
        energy.get(wire.from()).append(Glpk.term(wire.cost(), bits));
        energy.get(wire.to()).append(Glpk.term(receiver.receive, bits));
        airtime.get(wire.from()).append(Glpk.term(1, bits));
        airtime.get(wire.to()).append(Glpk.term(1, bits));
      }
    }
    for (int source : traffic.sources()) {
      balance
          .get(source)
          .append(Glpk.term(duration > 0 ? -duration : -traffic.rate(), "t" + flows.size()));
      flows.add(new int[] {session, source});
    }
    for (int node = 0; node < balance.size(); node++) {
      if (!traffic.sinks().contains(node)) {
        constraints.append(balance.get(node)).append(" = 0\n");
      }
    }
  }
}
