package org.netlife.solver;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.netlife.solver.internal.method.Solvability;

/** A network, the sessions that share its batteries, and what to maximise. */
public final class Problem {
  /** What {@link Result#value()} measures. Later releases add goals. */
  public enum Goal {
    /** How long all flows run together. */
    LIFETIME,
    /** The largest multiple of every session's duration that the batteries can carry. */
    SUSTAIN,
    /** The lowest of the flows' lifetimes, which are lexicographically max-min. */
    FAIR_LIFETIMES,
    /** The lowest of the flows' rates, which are lexicographically max-min. */
    FAIR_RATES,
    /** The sum of the flows' rates. */
    TOTAL_RATE
  }

  private final Goal goal;
  private final Network network;
  private final List<Session> sessions;
  private final OptionalDouble duration;
  private final Topology topology;
  private final boolean sparesNodes;

  private Problem(
      Goal goal,
      Network network,
      List<Session> sessions,
      OptionalDouble duration,
      Topology topology) {
    this(goal, network, sessions, duration, topology, false);
  }

  private Problem(
      Goal goal,
      Network network,
      List<Session> sessions,
      OptionalDouble duration,
      Topology topology,
      boolean sparesNodes) {
    this.sparesNodes = sparesNodes;
    this.topology = topology;
    this.duration = duration;
    this.goal = goal;
    this.network = network;
    this.sessions = List.copyOf(sessions);
    Require.that(!sessions.isEmpty(), "a problem needs a session");
    Require.that(Set.copyOf(sessions).size() == sessions.size(), "a session is listed twice");
    for (Session session : sessions) {
      session.sources().forEach(network::requireMember);
      session.sinks().forEach(network::requireMember);
      network.requirePacketSize(session);
    }
  }

  public static Problem maximizeLifetime(Network network, List<Session> sessions) {
    return new Problem(
        Goal.LIFETIME, network, sessions, OptionalDouble.empty(), Topology.multiple());
  }

  /** Every session needs a {@linkplain Session#lasting duration}. */
  public static Problem sustain(Network network, List<Session> sessions) {
    for (Session session : sessions) {
      Require.that(session.duration().isPresent(), session + " has no duration");
    }
    return new Problem(
        Goal.SUSTAIN, network, sessions, OptionalDouble.empty(), Topology.multiple());
  }

  /** Not every such problem can be solved: see {@link #objection()}. */
  public static Problem fairLifetimes(Network network, List<Session> sessions) {
    return new Problem(
        Goal.FAIR_LIFETIMES, network, sessions, OptionalDouble.empty(), Topology.multiple());
  }

  /**
   * Fair lifetimes that also keep the most nodes alive for longest: no battery runs out before it
   * must. The goal is {@link Goal#FAIR_LIFETIMES}.
   */
  public static Problem fairNodeLifetimes(Network network, List<Session> sessions) {
    return new Problem(
        Goal.FAIR_LIFETIMES, network, sessions, OptionalDouble.empty(), Topology.multiple(), true);
  }

  /** All flows run for the duration. The sessions' own rates are not read. */
  public static Problem fairRates(Network network, List<Session> sessions, double duration) {
    return new Problem(Goal.FAIR_RATES, network, sessions, checked(duration), Topology.multiple());
  }

  /** All flows run for the duration. The sessions' own rates are not read. */
  public static Problem totalRate(Network network, List<Session> sessions, double duration) {
    return new Problem(Goal.TOTAL_RATE, network, sessions, checked(duration), Topology.multiple());
  }

  private static OptionalDouble checked(double duration) {
    return OptionalDouble.of(Require.positive("the duration", duration));
  }

  /** A copy with a limit on the routes of each flow. There is none at first. */
  public Problem with(Topology limit) {
    return new Problem(
        goal, network, sessions, duration, Objects.requireNonNull(limit), sparesNodes);
  }

  /** Whether it asks for {@link #fairNodeLifetimes}. */
  public boolean sparesNodes() {
    return sparesNodes;
  }

  public Topology topology() {
    return topology;
  }

  /** Present under the rate goals. */
  public OptionalDouble duration() {
    return duration;
  }

  /** Why no method can find this problem's optimum soundly, in a sentence. Empty if one can. */
  public Optional<String> objection() {
    return Solvability.unsound(this);
  }

  public Goal goal() {
    return goal;
  }

  public Network network() {
    return network;
  }

  public List<Session> sessions() {
    return sessions;
  }
}
