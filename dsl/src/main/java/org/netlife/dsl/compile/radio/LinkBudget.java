package org.netlife.dsl.compile.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.netlife.data.Site;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.text.Spelling;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.quantity.ResolvedQuantity;
import org.netlife.dsl.net.Hears;
import org.netlife.dsl.net.LevelByStrength;
import org.netlife.dsl.net.PathLoss;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.Sensitivity;
import org.netlife.dsl.vocabulary.Vocabulary;
import org.netlife.solver.Cost;

/** Gives the power levels in dBm their reach, from a radio's sensitivity and path loss. */
final class LinkBudget extends CompileStep {
  private static final double MOST_DECIBELS = 300;
  private static final double LEAST_EXPONENT = 1;

  /** For a radio that lacks one, which has been reported. */
  private static final PathLossModel STAND_IN_LOSS = new PathLossModel(40, 1, 3);

  private final Quantities quantities;
  private final boolean whole;
  private Optional<Double> sensitivity = Optional.empty();
  private Optional<PathLossModel> loss = Optional.empty();
  private boolean used;
  private boolean lossIsUsed;

  /** Unless the radio is {@code whole}, no setting is missed. */
  LinkBudget(Context context, Quantities quantities, boolean whole) {
    super(context);
    this.quantities = quantities;
    this.whole = whole;
  }

  /**
   * With no sensitivity stated, the MAC's {@code usual} one serves, or else what the radio hears.
   */
  void read(Settings settings, Optional<Double> usual) {
    sensitivity =
        settings
            .get(Sensitivity.class)
            .map(stated -> decibels(stated.getStrength()))
            .or(() -> usual)
            .or(() -> settings.get(Hears.class).map(stated -> decibels(stated.getStrength())));
    loss = settings.get(PathLoss.class).map(this::model);
  }

  PowerLevel level(Cost cost, LevelByStrength level) {
    requireBothParts(level);
    used = true;
    PathLossModel model = loss.orElse(STAND_IN_LOSS);
    double strength = decibels(level.getStrength());
    DoubleUnaryOperator reach = signal -> Math.min(Site.FARTHEST, model.reach(strength, signal));
    return new PowerLevel(
        cost,
        reach.applyAsDouble(sensitivity.orElse(0.0)),
        Optional.of(reach),
        Double.POSITIVE_INFINITY,
        Optional.empty());
  }

  /** The share of a reach that is left with so many dB less to spend. Empty with no path loss. */
  Optional<Double> reachLeft(double decibels) {
    lossIsUsed = true;
    return loss.map(model -> model.reachLeft(decibels));
  }

  Optional<Double> sensitivityInUse() {
    return sensitivity.filter(any -> used);
  }

  /** Said once, at the first level. */
  private void requireBothParts(LevelByStrength level) {
    if (whole && !used && (sensitivity.isEmpty() || loss.isEmpty())) {
      List<String> missing = new ArrayList<>();
      if (sensitivity.isEmpty()) {
        missing.add("'sensitivity -95 dBm'");
      }
      if (loss.isEmpty()) {
        missing.add("'pathloss 40 dB at 1 m exponent 3'");
      }
      reporter.report(
          Code.MISSING_LINK_BUDGET,
          places.ofKeyword(level),
          "A level in dBm has a reach only with a sensitivity and a path loss. Add, for example, %s."
              .formatted(Words.some(missing)));
    }
  }

  /** A receiver that needs more than 1 mW hears nothing. */
  Optional<Diagnostic> doubt(Settings own) {
    return Stream.concat(
            own.get(Sensitivity.class).filter(any -> used).map(Sensitivity::getStrength).stream(),
            own.get(Hears.class).map(Hears::getStrength).stream())
        .filter(
            stated ->
                soundness.isSound(stated)
                    && quantities.resolve(stated).isKnown()
                    && decibels(stated) > 0)
        .map(stated -> missingMinus(quantities.resolve(stated)))
        .findFirst();
  }

  /** A setting that changed nothing would mislead. */
  void requireUse(Settings own) {
    if (used || !whole) {
      return;
    }
    String cause = "This gives the reach of levels in dBm, and the radio has none. ";
    own.get(PathLoss.class)
        .filter(any -> !lossIsUsed)
        .ifPresent(
            stated ->
                reporter.report(
                    Code.MISPLACED_SETTING, stated, cause + "To limit its links, write 'range'."));
    own.get(Sensitivity.class)
        .ifPresent(
            stated ->
                reporter.report(
                    new Diagnostic(
                            Code.MISPLACED_SETTING,
                            places.of(stated),
                            cause
                                + "For the weakest signal that it receives itself, write 'hears'."
                                + " To limit its links, write 'range'.")
                        .suggesting(
                            List.of(places.ofKeyword(stated)),
                            own.has(Hears.class) ? List.of() : List.of("hears"))));
  }

  private Diagnostic missingMinus(ResolvedQuantity stated) {
    String negative = "-" + stated.digits().replace("+", "") + " dBm";
    Span span = places.of(stated.written());
    return new Diagnostic(
            Code.DOUBTFUL_NUMBER,
            span,
            "The sensitivity on line %s is above 0 dBm, so the radio hears almost nothing.%s"
                .formatted(span.line(), Spelling.didYouMean(negative)))
        .suggesting(stated.namesParameter() ? List.of() : List.of(negative));
  }

  private PathLossModel model(PathLoss stated) {
    double reference = stated.getReference() == null ? 1 : quantities.read(stated.getReference());
    if (reference == 0) {
      reporter.report(
          Code.OUT_OF_RANGE, stated.getReference(), "The reference distance must be more than 0.");
    }
    double exponent = quantities.read(stated.getExponent());
    if (exponent < LEAST_EXPONENT || exponent > PathLossModel.LARGEST_EXPONENT) {
      reporter.report(
          Code.OUT_OF_RANGE,
          stated.getExponent(),
          "The path-loss exponent must be from 1 to 10. It is 2 in free space, and rarely above"
              + " 6.");
    }
    return new PathLossModel(
        decibels(stated.getLoss()), reference, Math.max(LEAST_EXPONENT, exponent));
  }

  double decibels(Quantity quantity) {
    double value = quantities.read(quantity);
    if (Math.abs(value) > MOST_DECIBELS) {
      reporter.report(
          Code.OUT_OF_RANGE,
          quantity,
          Vocabulary.roleOf(quantity).subject() + " must be within 300 dB of 0.");
      return 0;
    }
    return value;
  }
}
