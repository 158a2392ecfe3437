package org.netlife.solver;

import java.util.List;
import java.util.Set;

/** A network, the sessions that share its batteries, and what to maximise. */
public final class Problem {
  /** What {@link Result#value()} measures. Later releases add goals. */
  public enum Goal {
    /** How long all flows run together. */
    LIFETIME,
    /** The largest multiple of every session's duration that the batteries can carry. */
    SUSTAIN
  }

  private final Goal goal;
  private final Network network;
  private final List<Session> sessions;

  private Problem(Goal goal, Network network, List<Session> sessions) {
    this.goal = goal;
    this.network = network;
    this.sessions = List.copyOf(sessions);
    Require.that(!sessions.isEmpty(), "a problem needs a session");
    Require.that(Set.copyOf(sessions).size() == sessions.size(), "a session is listed twice");
    for (Session session : sessions) {
      session.sources().forEach(network::requireMember);
      session.sinks().forEach(network::requireMember);
    }
  }

  public static Problem maximizeLifetime(Network network, List<Session> sessions) {
    return new Problem(Goal.LIFETIME, network, sessions);
  }

  /** Every session needs a {@linkplain Session#lasting duration}. */
  public static Problem sustain(Network network, List<Session> sessions) {
    for (Session session : sessions) {
      Require.that(session.duration().isPresent(), session + " has no duration");
    }
    return new Problem(Goal.SUSTAIN, network, sessions);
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
