package org.netlife.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A replayed plan and its bound. Its items refer to the problem's own nodes and sessions. */
public interface Result {
  /** What is known about the value. */
  enum Status {
    /** The bound is within 1e-6 of the value, relatively. */
    OPTIMAL,
    /** A valid plan, not proved best. */
    FEASIBLE,
    /**
     * Proved impossible, or a sustain value below 1, whose bound may be higher: see {@link
     * Result#shortfall()}.
     */
    INFEASIBLE,
    /** No battery limits the plan. Value, bound and lifetimes are infinite. */
    UNBOUNDED
  }

  /** What the check relied on for the bound, or for the finding that no plan exists. */
  enum Proof {
    /** Dual prices on energy and airtime. */
    PRICES,
    /** Dual prices for each fair level. */
    LEVELS,
    /** Dual prices, and weighted cuts that bound what a tree costs at those prices. */
    CUTS,
    /** The nodes that could last longer than the flow's one route do not reach its end. */
    BOTTLENECK,
    /** Only an exhaustive search, which came to its end, vouches for it. */
    SEARCH
  }

  Status status();

  /** The name of the algorithm that ran. */
  String method();

  /** The {@linkplain Problem.Goal goal's} value under this plan: 0 where no plan exists. */
  double value();

  /** No plan has a higher value. Infinite if no bound is known. */
  double bound();

  /** Empty where no bound is known, and where the problem itself shows that it has no plan. */
  default Optional<Proof> proof() {
    return Optional.empty();
  }

  /** Present where the proof is by prices, levels or cuts. The others need no data. */
  default Optional<Certificate> certificate() {
    return Optional.empty();
  }

  /** That of the shortest-lived flow. */
  double lifetime();

  /** In the order of the sessions and their sources. */
  List<Flow> flows();

  /** In the order of the network's nodes. */
  List<NodeUse> nodes();

  /** Earliest first. */
  List<Drop> drops();

  /** Under a fair goal, the flows by lifetime or rate, lowest first. Otherwise empty. */
  List<Level> levels();

  /**
   * Under fair lifetimes, the traffic from each change of the plan to the next. Otherwise empty.
   */
  List<Interval> intervals();

  /** Whether it follows from {@linkplain Options#withEarlier an earlier result}, with no search. */
  boolean isDerived();

  /** Present where one of the papers' max-flow methods found a plan of finite value. */
  Optional<Cuts> cuts();

  /** What ends the one route of one flow. Present at least under {@code gsm} and {@code mdlt}. */
  Optional<Critical> critical();

  /** Present exactly when the status is infeasible. */
  Optional<Shortfall> shortfall();

  /** Why the result is not optimal, for a person to read. */
  Optional<String> explanation();

  /** The traffic of one source in one session. */
  interface Flow {
    Session session();

    Node source();

    double rate();

    double lifetime();

    /** Largest share first. The shares sum to 1; where no plan exists there are no routes. */
    List<Route> routes();
  }

  /** A path or a tree from a flow's source, which visits no node twice. */
  interface Route {
    /** The fraction of the flow's bits that go this way. */
    double share();

    /** Each after the one that brings its sender the bits. */
    List<Link> links();

    /**
     * What each node that sends pays for one bit. A tree pays for its dearest link, or for each.
     */
    Map<Node, Double> sendCosts();

    /** When the route is in use. Empty if that is for as long as its flow runs. */
    Optional<Period> period();
  }

  /** The node that runs out first. */
  interface Critical {
    Node node();

    /** Its dearest link. Empty if it only receives or idles. */
    Optional<Link> transmission();
  }

  /** A stretch of time. */
  interface Period {
    double from();

    double until();
  }

  /** A stretch of time in which the traffic is steady. */
  interface Interval extends Period {
    /** Of the links in use. */
    List<Traffic> traffic();
  }

  /** The rate on one link. */
  interface Traffic {
    Link link();

    double rate();
  }

  /** Flows that have the same lifetime or rate, and are all proved to or all not. */
  interface Level {
    double value();

    List<Flow> flows();

    /** The nodes whose battery or bitrate is proved to be used up from this level on. */
    List<Node> limits();

    /** Whether the levels below are, and none of these flows can rise unless one of those falls. */
    boolean isProved();

    /**
     * No plan that keeps the levels below gives all the other flows more. It is known for a proved
     * level and often for the next, and otherwise infinite.
     */
    default double bound() {
      return isProved() ? value() : Double.POSITIVE_INFINITY;
    }
  }

  /** What a max-flow method found out. The figures are in the unit of the value. */
  interface Cuts {
    /** How many max-flows it took to find the value. */
    int maxFlowRuns();

    /** The value that the batteries would allow with no bitrates. It may be infinite. */
    double sparsestCut();

    /**
     * Zussman and Segall's Theorem 1. Empty where sources forward, nodes idle, or it costs too
     * much.
     */
    OptionalDouble nonMaxBound();

    /** The nodes whose bitrate, and not their battery, is full in every best plan. */
    List<Node> bitrateLimited();
  }

  /** What a node spends energy on. */
  enum Drain {
    SEND,
    /** Attempts that do not arrive count too. */
    RECEIVE,
    OVERHEAR,
    SENSING,
    /** With the node's {@linkplain Network#withUpkeep upkeep}. */
    IDLE,
    LEAK
  }

  /** What the plan does to one node. */
  interface NodeUse {
    Node node();

    /** Energy drawn over the whole plan. */
    double used();

    /** The parts of {@link #used()}. A solver's result has them all, in their order. */
    default Map<Drain, Double> spent() {
      return Map.of();
    }

    /** When the battery runs out, if it does. No route uses the node after that. */
    OptionalDouble exhausted();

    /**
     * The gain in value for one more unit of energy here: a dual value. Where several batteries
     * limit the plan at once, it is the most that the unit can gain. Empty unless the value is
     * proved best.
     */
    OptionalDouble price();
  }

  /** A time at which flows end. */
  interface Drop {
    double time();

    /** The nodes that run out then. */
    List<Node> nodes();

    /** The summed rate of the flows that go on. */
    double rate();
  }

  /** What makes a problem infeasible. */
  interface Shortfall {
    /** What is lacking. Later releases add kinds. */
    enum Kind {
      /** The nodes are sources with no route to a sink. */
      ROUTE,
      /** The nodes must send and receive more than their bitrate. */
      AIRTIME,
      /** The nodes run out before the sessions' durations are over. */
      ENERGY,
      /** The nodes' bitrates cannot carry the traffic over so few routes. */
      TOPOLOGY,
      /** The nodes must send for longer than their duty limit, or exceed that and their bitrate. */
      DUTY
    }

    Kind kind();

    List<Node> nodes();

    /** The sessions that need those nodes. */
    List<Session> sessions();

    /**
     * They need at least this multiple of their bitrate, duty limit or battery. Infinite for a
     * route.
     */
    double factor();
  }
}
