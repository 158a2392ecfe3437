package org.netlife.solver.internal.plan;

/** A method's answer, before anything has checked it. */
public sealed interface Claim {
  /** A plan, and prices that bound every plan. */
  record Bounded(Plan plan, Prices prices, Ending ending) implements Claim {}

  /** A plan that draws on no battery. */
  record Unbounded(Plan plan) implements Claim {}

  /** Airtime prices under which the traffic costs more than the bitrates are worth. */
  record Congested(Prices prices) implements Claim {}

  /** Why a search ended. */
  enum Ending {
    GAP_REACHED,
    TIME_LIMIT,
    STALLED
  }
}
