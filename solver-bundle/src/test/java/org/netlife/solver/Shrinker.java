package org.netlife.solver;

import static org.netlife.solver.Sketch.NONE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.netlife.solver.Sketch.Wire;

/** Takes parts out of a corner case for as long as the finding keeps its cause. */
final class Shrinker {
  private static final List<UnaryOperator<Wire>> PLAINER_WIRES =
      List.of(
          it -> new Wire(it.from(), it.to(), 1, it.transmit(), it.receive()),
          it -> new Wire(it.from(), it.to(), it.delivery(), it.transmit(), Optional.empty()));

  private static final List<Consumer<Sketch.Device>> PLAINER_DEVICES =
      List.of(
          device -> device.real = new RealDevice(),
          device -> device.battery = NONE,
          device -> device.bitrate = NONE,
          device -> device.idle = 0,
          device -> device.receive = 0,
          device -> device.leaf = false,
          device -> device.real.transmit = Cost.FREE,
          device -> device.real.receive = Cost.FREE,
          device -> device.real.miss = Optional.empty(),
          device -> device.real.overhear = Cost.FREE,
          device -> device.real.levels = List.of(),
          device -> device.real.steep = 0,
          device -> device.real.header = 0,
          device -> device.real.acknowledged = false,
          device -> device.real.duty = NONE,
          device -> device.real.slot = 0,
          device -> device.real.hears = 0,
          device -> device.real.upkeep = 0,
          device -> device.real.leak = 0);

  private Shrinker() {}

  /** A case that runs into its time limit is shrunk only a little. */
  static Trial shrunk(Trial trial) {
    return shrunk(trial, Instant.now().plusSeconds(10));
  }

  private static Trial shrunk(Trial trial, Instant deadline) {
    CornerCase corner = trial.corner();
    String text = ModelText.of(corner, trial.options());
    for (Consumer<Sketch> cut : cuts(corner.sketch())) {
      Sketch sketch = corner.sketch().copy();
      cut.accept(sketch);
      CornerCase smaller = corner.with(sketch);
      if (Instant.now().isBefore(deadline)
          && isWhole(sketch)
          && !ModelText.of(smaller, trial.options()).equals(text)) {
        Trial again = Trial.run(smaller, List.of(trial.options())).get(0);
        if (again.finding().outcome() == trial.finding().outcome()
            && again.finding().cause().equals(trial.finding().cause())) {
          return shrunk(again, deadline);
        }
      }
    }
    return trial;
  }

  private static boolean isWhole(Sketch sketch) {
    return !sketch.traffic.isEmpty()
        && !(sketch.statedLinks && sketch.wires.isEmpty())
        && sketch.traffic.stream().noneMatch(it -> it.sources().isEmpty() || it.sinks().isEmpty())
        && canBeBuilt(sketch);
  }

  /** A cut may leave a power with no time on air, or a link that its radio does not reach. */
  private static boolean canBeBuilt(Sketch sketch) {
    try {
      sketch.build();
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  private static List<Consumer<Sketch>> cuts(Sketch whole) {
    List<Consumer<Sketch>> cuts = new ArrayList<>();
    IntStream.range(0, whole.traffic.size()).forEach(at -> cuts.add(it -> it.dropSession(at)));
    IntStream.range(0, whole.devices.size()).forEach(at -> cuts.add(it -> it.dropNode(at)));
    if (!whole.realRadios) {
      cuts.add(Shrinker::stateLinks);
    }
    IntStream.range(0, whole.wires.size()).forEach(at -> cuts.add(it -> it.wires.remove(at)));
    cuts.add(sketch -> sketch.directional = false);
    cuts.add(
        sketch ->
            sketch.traffic.replaceAll(
                it ->
                    new Sketch.Traffic(it.sources(), it.sinks(), 1, 1, it.packet(), it.sensing())));
    cuts.add(sketch -> sketch.traffic.replaceAll(it -> it.withPackets(it.packet(), 0)));
    cuts.add(sketch -> sketch.traffic.replaceAll(it -> it.withPackets(1, it.sensing())));
    for (UnaryOperator<Wire> change : PLAINER_WIRES) {
      IntStream.range(0, whole.wires.size())
          .forEach(at -> cuts.add(it -> it.wires.set(at, change.apply(it.wires.get(at)))));
    }
    for (Consumer<Sketch.Device> change : PLAINER_DEVICES) {
      IntStream.range(0, whole.devices.size())
          .forEach(at -> cuts.add(sketch -> change.accept(sketch.devices.get(at))));
    }
    return cuts;
  }

  private static void stateLinks(Sketch sketch) {
    List<Wire> wires = List.copyOf(sketch.allWires());
    sketch.wires.clear();
    sketch.wires.addAll(wires);
    sketch.statedLinks = true;
  }
}
