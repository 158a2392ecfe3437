package org.netlife.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What sending, receiving and waiting cost a node. These are its figures as they were given; {@link
 * LinkCosts} has what follows from them for a session on a link.
 */
public final class Radio {
  /** Rounding in the coordinates must not cut a link whose length is exactly the range. */
  static final double REACH_SLACK = 1 + 1e-9;

  private final @Nullable Cost transmit;
  private final List<Slope> slopes;
  private final boolean growsWithDistance;
  private final List<Level> levels;
  private final Cost receive;
  private final @Nullable Cost miss;
  private final Cost overhear;
  private final double range;
  private final double reach;
  private final Timing timing;
  private final double header;
  private final boolean acknowledged;
  private final double duty;
  private final OptionalDouble hears;
  private final double idle;
  private final BitCosts bitCosts;

  /** The term {@code factor * distance^exponent} of a transmit cost. */
  public record Slope(Cost factor, double exponent) {
    public Slope {
      Objects.requireNonNull(factor);
      Require.nonNegative("the exponent", exponent);
    }

    /** The distance to the exponent. Pricing asks for millions, and few need a logarithm. */
    public double growth(double distance) {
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

  /** A way to send, such as a power or a spreading factor. */
  public static final class Level {
    private final Cost cost;
    private final double reach;
    private final Timing timing;
    private final @Nullable DoubleUnaryOperator reachBySensitivity;

    private Level(
        Cost cost, double reach, Timing timing, @Nullable DoubleUnaryOperator reachBySensitivity) {
      this.cost = Objects.requireNonNull(cost);
      this.reach = reach;
      this.timing = timing;
      this.reachBySensitivity = reachBySensitivity;
    }

    /** The reach may be infinite. */
    public static Level of(Cost cost, double reach) {
      return new Level(cost, Require.limit("a level's reach", reach), Timing.NONE, null);
    }

    public Level withBitrate(double rate) {
      Timing own = new Timing(Require.positive("a level's bitrate", rate), null);
      return new Level(cost, reach, own, reachBySensitivity);
    }

    /** As {@link Builder#timeOnAir}, for this level alone. */
    public Level withTimeOnAir(DoubleUnaryOperator byFrame) {
      Timing own = new Timing(Double.POSITIVE_INFINITY, Objects.requireNonNull(byFrame));
      return new Level(cost, reach, own, reachBySensitivity);
    }

    /** Its reach towards a radio that {@linkplain Builder#hears hears} down to a given signal. */
    public Level withReachBySensitivity(DoubleUnaryOperator bySignal) {
      return new Level(cost, reach, timing, Objects.requireNonNull(bySignal));
    }

    public Cost cost() {
      return cost;
    }

    /** Before the range cuts it. */
    public double reach() {
      return reach;
    }

    /** Before the range cuts it. */
    public double reachTowards(Radio receiver) {
      return reachBySensitivity == null || receiver.hears.isEmpty()
          ? reach
          : Require.limit(
              "a level's reach", reachBySensitivity.applyAsDouble(receiver.hears.getAsDouble()));
    }

    /** Empty if it has that of its radio. */
    public OptionalDouble timeOnAir(double frame) {
      return timing.isGiven() ? OptionalDouble.of(timing.of(frame)) : OptionalDouble.empty();
    }

    Timing timing() {
      return timing;
    }
  }

  private Radio(Builder builder) {
    transmit = builder.transmit;
    slopes = List.copyOf(builder.slopes);
    growsWithDistance = slopes.stream().anyMatch(slope -> slope.exponent > 0);
    levels = List.copyOf(builder.levels);
    receive = builder.receive;
    miss = builder.miss;
    overhear = builder.overhear;
    range = builder.range;
    timing = new Timing(builder.bitrate, builder.timeOnAir);
    header = builder.header;
    acknowledged = builder.acknowledged;
    duty = builder.duty;
    hears = builder.hears;
    idle = builder.idle;
    reach = Math.min(range, levels.stream().mapToDouble(Level::reach).max().orElse(range));
    bitCosts = new BitCosts(this);
    RadioTraits.requireTimes(this);
  }

  /** Starts with no transmit cost, free reception, no idle power, and no limits. */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether there is a formula or a level from which a link's cost follows. */
  public boolean hasTransmitCost() {
    return transmit != null || !levels.isEmpty();
  }

  /**
   * Energy to send one more bit this far, with nothing for the packet, its header or repeats:
   * infinite out of {@link #reach()}, or with no transmit cost.
   */
  public double transmitCost(double distance) {
    return bitCosts.at(distance);
  }

  /** Energy to receive one more bit, with nothing for the packet, its header or repeats. */
  public double receiveCost() {
    return receive.byTheBit(bitrate());
  }

  /** The part of the formula that does not grow with distance. Empty if there is no formula. */
  public Optional<Cost> transmit() {
    return Optional.ofNullable(transmit);
  }

  /** The largest is added to {@link #transmit()}. None is free. */
  public List<Slope> slopes() {
    return slopes;
  }

  /** Whether a slope has an exponent above 0. */
  public boolean growsWithDistance() {
    return growsWithDistance;
  }

  public List<Level> levels() {
    return levels;
  }

  public Cost receive() {
    return receive;
  }

  /** Empty if an attempt that does not arrive costs as much as one that does. */
  public Optional<Cost> miss() {
    return Optional.ofNullable(miss);
  }

  public Cost overhear() {
    return overhear;
  }

  /** Infinite if there is none. */
  public double range() {
    return range;
  }

  /** The longest link, by the range and the levels together. Infinite if neither limits it. */
  public double reach() {
    return reach;
  }

  /** The same, towards a radio that may {@linkplain Builder#hears hear} more or less. */
  public double reachTowards(Radio receiver) {
    return receiver.hears.isEmpty()
        ? reach
        : Math.min(
            range,
            levels.stream().mapToDouble(level -> level.reachTowards(receiver)).max().orElse(range));
  }

  /** The most that a node sends plus receives in unit time. Infinite if there is no limit. */
  public double bitrate() {
    return timing.bitrate();
  }

  /** Whether it or a level says how long a frame takes, and not only its {@link #bitrate()}. */
  public boolean statesTimeOnAir() {
    return timing.byFrame() != null || levels.stream().anyMatch(level -> level.timing.isGiven());
  }

  /**
   * Of a frame of so many bits, at a level that has no time of its own. It is 0 with no bitrate,
   * and infinite if the frame is too long.
   */
  public double timeOnAir(double frame) {
    return timing.of(frame);
  }

  /**
   * All of the node's time, in the unit in which its airtime is counted: its bitrate, or else 1 if
   * it {@linkplain #statesTimeOnAir() states a time on air}. Infinite if there is no limit.
   */
  public double airtimeLimit() {
    return Double.isInfinite(bitrate()) && statesTimeOnAir() ? 1 : bitrate();
  }

  /** In bits. */
  public double header() {
    return header;
  }

  public boolean isAcknowledged() {
    return acknowledged;
  }

  /** The largest share of its time that it may spend sending. Infinite if there is no limit. */
  public double duty() {
    return duty;
  }

  public OptionalDouble hears() {
    return hears;
  }

  /** Power drawn for as long as the plan runs. */
  public double idlePower() {
    return idle;
  }

  Timing timing() {
    return timing;
  }

  /** Collects a radio's figures. A plain number for a cost is that of one bit. */
  public static final class Builder {
    private static final String FORMULA_OR_LEVELS = "a radio has a formula or levels, not both";

    private @Nullable Cost transmit;
    private final List<Slope> slopes = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();
    private Cost receive = Cost.FREE;
    private @Nullable Cost miss;
    private Cost overhear = Cost.FREE;
    private double range = Double.POSITIVE_INFINITY;
    private double bitrate = Double.POSITIVE_INFINITY;
    private @Nullable DoubleUnaryOperator timeOnAir;
    private double header;
    private boolean acknowledged;
    private double duty = Double.POSITIVE_INFINITY;
    private OptionalDouble hears = OptionalDouble.empty();
    private double idle;

    private Builder() {}

    /** One bit costs {@code fixed + factor * distance^exponent}. */
    public Builder transmit(double fixed, double factor, double exponent) {
      transmit(Cost.perBit(Require.nonNegative("the fixed cost", fixed)));
      slopes.clear();
      return slope(Cost.perBit(Require.nonNegative("the distance factor", factor)), exponent);
    }

    /** The part of the formula that does not grow with distance. */
    public Builder transmit(Cost fixed) {
      Require.that(levels.isEmpty(), FORMULA_OR_LEVELS);
      transmit = Objects.requireNonNull(fixed);
      return this;
    }

    /** Adds {@code factor * distance^exponent} to the formula. Of several, the largest counts. */
    public Builder slope(Cost factor, double exponent) {
      Slope slope = new Slope(factor, exponent);
      if (!factor.equals(Cost.FREE)) {
        slopes.add(slope);
      }
      return transmit(transmit == null ? Cost.FREE : transmit);
    }

    /** Adds a power level. A link takes the cheapest level that reaches. */
    public Builder level(double cost, double reach) {
      Cost perBit = Cost.perBit(Require.nonNegative("a level's cost", cost));
      return level(Level.of(perBit, Require.nonNegative("a level's reach", reach)));
    }

    /** Of equally cheap levels a link takes that of the shortest reach, and then the fastest. */
    public Builder level(Level level) {
      Require.that(transmit == null, FORMULA_OR_LEVELS);
      levels.add(Objects.requireNonNull(level));
      return this;
    }

    public Builder receive(double cost) {
      return receive(Cost.perBit(Require.nonNegative("the receive cost", cost)));
    }

    public Builder receive(Cost cost) {
      receive = Objects.requireNonNull(cost);
      return this;
    }

    /** For an attempt of an acknowledged sender that does not arrive. */
    public Builder miss(Cost cost) {
      miss = Objects.requireNonNull(cost);
      return this;
    }

    /** For an attempt that is meant for another node. */
    public Builder overhear(Cost cost) {
      overhear = Objects.requireNonNull(cost);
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

    /** The time of a frame, by its bits: infinite for one that is too long to send. */
    public Builder timeOnAir(DoubleUnaryOperator byFrame) {
      timeOnAir = Objects.requireNonNull(byFrame);
      return this;
    }

    /** Bits that are added to every packet that it sends. */
    public Builder header(double bits) {
      header = Require.nonNegative("the header", bits);
      return this;
    }

    /** It repeats a packet until an acknowledgement comes back over the reverse link. */
    public Builder acknowledged() {
      acknowledged = true;
      return this;
    }

    /** The largest share of its time that it may spend sending, all attempts counted. */
    public Builder duty(double share) {
      duty = Require.share("the duty limit", share);
      return this;
    }

    /** The weakest signal that it receives: see {@link Level#withReachBySensitivity}. */
    public Builder hears(double signal) {
      hears = OptionalDouble.of(Require.finite("the weakest signal", signal));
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
