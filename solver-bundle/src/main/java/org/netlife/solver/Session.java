package org.netlife.solver;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Traffic: a flow from each source to any of the sinks, or one over trees to all. Told apart by
 * identity.
 */
public final class Session {
  private final String name;
  private final List<Node> sources;
  private final List<Node> sinks;
  private final boolean tree;
  private final double rate;
  private final OptionalDouble duration;
  private final OptionalDouble packet;
  private final double sensing;

  private Session(String name, List<Node> sources, List<Node> sinks, boolean tree, double rate) {
    this.tree = tree;
    this.name = Objects.requireNonNull(name);
    this.sources = sources;
    this.sinks = sinks;
    this.rate = Require.positive("the rate of " + name, rate);
    duration = OptionalDouble.empty();
    packet = OptionalDouble.empty();
    sensing = 0;
  }

  private Session(
      Session original, OptionalDouble duration, OptionalDouble packet, double sensing) {
    name = original.name;
    sources = original.sources;
    sinks = original.sinks;
    tree = original.tree;
    rate = original.rate;
    this.duration = duration;
    this.packet = packet;
    this.sensing = sensing;
  }

  public static Session unicast(String name, Node source, Node sink, double rate) {
    return gather(name, List.of(source), List.of(sink), rate);
  }

  /** A node in both lists is only a sink. {@code rate} is that of each source. */
  public static Session gather(String name, List<Node> sources, List<Node> sinks, double rate) {
    Set<Node> ends = new LinkedHashSet<>(sinks);
    Set<Node> starts = new LinkedHashSet<>(sources);
    starts.removeAll(ends);
    Require.that(!ends.isEmpty(), name + " has no sink");
    Require.that(!starts.isEmpty(), name + " has no source that is not a sink");
    return new Session(name, List.copyOf(starts), List.copyOf(ends), false, rate);
  }

  /** One flow that every target receives. The source is no target, even if it is listed. */
  public static Session multicast(String name, Node source, List<Node> targets, double rate) {
    List<Node> others =
        targets.stream().distinct().filter(target -> !target.equals(source)).toList();
    Require.that(!others.isEmpty(), name + " has no target but its source");
    return new Session(name, List.of(source), others, true, rate);
  }

  public static Session broadcast(String name, Node source, Network network, double rate) {
    return multicast(name, source, network.nodes(), rate);
  }

  /** Whether it is a multicast or a broadcast, whose {@link #sinks()} are its targets. */
  public boolean isTree() {
    return tree;
  }

  /** A copy with the duration that {@link Problem#sustain} reads. */
  public Session lasting(double time) {
    double checked = Require.positive("the duration of " + name, time);
    return new Session(this, OptionalDouble.of(checked), packet, sensing);
  }

  /** A copy that sends its bits in packets of this size. Its rate counts no headers. */
  public Session withPacket(double bits) {
    double checked = Require.positive("the packet of " + name, bits);
    return new Session(this, duration, OptionalDouble.of(checked), sensing);
  }

  /** A copy whose sources pay this to make one {@linkplain #withPacket packet}. */
  public Session withSensing(double energy) {
    Require.that(packet.isPresent(), name + " has no packet size");
    return new Session(
        this, duration, packet, Require.nonNegative("the sensing of " + name, energy));
  }

  public String name() {
    return name;
  }

  public List<Node> sources() {
    return sources;
  }

  public List<Node> sinks() {
    return sinks;
  }

  public double rate() {
    return rate;
  }

  public OptionalDouble duration() {
    return duration;
  }

  public OptionalDouble packet() {
    return packet;
  }

  /** What a source pays to make one packet. */
  public double sensing() {
    return sensing;
  }

  public double sensingPerBit() {
    return sensing / packet.orElse(1);
  }

  @Override
  public String toString() {
    return name;
  }
}
