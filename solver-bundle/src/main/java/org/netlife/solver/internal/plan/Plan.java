package org.netlife.solver.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.netlife.solver.Node;
import org.netlife.solver.Result;
import org.netlife.solver.Session;

/** Routes for every flow, and the value that they are claimed to reach. */
public record Plan(double value, List<Flow> flows) {
  /**
   * The routes of one source in one session.
   *
   * @param level its own lifetime or rate, under a goal that lets flows differ
   */
  public record Flow(Session session, Node source, OptionalDouble level, List<Route> routes) {
    public Flow(Session session, Node source, List<Route> routes) {
      this(session, source, OptionalDouble.empty(), routes);
    }
  }

  /**
   * A path from the source to a sink.
   *
   * @param window empty for a route that is in use for as long as its flow
   */
  public record Route(double share, List<Node> path, Optional<Window> window) {
    public Route(double share, List<Node> path) {
      this(share, path, Optional.empty());
    }
  }

  /** A stretch of time. */
  public record Window(double from, double until) implements Result.Period {}

  public double levelOf(Flow flow) {
    return flow.level.orElse(value);
  }
}
