package org.netlife.solver.internal.method;

import java.util.Optional;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.internal.model.GoalModel;

/** Which problems no method can solve soundly, and which none can solve fast. */
public final class Solvability {
  private Solvability() {}

  /** Why no method can find the optimum, in a sentence. */
  public static Optional<String> unsound(Problem problem) {
    if (problem.topology().isLimited() && !GoalModel.hasOneLevel(problem)) {
      return Optional.of(
          ("A limit on the routes cannot be solved with %s: a mix of two plans has too many, so no"
                  + " linear program can find the best.")
              .formatted(words(problem.goal())));
    }
    return problem.goal() == Problem.Goal.FAIR_LIFETIMES
        ? new RestingSources(problem)
            .objection()
            .or(() -> notLinear(problem))
            .or(() -> new FreeReception(problem).optional().map(Solvability::freeReception))
            .or(() -> UntimedSenders.objection(problem))
        : UntimedSenders.objection(problem);
  }

  /**
   * Whether it is NP-hard. A directional broadcast is not, nor is the one route of one flow that
   * GSM finds.
   */
  public static boolean isHard(Problem problem) {
    if (problem.topology().isLimited()) {
      return problem.topology().mostRoutes() > 1
          || !problem.network().isByTheBit()
          || !Assumption.ONE_FLOW.holds(problem)
          || !Assumption.OMNIDIRECTIONAL_TREES.holds(problem);
    }
    Network network = problem.network();
    return problem.sessions().stream()
        .filter(Session::isTree)
        .anyMatch(
            tree -> !network.isDirectional() || tree.sinks().size() < network.nodes().size() - 1);
  }

  /** Where flows end at different times, airtime is a quotient, and a dead node hears nothing. */
  static Optional<String> notLinear(Problem problem) {
    String listens =
        "Fair lifetimes cannot be solved with a cost for overhearing, which %s has: what it pays"
            + " would depend on when the other flows take which routes.";
    String narrow =
        "Fair lifetimes cannot be solved under a %s that can be the limit, as that of %s can:"
            + " the traffic changes whenever a flow ends.";
    return Assumption.listener(problem)
        .map(listens::formatted)
        .or(
            () ->
                Assumption.narrow(problem)
                    .map(node -> narrow.formatted(Assumption.rateLimitOf(node), node)));
  }

  static String words(Problem.Goal goal) {
    return switch (goal) {
      case LIFETIME -> "the lifetime";
      case SUSTAIN -> "what can be sustained";
      case FAIR_LIFETIMES -> "fair lifetimes";
      case FAIR_RATES -> "fair rates";
      case TOTAL_RATE -> "the total rate";
    };
  }

  private static String freeReception(Node node) {
    return ("Fair lifetimes cannot be solved while %s can run out and yet take in traffic at no"
            + " cost: no fixed routing is best then. Give its radio a receive cost.")
        .formatted(node);
  }
}
