package org.netlife.solver.internal.method.topology;

import java.util.Optional;
import org.netlife.solver.Method;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.method.SolveMethod;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.SolveContext;

/**
 * Das and others' MDLT (section V). It picks the links that {@link Gsm} does, in time O(E log V),
 * and the route must also last the session's duration.
 */
public final class Mdlt extends SolveMethod {
  public Mdlt() {
    super(
        Method.MDLT,
        "The best single tree, which must also last the session's time.",
        ONE_LEVEL,
        Assumption.BY_THE_BIT,
        Assumption.ONE_FLOW,
        Assumption.OMNIDIRECTIONAL_TREES);
  }

  @Override
  public boolean findsOneRoute() {
    return true;
  }

  @Override
  public boolean readsDurations() {
    return true;
  }

  @Override
  public Optional<Claim> solve(SolveContext context) {
    return Optional.of(
        Gsm.widest(IndexedProblem.byFlow(context))
            .requiring(context.problem().sessions().get(0).duration().orElse(0)));
  }
}
