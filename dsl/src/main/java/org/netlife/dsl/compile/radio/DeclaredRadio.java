package org.netlife.dsl.compile.radio;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.context.Places;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.net.RadioBlock;
import org.netlife.dsl.net.Setting;
import org.netlife.solver.Radio;

/**
 * A radio of the solver's network, with what the checks need to know about it.
 *
 * @param block null for a ready-made radio, and for the empty one of a model that has none
 * @param isKnown false if a slip may have kept some of its settings from being read
 * @param settings those that the model states
 * @param withBase those, and what it keeps of a ready-made radio's
 * @param sensitivity in dBm, from which its levels have their reach; empty if none is in dBm
 * @param longestFrame the most bits that its MAC sends at once; infinite if there is no limit
 * @param doubt a warning about a setting that would explain too short a reach
 */
public record DeclaredRadio(
    RadioVoltages voltages,
    @Nullable RadioBlock block,
    boolean isKnown,
    Settings settings,
    Settings withBase,
    Timing timing,
    Optional<Double> sensitivity,
    double longestFrame,
    Optional<Diagnostic> doubt) {
  public Radio radio() {
    return voltages.asStated().radio();
  }

  /** Whether the cost of a link depends on its length. */
  public boolean needsDistance() {
    return radio().levels().size() > 1 || !radio().slopes().isEmpty();
  }

  /** Whether its reach follows from a sensitivity and a path loss. */
  public boolean inDecibels() {
    return sensitivity.isPresent();
  }

  public String doubtInWords() {
    return doubt.map(warning -> " " + warning.message()).orElse("");
  }

  /** The diagnostic, with a fix that adds a setting to the block if it has one to follow. */
  public Diagnostic adding(Places places, String setting, Diagnostic diagnostic) {
    if (block == null || (block.getSettings().isEmpty() && places.text(block).endsWith("}"))) {
      return diagnostic;
    }
    if (block.getSettings().isEmpty()) {
      return diagnostic.suggesting(
          List.of(places.after(places.of(block))), List.of(" { " + setting + " }"));
    }
    Setting last = block.getSettings().get(block.getSettings().size() - 1);
    return diagnostic.suggesting(
        List.of(places.after(places.of(last))), List.of(places.lineLead(last) + setting));
  }
}
