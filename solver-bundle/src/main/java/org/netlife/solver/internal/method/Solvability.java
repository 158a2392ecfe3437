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
    Network network = problem.network();
    if (!network.isByTheBit()
        || network.nodes().stream().anyMatch(node -> node.leak() + network.upkeep(node) > 0)
        || problem.sessions().stream().anyMatch(session -> session.sensing() > 0)) {
      return Optional.of("The costs of packets, sensing and self-discharge are not charged yet.");
    }
    if (problem.topology().isLimited() && !GoalModel.hasOneLevel(problem)) {
      return Optional.of(
          ("A limit on the routes cannot be solved with %s: a mix of two plans has too many, so no"
                  + " linear program can find the best.")
              .formatted(words(problem.goal())));
    }
    return problem.goal() == Problem.Goal.FAIR_LIFETIMES
        ? notLinear(problem)
            .or(() -> new FreeReception(problem).optional().map(Solvability::freeReception))
        : Optional.empty();
  }

  /**
   * Whether it is NP-hard. A directional broadcast is not, nor is the one route of one flow that
   * GSM finds.
   */
  public static boolean isHard(Problem problem) {
    if (problem.topology().isLimited()) {
      return problem.topology().mostRoutes() > 1
          || !Assumption.ONE_FLOW.holds(problem)
          || !Assumption.OMNIDIRECTIONAL_TREES.holds(problem);
    }
    Network network = problem.network();
    return problem.sessions().stream()
        .filter(Session::isTree)
        .anyMatch(
            tree -> !network.isDirectional() || tree.sinks().size() < network.nodes().size() - 1);
  }

  /** Where flows end at different times, idle energy is a fixed charge and airtime a quotient. */
  static Optional<String> notLinear(Problem problem) {
    String idles =
        "Fair lifetimes cannot be solved with idle power, which %s has: how long a node idles would"
            + " depend on which flows are routed through it.";
    String narrow =
        "Fair lifetimes cannot be solved under a bitrate that can be the limit, as that of %s can:"
            + " the traffic changes whenever a flow ends.";
    return Assumption.idler(problem)
        .map(idles::formatted)
        .or(() -> Assumption.narrow(problem).map(narrow::formatted));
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
