package org.netlife.solver;

import java.util.Locale;
import java.util.Optional;
import org.netlife.solver.internal.Assumptions;

/** A named algorithm. Later releases add methods. */
public enum Method {
  /** One linear program, by column generation. */
  LP,
  /** Newton's method over minimum cuts. */
  PARAMETRIC_FLOW,
  /** Orda and Yassour's NMF: one max-flow for one flow. */
  MAX_FLOW,
  /** Zussman and Segall's Iterative Algorithm. */
  ITERATIVE,
  /** Zussman and Segall's Binary Iterative Algorithm. */
  BINARY_ITERATIVE,
  /** Zussman and Segall's Non-max Capacity Algorithm. */
  NON_MAX_CAPACITY,
  /** Hou, Shi and Sherali's serial LP with parametric analysis. */
  SLP_PA,
  /** Brown, Gabow and Zhang's serial LP over paths, with slack variables. */
  SLP_SV,
  /** A baseline: serial LP that reserves the energy of each level. */
  SLP_ER,
  /** A baseline: the routes of least energy, found anew whenever a node runs out. */
  MIN_POWER;

  /** The name that models and {@link Result#method()} use. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A baseline is for comparison. Its plans are never called optimal. */
  public boolean isBaseline() {
    return this == SLP_ER || this == MIN_POWER;
  }

  /** The assumption of the method that the problem breaks, in a sentence. Empty if it applies. */
  public Optional<String> objection(Problem problem) {
    return new Assumptions(problem).brokenBy(this);
  }
}
