package org.netlife.dsl.compile.radio;

import org.netlife.data.diagnostic.Code;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.net.ChannelCheck;
import org.netlife.dsl.net.Interval;
import org.netlife.dsl.net.Lpl;
import org.netlife.dsl.net.PreambleSize;
import org.netlife.solver.Cost;

/**
 * Low-power listening, as in B-MAC (Polastre, Hill and Culler, SenSys 2004). A node checks the
 * channel at an interval, so each frame follows a preamble at least that long, and wakes every
 * neighbour.
 */
final class LplMac extends CompileStep {
  private static final double USUAL_INTERVAL = 0.1;

  /** In joules, on the Mica2 of that paper. */
  private static final double USUAL_CHECK = 17.3e-6;

  private static final double STAND_IN_BITRATE = 250e3;

  private final Quantities quantities;
  private final RadioSettings radio;
  private final Lpl mac;
  private final Settings settings;

  LplMac(Context context, Quantities quantities, RadioSettings radio, Lpl mac) {
    super(context);
    this.quantities = quantities;
    this.radio = radio;
    this.mac = mac;
    settings = radio.ofMac(mac);
  }

  void applyTo(RadioDraft draft, Charges charges) {
    double bitrate = requireOneBitrate(draft.bitrate);
    double interval =
        settings
            .get(Interval.class)
            .map(it -> quantities.read(it.getPeriod()))
            .orElse(USUAL_INTERVAL);
    double preamble =
        settings
            .get(PreambleSize.class)
            .map(it -> preamble(it, interval * bitrate))
            .orElse(interval * bitrate);
    draft.idle +=
        settings
                .get(ChannelCheck.class)
                .map(it -> charges.read(it.getEnergy()).value())
                .orElse(USUAL_CHECK)
            / interval;
    draft.timeOnAir = frame -> (preamble + frame) / bitrate;
    draft.overhear = draft.overhear == null ? draft.receive : draft.overhear;
    draft.changeCosts(cost -> cost.plus(Cost.perPacket(cost.perBit() * preamble)));
  }

  /** In bits. */
  private double preamble(PreambleSize stated, double least) {
    double bits = quantities.read(stated.getSize());
    if (bits < least * (1 - 1e-9) && !reporter.hasErrors()) {
      reporter.report(
          Code.DOUBTFUL_NUMBER,
          stated,
          "A preamble that is shorter than the interval, which is %s B, misses some receivers. No loss is counted for that."
              .formatted(Words.numberAtLeast(least / 8)));
    }
    return bits;
  }

  private double requireOneBitrate(double bitrate) {
    radio
        .levelBitrates()
        .forEach(
            own ->
                reporter.report(
                    Code.MISPLACED_SETTING,
                    own,
                    "A sleeping receiver listens at one bitrate, so a level has none of its own"
                        + " under 'mac lpl'."));
    if (Double.isInfinite(bitrate) && radio.levelBitrates().isEmpty()) {
      reporter.report(
          Code.MISSING_BITRATE,
          mac,
          "Low-power listening needs the radio's bitrate. Add, for example, 'bitrate 250 kbit/s'.");
    }
    return Double.isFinite(bitrate) ? bitrate : STAND_IN_BITRATE;
  }
}
