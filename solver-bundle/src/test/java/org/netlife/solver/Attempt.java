package org.netlife.solver;

import static org.netlife.solver.Rational.ONE;
import static org.netlife.solver.Rational.ZERO;
import static org.netlife.solver.Sketch.NONE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.netlife.solver.Sketch.Device;
import org.netlife.solver.Sketch.Wire;

/** One attempt to send one packet over a link of a sketch: its cost, its time, and who hears it. */
final class Attempt {
  /** Fewer digits than a double has, so that the diagonal of a square has the square 2. */
  private static final MathContext DIGITS = new MathContext(14);

  private static final double SLACK = 1e-12;

  final int from;
  final int to;
  private final Sketch sketch;
  private final Device sender;
  private final Optional<Wire> wire;
  private final Optional<RealDevice.Level> level;
  private final Rational frame;

  private Attempt(
      Sketch sketch, int from, int to, double packet, Optional<RealDevice.Level> level) {
    this.sketch = sketch;
    this.from = from;
    this.to = to;
    this.level = level;
    sender = sketch.devices.get(from);
    wire = sketch.wire(from, to);
    frame = Rational.of(packet + sender.real.header);
  }

  /**
   * On the level that costs the sender least. A link with a cost of its own takes only its time
   * from that level, or from the slowest if none reaches. Empty if there is no such link.
   */
  static Optional<Attempt> of(Sketch sketch, int from, int to, double packet) {
    Optional<Wire> wire = sketch.wire(from, to);
    Device sender = sketch.devices.get(from);
    if (from == to || (sketch.statedLinks && wire.isEmpty())) {
      return Optional.empty();
    }
    Attempt plain = new Attempt(sketch, from, to, packet, Optional.empty());
    boolean ownCost = wire.flatMap(Wire::transmit).isPresent();
    if (sender.real.levels.isEmpty()) {
      return Optional.of(plain).filter(attempt -> ownCost || attempt.reaches(to));
    }
    List<Attempt> choices =
        sender.real.levels.stream()
            .filter(level -> plain.frame.toDouble() <= level.longest())
            .map(level -> new Attempt(sketch, from, to, packet, Optional.of(level)))
            .toList();
    Comparator<Attempt> byTime = Comparator.comparing(attempt -> attempt.timeOnAir(from));
    return choices.stream()
        .filter(attempt -> attempt.reaches(to))
        .min(
            Comparator.comparing(Attempt::radioEnergy)
                .thenComparingDouble(Attempt::levelReach)
                .thenComparing(byTime))
        .or(() -> ownCost ? choices.stream().max(byTime) : Optional.empty());
  }

  Rational delivery() {
    return Rational.of(wire.map(Wire::delivery).orElse(1.0));
  }

  /** The sender's. */
  Rational energy() {
    return wire.flatMap(Wire::transmit)
        .map(cost -> energy(cost, from))
        .orElseGet(this::radioEnergy);
  }

  private Rational radioEnergy() {
    if (level.isPresent()) {
      return energy(level.get().cost(), from);
    }
    double length = sketch.length(from, to);
    double slope =
        Math.max(
            sender.factor * Math.pow(length, sender.exponent),
            sender.real.steep * Math.pow(length, RealDevice.STEEP_EXPONENT));
    return energy(RealDevice.withPerBit(sender.real.transmit, sender.fixed + slope), from);
  }

  Rational energy(Cost cost, int payer) {
    return Rational.of(cost.perPacket())
        .plus(Rational.of(new BigDecimal(cost.perBit(), DIGITS).doubleValue()).times(frame))
        .plus(Rational.of(cost.power()).times(timeOnAir(payer)));
  }

  /** For each attempt that arrives. */
  Cost receiveCost() {
    Device receiver = sketch.devices.get(to);
    return wire.flatMap(Wire::receive)
        .orElse(RealDevice.withPerBit(receiver.real.receive, receiver.receive));
  }

  /** Where the sender has no bitrate at all, each node counts with its own. */
  Rational timeOnAir(int payer) {
    return ownTime().orElse(at(sender.bitrate == NONE ? bitrate(payer) : sender.bitrate));
  }

  /** Where the sender has no more than a plain bitrate, a node that has one counts with its own. */
  Rational airtime(int node) {
    return !sender.real.statesTimes() && bitrate(node) != NONE
        ? at(bitrate(node))
        : timeOnAir(node);
  }

  /** The share of the attempts that a node hears though they are meant for another. */
  Rational heardBy(int node) {
    if (sketch.statedLinks) {
      return Rational.of(sketch.wire(from, node).map(Wire::delivery).orElse(0.0));
    }
    boolean hears =
        (level.isEmpty() && growsWithDistance())
            ? sketch.length(from, node) <= sketch.length(from, to) + SLACK
            : reaches(node);
    return hears ? ONE : ZERO;
  }

  /** Tells equally dear attempts apart. */
  double reach() {
    boolean endsAtReceiver = !sketch.statedLinks && level.isEmpty() && growsWithDistance();
    return endsAtReceiver ? sketch.length(from, to) : levelReach();
  }

  private double levelReach() {
    return level.map(RealDevice.Level::reach).orElse(NONE);
  }

  private boolean growsWithDistance() {
    return sender.real.steep > 0 || (sender.factor > 0 && sender.exponent > 0);
  }

  private boolean reaches(int node) {
    double hears = sketch.devices.get(node).real.hears;
    double reach = level.map(it -> it.reachTowards(hears)).orElse(NONE);
    return sketch.length(from, node) <= Math.min(reach, sender.range) + SLACK;
  }

  private Optional<Rational> ownTime() {
    if (level.filter(it -> it.bitrate() != NONE).isPresent()) {
      return Optional.of(at(level.get().bitrate()));
    }
    return sender.real.slot > 0
        ? Optional.of(Rational.of(sender.real.slotsTime(frame.toDouble())))
        : Optional.empty();
  }

  private double bitrate(int node) {
    return sketch.devices.get(node).bitrate;
  }

  private Rational at(double bitrate) {
    return bitrate == NONE ? ZERO : frame.over(Rational.of(bitrate));
  }
}
