package org.netlife.dsl.compile.quantity;

import static org.netlife.data.text.Words.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.Spelling;
import org.netlife.data.text.Words;
import org.netlife.data.units.Dimension;
import org.netlife.data.units.PerDistance;
import org.netlife.data.units.Unit;
import org.netlife.data.units.UnitSlips;
import org.netlife.data.units.Units;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.RadioBlock;
import org.netlife.dsl.vocabulary.QuantityRole;

/** Words a unit that does not fit. It offers only what leaves the quantity as it was meant. */
final class UnitAdvice extends CompileStep {
  static final String CELL = "Give a cell by its capacity and voltage, as in '2500 mAh at 1.5 V'.";

  private static final String PACKETS =
      "State the data in each packet, and how often it is sent, as in '32 B every 10 s'.";

  private final ResolvedQuantity quantity;
  private final QuantityRole role;

  UnitAdvice(Context context, ResolvedQuantity quantity, QuantityRole role) {
    super(context);
    this.quantity = quantity;
    this.role = role;
  }

  /** For a unit that is unknown, or measures something else. */
  Diagnostic onMisfit(String spelling) {
    Optional<Unit> unit = Units.find(spelling);
    if (unit.isPresent()) {
      return wrong(spelling, unit.get());
    }
    if (role == QuantityRole.COST
        && PerDistance.of(spelling).flatMap(u -> Units.find(u.cost())).isPresent()) {
      return error(
          Code.WRONG_UNIT,
          "%s is for the factor of the distance in 'transmit'. This cost does not grow with distance."
              .formatted(quote(spelling)),
          List.of());
    }
    Optional<String> meant = UnitSlips.meantBy(spelling).filter(this::fits);
    // The rest of a factor's unit, such as /m^2, stays.
    Optional<String> whole =
        meant.map(
            better ->
                PerDistance.of(quantity.unit())
                    .filter(factor -> factor.cost().equals(spelling))
                    .map(factor -> better + "/m^" + factor.exponent())
                    .orElse(better));
    return error(
        Code.UNKNOWN_UNIT,
        quote(spelling)
            + " is not a unit."
            + whole.map(Spelling::didYouMean).orElse(" " + remedy(spelling)),
        whole.stream().toList());
  }

  Diagnostic onMissingVoltage(String spelling, Unit unit) {
    Quantity written = quantity.written();
    // With a count, the voltage is that of one cell.
    String example = places.text(written) + (quantity.count() == null ? " at 3 V" : " at 1.5 V");
    boolean inRadio = EcoreUtil2.getContainerOfType(written, RadioBlock.class) != null;
    return new Diagnostic(
            Code.MISSING_VOLTAGE,
            places.of(written),
            "%s gives %s only at a voltage. Write, for example, '%s'%s."
                .formatted(
                    spelling,
                    unit.dimension().inWords(),
                    example,
                    inRadio ? ", or add 'voltage 3 V' to the radio" : ""))
        .suggesting(List.of(example));
  }

  Diagnostic onNeedlessVoltage(String spelling) {
    Diagnostic error =
        error(
            Code.WRONG_UNIT,
            "%s needs no voltage: that is for mAh and mA. Remove it, or change the unit."
                .formatted(spelling),
            List.of());
    return quantity.namesParameter()
        ? error
        : error.suggesting(
            List.of(places.spanning(places.after(error.span()), places.of(quantity.written()))),
            List.of(""));
  }

