package org.netlife.dsl.run;

import org.netlife.dsl.compile.CompiledObjective;
import org.netlife.solver.Result;

/** An objective with its result. */
public record Answer(CompiledObjective objective, Result result) {
  /** Whether it is feasible and meets every expectation. */
  public boolean holds() {
    return result.status() != Result.Status.INFEASIBLE
        && objective.expectations().stream().allMatch(expected -> expected.isMetBy(result));
  }
}
