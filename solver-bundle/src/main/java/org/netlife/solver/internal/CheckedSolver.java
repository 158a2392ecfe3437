package org.netlife.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Reachability;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.Solver;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.graph.LinkReachability;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.lifetime.LifetimeMethod;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.plan.Claim;
import org.netlife.solver.internal.plan.StopSignal;
import org.osgi.service.component.annotations.Component;

/** Runs the method, and lets nothing of its answer out unchecked. */
@Component(service = Solver.class)
public final class CheckedSolver implements Solver {
  /** Up to this many nodes, ojAlgo is as quick as anything. */
  private static final int SMALL_NETWORK = 16;

  private final BiFunction<Problem, Options, List<LpEngine>> engines;

  public CheckedSolver() {
    engines = CheckedSolver::enginesFor;
  }

  CheckedSolver(List<LpEngine> engines) {
    this.engines = (problem, options) -> engines;
  }

  private static List<LpEngine> enginesFor(Problem problem, Options options) {
    List<LpEngine> engines = new ArrayList<>();
    if (options.engine() != Options.Engine.SIMPLEX) {
      engines.addAll(LpEngine.ojAlgo());
    }
    if (options.engine() != Options.Engine.OJALGO) {
      boolean small = problem.network().nodes().size() <= SMALL_NETWORK;
      engines.add(small ? engines.size() : 0, LpEngine.simplex());
    }
    return engines;
  }

  @Override
  public Result solve(Problem problem, Options options) {
    try {
      return solve(problem, options, new StopSignal(options));
    } catch (OutOfMemoryError exhausted) {
      throw new SolverException("the problem needs more memory than Java was given", exhausted);
    }
  }

  private Result solve(Problem problem, Options options, StopSignal stop) {
    Links links = Links.of(problem.network());
    Reachability reachability = new LinkReachability(problem.network(), links);
    Verdict verdict = new Verdict(problem, LifetimeMethod.NAME, links, stop);
    List<Session> cutOff =
        problem.sessions().stream()
            .filter(
                session -> {
                  stop.throwIfCancelled();
                  return !reachability.stranded(session).isEmpty();
                })
            .toList();
    if (!cutOff.isEmpty()) {
      List<Node> sources =
          cutOff.stream().flatMap(s -> reachability.stranded(s).stream()).distinct().toList();
      return verdict.stranded(sources, cutOff);
    }
    Claim claim =
        new LifetimeMethod(problem, options, links, engines.apply(problem, options), stop).solve();
    return verdict.on(claim);
  }
}
