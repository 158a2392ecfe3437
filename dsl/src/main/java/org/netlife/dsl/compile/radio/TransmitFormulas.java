package org.netlife.dsl.compile.radio;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.units.PerDistance;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.quantity.UnitRegime;
import org.netlife.dsl.net.Term;
import org.netlife.dsl.net.Transmit;
import org.netlife.solver.Cost;
import org.netlife.solver.Radio;

/** Compiles the formula of {@code transmit}, for a radio with this timing. */
final class TransmitFormulas extends CompileStep {
  private final Quantities quantities;
  private final UnitRegime regime;
  private final Costs costs;
  private final Timing timing;

  TransmitFormulas(
      Context context, Quantities quantities, UnitRegime regime, Costs costs, Timing timing) {
    super(context);
    this.quantities = quantities;
    this.regime = regime;
    this.costs = costs;
    this.timing = timing;
  }

  void addTo(RadioDraft radio, Transmit formula) {
    List<Term> terms = formula.getTerms().stream().filter(term -> !lacksDistance(term)).toList();
    List<Term> fixed = terms.stream().filter(term -> !grows(term)).toList();
    List<Term> growing = terms.stream().filter(TransmitFormulas::grows).toList();
    radio.transmit =
        costs.paidWith(
            fixed.stream()
                .map(term -> costs.read(term.getFactor()))
                .reduce(Costs.Stated.FREE, Costs.Stated::plus),
            timing);
    if (growing.isEmpty()) {
      warnOfSecondTermByBit(fixed);
      return;
    }
    if (growing.size() > 1) {
      reporter.report(
          Code.BAD_FORMULA,
          growing.get(1),
          "A formula has one term with the distance. For two slopes, write 'max(A * distance^2, B *"
              + " distance^4)'.");
    }
    Term first = growing.get(0);
    for (Term slope : first.getSlopes().isEmpty() ? List.of(first) : first.getSlopes()) {
      if (requireDistance(slope)) {
        double exponent = exponent(slope);
        radio.slopes.add(
            new Radio.Slope(
                factor(slope, exponent), Math.min(exponent, PathLossModel.LARGEST_EXPONENT)));
      }
    }
  }

  private static boolean grows(Term term) {
    return term.isByDistance() || !term.getSlopes().isEmpty();
  }

  private boolean requireDistance(Term slope) {
    if (!slope.isByDistance() && !lacksDistance(slope)) {
      reporter.report(
          Code.BAD_FORMULA,
          slope,
          "Each term in 'max' grows with the distance. Add '* distance^2', or its own exponent.");
    }
    return slope.isByDistance();
  }

  /** A unit such as pJ/bit/m^2 shows an amplifier's term, whether the distance follows or not. */
  private boolean lacksDistance(Term term) {
    Optional<PerDistance> unit =
        grows(term)
            ? Optional.empty()
            : PerDistance.of(quantities.resolve(term.getFactor()).unit());
    unit.ifPresent(
        per ->
            reporter.report(
                Code.BAD_FORMULA,
                places.of(term),
                "This term is per m^%s, so it grows with the distance. Add '* %s'."
                    .formatted(per.exponent(), per.distance()),
                List.of(places.text(term) + " * " + per.distance())));
    return unit.isPresent();
  }

  /** The papers write the amplifier's factor in the unit of the fixed term. */
  private void warnOfSecondTermByBit(List<Term> fixed) {
    fixed.stream()
        .filter(
            term ->
                Objects.requireNonNullElse(quantities.resolve(term.getFactor()).unit(), "")
                        .matches("|.*J/bit")
                    && quantities.resolve(term.getFactor()).isKnown())
        .skip(1)
        .findFirst()
        .filter(soundness::isSound)
        .ifPresent(
            term ->
                reporter.report(
                    Code.DOUBTFUL_NUMBER,
                    term,
                    "This second cost for each bit is added to the first. If this is the"
                        + " amplifier's, add '* distance^2' or its own exponent. If it is fixed"
                        + " too, write their sum."));
  }

  private double exponent(Term term) {
    if (term.getExponent() == null) {
      return 1;
    }
    double exponent = quantities.read(term.getExponent());
    if (exponent > PathLossModel.LARGEST_EXPONENT) {
      reporter.report(
          Code.OUT_OF_RANGE,
          term.getExponent(),
          "The path-loss exponent must be at most 10. It is 2 in free space, and rarely above 6.");
    }
    return exponent;
  }

  private Cost factor(Term term, double exponent) {
    if (term.getFactor() == null) {
      regime.noteBare(term);
      return Cost.perBit(1);
    }
    boolean unknown =
        term.getExponent() != null && !quantities.resolve(term.getExponent()).isKnown();
    return unknown
        ? Cost.perBit(1)
        : costs.paidWith(costs.factor(term.getFactor(), exponent), timing);
  }
}
