package org.netlife.solver;

import java.util.Objects;

/** The parameters of the heuristics for several trees. Each {@code with} returns a copy. */
public final class Tuning {
  private final int trees;
  private final int steps;
  private final Ratio ratio;
  private final Durations durations;

  /** How the best mix of two plans is found. */
  public enum Ratio {
    /** Exactly, by Optimal Ratio Scan. */
    ORS,
    /** By Optimal Ratio Binary Search. */
    ORBS
  }

  /** What sets the final shares of a heuristic's routes. */
  public enum Durations {
    /** The heuristic itself. */
    OWN,
    /** A linear program, which finds the best. */
    MBTO,
    /** Heuristic Duration time Assignment: each route in turn against all the others. */
    HDA
  }

  private Tuning(int trees, int steps, Ratio ratio, Durations durations) {
    this.trees = trees;
    this.steps = steps;
    this.ratio = ratio;
    this.durations = durations;
  }

  /** 100 trees, 20 steps, ORS, and the heuristic's own durations. */
  public static Tuning defaults() {
    return new Tuning(100, 20, Ratio.ORS, Durations.OWN);
  }

  /** The most trees that are sought. */
  public Tuning withTrees(int most) {
    Require.that(most > 0, "a plan needs a tree");
    return new Tuning(most, steps, ratio, durations);
  }

  /** The steps of each binary search. */
  public Tuning withSteps(int count) {
    Require.that(count > 0, "a search needs a step");
    return new Tuning(trees, count, ratio, durations);
  }

  public Tuning withRatio(Ratio chosen) {
    return new Tuning(trees, steps, Objects.requireNonNull(chosen), durations);
  }

  public Tuning withDurations(Durations chosen) {
    return new Tuning(trees, steps, ratio, Objects.requireNonNull(chosen));
  }

  public int trees() {
    return trees;
  }

  public int steps() {
    return steps;
  }

  public Ratio ratio() {
    return ratio;
  }

  public Durations durations() {
    return durations;
  }
}
