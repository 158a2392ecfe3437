package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Result.Shortfall;
import org.netlife.solver.Result.Status;

/** What a result says, on networks small enough to work out by hand. */
class ResultTest {
  private static final Offset<Double> CLOSE = within(1e-7);

  private final Solver solver = Solver.create();
  private final Node source = Node.onBattery("source", 1000).build();
  private final Node sink = Node.onMains("sink").build();
  private final Session call = Session.unicast("call", source, sink, 2);

  @Test
  void namesTheLimitingBatteriesAndTheirPrices() {
    Node weak = Node.onBattery("weak", 30).build();
    Node strong = Node.onBattery("strong", 90).build();

    Result result = solver.solve(Problem.maximizeLifetime(diamond(weak, strong), List.of(call)));

    // 120 bits in all, at 2 a second.
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).isCloseTo(60, CLOSE);
    assertThat(result.flows().get(0).routes().get(0).share()).isCloseTo(0.75, CLOSE);
    assertThat(result.nodes().get(0).used()).isCloseTo(120, CLOSE);
    assertThat(result.nodes().get(0).price()).hasValue(0);
    assertThat(result.nodes().get(1).price()).hasValueCloseTo(0.5, CLOSE);
    assertThat(result.drops())
        .singleElement()
        .extracting(Result.Drop::nodes)
        .isEqualTo(List.of(weak, strong));
  }

  @Test
  void aBitrateForcesTrafficOntoTheWeakRelay() {
    Node weak = Node.onBattery("weak", 30).build();
    Node slow = Node.onMains("slow").using(Radio.builder().bitrate(3).build()).build();

    Result result = solver.solve(Problem.maximizeLifetime(diamond(weak, slow), List.of(call)));

    // Half duplex: the slow relay passes 1.5, which leaves 0.5.
    assertThat(result.value()).isCloseTo(60, CLOSE);
  }

  @Test
  void saysWhichNodesLackAirtimeAndByHowMuch() {
    Radio slow = Radio.builder().bitrate(1.25).build();
    Node left = Node.onMains("left").using(slow).build();
    Node right = Node.onMains("right").using(slow).build();

    Result result = solver.solve(Problem.maximizeLifetime(diamond(left, right), List.of(call)));

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.shortfall().orElseThrow().kind()).isEqualTo(Shortfall.Kind.AIRTIME);
    assertThat(result.explanation())
        .hasValue("left, right would need 1.6 times their bitrate to carry session call.");
  }

  @Test
  void aLeafIsNoRoute() {
    Node left = Node.onMains("left").leaf().build();
    Node right = Node.onMains("right").leaf().build();

    Result result = solver.solve(Problem.maximizeLifetime(diamond(left, right), List.of(call)));

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.explanation())
        .hasValue("In session call, no route leads from source to a sink.");
  }

  @Test
  void sustainEndsEachFlowAtItsOwnTime() {
    Network network = Network.withLinks(List.of(source, sink), List.of(Link.of(source, sink, 1)));
    Session brief = Session.unicast("brief", source, sink, 10).lasting(5);

    Result result = solver.solve(Problem.sustain(network, List.of(brief, call.lasting(100))));

    // 50 + 200 bits are asked for, and 1000 can be sent.
    assertThat(result.value()).isCloseTo(4, CLOSE);
    assertThat(result.lifetime()).isCloseTo(20, CLOSE);
    assertThat(result.drops()).extracting(Result.Drop::rate).containsExactly(2.0, 0.0);
    assertThat(result.drops().get(1).nodes()).containsExactly(source);
    assertThat(result.nodes().get(0).exhausted()).hasValueCloseTo(400.0, CLOSE);
  }

  @Test
  void sustainIsFeasibleAtExactlyOneAndSaysWhatIsLackingBelow() {
    Network network = diamond(Node.onBattery("a", 0.1).build(), Node.onBattery("b", 0.7).build());

    Result enough = solver.solve(Problem.sustain(network, List.of(call.lasting(0.4))));
    Result tooLong = solver.solve(Problem.sustain(network, List.of(call.lasting(1))));

    assertThat(enough.status()).isEqualTo(Status.OPTIMAL);
    assertThat(tooLong.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(tooLong.value()).isCloseTo(0.4, CLOSE);
    assertThat(tooLong.explanation())
        .hasValue("a, b would need 2.5 times their batteries to carry session call.");
  }

  @Test
  void aNodeOffEveryRouteStillIdlesAway() {
    Node bystander = Node.onBattery("bystander", 6).using(Radio.builder().idle(2).build()).build();
    Network network =
        Network.withLinks(List.of(source, sink, bystander), List.of(Link.of(source, sink, 0)));

    Result result = solver.solve(Problem.maximizeLifetime(network, List.of(call)));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).isCloseTo(3, CLOSE);
  }

  @Test
  void saysWhyNothingLimitsThePlan() {
    Network network = Network.withLinks(List.of(source, sink), List.of(Link.of(source, sink, 0)));

    Result result = solver.solve(Problem.maximizeLifetime(network, List.of(call)));

    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(result.value()).isInfinite();
    assertThat(result.explanation().orElseThrow()).contains("costs no battery anything");
  }

  @Test
  void nodesThatAreNotTheLimitTakeNoDetours() {
    Sketch sketch = Sketch.field(2, 40);
    sketch.devices.get(1).battery = 1;
    Result limited = solver.solve(sketch.build());

    assertThat(limited.drops().get(0).nodes()).extracting(Node::name).containsExactly("n1");
    for (Result.Flow flow : limited.flows()) {
      assertThat(flow.routes()).as("routes of %s", flow.source()).hasSize(1);
    }
  }

  private Network diamond(Node left, Node right) {
    return Network.withLinks(
        List.of(source, left, right, sink),
        List.of(
            Link.of(source, left, 1),
            Link.of(source, right, 1),
            Link.of(left, sink, 1),
            Link.of(right, sink, 1)));
  }
}
