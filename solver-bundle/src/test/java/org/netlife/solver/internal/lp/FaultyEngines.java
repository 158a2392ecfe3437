package org.netlife.solver.internal.lp;

import java.util.Random;
import org.netlife.solver.internal.lp.LpSolution.Outcome;

/** Engines that go wrong on purpose. */
public final class FaultyEngines {
  private FaultyEngines() {}

  /** Calls random numbers optimal, and leaves a random basis to the next engine. */
  public static LpEngine lying(long seed) {
    Random random = new Random(seed);
    return (program, start, stop) ->
        new LpSolution(
            Outcome.OPTIMAL,
            random.doubles(program.columns().size(), -1, 1).toArray(),
            random.doubles(program.rows().size(), -1, 1).toArray(),
            RandomPrograms.basis(program, random),
            0);
  }

  public static LpEngine givingUp() {
    return (program, start, stop) -> LpSolution.without(Outcome.FAILED);
  }
}
