package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netlife.solver.Sketch.NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.netlife.solver.Sketch.Wire;

/**
 * Solves a problem with one cost of real radios left out or lowered, and offers the result for the
 * true problem. Brute force tells where that result promises too much.
 */
class UnderstatedCostsTest {
  private static final int FORGERIES = Integer.getInteger("understated.forgeries", 3);
  private static final int MOST_SEEDS = 1000 * FORGERIES;
  private static final double CLEARLY = 1 + 1e-4;
  private static final Map<Long, CornerCase> CASES = new HashMap<>();

  enum Omission {
    PER_PACKET(devices(it -> it.transmit = new Cost(0, 0, it.transmit.power()))),
    POWER(devices(it -> it.receive = new Cost(it.receive.perPacket(), 0, 0))),
    HEADER(devices(it -> it.header = 0)),
    ACKNOWLEDGEMENTS(devices(it -> it.acknowledged = false)),
    MISSES(devices(it -> it.miss = Optional.of(Cost.FREE))),
    OVERHEARING(devices(it -> it.overhear = Cost.FREE)),
    DUTY(devices(it -> it.duty = NONE)),
    SLOTS(devices(it -> it.slot /= 2)),
    SECOND_SLOPE(devices(it -> it.steep = 0)),
    DEAFNESS(devices(it -> it.hears = Math.min(0, it.hears))),
    LEAK(devices(it -> it.leak /= 2)),
    UPKEEP(devices(it -> it.upkeep = 0)),
    LOSS(wires(it -> new Wire(it.from(), it.to(), 1, it.transmit(), it.receive()))),
    LINK_RECEIVE(
        wires(it -> new Wire(it.from(), it.to(), it.delivery(), it.transmit(), Optional.empty()))),
    SENSING(sketch -> sketch.traffic.replaceAll(it -> it.withPackets(it.packet(), 0))),
    SMALL_PACKETS(sketch -> sketch.traffic.replaceAll(it -> it.withPackets(8, it.sensing())));

    @SuppressWarnings("ImmutableEnumChecker") // It has no state.
    private final Consumer<Sketch> change;

    Omission(Consumer<Sketch> change) {
      this.change = change;
    }

    private static Consumer<Sketch> devices(Consumer<RealDevice> change) {
      return sketch -> sketch.devices.forEach(device -> change.accept(device.real));
    }

    private static Consumer<Sketch> wires(UnaryOperator<Wire> change) {
      return sketch -> sketch.wires.replaceAll(change);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aResultThatPromisesTooMuchIsRejected(Omission omission) {
    int forged = 0;
    for (long seed = 0; forged < FORGERIES && seed < MOST_SEEDS; seed++) {
      CornerCase honest = CASES.computeIfAbsent(CornerCase.FIRST_REAL_SEED + seed, CornerCase::of);
      Optional<Result> flattering = flattering(honest, omission);
      if (flattering.isPresent()) {
        forged++;
        Verification verification =
            Verification.of(
                honest.problem(), Options.defaults(), StatedResult.of(flattering.get()));
        assertThat(verification.findings())
            .as("seed %d", CornerCase.FIRST_REAL_SEED + seed)
            .anyMatch(finding -> finding.kind().rejects());
      }
    }
    assertThat(forged).isEqualTo(FORGERIES);
  }

  private static Optional<Result> flattering(CornerCase honest, Omission omission) {
    Sketch sketch = honest.sketch().copy();
    omission.change.accept(sketch);
    CornerCase cheaper = honest.with(sketch);
    if (ModelText.of(cheaper, Trial.PATIENT).equals(ModelText.of(honest, Trial.PATIENT))
        || honest.problem().objection().isPresent()
        || cheaper.problem().objection().isPresent()) {
      return Optional.empty();
    }
    double best =
        BruteForce.value(Supplies.stated(new RouteLoads(honest.sketch(), honest.problem())));
    return Optional.of(Solver.create().solve(cheaper.problem(), Trial.PATIENT))
        .filter(result -> result.value() > best * CLEARLY);
  }
}
