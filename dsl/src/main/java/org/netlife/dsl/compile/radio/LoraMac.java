package org.netlife.dsl.compile.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.net.Bandwidth;
import org.netlife.dsl.net.Bitrate;
import org.netlife.dsl.net.Coding;
import org.netlife.dsl.net.CrcChoice;
import org.netlife.dsl.net.HeaderChoice;
import org.netlife.dsl.net.Lora;
import org.netlife.dsl.net.PreambleSymbols;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.RegionChoice;
import org.netlife.dsl.net.Spreading;
import org.netlife.dsl.net.Window;
import org.netlife.solver.Cost;

/** Gives a radio LoRa's time on air, and a level for each spreading factor. */
final class LoraMac extends CompileStep {
  private static final int LOWEST = 7;
  private static final int HIGHEST = 12;
  private static final int MOST_PREAMBLE = 65_535;
  private static final double USUAL_BANDWIDTH = 125e3;
  private static final double LEAST_BANDWIDTH = 7e3;
  private static final double MOST_BANDWIDTH = 1625e3;

  /** In dBm: that of an end device at SF12 and 125 kHz. */
  private static final double USUAL_SENSITIVITY = -137;

  /** Each lower spreading factor needs a signal that is so many dB stronger. */
  private static final double STEP = 2.5;

  private final Quantities quantities;
  private final RadioSettings radio;
  private final Lora mac;
  private final Settings settings;
  private final boolean whole;
  private final int lowest;
  private final int highest;
  private final double bandwidth;

  LoraMac(Context context, Quantities quantities, RadioSettings radio, Lora mac, boolean whole) {
    super(context);
    this.quantities = quantities;
    this.radio = radio;
    this.mac = mac;
    this.whole = whole;
    settings = radio.ofMac(mac);
    Optional<Spreading> spreading = settings.get(Spreading.class);
    int first = spreading.map(Spreading::getLowest).map(this::factor).orElse(HIGHEST);
    int last = spreading.map(Spreading::getHighest).map(this::factor).orElse(first);
    lowest = Math.min(first, last);
    highest = Math.max(first, last);
    bandwidth = settings.get(Bandwidth.class).map(this::bandwidth).orElse(USUAL_BANDWIDTH);
  }

  /** At the highest spreading factor. The noise grows with the bandwidth. */
  double usualSensitivity() {
    return USUAL_SENSITIVITY
        + STEP * (HIGHEST - highest)
        + 10 * StrictMath.log10(bandwidth / USUAL_BANDWIDTH);
  }

  void applyTo(RadioDraft draft, Charges charges, LinkBudget budget) {
    requireSpreading();
    requireNoBitrate();
    double window =
        settings.get(Window.class).map(it -> charges.read(it.getPower()).value()).orElse(0.0);
    draft.bitrate = Double.POSITIVE_INFINITY;
    draft.longestFrame = longestFrame(lowest);
    draft.timeOnAir = timeOnAir(highest);
    if (draft.transmit != null && (lowest == highest || !requireNoSlope(draft))) {
      draft.transmit = draft.transmit.plus(windowCost(window, highest));
      return;
    }
    List<PowerLevel> powers =
        draft.transmit == null
            ? draft.levels
            : List.of(PowerLevel.reaching(draft.transmit, draft.range));
    draft.transmit = null;
    draft.levels = new ArrayList<>();
    for (int spreading = lowest; spreading <= highest; spreading++) {
      double left =
          spreading == highest ? 1 : budget.reachLeft(STEP * (highest - spreading)).orElse(1.0);
      for (PowerLevel power : powers) {
        draft.levels.add(
            power
                .costing(power.cost().plus(windowCost(window, spreading)))
                .taking(timeOnAir(spreading))
                .withReachTimes(left));
      }
    }
    warnIfAllReachAlike(draft.levels);
  }

  private DoubleUnaryOperator timeOnAir(int spreading) {
    LoraModulation modulation = modulation(spreading);
    double longest = longestFrame(spreading);
    return frame -> frame > longest ? Double.POSITIVE_INFINITY : modulation.timeOnAir(frame);
  }

