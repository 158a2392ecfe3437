package org.netlife.dsl.vocabulary;

import java.util.List;
import org.netlife.data.units.Dimension;

/** The roles that a quantity can have, each with the dimensions and the signs that fit it. */
public enum QuantityRole {
  BATTERY("A battery", Sign.POSITIVE, Dimension.ENERGY),
  COST("A cost", Sign.NOT_NEGATIVE, Dimension.COST, Dimension.PACKET_COST, Dimension.POWER),
  ENERGY("The cost of one event", Sign.NOT_NEGATIVE, Dimension.ENERGY),
  RECURRING("What is spent in each period", Sign.NOT_NEGATIVE, Dimension.ENERGY),
  POWER("A power", Sign.NOT_NEGATIVE, Dimension.POWER),
  IDLE("Idle power", Sign.NOT_NEGATIVE, Dimension.POWER),
  LENGTH("A distance", Sign.NOT_NEGATIVE, Dimension.LENGTH),
  COORDINATE("A coordinate", Sign.ANY, Dimension.LENGTH),
  RATE("A rate", Sign.POSITIVE, Dimension.RATE),
  LEAST_RATE("An expected rate", Sign.NOT_NEGATIVE, Dimension.RATE),
  PACKET("What is sent in each period", Sign.POSITIVE, Dimension.SIZE),
  PACKET_SIZE("A packet's size", Sign.POSITIVE, Dimension.SIZE),
  HEADER("A header", Sign.NOT_NEGATIVE, Dimension.SIZE),
  PREAMBLE("A preamble", Sign.POSITIVE, Dimension.SIZE),
  BANDWIDTH("A bandwidth", Sign.POSITIVE, Dimension.FREQUENCY),
  MAC_TIME("A time", Sign.POSITIVE, Dimension.TIME),
  PERIOD("A period", Sign.POSITIVE, Dimension.TIME),
  DURATION("A duration", Sign.POSITIVE, Dimension.TIME),
  LEAST_LIFETIME("An expected lifetime", Sign.NOT_NEGATIVE, Dimension.TIME),
  TIME_LIMIT("A time limit", Sign.NOT_NEGATIVE, Dimension.TIME),
  VOLTAGE("What follows 'at'", Sign.POSITIVE, Dimension.VOLTAGE),
  SUPPLY_VOLTAGE("A voltage", Sign.POSITIVE, Dimension.VOLTAGE),
  SIGNAL("A signal's strength", Sign.ANY, Dimension.SIGNAL),
  LOSS("A path loss", Sign.NOT_NEGATIVE, Dimension.LOSS),
  DELIVERY("Delivery", Sign.POSITIVE, Dimension.FRACTION),
  DUTY("A duty limit", Sign.POSITIVE, Dimension.FRACTION),
  BEACONS("The share of beacons", Sign.NOT_NEGATIVE, Dimension.FRACTION),
  USABLE("The usable share", Sign.POSITIVE, Dimension.FRACTION),
  LEAK("Self-discharge", Sign.NOT_NEGATIVE, Dimension.FRACTION),
  EFFICIENCY("An efficiency", Sign.POSITIVE, Dimension.FRACTION),
  GAP("A gap", Sign.NOT_NEGATIVE, Dimension.FRACTION),
  TOLERANCE("A tolerance", Sign.NOT_NEGATIVE, Dimension.FRACTION),
  EXPONENT("An exponent", Sign.NOT_NEGATIVE),
  PARAMETER("A parameter's value", Sign.ANY, Dimension.values());

  /** The values that make sense. */
  public enum Sign {
    ANY,
    NOT_NEGATIVE,
    POSITIVE
  }

  private final String subject;
  private final Sign sign;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Dimension> dimensions;

  QuantityRole(String subject, Sign sign, Dimension... dimensions) {
    this.subject = subject;
    this.sign = sign;
    this.dimensions = List.of(dimensions);
  }

  /** The start of a sentence about it. */
  public String subject() {
    return subject;
  }

  public Sign sign() {
    return sign;
  }

  /** The usual one first. */
  public List<Dimension> dimensions() {
    return dimensions;
  }

  /** The role of the part before {@code every}. */
  public QuantityRole inEachPeriod() {
    return switch (this) {
      case RATE, LEAST_RATE -> PACKET;
      case IDLE -> RECURRING;
      default -> this;
    };
  }

  public boolean isLength() {
    return dimensions.contains(Dimension.LENGTH);
  }

  /** True where even a model of bare numbers needs the unit. */
  public boolean alwaysHasUnit() {
    return this == TIME_LIMIT
        || this == VOLTAGE
        || this == SUPPLY_VOLTAGE
        || this == BANDWIDTH
        || this == SIGNAL
        || this == LOSS
        || dimensions.contains(Dimension.FRACTION);
  }

  /** The units that people most often mean, the likeliest first. */
  public List<String> likelyUnits() {
    return switch (this) {
      case DURATION, LEAST_LIFETIME -> List.of("days", "years", "h", "s");
      case ENERGY, RECURRING -> List.of("uJ", "mJ", "J");
      case MAC_TIME -> List.of("ms", "s");
      default -> dimensions.isEmpty() ? List.of() : dimensions.get(0).likelyUnits();
    };
  }

  /** The number with each of the likely units. */
  public List<String> withLikelyUnits(String number) {
    return likelyUnits().stream()
        .map(unit -> number + (unit.equals("%") ? "" : " ") + unit)
        .toList();
  }
}
