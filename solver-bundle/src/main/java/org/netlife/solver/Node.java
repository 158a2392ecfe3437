package org.netlife.solver;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A device. Nodes are told apart by identity; the name is for messages. */
public final class Node {
  private static final Radio NO_RADIO = Radio.builder().build();

  private final String name;
  private final double battery;
  private final @Nullable Position position;
  private final Radio radio;
  private final boolean leaf;
  private final double leak;

  private Node(Builder builder) {
    name = builder.name;
    battery = builder.battery;
    position = builder.position;
    radio = builder.radio;
    leaf = builder.leaf;
    leak = builder.leak;
  }

  public static Builder onBattery(String name, double energy) {
    return new Builder(name, Require.positive("the battery of " + name, energy));
  }

  public static Builder onMains(String name) {
    return new Builder(name, Double.POSITIVE_INFINITY);
  }

  public String name() {
    return name;
  }

  /** The energy in store: infinite on mains. */
  public double battery() {
    return battery;
  }

  public boolean isMains() {
    return battery == Double.POSITIVE_INFINITY;
  }

  public Optional<Position> position() {
    return Optional.ofNullable(position);
  }

  public Radio radio() {
    return radio;
  }

  /** A leaf may be a source or a sink, but never forwards. */
  public boolean isLeaf() {
    return leaf;
  }

  /** The battery's self-discharge, as a constant power. */
  public double leak() {
    return leak;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Collects a node's optional attributes. */
  public static final class Builder {
    private final String name;
    private final double battery;
    private @Nullable Position position;
    private Radio radio = NO_RADIO;
    private boolean leaf;
    private double leak;

    private Builder(String name, double battery) {
      this.name = Objects.requireNonNull(name);
      this.battery = battery;
    }

    public Builder at(Position place) {
      position = Objects.requireNonNull(place);
      return this;
    }

    /** Without a radio a node receives for free, and sends over stated links only. */
    public Builder using(Radio chosen) {
      radio = Objects.requireNonNull(chosen);
      return this;
    }

    public Builder leaf() {
      leaf = true;
      return this;
    }

    public Builder leak(double power) {
      leak = Require.nonNegative("the self-discharge of " + name, power);
      return this;
    }

    public Node build() {
      return new Node(this);
    }
  }
}