  private LoraModulation modulation(int spreading) {
    return new LoraModulation(
        spreading,
        bandwidth,
        settings.get(Coding.class).map(this::codedBits).orElse(5),
        settings
            .get(PreambleSymbols.class)
            .map(it -> quantities.count(it.getCount(), "preamble symbols", 1, MOST_PREAMBLE))
            .orElse(8.0)
            .intValue(),
        settings.get(HeaderChoice.class).map(HeaderChoice::isImplicit).orElse(false),
        settings.get(CrcChoice.class).map(CrcChoice::isPresent).orElse(true));
  }

  /** In bits. EU868 allows 51, 115 and 242 B of data, beside LoRaWAN's 13 B. */
  private double longestFrame(int spreading) {
    boolean european = settings.get(RegionChoice.class).map(RegionChoice::isEuropean).orElse(false);
    return 8 * (!european || spreading < 9 ? 255 : spreading == 9 ? 128 : 64);
  }

  /** The receiver gives up after 12 symbols with no preamble, or 8 of the longest two kinds. */
  private Cost windowCost(double power, int spreading) {
    return Cost.perPacket(power * (spreading < 11 ? 12 : 8) * modulation(spreading).symbolTime());
  }

  private int factor(Quantity spreading) {
    return wholeNumber(
        spreading, LOWEST, HIGHEST, "A spreading factor is a whole number from 7 to 12.");
  }

  private int codedBits(Coding coding) {
    String rule = "The coding rate is 4/5, 4/6, 4/7 or 4/8.";
    wholeNumber(coding.getData(), 4, 4, rule);
    return wholeNumber(coding.getCoded(), 5, 8, rule);
  }

  private int wholeNumber(Quantity quantity, int least, int most, String rule) {
    return quantities.wholeNumber(quantity, least, most, rule).orElse(most);
  }

  private double bandwidth(Bandwidth stated) {
    int faults = reporter.faults();
    double hertz = quantities.read(stated.getFrequency());
    if (reporter.faults() == faults && (hertz < LEAST_BANDWIDTH || hertz > MOST_BANDWIDTH)) {
      reporter.report(
          Code.OUT_OF_RANGE,
          stated.getFrequency(),
          "LoRa's bandwidth is from 7.8 to 1625 kHz, and mostly 125 kHz.");
    }
    return reporter.faults() == faults ? hertz : USUAL_BANDWIDTH;
  }

  private void requireSpreading() {
    if (whole && !settings.has(Spreading.class)) {
      String typed = places.text(mac);
      reporter.report(
          Code.MISSING_MAC_FIGURE,
          places.of(mac),
          "LoRa needs a spreading factor. Add, for example, 'spreading = 12'.",
          List.of(
              typed.endsWith(")")
                  ? typed.replace("(", "(spreading = 12, ")
                  : typed + "(spreading = 12)"));
    }
  }

  private void requireNoBitrate() {
    Stream.concat(radio.own().get(Bitrate.class).stream(), radio.levelBitrates().stream())
        .forEach(
            bitrate ->
                reporter.report(
                    Code.MISPLACED_SETTING,
                    bitrate,
                    "LoRa's time on air follows from its spreading factor and bandwidth. Remove"
                        + " this bitrate."));
  }

  private boolean requireNoSlope(RadioDraft draft) {
    if (!draft.slopes.isEmpty()) {
      reporter.report(
          Code.BAD_FORMULA,
          radio.placeOf(mac),
          "Several spreading factors give levels, whose costs do not grow with distance. State one"
              + " spreading factor, or drop the distance from 'transmit'.");
    }
    return draft.slopes.isEmpty();
  }

  private void warnIfAllReachAlike(List<PowerLevel> levels) {
    if (whole
        && lowest < highest
        && !levels.isEmpty()
        && levels.get(0).reach() == levels.get(levels.size() / (highest - lowest + 1)).reach()
        && !reporter.hasErrors()) {
      reporter.report(
          Code.INEFFECTIVE_SETTING,
          radio.placeOf(mac),
          "Every link takes SF%s, because nothing says that SF%s reaches further. State a 'pathloss', with a level in dBm or a 'range'."
              .formatted(lowest, highest));
    }
  }
}
