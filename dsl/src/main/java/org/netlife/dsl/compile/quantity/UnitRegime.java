package org.netlife.dsl.compile.quantity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Span;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Soundness.Block;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.SessionStatement;
import org.netlife.dsl.net.Term;
import org.netlife.dsl.vocabulary.QuantityRole;

/** A model has units throughout, or bare numbers throughout. Which is known only at its end. */
public final class UnitRegime extends CompileStep {
  private final Map<ResolvedQuantity, QuantityRole> bare = new LinkedHashMap<>();
  private final List<Term> bareTerms = new ArrayList<>();
  private final List<SessionStatement> withoutRate = new ArrayList<>();
  private final List<Quantity> timesWithUnits = new ArrayList<>();
  private final List<Function<String, Diagnostic>> bareFiles = new ArrayList<>();
  private @Nullable EObject firstWithUnit;

  public UnitRegime(Context context) {
    super(context);
  }

  void note(ResolvedQuantity quantity, QuantityRole role) {
    if (role.isLength() || role.alwaysHasUnit() || role == QuantityRole.EXPONENT) {
      return;
    }
    if (quantity.unit() == null) {
      bare.put(quantity, role);
    } else if (role == QuantityRole.DURATION || role == QuantityRole.LEAST_LIFETIME) {
      timesWithUnits.add(quantity.written());
    } else if (firstWithUnit == null && soundness.isIntact(quantity.written())) {
      firstWithUnit = quantity.written();
    }
  }

  /** A use of a ready-made radio, or a data file whose batteries have a unit. */
  public void noteWithUnits(EObject source) {
    if (firstWithUnit == null) {
      firstWithUnit = source;
    }
  }

  /**
   * A data file whose batteries have no unit. Its error is made from the reason for needing one.
   */
  public void noteBare(Function<String, Diagnostic> error) {
    bareFiles.add(error);
  }

  /** A distance term whose factor is left out, and so is a bare 1. */
  public void noteBare(Term term) {
    bareTerms.add(term);
  }

  public void noteWithoutRate(SessionStatement session) {
    withoutRate.add(session);
  }

  public boolean hasUnits() {
    return firstWithUnit != null;
  }

  /** The sessions in {@code freeRates} need no rate. */
  public void requireNoMixing(Set<SessionStatement> freeRates) {
    withoutRate.removeIf(
        session -> freeRates.contains(session) || soundness.hasLostFrom(Block.TOP));
    if (firstWithUnit == null) {
      if ((!bare.isEmpty() || !bareTerms.isEmpty()) && !reporter.hasErrors()) {
        timesWithUnits.forEach(this::warnOfTime);
      }
      return;
    }
    String reason =
        "since the model uses units ('%s' on line %s)"
            .formatted(
                places.text(firstWithUnit).replaceFirst(" ?\\{.*", ""), places.line(firstWithUnit));
    bareFiles.forEach(error -> reporter.report(error.apply(reason)));
    bare.forEach(
        (quantity, role) ->
            reportBare(
                quantity.placeOfNumber(places),
                role.subject() + " needs a unit, " + reason,
                role.withLikelyUnits(quantity.digits())));
    for (Term term : bareTerms) {
      reportBare(
          places.of(term),
          "This term needs a factor with a unit, " + reason,
          List.of("10 pJ/bit * " + places.text(term)));
    }
    for (SessionStatement session : withoutRate) {
      reporter.report(
          Code.MISSING_RATE,
          places.ofName(session),
          "Session %s needs a rate, %s. Add, for example, 'rate 32 B every 10 s'."
              .formatted(session.getName(), reason));
    }
  }

  private void reportBare(Span span, String cause, List<String> better) {
    reporter.report(
        Code.MISSING_UNIT, span, cause + ". Write, for example, '" + better.get(0) + "'.", better);
  }

  private void warnOfTime(Quantity time) {
    reporter.report(
        Code.TIME_IN_BARE_MODEL,
        time,
        "This time has a unit, but the energies and rates have none. They are taken as joules and"
            + " bit/s. Give them units, or drop this one.");
  }
}
