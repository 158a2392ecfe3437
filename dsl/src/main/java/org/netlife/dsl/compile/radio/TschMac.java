package org.netlife.dsl.compile.radio;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.net.BeaconReceive;
import org.netlife.dsl.net.BeaconSend;
import org.netlife.dsl.net.Beacons;
import org.netlife.dsl.net.Dao;
import org.netlife.dsl.net.KeepAlive;
import org.netlife.dsl.net.Miss;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.Slot;
import org.netlife.dsl.net.Slotframe;
import org.netlife.dsl.net.Tsch;
import org.netlife.solver.Cost;

/**
 * TSCH, with the defaults of the 6TiSCH simulator. An attempt takes a slot. A mote pays for all the
 * cells in which it listens as a constant drain, so a reception costs only what it adds to that.
 */
final class TschMac extends CompileStep {
  private static final double USUAL_SLOTS = 101;
  private static final int MOST_SLOTS = 65_535;

  /** The minimal cell, the mote's own cell, and one to its parent. */
  private static final int LEAST_SLOTS = 3;

  private static final double USUAL_SLOT = 0.010;
  private static final double USUAL_KEEP_ALIVE = 10;
  private static final double USUAL_DAO_PERIOD = 60;
  private static final double USUAL_BEACONS = 0.33;

  /** Of IEEE 802.15.4 at 2.4 GHz. */
  private static final double USUAL_BITRATE = 250e3;

  private static final double LONGEST_FRAME = 127 * 8;

  private final Quantities quantities;
  private final RadioSettings radio;
  private final Tsch mac;
  private final Settings settings;
  private final boolean whole;

  TschMac(Context context, Quantities quantities, RadioSettings radio, Tsch mac, boolean whole) {
    super(context);
    this.quantities = quantities;
    this.radio = radio;
    this.mac = mac;
    this.whole = whole;
    settings = radio.ofMac(mac);
  }

  void applyTo(RadioDraft draft, Charges charges) {
    radio
        .levelBitrates()
        .forEach(
            own ->
                reporter.report(
                    Code.MISPLACED_SETTING,
                    own,
                    "Every attempt takes one slot, so a level has no bitrate of its own under 'mac"
                        + " tsch'."));
    // A power is drawn for the frame, and not for all of its slot.
    double bitrate = Double.isFinite(draft.bitrate) ? draft.bitrate : USUAL_BITRATE;
    draft.changeCosts(cost -> Costs.atBitrate(cost, bitrate));
    double slot = time(Slot.class, Slot::getDuration, USUAL_SLOT);
    requireRoomInSlot(slot, bitrate);
    double listen = listen(draft.miss);
    double control = TschMote.CONTROL_PACKET + draft.header;
    draft.tsch =
        new TschMote(
            slot,
            slot * slots(),
            time(KeepAlive.class, KeepAlive::getPeriod, USUAL_KEEP_ALIVE),
            time(Dao.class, Dao::getPeriod, USUAL_DAO_PERIOD),
            settings
                .get(Beacons.class)
                .map(it -> quantities.share(it.getShare()))
                .orElse(USUAL_BEACONS),
            listen,
            settings
                .get(BeaconSend.class)
                .map(it -> charges.read(it.getEnergy()).value())
                .orElse(dearestSending(draft, control)),
            settings
                .get(BeaconReceive.class)
                .map(it -> charges.read(it.getEnergy()).value())
                .orElse(draft.receive.energy(control, 0)));
    draft.receive =
        new Cost(Math.max(0, draft.receive.perPacket() - listen), draft.receive.perBit(), 0);
    draft.miss = Cost.FREE;
    draft.acknowledged = true;
    draft.longestFrame = LONGEST_FRAME;
    draft.timeOnAir = frame -> frame > LONGEST_FRAME ? Double.POSITIVE_INFINITY : slot;
  }

  private double slots() {
    return settings
        .get(Slotframe.class)
        .map(it -> quantities.count(it.getCount(), "slots in a slotframe", LEAST_SLOTS, MOST_SLOTS))
        .filter(Double::isFinite)
        .orElse(USUAL_SLOTS);
  }

  private <T> double time(Class<T> setting, Function<T, Quantity> quantity, double usual) {
    return settings.get(setting).map(quantity).map(quantities::read).orElse(usual);
  }

  private void requireRoomInSlot(double slot, double bitrate) {
    if (slot < LONGEST_FRAME / bitrate && whole && !reporter.hasErrors()) {
      reporter.report(
          Code.OUT_OF_RANGE,
          radio.placeOf(mac),
          "A slot of %s ms is too short for a frame of 127 B, which takes %s ms at this bitrate. State a longer 'slot'."
              .formatted(
                  Words.number(1e3 * slot), Words.numberAtLeast(1e3 * LONGEST_FRAME / bitrate)));
    }
  }

  /**
   * An attempt that does not arrive leaves its receiver listening in vain, as an empty cell does.
   */
  private double listen(@Nullable Cost miss) {
    if (whole && miss == null) {
      reporter.report(
          new Diagnostic(
                  Code.MISSING_MAC_FIGURE,
                  places.of(mac),
                  "TSCH needs the cost of a cell in which nothing arrives. Add, for example, 'miss"
                      + " 19.2 uJ/packet', or start from 'radio using tsch'.")
              .suggesting(
                  List.of(places.after(places.of(mac))),
                  List.of(places.lineLead(mac) + "miss 19.2 uJ/packet")));
    } else if (miss != null && miss.perBit() > 0 && !reporter.hasErrors()) {
      reporter.report(
          Code.WRONG_UNIT,
          radio.placeOf(radio.all().get(Miss.class).orElseThrow()),
          "Under 'mac tsch' this is the cost of a cell in which nothing arrives, which has no size."
              + " State it for each packet, as in '6.4 uC/packet'.");
    }
    return miss == null ? 0 : miss.perPacket();
  }

  /** A beacon is for every neighbour. */
  private static double dearestSending(RadioDraft draft, double frame) {
    return Stream.concat(
            Stream.ofNullable(draft.transmit), draft.levels.stream().map(PowerLevel::cost))
        .mapToDouble(cost -> cost.energy(frame, 0))
        .max()
        .orElse(0);
  }
}
