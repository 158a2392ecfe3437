package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Plays a result's intervals one after the other, as a user's own program would. */
final class Timeline {
  private Timeline() {}

  static void assertNoUseAfterExhaustion(Result result) {
    for (Result.NodeUse use : result.nodes()) {
      assertThat(result.flows())
          .filteredOn(
              flow ->
                  flow.routes().stream()
                      .flatMap(route -> route.links().stream())
                      .anyMatch(
                          link -> link.from().equals(use.node()) || link.to().equals(use.node())))
          .allMatch(flow -> flow.lifetime() <= use.exhausted().orElse(Double.POSITIVE_INFINITY));
    }
  }

  /** Traffic is conserved, no node is used once it has run out, and the totals are the result's. */
  static void assertHolds(Result result) {
    Map<Node, Result.NodeUse> uses =
        result.nodes().stream().collect(Collectors.toMap(Result.NodeUse::node, use -> use));
    Map<Node, Double> drawn = new HashMap<>();
    Set<Node> sinks =
        result.flows().stream()
            .flatMap(flow -> flow.session().sinks().stream())
            .collect(Collectors.toSet());
    double total = result.flows().stream().mapToDouble(Result.Flow::rate).sum();
    double now = 0;
    for (Result.Interval interval : result.intervals()) {
      assertThat(interval.from()).isEqualTo(now);
      now = interval.until();
      double length = now - interval.from();
      Map<Node, Double> surplus = new HashMap<>();
      result.flows().stream()
          .filter(flow -> flow.lifetime() >= interval.until())
          .forEach(flow -> surplus.merge(flow.source(), flow.rate(), Double::sum));
      for (Result.Traffic traffic : interval.traffic()) {
        Link link = traffic.link();
        surplus.merge(link.from(), -traffic.rate(), Double::sum);
        surplus.merge(link.to(), traffic.rate(), Double::sum);
        Map.of(link.from(), link.cost(), link.to(), link.to().radio().receiveCost())
            .forEach(
                (node, cost) -> {
                  assertThat(uses.get(node).exhausted().orElse(interval.until()))
                      .isGreaterThanOrEqualTo(interval.until());
                  drawn.merge(
                      node,
                      cost == 0 || node.isMains() ? 0 : cost * traffic.rate() * length,
                      Double::sum);
                });
      }
      surplus.keySet().removeAll(sinks);
      assertThat(surplus.values()).allMatch(rate -> Math.abs(rate) < 1e-8 * total);
    }
    uses.forEach(
        (node, use) -> {
          if (!node.isMains()) {
            assertThat(drawn.getOrDefault(node, 0.0))
                .isCloseTo(use.used(), within(1e-7 * node.battery()));
          }
        });
  }
}
