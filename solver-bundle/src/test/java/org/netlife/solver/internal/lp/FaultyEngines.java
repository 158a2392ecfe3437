package org.netlife.solver.internal.lp;

import java.util.Optional;
import java.util.Random;

/** Engines that go wrong on purpose. */
public final class FaultyEngines {
  private FaultyEngines() {}

  /** Calls random numbers optimal. */
  public static LpEngine lying(long seed) {
    Random random = new Random(seed);
    return (program, stop) ->
        Optional.of(
            new LpSolution(
                random.doubles(program.columns().size(), -1, 1).toArray(),
                random.doubles(program.rows().size(), -1, 1).toArray()));
  }

  public static LpEngine givingUp() {
    return (program, stop) -> Optional.empty();
  }
}
