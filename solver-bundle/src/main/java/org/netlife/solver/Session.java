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

  private Session(
      String name,
      List<Node> sources,
      List<Node> sinks,
      boolean tree,
      double rate,
      OptionalDouble duration) {
    this.tree = tree;
    this.name = Objects.requireNonNull(name);
    this.sources = sources;
    this.sinks = sinks;
    this.rate = Require.positive("the rate of " + name, rate);
    this.duration = duration;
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
    return new Session(
        name, List.copyOf(starts), List.copyOf(ends), false, rate, OptionalDouble.empty());
  }

  /** One flow that every target receives. The source is no target, even if it is listed. */
  public static Session multicast(String name, Node source, List<Node> targets, double rate) {
    List<Node> others =
        targets.stream().distinct().filter(target -> !target.equals(source)).toList();
    Require.that(!others.isEmpty(), name + " has no target but its source");
    return new Session(name, List.of(source), others, true, rate, OptionalDouble.empty());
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
    return new Session(name, sources, sinks, tree, rate, OptionalDouble.of(checked));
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

  @Override
  public String toString() {
    return name;
  }
}
