package org.netlife.solver.internal.plan;

import java.util.List;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/** Routes for every flow, and the value that they are claimed to reach. */
public record Plan(double value, List<Flow> flows) {
  /** The routes of one source in one session. */
  public record Flow(Session session, Node source, List<Route> routes) {}

  /** A path from the source to a sink. */
  public record Route(double share, List<Node> path) {}
}
