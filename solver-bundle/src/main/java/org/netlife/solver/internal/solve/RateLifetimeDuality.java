package org.netlife.solver.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.method.FreeReception;
import org.netlife.solver.internal.model.GoalModel;
import org.netlife.solver.internal.result.CheckedResult;

/**
 * Hou, Shi and Sherali's Theorem 1 (section V): where all flows have the rate R, fair lifetimes t
 * and fair rates g for the time T move the same bits, {@code g T = t R}, over the same routes.
 */
final class RateLifetimeDuality {
  private RateLifetimeDuality() {}

  /** The claim for {@code asked} that follows from a proved one, if the theorem applies. */
  static Optional<Claim> transfer(CheckedResult.Origin origin, Problem asked) {
    Problem solved = origin.problem();
    if (!(solved.network().equals(asked.network())
        && solved.sessions().equals(asked.sessions())
        && Assumption.PATHS.holds(asked)
        && fits(solved)
        && fits(asked))) {
      return Optional.empty();
    }
    Session any = asked.sessions().get(0);
    double factor = GoalModel.bits(solved, any) / GoalModel.bits(asked, any);
    Plan plan = origin.plan();
    List<Plan.Flow> flows = new ArrayList<>();
    for (Plan.Flow flow : plan.flows()) {
      OptionalDouble level = OptionalDouble.of(plan.levelOf(flow) * factor);
      flows.add(new Plan.Flow(flow.session(), flow.source(), level, flow.routes()));
    }
    List<Certificate.LevelPrices> levels =
        origin.certificate().levels().stream()
            .map(each -> new Certificate.LevelPrices(each.level() * factor, each.prices()))
            .toList();
    return Optional.of(
        Claim.of(
            new Plan(plan.value() * factor, flows),
            new Certificate.FairLevels(levels, origin.certificate().argument())));
  }

  /**
   * A bitrate may limit the rates and not the lifetimes. The transferred claim is checked like any
   * other, and fails where it does.
   */
  private static boolean fits(Problem problem) {

    return switch (problem.goal()) {
      case FAIR_RATES -> Assumption.NO_IDLE_POWER.holds(problem);
      case FAIR_LIFETIMES ->
          problem.sessions().stream().map(Session::rate).distinct().count() == 1
              && Assumption.NO_IDLE_POWER.holds(problem)
              && !new FreeReception(problem).exists();
      default -> false;
    };
  }
}
