package org.netlife.solver.internal.check;

import java.util.HashMap;
import java.util.Map;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;

/**
 * What a source pays for a bit whatever its route. Under fair lifetimes that includes its resting
 * power, since it must stay alive for as long as its first flow runs.
 */
final class SourceCosts {
  private final Network network;
  private final Map<Node, Session> keepsAwake = new HashMap<>();

  SourceCosts(Problem problem) {
    network = problem.network();
    if (problem.goal() == Problem.Goal.FAIR_LIFETIMES) {
      problem
          .sessions()
          .forEach(
              session ->
                  session.sources().forEach(source -> keepsAwake.putIfAbsent(source, session)));
    }
  }

  double of(Session session, Node source) {
    return session.sensingPerBit()
        + (session.equals(keepsAwake.get(source))
            ? network.restingPower(source) / session.rate()
            : 0);
  }
}
