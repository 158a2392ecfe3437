package org.netlife.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What sending, receiving and waiting cost a node. */
public final class Radio {
  /** Rounding in the coordinates must not cut a link whose length is exactly the range. */
  private static final double REACH_SLACK = 1 + 1e-9;

  private final @Nullable Formula formula;
  private final List<Level> levels;
  private final double receive;
  private final double reach;
  private final double bitrate;
  private final double idle;

  private record Formula(double fixed, double factor, double exponent) {
    double cost(double distance) {
      return factor == 0 ? fixed : fixed + factor * power(distance);
    }

    /** Pricing asks for millions of costs, and the usual exponents need no logarithm. */
    private double power(double distance) {
      double square = distance * distance;
      if (exponent == 4) {
        return square * square;
      }
      if (exponent == 3) {
        return square * distance;
      }
      return exponent == 2 ? square : Math.pow(distance, exponent);
    }
  }

  private record Level(double cost, double reach) {}

  private Radio(Builder builder) {
    formula = builder.formula;
    levels = List.copyOf(builder.levels);
    receive = builder.receive;
    bitrate = builder.bitrate;
    idle = builder.idle;
    double farthest = levels.stream().mapToDouble(Level::reach).max().orElse(builder.range);
    reach = Math.min(builder.range, farthest);
  }

  /** Starts with no transmit cost, free reception, no idle power, and no limits. */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether there is a formula or a level from which a link's cost follows. */
  public boolean hasTransmitCost() {
    return formula != null || !levels.isEmpty();
  }

  /** Energy to send one bit this far: infinite out of reach, or with no transmit cost. */
  public double transmitCost(double distance) {
    if (distance > reach * REACH_SLACK) {
      return Double.POSITIVE_INFINITY;
    }
    if (formula != null) {
      return formula.cost(distance);
    }
    double cheapest = Double.POSITIVE_INFINITY;
    for (Level level : levels) {
      if (distance <= level.reach * REACH_SLACK) {
        cheapest = Math.min(cheapest, level.cost);
      }
    }
    return cheapest;
  }

  /** Energy to receive one bit. */
  public double receiveCost() {
    return receive;
  }

  /** The longest link, by the range and the levels together. Infinite if neither limits it. */
  public double reach() {
    return reach;
  }

  /** The most that a node sends plus receives in unit time. Infinite if there is no limit. */
  public double bitrate() {
    return bitrate;
  }

  /** Power drawn for as long as the plan runs. */
  public double idlePower() {
    return idle;
  }

  /** Collects a radio's figures. */
  public static final class Builder {
    private static final String FORMULA_OR_LEVELS = "a radio has a formula or levels, not both";

    private @Nullable Formula formula;
    private final List<Level> levels = new ArrayList<>();
    private double receive;
    private double range = Double.POSITIVE_INFINITY;
    private double bitrate = Double.POSITIVE_INFINITY;
    private double idle;

    private Builder() {}

    /** One bit costs {@code fixed + factor * distance^exponent}. */
    public Builder transmit(double fixed, double factor, double exponent) {
      Require.that(levels.isEmpty(), FORMULA_OR_LEVELS);
      formula =
          new Formula(
              Require.nonNegative("the fixed cost", fixed),
              Require.nonNegative("the distance factor", factor),
              Require.nonNegative("the exponent", exponent));
      return this;
    }

    /** Adds a power level. A link takes the cheapest level that reaches. */
    public Builder level(double cost, double reach) {
      Require.that(formula == null, FORMULA_OR_LEVELS);
      levels.add(
          new Level(
              Require.nonNegative("a level's cost", cost),
              Require.nonNegative("a level's reach", reach)));
      return this;
    }

    public Builder receive(double cost) {
      receive = Require.nonNegative("the receive cost", cost);
      return this;
    }

    public Builder range(double distance) {
      range = Require.nonNegative("the range", distance);
      return this;
    }

    public Builder bitrate(double rate) {
      bitrate = Require.positive("the bitrate", rate);
      return this;
    }

    public Builder idle(double power) {
      idle = Require.nonNegative("the idle power", power);
      return this;
    }

    public Radio build() {
      return new Radio(this);
    }
  }
}
