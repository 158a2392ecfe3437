package org.netlife.solver.internal.claim;

import java.util.List;
import java.util.Optional;
import org.netlife.solver.Node;
import org.netlife.solver.Result;

/**
 * A method's answer, before anything has checked it.
 *
 * @param plan empty if the certificate is to show that there is none
 * @param required a plan of lower value is infeasible, whatever the goal
 * @param cuts what a max-flow method found out on the way
 */
public record Claim(
    Optional<Plan> plan,
    Certificate certificate,
    Ending ending,
    double required,
    Optional<Result.Cuts> cuts,
    Optional<Approach> approach) {
  private static final double SAME_LEVEL = 1e-6;

  /** Why a search ended. */
  public enum Ending {
    GAP_REACHED,
    TIME_LIMIT,
    STALLED,
    /** An approximate search for trees finds none that helps. */
    APPROXIMATED,
    /** The bound on a tree's price is not exact, and the search can close the gap no further. */
    LOOSE_BOUND
  }

  /**
   * A fair level that plans come as close to as one likes, and that none reaches.
   *
   * @param spared the nodes that would run out too early in one that did
   */
  public record Approach(double level, List<Node> spared) {}

  public static Claim of(Plan plan, Certificate certificate, Ending ending) {
    return new Claim(Optional.of(plan), certificate, ending, 0, Optional.empty(), Optional.empty());
  }

  public static Claim of(Plan plan, Certificate certificate) {
    return of(plan, certificate, Ending.GAP_REACHED);
  }

  public static Claim unbounded(Plan plan) {
    return of(new Plan(Double.POSITIVE_INFINITY, plan.flows()), new Certificate.FreeRoutes());
  }

  public static Claim baseline(Plan plan) {
    return of(plan, new Certificate.None());
  }

  public static Claim infeasible(Certificate certificate) {
    return new Claim(
        Optional.empty(), certificate, Ending.GAP_REACHED, 0, Optional.empty(), Optional.empty());
  }

  /**
   * Whether the first of these levels that is not proved is bounded by the one that is approached.
   */
  public boolean approaches(List<Result.Level> levels) {
    double bound =
        levels.stream()
            .filter(level -> !level.isProved())
            .mapToDouble(Result.Level::bound)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return approach.filter(limit -> Math.abs(bound / limit.level - 1) <= SAME_LEVEL).isPresent();
  }

  public Claim ended(Ending why) {
    return new Claim(plan, certificate, why, required, cuts, approach);
  }

  public Claim requiring(double value) {
    return new Claim(plan, certificate, ending, value, cuts, approach);
  }

  public Claim with(Result.Cuts found) {
    return new Claim(plan, certificate, ending, required, Optional.of(found), approach);
  }

  public Claim with(Plan other, Optional<Approach> approached) {
    return new Claim(Optional.of(other), certificate, ending, required, cuts, approached);
  }
}
