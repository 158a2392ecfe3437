package org.netlife.solver;

import static org.netlife.solver.Sketch.NONE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Writes a corner case as a {@code .net} model. One with real radios has units, and a comment for
 * each figure that only a MAC can give.
 */
final class ModelText {
  private final Sketch sketch;

  private ModelText(Sketch sketch) {
    this.sketch = sketch;
  }

  static String of(CornerCase corner, Options options) {
    ModelText text = new ModelText(corner.sketch());
    return "// Solve with --engine %s\n%s%s%s"
        .formatted(
            options.engine().name().toLowerCase(Locale.ROOT),
            text.network(),
            text.sessions(),
            text.objective(corner, options));
  }

  private String network() {
    StringBuilder text = new StringBuilder("network Corner {\n");
    text.append(sketch.directional ? "    reception directional\n" : "");
    for (int node = 0; node < sketch.devices.size(); node++) {
      text.append(node(node));
    }
    for (Sketch.Wire wire : sketch.wires) {
      text.append("    link n" + wire.from() + " -> n" + wire.to())
          .append(wire.transmit().map(cost -> " cost " + cost(cost)).orElse(""))
          .append(wire.delivery() < 1 ? " delivery " + percent(wire.delivery()) : "")
          .append(wire.receive().map(cost -> " receive " + cost(cost)).orElse(""))
          .append('\n');
    }
    return text + "}\n";
  }

  private String sessions() {
    StringBuilder text = new StringBuilder();
    for (int session = 0; session < sketch.traffic.size(); session++) {
      Sketch.Traffic traffic = sketch.traffic.get(session);
      text.append("session s" + session)
          .append(sketch.trees.contains(session) ? " multicast" : " gather")
          .append(" from " + names(traffic.sources()) + " to " + names(traffic.sinks()))
          .append(" rate " + amount(traffic.rate(), "bit/s"))
          .append(sketch.realRadios ? " packet " + amount(traffic.packet(), "bit") : "")
          .append(part("sensing", traffic.sensing(), "J", 0))
          .append(" for " + amount(traffic.duration(), "s") + "\n");
    }
    return text.toString();
  }

  private String objective(CornerCase corner, Options options) {
    Topology topology = corner.topology();
    String routes = topology.isLimited() ? " topology at most " + topology.mostRoutes() : "";
    return "objective o { "
        + corner.aim().words.replace("%s", amount(corner.duration(), "s"))
        + (topology.isSingle() ? " topology single" : routes)
        + options.method().map(method -> " method " + method.id()).orElse("")
        + (options.gap() > 0 ? " gap " + percent(options.gap()) : "")
        + " }\n";
  }

  private String node(int index) {
    Sketch.Device device = sketch.devices.get(index);
    RealDevice real = device.real;
    boolean placed = !sketch.statedLinks || sketch.realRadios;
    String radio =
        (placed ? transmit(device) + part("range", device.range, "m", NONE) : "")
            + part("receive", RealDevice.withPerBit(real.receive, device.receive))
            + real.miss.map(cost -> " miss " + cost(cost)).orElse("")
            + part("overhear", real.overhear)
            + part("header", real.header, "bit", 0)
            + (real.acknowledged ? " acknowledged" : "")
            + part("idle", device.idle + real.upkeep, "W", 0)
            + part("bitrate", device.bitrate, "bit/s", NONE)
            + (real.duty == NONE ? "" : " duty " + percent(real.duty))
            + part("hears", real.hears, "dBm", 0)
            + (real.slot > 0 ? " /* MAC: 2 bits to a slot of " + real.slot + " s */" : "");
    boolean leaks = real.leak > 0 && device.battery != NONE;
    return "    node n"
        + index
        + (placed ? " at (" + number(device.x) + ", " + number(device.y) + ")" : "")
        + (device.battery == NONE ? " mains" : " battery " + amount(device.battery, "J"))
        + (leaks ? " leak 1% every " + amount(device.battery / 100 / real.leak, "s") : "")
        + (device.leaf ? " leaf" : "")
        + (radio.isEmpty() ? "" : " using r" + index + "  radio r" + index + " {" + radio + " }")
        + "\n";
  }

  private String transmit(Sketch.Device device) {
    RealDevice real = device.real;
    if (!real.levels.isEmpty()) {
      return " sensitivity 0 dBm pathloss 0 dB at 1 m exponent 2"
          + real.levels.stream().map(this::level).collect(Collectors.joining());
    }
    String slope = slope(device.factor, device.exponent);
    return " transmit "
        + cost(RealDevice.withPerBit(real.transmit, device.fixed))
        + " + "
        + (real.steep > 0
            ? "max(" + slope + ", " + slope(real.steep, RealDevice.STEEP_EXPONENT) + ")"
            : slope);
  }

  private String slope(double factor, double exponent) {
    return amount(factor, "J/bit") + " * distance^" + number(exponent);
  }

  private String level(RealDevice.Level level) {
    return " level "
        + amount(20 * Math.log10(level.reach()), "dBm")
        + " cost "
        + cost(level.cost())
        + part("bitrate", level.bitrate(), "bit/s", NONE)
        + (level.longest() == NONE ? "" : " /* MAC: at most " + level.longest() + " bits */");
  }

  private String cost(Cost cost) {
    return (cost.perPacket() > 0 ? amount(cost.perPacket(), "J/packet") + " + " : "")
        + (cost.power() > 0 ? amount(cost.power(), "W") + " + " : "")
        + amount(cost.perBit(), "J/bit");
  }

  private String part(String keyword, Cost cost) {
    return cost.equals(Cost.FREE) ? "" : " " + keyword + " " + cost(cost);
  }

  private String part(String keyword, double value, String unit, double unsaid) {
    return value == unsaid ? "" : " " + keyword + " " + amount(value, unit);
  }

  private String amount(double value, String unit) {
    return number(value) + (sketch.realRadios ? " " + unit : "");
  }

  private static String percent(double share) {
    return number(100 * share) + "%";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String names(List<Integer> nodes) {
    return nodes.stream().map(node -> "n" + node).collect(Collectors.joining(", "));
  }
}
