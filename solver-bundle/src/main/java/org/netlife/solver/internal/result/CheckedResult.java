package org.netlife.solver.internal.result;

import java.util.List;
import java.util.Optional;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.CertificateNames;
import org.netlife.solver.internal.claim.Plan;

/**
 * A result as {@link Verdict} hands it out.
 *
 * @param origin of a proved fair plan, from which another may be derived
 */
public record CheckedResult(
    Status status,
    String method,
    double value,
    double bound,
    Grounds grounds,
    List<Flow> flows,
    List<NodeUse> nodes,
    List<Drop> drops,
    List<Level> levels,
    List<Interval> intervals,
    Optional<Cuts> cuts,
    Optional<Critical> critical,
    Optional<Shortfall> shortfall,
    Optional<String> explanation,
    Optional<Origin> origin,
    boolean isDerived)
    implements Result {
  /** A shortfall that has been proved. */
  record Lack(Kind kind, List<Node> nodes, List<Session> sessions, double factor)
      implements Shortfall {}

  /** What the bound rests on. */
  record Grounds(Problem problem, Certificate certificate, Optional<Proof> proof) {}

  /** A problem, and the claim that its result rests on. */
  public record Origin(Problem problem, Plan plan, Certificate.FairLevels certificate) {}

  public CheckedResult asDerived() {
    return copy(intervals, true);
  }

  /** With the intervals that the plan has if it is proved best, or else if it is not. */
  public CheckedResult withIntervals(boolean asProved) {
    return intervals.isEmpty() || asProved == (status == Status.OPTIMAL)
        ? this
        : copy(new Intervals(grounds.problem.network(), flows, nodes, asProved), isDerived);
  }

  private CheckedResult copy(List<Interval> intervals, boolean isDerived) {
    return new CheckedResult(
        status,
        method,
        value,
        bound,
        grounds,
        flows,
        nodes,
        drops,
        levels,
        intervals,
        cuts,
        critical,
        shortfall,
        explanation,
        origin,
        isDerived);
  }

  @Override
  public Optional<Proof> proof() {
    return grounds.proof;
  }

  @Override
  public Optional<org.netlife.solver.Certificate> certificate() {
    return proof().flatMap(used -> new CertificateNames(grounds.problem).of(grounds.certificate));
  }

  @Override
  public double lifetime() {
    return flows.stream().mapToDouble(Flow::lifetime).min().orElseThrow();
  }

  @Override
  public String toString() {
    return status + " " + value + " (bound " + bound + ")";
  }
}
