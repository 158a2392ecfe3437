package org.netlife.solver.internal.lifetime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Paths for every source, and the load that they put on each node. */
final class Routing {
  private final Instance instance;
  private final List<List<List<Share>>> shares = new ArrayList<>();
  private final double[] power;
  private final double[] airtime;

  /** A path, and the fraction of its source's traffic that takes it. */
  record Share(Path path, double fraction) {}

  private Routing(Instance instance) {
    this.instance = instance;
    power = instance.idle.clone();
    airtime = new double[instance.size];
  }

  /** Follows the columns' flows. Where they leave a source out, it takes its cheapest path. */
  static Routing ofFlows(Instance instance, SegmentPool pool) {
    Routing routing = new Routing(instance);
    for (Segments segments : pool.commodities()) {
      Commodity commodity = segments.commodity;
      LinkFlow flow = new LinkFlow(commodity);
      segments.columns().stream()
          .filter(column -> column.flow > 0)
          .forEach(column -> flow.add(column.segment, column.flow));
      List<List<Share>> paths = flow.decompose();
      for (int slot = 0; slot < commodity.sourceCount(); slot++) {
        if (paths.get(slot).isEmpty()) {
          paths.set(slot, List.of(new Share(segments.cheapestPath(commodity.source(slot)), 1)));
        }
        routing.load(paths.get(slot), commodity.rate(slot));
      }
      routing.shares.add(paths);
    }
    return routing;
  }

  List<Share> shares(int commodity, int slot) {
    return shares.get(commodity).get(slot);
  }

  /** The fraction of the node's battery that goes in unit time. */
  double drain(int node) {
    return power[node] / instance.battery[node];
  }

  /** The reciprocal of the lifetime. */
  double peakDrain() {
    return IntStream.range(0, instance.size).mapToDouble(this::drain).max().orElseThrow();
  }

  double power(int node) {
    return power[node];
  }

  /** The fraction of the node's bitrate in use. */
  double congestion(int node) {
    return airtime[node] / instance.bitrate[node];
  }

  double peakCongestion() {
    return IntStream.range(0, instance.size).mapToDouble(this::congestion).max().orElseThrow();
  }

  private void load(List<Share> paths, double rate) {
    for (Share share : paths) {
      for (int step = 0; step <= share.path.hops(); step++) {
        int node = share.path.node(step);
        power[node] += rate * share.fraction * share.path.energyAt(step, instance);
        airtime[node] += rate * share.fraction * share.path.airtimeAt(step);
      }
    }
  }
}
