package org.netlife.solver.internal.claim;

import java.util.List;
import java.util.Map;
import org.netlife.solver.Session;

/** The evidence that no plan is better than a claimed one. It is plain data, and may be false. */
public sealed interface Certificate {
  /**
   * Dual prices, which bound every plan. With no plan they show that the bitrates cannot carry the
   * traffic.
   *
   * @param energy by node, for a unit of its energy
   * @param airtime by node, for a unit of its airtime, such as a bit that it sends or receives
   * @param duty by node, for a unit of time in which it sends
   * @param cuts weighted cuts that bound what a session's trees cost at these prices
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  record DualPrices(double[] energy, double[] airtime, double[] duty, Map<Session, List<Cut>> cuts)
      implements Certificate {
    /** With no price on a duty limit. */
    public DualPrices(double[] energy, double[] airtime, Map<Session, List<Cut>> cuts) {
      this(energy, airtime, new double[energy.length], cuts);
    }
  }

  /** Prices for the levels of a max-min fair plan, lowest first. The first bound its value. */
  record FairLevels(List<LevelPrices> levels, Argument argument) implements Certificate {
    /** How the prices show that a level cannot rise. */
    public enum Argument {
      COMPLEMENTARY_SLACKNESS,
      DUALITY_GAP
    }
  }

  /**
   * The nodes that could last longer than the only flow's one route do not reach its end. With no
   * plan, those whose bitrates could carry it do not.
   */
  record BottleneckCut() implements Certificate {}

  /** An exhaustive search found no better plan, or none at all. This is taken on trust. */
  record FinishedSearch() implements Certificate {}

  /** The plan draws on no battery, so it never ends. */
  record FreeRoutes() implements Certificate {}

  /** The plan is a baseline's, with no claim to be best. */
  record None() implements Certificate {}

  /** Prices under which flows at this level cannot rise, unless one that is no higher falls. */
  record LevelPrices(double level, DualPrices prices) {}
}
