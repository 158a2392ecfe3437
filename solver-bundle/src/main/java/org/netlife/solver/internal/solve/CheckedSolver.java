package org.netlife.solver.internal.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.netlife.solver.Method;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Solver;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.method.Solvability;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.result.CheckedResult;
import org.netlife.solver.internal.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** Runs the methods, and lets nothing of their answers out unchecked. */
@Component(service = Solver.class)
public final class CheckedSolver implements Solver {
  private static final Duration TIME_FOR_HARD = Duration.ofSeconds(10);

  private final BiFunction<Problem, Options, List<Attempt>> attempts;

  public CheckedSolver() {
    attempts = Attempt::inOrder;
  }

  public CheckedSolver(List<Attempt> inOrder) {
    attempts = (problem, options) -> inOrder;
  }

  /** Throws {@link IllegalArgumentException} if the method or the problem has one. */
  public static void requireNoObjection(Problem problem, Options options) {
    Optional<String> objection =
        options.method().isPresent()
            ? options.method().get().objection(problem)
            : problem.objection();
    if (objection.isPresent()) {
      throw new IllegalArgumentException(objection.get());
    }
  }

  @Override
  public Result solve(Problem problem, Options options) {
    requireNoObjection(problem, options);
    try {
      Options limited =
          options.timeLimit().isEmpty() && Solvability.isHard(problem)
              ? options.withTimeLimit(TIME_FOR_HARD)
              : options;
      StopSignal stop = new StopSignal(limited);
      Run run = new Run(problem, limited, new SessionLinks(problem.network()), stop);
      Method expected = options.method().orElseGet(() -> Methods.defaultFor(problem, options).name);
      return run.verdict(expected.id())
          .beforeSearch()
          .or(run::derived)
          .orElseGet(
              () ->
                  new Opinions(problem, limited, run.links, stop)
                      .best(attempts.apply(problem, limited)));
    } catch (OutOfMemoryError exhausted) {
      throw new SolverException("the problem needs more memory than Java was given", exhausted);
    }
  }

  /** One call of the solver. */
  private record Run(Problem problem, Options options, SessionLinks links, StopSignal stop) {
    Verdict verdict(String method) {
      return new Verdict(problem, method, links, stop);
    }

    /** Empty unless an earlier result gives a proved answer by the method that was asked for. */
    Optional<CheckedResult> derived() {
      for (Result result : options.earlier()) {
        if (result instanceof CheckedResult earlier
            && options.method().stream().allMatch(method -> method.id().equals(earlier.method()))) {
          try {
            Optional<CheckedResult> follows =
                earlier
                    .origin()
                    .flatMap(origin -> RateLifetimeDuality.transfer(origin, problem))
                    .map(verdict(earlier.method())::on)
                    .filter(checked -> checked.status() == Result.Status.OPTIMAL);
            if (follows.isPresent()) {
              return follows.map(CheckedResult::asDerived);
            }
          } catch (SolverException aboveABitrate) {
            return Optional.empty();
          }
        }
      }
      return Optional.empty();
    }
  }
}
