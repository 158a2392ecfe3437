package org.netlife.solver.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.netlife.solver.Method;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Problem.Goal;
import org.netlife.solver.Tuning;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.model.SolveContext;

/** One named method: what it can solve, when it is chosen, and how it solves. It keeps no state. */
public abstract class SolveMethod {
  protected static final List<Goal> ONE_LEVEL = List.of(Goal.LIFETIME, Goal.SUSTAIN);
  protected static final List<Goal> FAIR = List.of(Goal.FAIR_LIFETIMES, Goal.FAIR_RATES);

  public final Method name;

  /** One sentence, for the editor and the manual. */
  public final String summary;

  public final List<Goal> goals;
  private final List<Assumption> assumptions;

  /** The part that a method plays for a problem, where no method is named. */
  public enum Role {
    /** It is tried first, and may decline. */
    SHORTCUT,
    /** It runs unless a shortcut has the answer. Each sound problem has exactly one. */
    DEFAULT,
    /** It is tried where the default leaves a fair level unproved. */
    SECOND_OPINION,
    NONE
  }

  /** Of the assumptions that a problem breaks, the first is named. */
  protected SolveMethod(Method name, String summary, List<Goal> goals, Assumption... assumptions) {
    this.name = name;
    this.summary = summary;
    this.goals = goals;
    this.assumptions = List.of(assumptions);
  }

  /**
   * The method has no objection to the problem, and every flow has a route. Empty if it declines.
   */
  public abstract Optional<Claim> solve(SolveContext context);

  /** For a sound problem with one of its goals. */
  public Role role(Problem problem, Options options) {
    return Role.NONE;
  }

  /** If so, the default takes over where it declines or fails, even if it was named. */
  public boolean mayDecline() {
    return false;
  }

  /** The engines of each attempt. The next is made if a claim fails its check. */
  public List<List<LpEngine>> attempts(Problem problem, Options options) {
    return Engines.simplexFirst(problem, options);
  }

  /** A baseline is for comparison, and its plans are never called optimal. */
  public boolean isBaseline() {
    return false;
  }

  /** Whether it finds one route, however many the topology allows. */
  public boolean findsOneRoute() {
    return false;
  }

  /** Whether it reads the sessions' durations under any goal. */
  public boolean readsDurations() {
    return false;
  }

  /** The parts of {@link Tuning} that it reads, by their names in a model. */
  public List<String> parameters() {
    return List.of();
  }

  /** In a sentence. Empty if the method applies. */
  public final Optional<String> objection(Problem problem) {
    if (!goals.contains(problem.goal())) {
      String served = goals.stream().map(Solvability::words).collect(Collectors.joining(" or "));
      return Optional.of(
          "%s finds %s, not %s.".formatted(name.id(), served, Solvability.words(problem.goal())));
    }
    for (Assumption assumption : assumptions) {
      Optional<String> broken = assumption.brokenBy(problem);
      if (broken.isPresent()) {
        return broken.map(this::assumes);
      }
    }
    return isBaseline() && problem.goal() == Goal.FAIR_LIFETIMES
        ? Assumption.NO_IDLE_POWER
            .brokenBy(problem)
            .map(this::assumes)
            .or(() -> Solvability.notLinear(problem))
            .or(() -> UntimedSenders.objection(problem))
        : Solvability.unsound(problem);
  }

  private String assumes(String broken) {
    return name.id() + " assumes " + broken + ".";
  }

  /** Whether all flows take paths, and any number of them. */
  protected static boolean takesAnyPaths(Problem problem) {
    return Assumption.PATHS.holds(problem) && !problem.topology().isLimited();
  }
}
