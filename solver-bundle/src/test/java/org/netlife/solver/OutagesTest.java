package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netlife.solver.Outages.Outage;
import org.netlife.solver.Result.Status;

class OutagesTest {
  @TempDir Path folder;

  @Test
  void eachLossAgreesWithExactArithmeticOnTheNetworkThatIsLeft() throws Exception {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = Sketch.mixed(seed, 10).build();
      Result intact = Solver.create().solve(problem);
      if (intact.value() == 0) {
        continue;
      }
      Outages outages = Outages.of(problem, intact);
      for (Node node : problem.network().nodes()) {
        Outage outage = outages.without(node, Options.defaults());
        Sketch left = without(problem.network().indexOf(node), Sketch.mixed(seed, 10));
        double exact = left.traffic.isEmpty() ? 0 : Glpk.value(left, folder, "--exact");

        assertThat(outage.value())
            .as("seed %s without %s", seed, node)
            .isCloseTo(exact, withinPercentage(1e-4));
        assertThat(outage.status()).isNotEqualTo(Status.FEASIBLE);
        seen.add(kind(outage, intact));
      }
    }
    assertThat(seen).contains("unused", "cut", "no plan", "shorter", "longer");
  }

  @Test
  void aNodeOffTheRoutesCountsWhereItsIdlingIsTheLimit() {
    Node source = Node.onBattery("source", 100).build();
    Node sink = Node.onMains("sink").build();
    Node idler = Node.onBattery("idler", 10).using(Radio.builder().idle(1).build()).build();
    Network network =
        Network.withLinks(List.of(source, sink, idler), List.of(Link.of(source, sink, 1)));
    Problem problem =
        Problem.maximizeLifetime(network, List.of(Session.unicast("s", source, sink, 1)));
    Result intact = Solver.create().solve(problem);

    Outage outage = Outages.of(problem, intact).without(idler, Options.defaults());

    assertThat(intact.value()).isCloseTo(10, withinPercentage(1e-6));
    assertThat(outage.value()).isCloseTo(100, withinPercentage(1e-6));
  }

  @Test
  void theSearchStartsFromTheOldPlanAndEndsAtTheSameOptimum() {
    Problem problem = Sketch.field(1, 120).build();
    Outages outages = Outages.of(problem, Solver.create().solve(problem));
    double warmStarts = 0;
    double coldStarts = 0;
    for (int lost = 1; lost <= 10; lost++) {
      List<Double> warm = new ArrayList<>();
      List<Double> cold = new ArrayList<>();
      Outage outage =
          outages.without(
              problem.network().nodes().get(lost),
              Options.defaults().withProgress(now -> warm.add(now.value())));
      Sketch left = Sketch.field(1, 119);
      left.devices.clear();
      left.devices.addAll(Sketch.field(1, 120).devices);
      left.devices.remove(lost);
      Result anew =
          Solver.create()
              .solve(left.build(), Options.defaults().withProgress(now -> cold.add(now.value())));

      assertThat(outage.status()).isEqualTo(Status.OPTIMAL);
      assertThat(outage.value()).isCloseTo(anew.value(), withinPercentage(1e-4));
      warmStarts += warm.get(0) / anew.value();
      coldStarts += cold.get(0) / anew.value();
    }
    // With no warm start, the two searches would be the same one.
    assertThat(warmStarts).isGreaterThan(coldStarts);
  }

  /** By hand: the relay forwards for a, and b pays 4 a bit to go round it. */
  @Test
  void theOtherGoalsKeepTheirOwnValue() {
    Node a = Node.onBattery("a", 60).build();
    Node b = Node.onBattery("b", 120).build();
    Node relay = Node.onMains("relay").build();
    Node sink = Node.onMains("sink").build();
    Network network =
        Network.withLinks(
            List.of(a, b, relay, sink),
            List.of(
                Link.of(a, relay, 1),
                Link.of(b, relay, 1),
                Link.of(relay, sink, 1),
                Link.of(a, sink, 3),
                Link.of(b, sink, 4)));
    List<Session> sessions = List.of(Session.gather("s", List.of(a, b), List.of(sink), 1));

    assertThat(left(Problem.fairLifetimes(network, sessions), relay))
        .isCloseTo(20, withinPercentage(1e-6));
    assertThat(left(Problem.fairRates(network, sessions, 10), relay))
        .isCloseTo(2, withinPercentage(1e-6));
    assertThat(left(Problem.totalRate(network, sessions, 10), relay))
        .isCloseTo(5, withinPercentage(1e-6));
    assertThat(left(Problem.fairLifetimes(network, sessions), a))
        .isCloseTo(120, withinPercentage(1e-6));
  }

  /** By hand: without the hub, the source pays 1 a bit for a and b at once, or 1 for each. */
  @Test
  void aBroadcastStaysOneAndKeepsItsReception() {
    Node source = Node.onBattery("source", 12).build();
    Node a = Node.onMains("a").build();
    Node b = Node.onMains("b").build();
    Node hub = Node.onMains("hub").build();
    Node far = Node.onMains("far").build();
    List<Link> links =
        List.of(
            Link.of(source, hub, 0.5),
            Link.of(hub, a, 1),
            Link.of(hub, b, 1),
            Link.of(source, a, 1),
            Link.of(source, b, 1),
            Link.of(a, far, 1));
    Network network = Network.withLinks(List.of(source, a, b, hub, far), links);
    List<Session> alarm = List.of(Session.broadcast("alarm", source, network, 1));
    Problem problem = Problem.maximizeLifetime(network, alarm);

    assertThat(left(problem, hub)).isCloseTo(12, withinPercentage(1e-4));
    assertThat(left(Problem.maximizeLifetime(network.directional(), alarm), hub))
        .isCloseTo(6, withinPercentage(1e-4));
    assertThat(left(problem, far)).isCloseTo(24, withinPercentage(1e-4));
    assertThat(
            Outages.of(problem, Solver.create().solve(problem))
                .without(a, Options.defaults())
                .cutOff())
        .containsExactly(far);
  }

  /** By hand: the relays forward 30, 20 and 10 bits. */
  @Test
  void aLimitOnTheRoutesStays() {
    Node source = Node.onMains("source").build();
    Node sink = Node.onMains("sink").build();
    List<Node> nodes = new ArrayList<>(List.of(source, sink));
    List<Link> links = new ArrayList<>();
    for (int battery : new int[] {30, 20, 10}) {
      Node relay = Node.onBattery("r" + battery, battery).build();
      nodes.add(relay);
      links.addAll(List.of(Link.of(source, relay, 1), Link.of(relay, sink, 1)));
    }
    Problem problem =
        Problem.maximizeLifetime(
            Network.withLinks(nodes, links), List.of(Session.unicast("s", source, sink, 1)));

    assertThat(left(problem, nodes.get(2))).isCloseTo(30, withinPercentage(1e-4));
    assertThat(left(problem.with(Topology.single()), nodes.get(2)))
        .isCloseTo(20, withinPercentage(1e-4));
  }

  @Test
  void aStrangeNodeIsRefusedAndCancellationIsHeard() {
    Problem problem = Sketch.field(1, 5).build();
    Outages outages = Outages.of(problem, Solver.create().solve(problem));

    assertThatThrownBy(() -> outages.without(Node.onMains("x").build(), Options.defaults()))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(
            () ->
                outages.without(
                    problem.network().nodes().get(1),
                    Options.defaults().withCancellation(() -> true)))
        .isInstanceOf(CancellationException.class);
  }

  private static double left(Problem problem, Node lost) {
    return Outages.of(problem, Solver.create().solve(problem))
        .without(lost, Options.defaults())
        .value();
  }

  private static String kind(Outage outage, Result intact) {
    if (outage.isUnused()) {
      return "unused";
    }
    if (outage.value() == 0) {
      return outage.cutOff().isEmpty() ? "no plan" : "cut";
    }
    return outage.value() > intact.value() * 1.01 ? "longer" : "shorter";
  }

  /** The device stays in the list, with no link, no battery to run out and no traffic. */
  private static Sketch without(int lost, Sketch sketch) {
    List<Sketch.Wire> wires = List.copyOf(sketch.allWires());
    sketch.statedLinks = true;
    sketch.wires.clear();
    wires.stream()
        .filter(wire -> wire.from() != lost && wire.to() != lost)
        .forEach(sketch.wires::add);
    sketch.devices.get(lost).battery = Sketch.NONE;
    sketch.traffic.replaceAll(
        each ->
            new Sketch.Traffic(
                each.sources().stream().filter(source -> source != lost).toList(),
                each.sinks(),
                each.rate(),
                each.duration()));
    sketch.traffic.removeIf(each -> each.sources().isEmpty());
    return sketch;
  }
}
