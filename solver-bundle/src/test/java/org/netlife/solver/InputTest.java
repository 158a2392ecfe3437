package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class InputTest {
  private final Node a = Node.onMains("a").build();
  private final Node b = Node.onMains("b").build();

  @Test
  void badValuesAreRefusedWithTheirName() {
    Network lone = Network.withLinks(List.of(a), List.of());
    Network pair = Network.withLinks(List.of(a, b), List.of());
    List<Session> call = List.of(Session.unicast("call", a, b, 1));

    assertRefused(() -> Node.onBattery("n", 0), "the battery of n must be above 0");
    assertRefused(() -> Position.of(Double.NaN, 0), "x must be finite");
    assertRefused(() -> Radio.builder().receive(-1), "the receive cost must not be negative");
    assertRefused(() -> Radio.builder().level(1, 1).transmit(1, 0, 0), "not both");
    assertRefused(() -> Link.of(a, a, 1), "a is linked to itself");
    assertRefused(() -> Network.withImpliedLinks(List.of(a)), "a has no position");
    assertRefused(() -> Network.withLinks(List.of(a, a), List.of()), "a is listed twice");
    assertRefused(() -> Session.unicast("s", a, a, 1), "s has no source");
    assertRefused(() -> Problem.maximizeLifetime(lone, call), "b is not a node of this network");
    assertRefused(() -> Problem.sustain(pair, call), "call has no duration");
  }

  @Test
  void aLinkTakesTheCheapestLevelThatReaches() {
    Radio radio = Radio.builder().level(9, 30).level(5, 10).level(4, 20).range(25).build();

    assertThat(radio.transmitCost(8)).isEqualTo(4);
    assertThat(radio.transmitCost(25)).isEqualTo(9);
    assertThat(radio.transmitCost(26)).isInfinite();
  }

  @Test
  void roundingDoesNotCutALinkOfExactlyTheRange() {
    Radio radio = Radio.builder().transmit(1, 0, 0).range(0.1).build();

    assertThat(radio.transmitCost(Position.of(0.3, 0).distanceTo(Position.of(0.4, 0))))
        .isEqualTo(1);
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
