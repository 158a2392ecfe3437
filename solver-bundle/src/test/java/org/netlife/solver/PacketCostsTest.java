package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Result.Drain;
import org.netlife.solver.Result.Status;

/** Each expected value is worked by hand from the rules in docs/solver.md. */
class PacketCostsTest {
  private static final Percentage CLOSE = withinPercentage(1e-7);

  private final Solver solver = Solver.create();

  private static Node node(String name, double x, Radio radio) {
    return Node.onBattery(name, 1000).at(Position.of(x, 0)).using(radio).build();
  }

  private static Session session(Node source, Node sink, double packet) {
    return Session.unicast("s", source, sink, packet).withPacket(packet);
  }

  private static Link lossy(Node from, Node to, double delivery) {
    return Link.between(from, to).delivery(delivery).build();
  }

  private static LinkCosts.Hop hop(Network network, Node from, Node to, double packet) {
    return LinkCosts.of(network, session(from, to, packet)).between(from, to).orElseThrow();
  }

  private static Radio.Builder mote() {
    return Radio.builder()
        .transmit(new Cost(10, 1, 0))
        .receive(new Cost(5, 0.5, 0))
        .miss(Cost.perPacket(2))
        .overhear(Cost.perPacket(4))
        .header(2)
        .bitrate(1000);
  }