  private Diagnostic wrong(String spelling, Unit unit) {
    String remedy = choices();
    List<String> better = List.of();
    if (role == QuantityRole.COST && unit.dimension() == Dimension.ENERGY) {
      // No packet is sent for nanojoules.
      better =
          (spelling.matches("[pn].")
                  ? Stream.of("/bit", "/B", "/packet")
                  : Stream.of("/packet", "/B", "/bit"))
              .map(spelling::concat)
              .toList();
      remedy =
          "Say what it is for: write "
              + Words.anyOf(better.stream().map(Words::quote).toList())
              + ".";
    } else if (role == QuantityRole.IDLE && unit.dimension() == Dimension.ENERGY) {
      remedy = "Say how often, as in '" + places.text(quantity.written()) + " every 1 s'.";
      better = List.of(spelling + " every 1 s");
    } else if (role == QuantityRole.ENERGY && unit.dimension() == Dimension.POWER) {
      remedy = "Multiply it by how long it is drawn, and write the energy or the charge.";
    } else if (role == QuantityRole.LEAK) {
      remedy =
          "Self-discharge is a share of the battery, as in '1% every 1 year'. A constant current"
              + " belongs in the radio's 'idle'.";
    } else if (role == QuantityRole.RECURRING && unit.dimension() == Dimension.POWER) {
      remedy = "Before 'every' stands an energy or a charge. Multiply it by how long it is drawn.";
    } else if (role == QuantityRole.ENERGY && unit.dimension() == Dimension.PACKET_COST) {
      String energy = spelling.substring(0, spelling.indexOf('/'));
      remedy = "Write just " + quote(energy) + ".";
      better = List.of(energy);
    } else if (role == QuantityRole.RATE && unit.dimension() == Dimension.FREQUENCY) {
      remedy = PACKETS;
    } else if (role == QuantityRole.RATE && unit.dimension() == Dimension.SIZE) {
      remedy = "Say how often, as in '" + places.text(quantity.written()) + " every 10 s'.";
      better = List.of(spelling + "/s", spelling + " every 10 s");
    } else if (role == QuantityRole.COST && unit.dimension() == Dimension.SIGNAL) {
      remedy =
          "It does not say what the radio draws. Write, for example, 'level 0 dBm cost 57 mW'.";
    } else if (role == QuantityRole.PACKET && unit.dimension() == Dimension.RATE) {
      remedy = "Before 'every' stands an amount of data, such as '32 B'.";
    } else if (role == QuantityRole.BATTERY && spelling.matches("m?[AW]")) {
      better = List.of(spelling + "h");
    }
    String kind = unit.dimension().inWords();
    if (unit.perVolt() && !spelling.contains("/")) {
      kind = unit.dimension() == Dimension.POWER ? "a current" : "a charge";
    }
    return error(
        Code.WRONG_UNIT, "%s measures %s. %s".formatted(quote(spelling), kind, remedy), better);
  }

  private boolean fits(String spelling) {
    return role.dimensions().contains(Units.find(spelling).orElseThrow().dimension());
  }

  private String remedy(String spelling) {
    if (spelling.matches("KB(/.*)?")) {
      return "Write kB for 1000 bytes, or KiB for 1024.";
    }
    if (role.inEachPeriod() == QuantityRole.PACKET
        && spelling.matches("(?i)(.*/)?(packets?|pkts?|msgs?|messages?)(/.*)?")) {
      return PACKETS;
    }
    return choices() + (role == QuantityRole.BATTERY ? " " + CELL : "");
  }

  private String choices() {
    String units =
        switch (role) {
          case COST ->
              "an energy or a charge for each packet, byte or bit, such as uC/packet or nJ/bit, or"
                  + " a power or a current";
          case RATE, LEAST_RATE -> "an amount of data over a time, such as kbit/s or B/h";
          case BATTERY -> usual() + ", or mAh at a voltage";
          case ENERGY, RECURRING -> "an energy such as uJ or mJ, or a charge such as uC";
          case IDLE, POWER -> usual() + ", or uA or mA at a voltage";
          default -> usual();
        };
    return role.subject() + " takes " + units + ".";
  }

  /** A plural beside its singular says nothing more. */
  private String usual() {
    List<String> all = Units.spellings(role.dimensions().get(0));
    return Words.anyOf(
        all.stream().filter(unit -> unit.length() < 3 || !all.contains(unit + "s")).toList());
  }

  private Diagnostic error(Code code, String message, List<String> better) {
    return new Diagnostic(code, quantity.placeOfUnit(places), message).suggesting(better);
  }
}
