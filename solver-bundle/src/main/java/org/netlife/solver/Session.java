package org.netlife.solver;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;

/** Traffic: one flow from each source, to any of the sinks. Told apart by identity. */
public final class Session {
  private final String name;
  private final List<Node> sources;
  private final List<Node> sinks;
  private final double rate;
  private final OptionalDouble duration;

  private Session(
      String name, List<Node> sources, List<Node> sinks, double rate, OptionalDouble duration) {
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
    return new Session(name, List.copyOf(starts), List.copyOf(ends), rate, OptionalDouble.empty());
  }

  /** A copy with the duration that {@link Problem#sustain} reads. */
  public Session lasting(double time) {
    double checked = Require.positive("the duration of " + name, time);
    return new Session(name, sources, sinks, rate, OptionalDouble.of(checked));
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
