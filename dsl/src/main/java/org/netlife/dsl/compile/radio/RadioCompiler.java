package org.netlife.dsl.compile.radio;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.xtext.EcoreUtil2;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.quantity.UnitRegime;
import org.netlife.dsl.net.Acknowledged;
import org.netlife.dsl.net.Bitrate;
import org.netlife.dsl.net.CostSetting;
import org.netlife.dsl.net.Duty;
import org.netlife.dsl.net.Header;
import org.netlife.dsl.net.Hears;
import org.netlife.dsl.net.Idle;
import org.netlife.dsl.net.Level;
import org.netlife.dsl.net.Lora;
import org.netlife.dsl.net.Lpl;
import org.netlife.dsl.net.Mac;
import org.netlife.dsl.net.Miss;
import org.netlife.dsl.net.Overhear;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.RadioSetting;
import org.netlife.dsl.net.Range;
import org.netlife.dsl.net.Receive;
import org.netlife.dsl.net.Transmit;
import org.netlife.dsl.net.Tsch;
import org.netlife.dsl.net.Voltage;
import org.netlife.solver.Cost;
import org.netlife.solver.Radio;

/** Compiles the settings of one radio. */
final class RadioCompiler extends CompileStep {
  static final double STAND_IN_BITRATE = 1;

  private final Quantities quantities;
  private final UnitRegime regime;
  private final boolean timesVary;
  private final RadioSettings settings;
  private final Settings all;
  private final boolean whole;
  private final LinkBudget budget;
  private final PowerLevels levels;
  private final Timing timing;

  /** Unless the radio is {@code whole}, no setting is missed. */
  RadioCompiler(
      Context context,
      Quantities quantities,
      UnitRegime regime,
      boolean timesVary,
      RadioSettings settings,
      boolean whole) {
    super(context);
    this.quantities = quantities;
    this.regime = regime;
    this.timesVary = timesVary;
    this.settings = settings;
    this.whole = whole;
    all = settings.all();
    budget = new LinkBudget(context, quantities, whole);
    levels = new PowerLevels(context, quantities, settings, budget);
    timing =
        new Timing(
            read(Bitrate.class, Bitrate::getRate)
                .orElse(whole ? Double.POSITIVE_INFINITY : STAND_IN_BITRATE),
            all.has(Mac.class) || levels.allHaveBitrates());
  }

  DeclaredRadio compile() {
    int faults = reporter.faults();
    settings.requireNoConflicts(context);
    settings.own().get(Mac.class).ifPresent(regime::noteWithUnits);
    Optional<LoraMac> lora = all.get(Lora.class).map(this::lora);
    budget.read(all, lora.map(LoraMac::usualSensitivity));
    double volts = read(Voltage.class, Voltage::getValue).orElse(0.0);
    Charges charges = new Charges(quantities, new Charges.Rule(volts, false));
    RadioDraft draft = draft(charges);
    PoweredRadio asStated = finish(draft);

    requireRoomBesideHeader(draft);
    budget.requireUse(settings.own());
    Optional<Diagnostic> doubt = budget.doubt(settings.own());
    doubt.ifPresent(reporter::report);
    boolean sound = whole && reporter.faults() == faults;
    if (sound && doubt.isEmpty()) {
      levels.warnOfIneffective();
      warnOfLostPacketCost();
    }
    RadioVoltages voltages =
        new RadioVoltages(
            asStated,
            volts,
            volts > 0 && !settings.own().has(Voltage.class),
            charges,
            rule -> sound ? finish(draft(new Charges(quantities, rule))) : asStated);
    return new DeclaredRadio(
        voltages,
        settings.block(),
        whole,
        settings.own(),
        all,
        timing,
        budget.sensitivityInUse(),
        draft.longestFrame,
        doubt);
  }

