package org.netlife.solver.internal.method.topology;

import java.util.List;
import java.util.Optional;
import org.netlife.solver.Method;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.method.Solvability;
import org.netlife.solver.internal.method.SolveMethod;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Routing;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.tree.WidestRoute;

/** Orda and Yassour's GSM (section 3): the {@link WidestRoute} of one flow, in time O(E log V). */
public final class Gsm extends SolveMethod {
  public Gsm() {
    super(
        Method.GSM,
        "The best single path or tree of one flow.",
        ONE_LEVEL,
        Assumption.BY_THE_BIT,
        Assumption.ONE_FLOW,
        Assumption.OMNIDIRECTIONAL_TREES);
  }

  @Override
  public Role role(Problem problem, Options options) {
    return problem.topology().isLimited() && !Solvability.isHard(problem)
        ? Role.DEFAULT
        : Role.NONE;
  }

  @Override
  public boolean findsOneRoute() {
    return true;
  }

  @Override
  public Optional<Claim> solve(SolveContext context) {
    return Optional.of(widest(IndexedProblem.byFlow(context)));
  }

  static Claim widest(IndexedProblem problem) {
    Flow flow = problem.flows.get(0);
    boolean overheard = flow.isTree() && !problem.directional;
    Optional<Plan> plan =
        WidestRoute.beside(problem, flow, flow.bits(), new double[problem.resources.count()])
            .map(route -> overheard ? WidestRoute.swept(problem, flow, route) : route)
            .map(route -> Routing.of(problem, List.of(route)).plan())
            .filter(found -> found.value() > 0);
    if (plan.isEmpty()) {
      return Claim.infeasible(new Certificate.BottleneckCut());
    }
    return Double.isInfinite(plan.get().value())
        ? Claim.unbounded(plan.get())
        : Claim.of(plan.get(), new Certificate.BottleneckCut());
  }
}
