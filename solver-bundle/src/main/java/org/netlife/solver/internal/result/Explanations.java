package org.netlife.solver.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.Topology;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Claim.Ending;

/** Says why a result is not optimal. The words hold in any units. */
final class Explanations {
  private static final int MOST_NAMES = 6;

  private Explanations() {}

  static String of(Result.Shortfall lack) {
    String nodes = names(lack.nodes());
    boolean one = lack.nodes().size() == 1;
    String sessions =
        (lack.sessions().size() == 1 ? "session " : "sessions ") + names(lack.sessions());
    String purpose = lack.sessions().isEmpty() ? "for idle power alone" : "to carry " + sessions;
    return switch (lack.kind()) {
      case ROUTE ->
          (lack.sessions().stream().anyMatch(Session::isTree)
                  ? "In %s, no route reaches %s."
                  : "In %s, no route leads from %s to a sink.")
              .formatted(sessions, nodes);
      case TOPOLOGY -> "With so few routes, the bitrates cannot carry " + sessions + ".";
      case AIRTIME ->
          "%s would need %s times %s bitrate %s."
              .formatted(nodes, multiple(lack.factor()), one ? "its" : "their", purpose);
      case DUTY ->
          "%s would need %s times %s duty limit %s."
              .formatted(nodes, multiple(lack.factor()), one ? "its" : "their", purpose);
      case ENERGY ->
          "%s would need %s times %s %s."
              .formatted(
                  nodes, multiple(lack.factor()), one ? "its battery" : "their batteries", purpose);
    };
  }

  static String of(Ending ending) {
    return switch (ending) {
      case GAP_REACHED -> "The search stopped at the gap that was asked for.";
      case TIME_LIMIT -> "The search stopped at the time limit.";
      case STALLED -> "Rounding errors kept the search from closing the gap.";
      case LOOSE_BOUND ->
          "The bound counts only a part of what overhearing and repeats cost a tree, so it may lie"
              + " well above the best plan.";
      case APPROXIMATED ->
          "The approximate search finds no tree that helps. The method column_generation searches"
              + " further.";
    };
  }

  static String of(List<Result.Level> levels, Claim claim) {
    long proved = levels.stream().filter(Result.Level::isProved).count();
    String reach =
        proved == 0
            ? "No level is proved."
            : proved == 1
                ? "Only the lowest level is proved."
                : "Only the lowest " + proved + " levels are proved.";

    return reach
        + " "
        + claim
            .approach()
            .filter(approach -> claim.approaches(levels))
            .map(Explanations::of)
            .orElseGet(
                () ->
                    claim.ending() == Ending.TIME_LIMIT || claim.ending() == Ending.LOOSE_BOUND
                        ? of(claim.ending())
                        : "The next depends on differences that rounding hides.");
  }

  private static String of(Claim.Approach approach) {
    return ("The best value of the next can be approached but never reached, since %s would then"
            + " run out too early. The plan stops just short of it.")
        .formatted(names(approach.spared()));
  }

  static String of(Ending ending, Topology topology) {
    return of(ending)
        + (topology.isLimited() ? " The bound is that for any number of routes." : "");
  }

  static String oneOfMany(String method) {
    return method + " finds one route, and the topology allows more.";
  }

  static String notFound(String why) {
    return "No plan that lasts was found, but it is not proved that none exists. " + why;
  }

  static String baseline(String method) {
    return method + " is a baseline for comparison: it does not seek the optimum.";
  }

  static String undecided(Ending ending, double value, double bound) {
    return "it is open whether the sessions can be sustained: the value lies between %s and %s. %s"
        .formatted(value, bound, of(ending));
  }

  static String unbounded(Problem problem) {
    if (problem.duration().isPresent()) {
      return (problem.goal() == Problem.Goal.TOTAL_RATE ? "A" : "Every")
          + " flow has a route that no battery and no bitrate limits.";
    }
    return problem.network().nodes().stream().allMatch(Node::isMains)
        ? "Every node is on mains."
        : "Every flow has a route that costs no battery anything, and no battery has idle power.";
  }

  /** With enough digits to differ from 1. */
  private static String multiple(double factor) {
    int digits = 4 + (int) Math.max(0, Math.min(12, -Math.log10(factor - 1) - 1));
    BigDecimal rounded =
        new BigDecimal(factor).round(new MathContext(digits, RoundingMode.HALF_UP));
    return factor < 1e9 ? rounded.stripTrailingZeros().toPlainString() : rounded.toString();
  }

  private static String names(List<?> named) {
    String shown =
        named.stream().limit(MOST_NAMES).map(Object::toString).collect(Collectors.joining(", "));
    return named.size() > MOST_NAMES
        ? shown + " and " + (named.size() - MOST_NAMES) + " more"
        : shown;
  }
}
