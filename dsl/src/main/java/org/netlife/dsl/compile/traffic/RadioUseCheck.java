package org.netlife.dsl.compile.traffic;

import static org.netlife.dsl.net.NetPackage.Literals.RADIO_BLOCK__BASE;
import static org.netlife.dsl.net.NetPackage.Literals.RADIO_CHOICE__RADIO;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Span;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.dsl.compile.radio.Radios;
import org.netlife.dsl.net.Acknowledged;
import org.netlife.dsl.net.Bitrate;
import org.netlife.dsl.net.Duty;
import org.netlife.dsl.net.Header;
import org.netlife.dsl.net.Idle;
import org.netlife.dsl.net.Level;
import org.netlife.dsl.net.Mac;
import org.netlife.dsl.net.Overhear;
import org.netlife.dsl.net.RadioBlock;
import org.netlife.dsl.net.RadioSetting;
import org.netlife.dsl.net.Range;
import org.netlife.dsl.net.Receive;
import org.netlife.dsl.net.Sleepy;
import org.netlife.dsl.net.Tsch;
import org.netlife.solver.Cost;
import org.netlife.solver.Radio;

/** Warns of radios that no node has, and of settings that a node loses with its choice of radio. */
public final class RadioUseCheck extends CompileStep {
  /** Those that change what a node's own packets cost, or how many it may send. */
  private static final List<Loss> OF_SENDERS =
      List.of(
          new Loss(Header.class, "header", "send no header"),
          new Loss(Acknowledged.class, "acknowledged", "wait for no acknowledgement"),
          new Loss(Duty.class, "duty", "may send all the time"),
          new Loss(Mac.class, "mac", "pay nothing for that protocol"),
          new Loss(Sleepy.class, "sleepy", "may forward"));

  private final Radios radios;
  private final boolean impliedLinks;
  private final RadioUsers users;

  /** A setting that the default radio has and another lacks, and what its nodes then do. */
  private record Loss(Class<? extends RadioSetting> setting, String keyword, String effect) {}

  public RadioUseCheck(Context context, Radios radios, RadioUsers users, boolean impliedLinks) {
    super(context);
    this.radios = radios;
    this.users = users;
    this.impliedLinks = impliedLinks;
  }

  public void warnOfUnusedAndLost() {
    Set<DeclaredRadio> seen = new HashSet<>(List.of(radios.unnamed()));
    for (DeclaredRadio radio : radios.declared()) {
      RadioBlock block = Objects.requireNonNull(radio.block());
      if (block.getName() != null && !users.serves(radio, any -> true)) {
        reporter.report(
            Code.INEFFECTIVE_SETTING,
            places.heading(block),
            "No node has this radio. Give it to some with 'using %s', or drop its name to make it every node's."
                .formatted(places.text(places.ofName(block))));
      } else if (seen.add(radio)) {
        warnOfLoss(radio, places.heading(block), block.getName());
      }
      warnOfLostLevels(radio, block);
    }
    users.radios().forEach(this::warnIfTschReachesAnywhere);
    radios
        .choices()
        .forEach(
            (using, radio) -> {
              if (seen.add(radio)) {
                warnOfLoss(
                    radio, places.of(using), places.text(places.of(using, RADIO_CHOICE__RADIO)));
              }
            });
  }

  /** Only where the loss can change the result. */
  private void warnOfLoss(DeclaredRadio radio, Span span, String name) {
    Radio usual = radios.unnamed().radio();
    Radio own = radio.radio();
    List<Loss> lost = new ArrayList<>();
    if (usual.idlePower() > 0
        && own.idlePower() == 0
        && users.serves(radio, node -> !node.isMains())) {
      lost.add(new Loss(Idle.class, "idle", "draw no idle power"));
    }
    if (!usual.receive().equals(Cost.FREE)
        && own.receive().equals(Cost.FREE)
        && users.serves(radio, node -> !node.isMains() && users.mayReceive(node))) {
      lost.add(new Loss(Receive.class, "receive", "receive for free"));
    }
    if (Double.isFinite(usual.reach())
        && reachesAnywhere(radio)
        && radios.unnamed().settings().has(Range.class)) {
      lost.add(new Loss(Range.class, "range", "reach any distance"));
    }
    // A relay sends and receives each bit. On mains, no bitrate is how a wire is written.
    if (2 * users.traffic() > usual.bitrate()
        && Double.isInfinite(own.airtimeLimit())
        && users.serves(radio, node -> !node.isMains())) {
      lost.add(new Loss(Bitrate.class, "bitrate", "carry any rate"));
    }
    if (radios.unnamed().settings().has(Overhear.class)
        && own.overhear().equals(Cost.FREE)
        && users.serves(radio, node -> !node.isMains())) {
      lost.add(new Loss(Overhear.class, "overhear", "overhear for free"));
    }
    // A MAC of its own makes it another kind of radio, which lacks nothing.
    if (!radio.withBase().has(Mac.class)
        && users.serves(radio, node -> !node.isMains() && users.maySend(node))) {
      OF_SENDERS.stream()
          .filter(loss -> radios.unnamed().settings().has(loss.setting()))
          .forEach(lost::add);
    }
    lost.removeIf(loss -> radio.withBase().has(loss.setting()));
    lost.forEach(loss -> warnOfLoss(radio, span, name, loss));
  }

  private void warnOfLoss(DeclaredRadio radio, Span span, String name, Loss loss) {
    RadioBlock usual = Objects.requireNonNull(radios.unnamed().block());
    Optional<? extends RadioSetting> stated = radios.unnamed().settings().get(loss.setting());
    Diagnostic warning =
        new Diagnostic(
            Code.LOST_SETTING,
            span,
            ("%s has no '%s', where the default radio on line %s has. A radio inherits nothing, so"
                    + " its nodes %s. State it %s.")
                .formatted(
                    name,
                    loss.keyword(),
                    places.line(usual),
                    loss.effect(),
                    radio.block() == null
                        ? "in a 'radio NAME using %s { ... }' for them".formatted(name)
                        : "here too"));
    reporter.report(
        stated.map(setting -> radio.adding(places, places.text(setting), warning)).orElse(warning));
  }

  /** A chip's reach comes with its levels, and goes with them. */
  private void warnOfLostLevels(DeclaredRadio radio, RadioBlock block) {
    boolean chip =
        block.getBase() != null && Settings.of(block.getBase().getSettings()).has(Level.class);
    if (chip && reachesAnywhere(radio)) {
      reporter.report(
          Code.LOST_SETTING,
          places.of(block, RADIO_BLOCK__BASE),
          "'transmit' takes the place of the levels of %s, and their reach goes with them. This radio reaches any distance, so state a 'range'."
              .formatted(places.referredName(block, RADIO_BLOCK__BASE)));
    }
  }

  /** Every mote would be the root's neighbour, and no mesh would be left. */
  private void warnIfTschReachesAnywhere(DeclaredRadio radio) {
    if (radio.withBase().has(Tsch.class)
        && reachesAnywhere(radio)
        && !radios.unnamed().settings().has(Range.class)) {
      reporter.report(
          radio.adding(
              places,
              "range 30 m",
              new Diagnostic(
                  Code.LOST_SETTING,
                  radios.placeOf(radio),
                  "This radio reaches any distance, so every mote sends straight to its sink. State"
                      + " a 'range', or the links.")));
    }
  }

  private boolean reachesAnywhere(DeclaredRadio radio) {
    return impliedLinks
        && Double.isInfinite(radio.radio().reach())
        && users.serves(radio, users::maySend);
  }
}
