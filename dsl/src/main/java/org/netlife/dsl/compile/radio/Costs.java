package org.netlife.dsl.compile.radio;

import java.util.Optional;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.units.Dimension;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.net.CostSetting;
import org.netlife.dsl.net.Quantity;
import org.netlife.solver.Cost;

/** Turns the terms of a cost into the solver's, for the radio that pays. */
public final class Costs extends CompileStep {
  private final Charges charges;
  private final boolean timesVary;

  /**
   * With {@code timesVary}, some frame of the model takes another time than its radio's bitrate
   * gives.
   */
  Costs(Context context, Charges charges, boolean timesVary) {
    super(context);
    this.charges = charges;
    this.timesVary = timesVary;
  }

  /** A cost as it was written, whose powers still need a time on air. */
  public record Stated(Cost cost, Optional<Quantity> firstPower) {
    static final Stated FREE = new Stated(Cost.FREE, Optional.empty());

    static Stated of(Quantity written, Quantities.Amount term) {
      if (term.is(Dimension.POWER)) {
        return new Stated(Cost.power(term.value()), Optional.of(written));
      }
      return new Stated(
          term.is(Dimension.PACKET_COST) ? Cost.perPacket(term.value()) : Cost.perBit(term.value()),
          Optional.empty());
    }

    Stated plus(Stated other) {
      return new Stated(cost.plus(other.cost), firstPower.or(other::firstPower));
    }
  }

  public Stated read(CostSetting sum) {
    return sum.getAddends().stream().map(this::read).reduce(read(sum.getCost()), Stated::plus);
  }

  Stated read(Quantity term) {
    return Stated.of(term, charges.read(term));
  }

  Stated factor(Quantity factor, double exponent) {
    return Stated.of(factor, charges.factor(factor, exponent));
  }

  /**
   * Where one bitrate gives every time, a power is a cost for each bit, which the solver finds
   * fastest.
   */
  public Cost paidWith(Stated stated, Timing timing) {
    Cost cost = stated.cost();
    if (stated.firstPower().isEmpty()) {
      return cost;
    }
    if (!timing.isKnown()) {
      reporter.report(
          Code.MISSING_BITRATE,
          stated.firstPower().get(),
          "A power gives the cost of a bit only with the radio's bitrate. Add, for example,"
              + " 'bitrate 250 kbit/s' to the radio.");
      return Cost.perBit(1);
    }
    return timesVary ? cost : atBitrate(cost, timing.bitrate());
  }

  /** With its power as a cost for each bit. */
  static Cost atBitrate(Cost cost, double bitrate) {
    return new Cost(cost.perPacket(), cost.perBit() + cost.power() / bitrate, 0);
  }
}
