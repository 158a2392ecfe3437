package org.netlife.solver.internal.method.maxflow;

import java.util.List;
import java.util.stream.Stream;
import org.netlife.solver.Method;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.method.Engines;
import org.netlife.solver.internal.method.SolveMethod;

/**
 * A method for paths where each node has one power level, so that a battery limits only the rate
 * through it.
 */
abstract class OneLevelMethod extends SolveMethod {
  OneLevelMethod(Method name, String summary, Assumption... further) {
    super(
        name,
        summary,
        ONE_LEVEL,
        Stream.concat(
                Stream.of(Assumption.BY_THE_BIT, Assumption.PATHS, Assumption.ANY_NUMBER_OF_ROUTES),
                Stream.of(further))
            .toArray(Assumption[]::new));
  }

  @Override
  public List<List<LpEngine>> attempts(Problem problem, Options options) {
    return Engines.NONE;
  }
}