  @Test
  void anAcknowledgedLinkChargesEveryAttemptToAllWhoHearIt() {
    Radio radio = mote().acknowledged().idle(0.25).build();
    Node a = Node.onBattery("a", 1000).using(radio).leak(0.75).build();
    Node b = node("b", 0, radio);
    Node c = node("c", 0, radio);
    Network network =
        Network.withLinks(
                List.of(a, b, c), List.of(lossy(a, b, 0.5), lossy(b, a, 0.8), lossy(a, c, 0.3)))
            .withUpkeep(Map.of(a, 2.0));

    Result result =
        solver.solve(Problem.maximizeLifetime(network, List.of(session(a, b, 8).withSensing(7))));

    // One packet a second takes 2.5 attempts, each with a frame of 10 bits.
    double lifetime = 1000 / (2.5 * 20 + 7 + 2.25 + 0.75);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).isCloseTo(lifetime, CLOSE);
    assertSpent(result.nodes().get(0), lifetime, 50, 0, 0, 7, 2.25, 0.75);
    assertSpent(result.nodes().get(1), lifetime, 0, 2.5 * (0.5 * 10 + 0.5 * 2), 0, 0, 0.25, 0);
    assertSpent(result.nodes().get(2), lifetime, 0, 0, 2.5 * 0.3 * 4, 0, 0.25, 0);
    assertThat(hop(network, a, b, 8).receiverAirtime()).isCloseTo(2.5 * 10 / 8, CLOSE);
    assertThat(LinkCosts.of(network, session(a, b, 8)).between(a, c)).as("no reverse").isEmpty();
  }

  @Test
  void withoutAcknowledgementsTheReceiverPaysOnceAndTheDutyCountsAllAttempts() {
    Node a = node("a", 0, mote().build());
    Node b = node("b", 0, mote().build());

    LinkCosts.Hop hop = hop(Network.withLinks(List.of(a, b), List.of(lossy(a, b, 0.5))), a, b, 8);

    assertThat(hop.send() * 8).isCloseTo(40, CLOSE);
    assertThat(hop.receive() * 8).isCloseTo(10, CLOSE);
    assertThat(hop.senderAirtime() * 8).isCloseTo(10, CLOSE);
    assertThat(hop.sendingTime() * 8).isCloseTo(0.02, CLOSE);
  }

  @Test
  void whoHearsAnImpliedLinkDependsOnTheKindOfCost() {
    Radio.Level low = Radio.Level.of(Cost.perBit(1), 25);
    Radio.Level high = Radio.Level.of(Cost.perBit(2), 45);

    assertThat(listeners(Radio.builder().level(low).level(high))).containsExactly("n10", "n25");
    assertThat(listeners(Radio.builder().transmit(1, 0, 0).range(40)))
        .containsExactly("n10", "n25", "n40");
    assertThat(listeners(Radio.builder().transmit(1, 1, 0).range(40)))
        .containsExactly("n10", "n25", "n40");
    assertThat(listeners(Radio.builder().transmit(1, 1, 2).range(40))).containsExactly("n10");
  }

  /** Of a link that is 20 long. */
  private static List<String> listeners(Radio.Builder builder) {
    Radio radio = builder.overhear(Cost.perBit(1)).build();
    List<Node> nodes =
        IntStream.of(0, 20, 10, 25, 40, 50).mapToObj(x -> node("n" + x, x, radio)).toList();
    return hop(Network.withImpliedLinks(nodes), nodes.get(0), nodes.get(1), 8)
        .overhear()
        .keySet()
        .stream()
        .map(Node::name)
        .toList();
  }

  @Test
  void eachPacketTakesTheCheapestLevelThatCanCarryIt() {
    Radio radio =
        Radio.builder()
            .level(
                Radio.Level.of(Cost.power(1), 10)
                    .withTimeOnAir(
                        bits -> bits > 100 ? Double.POSITIVE_INFINITY : Math.ceil(bits / 16)))
            .level(Radio.Level.of(new Cost(3, 0, 1), 10).withBitrate(100))
            .receive(Cost.power(2))
            .build();
    Node a = node("a", 0, radio);
    Node b = node("b", 5, radio);
    Network network = Network.withImpliedLinks(List.of(a, b));

    assertThat(hop(network, a, b, 17).send() * 17).isCloseTo(2, CLOSE);
    assertThat(hop(network, a, b, 17).receive() * 17).isCloseTo(4, CLOSE);
    assertThat(hop(network, a, b, 64).send() * 64).isCloseTo(3.64, CLOSE);
    assertThat(hop(network, a, b, 200).receive() * 200).isCloseTo(4, CLOSE);
    Session small = Session.unicast("small", a, b, 1.7).withPacket(17);
    Session large = Session.unicast("large", a, b, 6.4).withPacket(64);
    assertThat(solver.solve(Problem.maximizeLifetime(network, List.of(small, large))).value())
        .isCloseTo(1000 / (0.2 + 0.364), CLOSE);
  }

  @Test
  void aKeenReceiverIsReachedPastANearerDeafOne() {
    Radio tag =
        Radio.builder()
            .level(Radio.Level.of(Cost.perBit(1), 10).withReachBySensitivity(signal -> -signal))
            .build();
    Node source = node("source", 0, tag);
    Node deaf = Node.onMains("deaf").at(Position.of(20, 0)).build();
    Node keen =
        Node.onMains("keen")
            .at(Position.of(130, 0))
            .using(Radio.builder().hears(-142).build())
            .build();
    Network network = Network.withImpliedLinks(List.of(source, deaf, keen));
    Session report = Session.gather("report", List.of(source), List.of(deaf, keen), 2);

    Result result = solver.solve(Problem.maximizeLifetime(network, List.of(report)));

    assertThat(result.value()).isCloseTo(500, CLOSE);
    assertThat(result.flows().get(0).routes().get(0).links().get(0).to()).isEqualTo(keen);
  }

  @Test
  void theLargerOfTwoSlopesCounts() {
    Radio leach =
        Radio.builder()
            .transmit(Cost.perBit(50e-9))
            .slope(Cost.perBit(10e-12), 2)
            .slope(Cost.perBit(0.0013e-12), 4)
            .build();

    assertThat(leach.transmitCost(50)).isCloseTo(75e-9, CLOSE);
    assertThat(leach.transmitCost(100)).isCloseTo(180e-9, CLOSE);
  }

  /** Polastre, Hill and Culler's figures. The lifetimes are from HiGHS. */
  @Test
  void theBMacGridLastsAsAnIndependentSolverSays() {
    assertThat(bMacGridInDays(Cost.power(0.045))).isCloseTo(230.1, within(0.05));
    assertThat(bMacGridInDays(Cost.FREE)).isCloseTo(380.4, within(0.05));
  }

  private double bMacGridInDays(Cost overhear) {
    Radio radio =
        Radio.builder()
            .timeOnAir(bits -> (271 + bits / 8) * 416e-6)
            .transmit(Cost.power(0.060))
            .receive(Cost.power(0.045))
            .overhear(overhear)
            .idle(90e-6 + 17.3e-6 / 0.1)
            .range(15)
            .build();
    List<Node> nodes = new ArrayList<>();
    for (int at = 0; at < 25; at++) {
      Node.Builder node = at == 0 ? Node.onMains("sink") : Node.onBattery("n" + at, 27_000);
      nodes.add(
          node.at(Position.of(10 * (at % 5), 10 * Math.floorDiv(at, 5))).using(radio).build());
    }
    Session readings =
        Session.gather("readings", nodes, nodes.subList(0, 1), 288.0 / 300)
            .withPacket(288)
            .withSensing(1.1 * 0.060);
    Result result =
        solver.solve(Problem.maximizeLifetime(Network.withImpliedLinks(nodes), List.of(readings)));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.value() / 86_400;
  }

  @Test
  void figuresThatWouldBeIgnoredAreRefused() {
    Node a = node("a", 0, mote().build());
    Node b = node("b", 0, mote().build());
    Network network = Network.withImpliedLinks(List.of(a, b));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.maximizeLifetime(network, List.of(Session.unicast("s", a, b, 1))))
        .withMessage("s has no packet size");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Radio.builder().duty(0.01).build())
        .withMessageContaining("needs a bitrate");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Radio.builder().receive(Cost.power(1)).build())
        .withMessageContaining("needs a bitrate");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Network.withLinks(List.of(a, b), List.of(lossy(a, b, 1), lossy(a, b, 0.5))))
        .withMessage("a -> b is listed twice");
  }

  @Test
  void aPowerIsNotDrawnForNoTime() {
    Node plain = node("plain", 0, Radio.builder().transmit(1, 0, 0).build());
    Node slotted =
        node("slotted", 1, Radio.builder().timeOnAir(bits -> 0.01).receive(Cost.power(1)).build());
    Network network = Network.withImpliedLinks(List.of(plain, slotted));

    assertThat(Problem.maximizeLifetime(network, List.of(session(plain, slotted, 8))).objection())
        .hasValueSatisfying(why -> assertThat(why).contains("Give the radio of plain a bitrate"));
  }

  /** The powers are in the order of {@link Drain}. */
  private static void assertSpent(Result.NodeUse use, double time, double... powers) {
    Drain[] causes = Drain.values();
    for (int at = 0; at < causes.length; at++) {
      assertThat(use.spent().get(causes[at]))
          .as("%s of %s", causes[at], use.node())
          .isCloseTo(powers[at] * time, CLOSE);
    }
    assertThat(use.used()).isCloseTo(Arrays.stream(powers).sum() * time, CLOSE);
  }
}
