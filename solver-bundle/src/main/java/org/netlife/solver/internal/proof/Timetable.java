package org.netlife.solver.internal.proof;

import org.netlife.solver.Problem;
import org.netlife.solver.Session;

/** How long things run in a plan of value 1. */
public final class Timetable {
  private final Problem problem;
  private final double wholePlan;

  public Timetable(Problem problem) {
    this.problem = problem;
    wholePlan = problem.sessions().stream().mapToDouble(this::of).max().orElseThrow();
  }

  public double of(Session session) {
    return switch (problem.goal()) {
      case LIFETIME -> 1;
      case SUSTAIN -> session.duration().orElseThrow();
    };
  }

  /** Nodes idle, and airtime is averaged, until the last session ends. */
  public double wholePlan() {
    return wholePlan;
  }
}