  private RadioDraft draft(Charges charges) {
    Costs costs = new Costs(context, charges, timesVary);
    Function<CostSetting, Cost> paid = sum -> costs.paidWith(costs.read(sum), timing);
    RadioDraft draft = new RadioDraft();
    draft.bitrate = timing.bitrate();
    draft.receive = all.get(Receive.class).map(paid).orElse(Cost.FREE);
    draft.miss = all.get(Miss.class).map(paid).orElse(null);
    draft.overhear = all.get(Overhear.class).map(paid).orElse(null);
    draft.idle = all.get(Idle.class).map(idle -> power(idle, charges)).orElse(0.0);
    draft.header = read(Header.class, Header::getSize).orElse(0.0);
    draft.range = read(Range.class, Range::getDistance).orElse(Double.POSITIVE_INFINITY);
    draft.acknowledged = all.has(Acknowledged.class);
    all.get(Transmit.class)
        .filter(this::requireNoLevelsBeside)
        .ifPresent(
            formula ->
                new TransmitFormulas(context, quantities, regime, costs, timing)
                    .addTo(draft, formula));
    draft.levels.addAll(levels.read(costs, timing));
    all.get(Lora.class).ifPresent(mac -> lora(mac).applyTo(draft, charges, budget));
    all.get(Tsch.class)
        .ifPresent(
            mac -> new TschMac(context, quantities, settings, mac, whole).applyTo(draft, charges));
    all.get(Lpl.class)
        .ifPresent(mac -> new LplMac(context, quantities, settings, mac).applyTo(draft, charges));
    return draft;
  }

  private PoweredRadio finish(RadioDraft draft) {
    Radio.Builder radio = draft.builder();
    all.get(Hears.class).ifPresent(it -> radio.hears(budget.decibels(it.getStrength())));
    all.get(Duty.class)
        .filter(this::requireTimeOnAir)
        .ifPresent(it -> radio.duty(quantities.share(it.getShare())));
    return new PoweredRadio(radio.build(), Optional.ofNullable(draft.tsch));
  }

  /** A data sheet's current is only a part of what a packet costs a real device. */
  private void warnOfLostPacketCost() {
    List<RadioSetting> sending =
        all.all(RadioSetting.class).stream().filter(RadioSettings::isWayToSend).toList();
    if (termForEachPacket(sending).isEmpty()) {
      termForEachPacket(settings.waysToSendOfBase())
          .ifPresent(
              lost ->
                  reporter.report(
                      Code.LOST_SETTING,
                      sending.get(0),
                      "This replaces the whole cost of sending, of which %s is for each packet. Add that to it, or your own figure for waking and listening."
                          .formatted(places.text(lost))));
    }
  }

  private Optional<Quantity> termForEachPacket(List<RadioSetting> costs) {
    return costs.stream()
        .flatMap(cost -> EcoreUtil2.getAllContentsOfType(cost, Quantity.class).stream())
        .filter(
            term ->
                Objects.requireNonNullElse(quantities.resolve(term).unit(), "").endsWith("/packet"))
        .findFirst();
  }

  private LoraMac lora(Lora mac) {
    return new LoraMac(context, quantities, settings, mac, whole);
  }

  private <T> Optional<Double> read(Class<T> setting, Function<T, Quantity> quantity) {
    return all.get(setting).map(quantity).map(quantities::read);
  }

  private static double power(Idle idle, Charges charges) {
    return charges.read(idle.getPower()).value()
        + idle.getAddends().stream().mapToDouble(term -> charges.read(term).value()).sum();
  }

  private void requireRoomBesideHeader(RadioDraft draft) {
    if (draft.header + 8 > draft.longestFrame) {
      reporter.report(
          Code.PACKET_TOO_LONG,
          settings.placeOf(all.get(Header.class).orElseThrow()),
          "This header leaves no room for data: the MAC's frames have at most %s B."
              .formatted(Words.number(draft.longestFrame / 8)));
    }
  }

  private boolean requireTimeOnAir(Duty duty) {
    if (!timing.isKnown()) {
      reporter.report(
          Code.MISSING_BITRATE,
          duty,
          "A duty limit needs the time on air. Add, for example, 'bitrate 250 kbit/s' to the radio,"
              + " or a 'mac'.");
    }
    return timing.isKnown();
  }

  private boolean requireNoLevelsBeside(Transmit formula) {
    if (all.has(Level.class)) {
      reporter.report(
          Code.REPEATED_SETTING,
          places.ofKeyword(formula),
          "A radio has either 'transmit' or levels. Keep one of the two.");
    }
    return !all.has(Level.class);
  }
}
