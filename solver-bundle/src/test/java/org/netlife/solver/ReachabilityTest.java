package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReachabilityTest {
  @Test
  void strandedSourcesAndTheirGapMatchBruteForce() {
    int gaps = 0;
    for (int seed = 0; seed < 400; seed++) {
      Sketch sketch = Sketch.mixed(seed, 40);
      sketch.devices.forEach(device -> device.range = Math.min(device.range, 6) / 5);
      Problem problem = sketch.build();
      Session session = problem.sessions().get(0);
      Reachability reachability = Reachability.of(problem.network());

      assertThat(reachability.stranded(session))
          .map(problem.network()::indexOf)
          .as("seed %d", seed)
          .isEqualTo(stranded(sketch));

      if (sketch.statedLinks || stranded(sketch).isEmpty()) {
        assertThat(reachability.gap(session)).isEmpty();
        continue;
      }
      gaps++;
      Reachability.Gap gap = reachability.gap(session).orElseThrow();
      Network network = problem.network();
      assertThat(sketch.length(network.indexOf(gap.from()), network.indexOf(gap.to())))
          .isCloseTo(gap.distance(), within(1e-12));
      sketch.devices.forEach(
          device -> device.range = Math.max(device.range, gap.distance() - 1e-7));
      assertThat(stranded(sketch)).as("seed %d, just short", seed).isNotEmpty();
      sketch.devices.forEach(device -> device.range = Math.max(device.range, gap.distance()));
      assertThat(stranded(sketch)).as("seed %d, closed", seed).isEmpty();
    }
    assertThat(gaps).isGreaterThan(50);
  }

  @Test
  void unusedNodesAreThoseOnNoWayFromASourceToASink() {
    Node source = mains("source");
    Node relay = mains("relay");
    Node sink = mains("sink");
    Node deadEnd = mains("deadEnd");
    Node beyond = mains("beyond");
    Node leaf = Node.onMains("leaf").leaf().build();
    Network network =
        Network.withLinks(
            List.of(source, relay, sink, deadEnd, beyond, leaf),
            List.of(
                Link.of(source, relay, 1),
                Link.of(relay, sink, 1),
                Link.of(source, deadEnd, 1),
                Link.of(sink, beyond, 1),
                Link.of(beyond, sink, 1),
                Link.of(source, leaf, 1),
                Link.of(leaf, sink, 1)));

    assertThat(Reachability.of(network).unused(List.of(Session.unicast("s", source, sink, 1))))
        .containsExactly(deadEnd, beyond, leaf);
  }

  private static Node mains(String name) {
    return Node.onMains(name).build();
  }

  private static List<Integer> stranded(Sketch sketch) {
    Sketch.Traffic traffic = sketch.traffic.get(0);
    Set<Integer> reaching = new HashSet<>(traffic.sinks());
    List<Sketch.Wire> wires = sketch.allWires();
    for (int round = 0; round < sketch.devices.size(); round++) {
      for (Sketch.Wire wire : wires) {
        boolean accepts =
            !sketch.devices.get(wire.to()).leaf || traffic.sinks().contains(wire.to());
        if (accepts && reaching.contains(wire.to())) {
          reaching.add(wire.from());
        }
      }
    }
    return traffic.sources().stream().filter(source -> !reaching.contains(source)).toList();
  }
}
