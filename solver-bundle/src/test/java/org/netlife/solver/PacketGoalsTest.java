package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Result.Drain;
import org.netlife.solver.Result.Status;

/** Real radios under each goal. The values are worked by hand. A packet is one bit throughout. */
class PacketGoalsTest {
  private static final Percentage CLOSE = withinPercentage(1e-6);

  private final Solver solver = Solver.create();
  private final Node sink = Node.onMains("sink").build();

  private static Radio.Builder radio() {
    return Radio.builder().transmit(Cost.perPacket(2)).receive(Cost.perPacket(1));
  }

  private static Node node(String name, double battery, Radio.Builder radio) {
    return Node.onBattery(name, battery).using(radio.build()).build();
  }

  /** Each pair of nodes is the ends of a link. */
  private static Network network(Node... ends) {
    List<Link> links = new ArrayList<>();
    for (int at = 0; at < ends.length; at += 2) {
      links.add(Link.between(ends[at], ends[at + 1]).build());
    }
    return Network.withLinks(Stream.of(ends).distinct().toList(), links);
  }

  private Session gather(Node... sources) {
    return Session.gather("s", List.of(sources), List.of(sink), 1).withPacket(1);
  }

  private Result proved(Problem problem) {
    Result result = solver.solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Verification.of(problem, Options.defaults(), StatedResult.of(result)).holds())
        .isTrue();
    return result;
  }

  @Test
  void aDutyLimitSendsTheRestOverTheWeakerRelay() {
    Node source = node("source", 1e6, radio());
    Node strong = node("strong", 1e6, radio().bitrate(10).duty(0.075));
    Node weak = node("weak", 300, radio());
    Network network = network(source, strong, source, weak, strong, sink, weak, sink);

    Result result = proved(Problem.maximizeLifetime(network, List.of(gather(source))));

    assertThat(result.value()).isCloseTo(300 / (0.25 * 3), CLOSE);
    assertThat(((Certificate.Prices) result.certificate().orElseThrow()).duty())
        .containsOnlyKeys("strong");
  }

  @Test
  void aDutyLimitThatCannotBeKeptNamesItsNode() {
    Node far = node("far", 100, radio());
    Node near = node("near", 100, radio().bitrate(50).duty(0.01));
    Problem problem =
        Problem.maximizeLifetime(network(far, near, near, sink), List.of(gather(far, near)));

    Result result = solver.solve(problem);

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.shortfall().orElseThrow().kind()).isEqualTo(Result.Shortfall.Kind.DUTY);
    assertThat(result.explanation())
        .contains("near would need 4 times its duty limit to carry session s.");
    assertThat(Verification.of(problem, Options.defaults(), StatedResult.of(result)).holds())
        .isTrue();
  }

  @Test
  void sensingIsPaidForEachPacketUnderTheRateGoals() {
    Node far = node("far", 700, radio());
    Node near = node("near", 1000, radio());
    Network network = network(far, near, near, sink);
    List<Session> sessions = List.of(gather(far, near).withSensing(5));

    assertThat(proved(Problem.fairRates(network, sessions, 20)).value()).isCloseTo(5, CLOSE);
    // Relaying costs 3 and an own packet 7, so far sends all that it can.
    assertThat(proved(Problem.totalRate(network, sessions, 1)).value())
        .isCloseTo(100 + 700 / 7.0, CLOSE);
  }

  @Test
  void underFairLifetimesASourceIdlesUntilItIsDead() {
    Node far = node("far", 60, radio().idle(1));
    Node near = node("near", 360, radio().idle(1));
    Node behind = node("behind", 70, radio().idle(1));
    Node alone = node("alone", 3000, radio().idle(1));
    Node gate = node("gate", 60, radio().idle(1));
    Network network = network(far, near, near, sink, behind, gate, gate, sink, alone, sink);

    Result result =
        proved(Problem.fairLifetimes(network, List.of(gather(far, near, behind, alone, gate))));

    double[] lifetimes = {20, (360 - 3 * 20) / 3.0, 10, 1000, 10};
    for (int flow = 0; flow < lifetimes.length; flow++) {
      assertThat(result.flows().get(flow).lifetime()).isCloseTo(lifetimes[flow], CLOSE);
    }
    // It has sent for 10, and idles on with the 40 that it has left.
    Result.NodeUse cutOff = result.nodes().get(network.indexOf(behind));
    assertThat(cutOff.exhausted().orElseThrow()).isCloseTo(50, CLOSE);
    assertThat(cutOff.spent().get(Drain.IDLE)).isCloseTo(50, CLOSE);
  }

  @Test
  void fairLifetimesAreRefusedWhereADeathWouldChangeTheCosts() {
    Node source = node("source", 100, radio());
    Map<String, Radio.Builder> relays =
        Map.of(
            "unless it is a source", radio().idle(1),
            "overhearing", radio().overhear(Cost.perPacket(1)),
            "duty limit", radio().bitrate(10).duty(0.01));
    relays.forEach(
        (words, radio) -> {
          Node relay = node("relay", 100, radio);
          assertThat(
                  Problem.fairLifetimes(
                          network(source, relay, relay, sink), List.of(gather(source)))
                      .objection())
              .hasValueSatisfying(why -> assertThat(why).contains(words, "relay"));
        });
  }

  @Test
  void aTreeIsOverheardByAllButTheSendersChildren() {
    Radio.Builder listening = radio().overhear(Cost.perPacket(4)).acknowledged();
    Node root = node("root", 60, listening);
    Node middle = node("middle", 1000, listening);
    Node end = node("end", 1000, listening);
    Network network = network(root, middle, middle, root, middle, end);
    Session flood = Session.broadcast("flood", root, network, 1).withPacket(1);

    Result result = proved(Problem.maximizeLifetime(network, List.of(flood)));

    assertThat(result.value()).isCloseTo(60 / (2 + 4.0), CLOSE);
    assertThat(result.nodes().get(1).used()).isCloseTo(30, CLOSE);
    assertThat(
            solver
                .solve(Problem.maximizeLifetime(network.directional(), List.of(flood)))
                .shortfall()
                .orElseThrow()
                .nodes())
        .as("a directional tree is acknowledged")
        .containsExactly(end);
  }

  @Test
  void oneRouteAvoidsAWeakListenerAndItsLossHelps() {
    Node source = node("source", 1000, radio());
    Node loud = node("loud", 900, radio());
    Node quiet = node("quiet", 300, radio());
    Node listener = node("listener", 50, radio().overhear(Cost.perPacket(1)));
    Network network = network(source, loud, source, quiet, loud, sink, quiet, sink, loud, listener);
    Problem problem = Problem.maximizeLifetime(network, List.of(gather(source)));

    Result intact = proved(problem);

    assertThat(intact.value()).isCloseTo(50 + 100, CLOSE);
    assertThat(proved(problem.with(Topology.single())).value()).isCloseTo(100, CLOSE);
    assertThat(Outages.of(problem, intact).without(listener, Options.defaults()).value())
        .isCloseTo(300 + 100, CLOSE);
    assertThat(Method.GSM.objection(problem))
        .hasValueSatisfying(
            why -> assertThat(why).startsWith("gsm assumes radios that pay by the bit"));
  }
}
