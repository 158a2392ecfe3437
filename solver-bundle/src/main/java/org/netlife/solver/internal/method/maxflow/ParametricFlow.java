package org.netlife.solver.internal.method.maxflow;

import java.util.Optional;
import org.netlife.solver.Method;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.method.Engines;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.SolveContext;

/** Parametric max-flow by {@link NewtonSearch}, which takes about ten max-flows. */
public final class ParametricFlow extends OneLevelMethod {
  public ParametricFlow() {
    super(
        Method.PARAMETRIC_FLOW,
        "Newton's method over minimum cuts, for one power level.",
        Assumption.SAME_SINKS,
        Assumption.ONE_POWER_LEVEL);
  }

  /**
   * Whether there is one power level shows while the flow network is built, so that is not asked
   * here.
   */
  @Override
  public Role role(Problem problem, Options options) {
    boolean worthTrying =
        options.engine() == Options.Engine.AUTOMATIC
            && problem.network().isByTheBit()
            && problem.network().nodes().size() > Engines.SMALL_NETWORK;
    return worthTrying && takesAnyPaths(problem) ? Role.SHORTCUT : Role.NONE;
  }

  @Override
  public boolean mayDecline() {
    return true;
  }

  @Override
  public Optional<Claim> solve(SolveContext context) {
    IndexedProblem problem = IndexedProblem.byCommodity(context);
    return SplitGraph.of(problem)
        .flatMap(graph -> new NewtonSearch(new CapacitatedNetwork(problem, graph)).run());
  }
}
