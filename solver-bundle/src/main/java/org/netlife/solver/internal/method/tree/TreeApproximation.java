package org.netlife.solver.internal.method.tree;

import java.util.Optional;
import java.util.stream.Stream;
import org.netlife.solver.Method;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.master.route.ApproximatePacking;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.method.SolveMethod;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.tree.ApproximateTrees;

/**
 * Orda and Yassour's scheme for the trees of one session (section 5.4), with some search for them.
 */
abstract class TreeApproximation extends SolveMethod {
  TreeApproximation(Method name, String summary, Assumption... further) {
    super(
        name,
        summary,
        ONE_LEVEL,
        Stream.of(
                Stream.of(Assumption.BY_THE_BIT, Assumption.TREES, Assumption.ONE_FLOW),
                Stream.of(further),
                Stream.of(
                    Assumption.ANY_NUMBER_OF_ROUTES,
                    Assumption.OMNIDIRECTIONAL_TREES,
                    Assumption.AMPLE_BITRATES,
                    Assumption.FEW_NODES))
            .flatMap(some -> some)
            .toArray(Assumption[]::new));
  }

  abstract ApproximateTrees search(IndexedProblem problem);

  @Override
  public Optional<Claim> solve(SolveContext context) {
    IndexedProblem problem = IndexedProblem.byFlow(context);
    return Optional.of(ApproximatePacking.solve(problem, search(problem)));
  }
}
