package org.netlife.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.map.NetworkMap;
import org.netlife.report.plan.ExhaustedBatteries;
import org.netlife.report.plan.Spending;
import org.netlife.solver.Result;
import org.netlife.solver.Result.Drain;
import org.netlife.solver.Result.NodeUse;

/** The batteries that are used most, each as a stacked bar whose whole length is the battery. */
final class EnergyBars {
  private static final int MOST_NODES = 10;

  final List<Bar> bars;

  /** The drains that some bar has. Each bar has a segment for each. */
  final List<String> drains;

  /** Says what is left out, or is empty. */
  final String note;

  /** One battery. */
  record Bar(String node, String used, List<Segment> segments) {}

  /** {@code width} is in percent of the battery. {@code percent} is empty if that is 0. */
  record Segment(String drain, double width, String percent, String tooltip) {}

  EnergyBars(Result result, QuantityFormat figures, String stem) {
    Stream<NodeUse> lasting =
        result.nodes().stream()
            .filter(use -> use.exhausted().isEmpty() && NetworkMap.fractionUsed(use) > 0)
            .sorted(Comparator.comparingDouble(use -> -NetworkMap.fractionUsed(use)));
    List<Spending> all =
        Stream.concat(ExhaustedBatteries.of(result).stream(), lasting).map(Spending::new).toList();
    List<Spending> shown = all.stream().limit(MOST_NODES).toList();
    List<Drain> present =
        Arrays.stream(Drain.values())
            .filter(drain -> shown.stream().anyMatch(spending -> spending.share(drain) > 0))
            .toList();
    drains = present.stream().map(Spending::nameOf).toList();
    bars = shown.stream().map(spending -> bar(spending, present, figures)).toList();
    note = Table.leftOut(all.size() - MOST_NODES, stem + ".nodes.csv");
  }

  private static Bar bar(Spending spending, List<Drain> drains, QuantityFormat figures) {
    NodeUse use = spending.use();
    List<Segment> segments = new ArrayList<>();
    for (Drain drain : drains) {
      double share = spending.share(drain);
      segments.add(
          new Segment(
              Spending.nameOf(drain),
              100 * share * NetworkMap.fractionUsed(use),
              share > 0 ? Spending.percent(share) : "",
              Spending.nameOf(drain) + ": " + figures.energy(spending.energy(drain))));
    }
    return new Bar(use.node().name(), figures.energy(use.used()), segments);
  }
}
