package org.netlife.solver.internal.solve;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.method.SolveMethod;
import org.netlife.solver.internal.model.SolveContext;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.result.CheckedResult;
import org.netlife.solver.internal.result.Verdict;

/**
 * Makes attempts until one passes its check. Where rounding leaves that one unproved, another
 * method and then the other engine are asked: they seldom meet the same trouble.
 */
record Opinions(Problem problem, Options options, SessionLinks links, StopSignal stop) {
  /** ojAlgo starts cold, so it gets only so many times as long as the attempts before it took. */
  private static final int PATIENCE = 5;

  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(5);

  /** A checked answer, and why its search ended. */
  private record Opinion(CheckedResult result, Claim claim) {
    boolean isOpen() {
      return result.status() == Result.Status.FEASIBLE && !claim.approaches(result.levels());
    }

    /** Whether only rounding stands between the result and its proof. */
    boolean isStalled() {
      return isOpen() && claim.ending() == Claim.Ending.STALLED;
    }

    long provedFlows() {
      return result.levels().stream()
          .filter(Result.Level::isProved)
          .mapToLong(level -> level.flows().size())
          .sum();
    }

    Opinion orBetter(Opinion other) {
      return !other.isOpen() || (other.isStalled() && other.provedFlows() > provedFlows())
          ? other
          : this;
    }
  }

  /** Where every attempt fails, the first failure is the one to report. */
  CheckedResult best(List<Attempt> planned) {
    SolverException failure = null;
    for (int place = 0; place < planned.size(); place++) {
      try {
        Optional<Opinion> first = make(planned.get(place), stop);
        if (first.isPresent()) {
          return afterOthers(first.get(), planned.subList(place + 1, planned.size())).result;
        }
      } catch (SolverException failed) {
        failure = failure == null ? failed : failure;
        if (stop.timeIsUp()) {
          break;
        }
      }
    }
    throw failure == null ? new SolverException("no method applies to the problem") : failure;
  }

  private Opinion afterOthers(Opinion first, List<Attempt> rest) {
    if (!first.isStalled() || problem.topology().isLimited()) {
      return first;
    }
    Opinion best = first;
    Optional<SolveMethod> other =
        Methods.withRole(SolveMethod.Role.SECOND_OPINION, problem, options);
    if (other.isPresent() && options.method().isEmpty()) {
      best = after(best, Attempt.of(other.get(), problem, options).get(0), stop);
    }
    StopSignal patience =
        stop.atMost(Collections.max(List.of(LEAST_PATIENCE, stop.taken().multipliedBy(PATIENCE))));
    for (Attempt attempt : rest) {
      best = after(best, attempt, patience);
    }
    return best;
  }

  private Opinion after(Opinion best, Attempt attempt, StopSignal signal) {
    try {
      return best.isStalled() && !signal.timeIsUp()
          ? make(attempt, signal).map(best::orBetter).orElse(best)
          : best;
    } catch (SolverException failed) {
      return best;
    }
  }

  /** Empty if the attempt declines. */
  private Optional<Opinion> make(Attempt attempt, StopSignal signal) {
    Verdict verdict = new Verdict(problem, attempt.method(), links, stop);
    return attempt
        .search()
        .apply(new SolveContext(problem, options, links, attempt.engines(), signal))
        .map(this::withTrueEnding)
        .map(claim -> new Opinion(verdict.on(claim), claim));
  }

  /** With no gap asked for, any gap that the check finds after the search closed it is rounding. */
  private Claim withTrueEnding(Claim claim) {
    boolean bounds = claim.certificate() instanceof Certificate.DualPrices;
    boolean asked = options.gap() > 0 || options.tuning().tolerance() > 0;
    return bounds && !asked && claim.ending() == Claim.Ending.GAP_REACHED
        ? claim.ended(Claim.Ending.STALLED)
        : claim;
  }
}
