package org.netlife.dsl.compile.traffic;

import java.util.List;
import java.util.Optional;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.dsl.net.Hears;
import org.netlife.dsl.net.Idle;
import org.netlife.dsl.net.Lora;
import org.netlife.dsl.net.Miss;
import org.netlife.dsl.net.Sensitivity;
import org.netlife.solver.Radio;

/** Warns where what a radio says about receiving does not count as its author would expect. */
public final class ReceiverCheck extends CompileStep {
  /** In dB. A LoRa gateway hears about 5.5 dB more than an end device does. */
  private static final double MOST_GATEWAY_GAIN = 7;

  /** The share of a node's time below which counting it twice changes nothing that matters. */
  private static final double NOTABLE_AIRTIME = 0.01;

  private final Quantities quantities;
  private final RadioUsers users;
  private final List<DeclaredRadio> senders;

  public ReceiverCheck(Context context, Quantities quantities, RadioUsers users) {
    super(context);
    this.quantities = quantities;
    this.users = users;
    senders = users.radios().stream().filter(radio -> users.serves(radio, users::maySend)).toList();
  }

  public void warn() {
    for (DeclaredRadio radio : users.radios()) {
      Settings own = radio.settings();
      if (users.serves(radio, users::mayReceive) && !radio.withBase().has(Hears.class)) {
        own.get(Sensitivity.class).ifPresent(stated -> warnOfUnheededSensitivity(radio, stated));
      }
      own.get(Hears.class).ifPresent(this::warnOfHearing);
      own.get(Miss.class).ifPresent(this::warnIfNoneIsAcknowledged);
      own.get(Idle.class).ifPresent(stated -> warnIfCountedTwice(radio, stated));
    }
  }

  private void warnOfUnheededSensitivity(DeclaredRadio radio, Sensitivity stated) {
    String hears = "hears " + places.text(stated.getStrength());
    senders.stream()
        .flatMap(sender -> sender.sensitivity().stream())
        .filter(other -> !radio.sensitivity().equals(Optional.of(other)))
        .findFirst()
        .ifPresent(
            other ->
                reporter.report(
                    radio.adding(
                        places,
                        hears,
                        new Diagnostic(
                            Code.INEFFECTIVE_SETTING,
                            places.of(stated),
                            "This gives the reach of this radio's own levels. Links towards it take the sender's sensitivity, which is %s dBm. If this radio receives down to it, add '%s'."
                                .formatted(Words.number(other), hears)))));
  }

  private void warnOfHearing(Hears stated) {
    if (senders.stream().noneMatch(DeclaredRadio::inDecibels)) {
      reporter.report(
          Code.INEFFECTIVE_SETTING,
          stated,
          "This has no effect: it gives the reach of levels in dBm, and no sender has one.");
    }
    double weakest = quantities.read(stated.getStrength());
    senders.stream()
        .filter(
            sender ->
                sender.withBase().has(Lora.class) && !sender.settings().has(Sensitivity.class))
        .flatMap(sender -> sender.sensitivity().stream())
        .filter(usual -> weakest < usual - MOST_GATEWAY_GAIN)
        .findFirst()
        .ifPresent(
            usual ->
                reporter.report(
                    Code.DOUBTFUL_NUMBER,
                    stated.getStrength(),
                    "This is taken at the sender's highest spreading factor, where an end device hears only down to %s dBm. State the figure for that spreading factor."
                        .formatted(Words.number(usual))));
  }

  private void warnIfNoneIsAcknowledged(Miss stated) {
    if (senders.stream().noneMatch(sender -> sender.radio().isAcknowledged())) {
      reporter.report(
          Code.INEFFECTIVE_SETTING,
          stated,
          "This has no effect: a receiver pays for missed attempts only if the sender is"
              + " 'acknowledged', and none is.");
    }
  }

  /**
   * A radio that listens all the time does not draw its idle power and its receive power at once.
   */
  private void warnIfCountedTwice(DeclaredRadio declared, Idle stated) {
    Radio radio = declared.radio();
    double receiving = radio.receive().power() + radio.receive().perBit() * radio.bitrate();
    if (receiving > 0
        && 2 * radio.idlePower() >= receiving
        && 2 * users.traffic() > NOTABLE_AIRTIME * radio.bitrate()
        && users.serves(declared, node -> !node.isMains() && users.mayReceive(node))) {
      QuantityFormat figures =
          new QuantityFormat(quantities.resolve(stated.getPower()).unit() != null);
      reporter.report(
          Code.DOUBTFUL_NUMBER,
          stated,
          "Idle power is drawn during traffic too, so a node that receives is charged %s. If the radio draws only %s then, take the idle power off the costs: 'receive' and 'transmit' state what traffic adds."
              .formatted(figures.power(radio.idlePower() + receiving), figures.power(receiving)));
    }
  }
}
