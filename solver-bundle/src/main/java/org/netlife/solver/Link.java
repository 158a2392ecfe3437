package org.netlife.solver;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A one-way link. */
public final class Link {
  private final Node from;
  private final Node to;
  private final double cost;
  private final double delivery;
  private final @Nullable Cost transmit;
  private final @Nullable Cost receive;

  private Link(Builder builder, double cost) {
    from = builder.from;
    to = builder.to;
    this.cost = cost;
    delivery = builder.delivery;
    transmit = builder.transmit;
    receive = builder.receive;
  }

  /** {@code cost} is the sender's energy for each bit that arrives, repeats included. */
  public static Link of(Node from, Node to, double cost) {
    return between(from, to)
        .transmit(Cost.perBit(Require.nonNegative("a link's cost", cost)))
        .build();
  }

  /** Starts with a link that loses nothing, and whose costs are those of the two radios. */
  public static Builder between(Node from, Node to) {
    return new Builder(from, to);
  }

  public Node from() {
    return from;
  }

  public Node to() {
    return to;
  }

  /**
   * The sender's energy for each bit that arrives. In a {@link Result} that is all of it, for the
   * session that takes the link. Before, it is only the part that goes by the bit.
   */
  public double cost() {
    return cost;
  }

  /** The share of the attempts that arrive. */
  public double delivery() {
    return delivery;
  }

  /** Of one attempt. Empty if the sender's radio gives it. */
  public Optional<Cost> transmit() {
    return Optional.ofNullable(transmit);
  }

  /** Empty if the receiver's radio gives it. */
  public Optional<Cost> receive() {
    return Optional.ofNullable(receive);
  }

  /** It is 0 unless both ends have a position. */
  public double length() {
    return length(from, to);
  }

  @Override
  public String toString() {
    return from + " -> " + to;
  }

  boolean isByTheBit() {
    return receive == null && (transmit == null || transmit.isByTheBit());
  }

  boolean needsPacketSize() {
    return (transmit != null && transmit.perPacket() > 0)
        || (receive != null && receive.perPacket() > 0);
  }

  private static double length(Node from, Node to) {
    return from.position().flatMap(at -> to.position().map(at::distanceTo)).orElse(0.0);
  }

  /** Collects what a link has of its own. */
  public static final class Builder {
    private final Node from;
    private final Node to;
    private double delivery = 1;
    private @Nullable Cost transmit;
    private @Nullable Cost receive;

    private Builder(Node from, Node to) {
      if (from.equals(Objects.requireNonNull(to))) {
        throw new IllegalArgumentException(from + " is linked to itself");
      }
      this.from = from;
      this.to = to;
    }

    public Builder delivery(double share) {
      delivery = Require.share("a link's delivery", share);
      return this;
    }

    /** The sender's cost for one attempt. */
    public Builder transmit(Cost cost) {
      transmit = Objects.requireNonNull(cost);
      return this;
    }

    public Builder receive(Cost cost) {
      receive = Objects.requireNonNull(cost);
      return this;
    }

    /** Without a transmit cost, the sender's radio must have one and reach the receiver. */
    public Link build() {
      Radio radio = from.radio();
      boolean needsTime =
          (transmit != null && transmit.power() > 0)
              || (receive != null && receive.power() > 0 && !RadioTraits.isTimed(to.radio()));
      Require.that(
          !needsTime || RadioTraits.isTimed(radio),
          "a link with a power needs a radio with a bitrate or a time on air");
      double attempt = transmit == null ? byRadio() : transmit.byTheBit(radio.bitrate());
      return new Link(this, Require.nonNegative("a link's cost", attempt / delivery));
    }

    private double byRadio() {
      Radio radio = from.radio();
      double length = length(from, to);
      if (!radio.hasTransmitCost() || length > radio.reachTowards(to.radio()) * Radio.REACH_SLACK) {
        throw new IllegalArgumentException("the radio of " + from + " does not reach " + to);
      }
      return radio.transmitCost(Math.min(length, radio.reach() * Radio.REACH_SLACK));
    }
  }
}
