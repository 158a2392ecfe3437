package org.netlife.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.lifetime.LifetimeMethod;
import org.netlife.solver.internal.lifetime.ParametricFlowMethod;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.plan.Claim;
import org.netlife.solver.internal.plan.StopSignal;

/** One way to solve a problem: a method, with the engines that it may use. */
record Attempt(String method, Search search) {
  /** Up to this many nodes, the programs are small and ojAlgo goes first. */
  private static final int SMALL_NETWORK = 16;

  /** Beyond this many nodes, ojAlgo would take hours over a second opinion. */
  private static final int LARGE_NETWORK = 1000;

  /** Runs the method. Empty if it leaves the problem to the next attempt. */
  interface Search {
    Optional<Claim> run(Problem problem, Options options, Links links, StopSignal stop);
  }

  /** The attempts to make, each if the one before it fails its checks. */
  static List<Attempt> inOrder(Problem problem, Options options) {
    List<LpEngine> simplex = List.of(LpEngine.simplex());
    return switch (options.engine()) {
      case SIMPLEX -> List.of(linearProgram(simplex));
      case OJALGO -> List.of(linearProgram(LpEngine.ojAlgo()));
      case AUTOMATIC -> automatic(problem.network().nodes().size(), simplex, LpEngine.ojAlgo());
    };
  }

  /** Within the search, each engine takes over where the one before it stalls. */
  static Attempt linearProgram(List<LpEngine> engines) {
    return new Attempt(
        LifetimeMethod.NAME,
        (problem, options, links, stop) ->
            Optional.of(new LifetimeMethod(problem, options, links, engines, stop).solve()));
  }

  static Attempt parametricFlow() {
    return new Attempt(ParametricFlowMethod.NAME, ParametricFlowMethod::solve);
  }

  private static List<Attempt> automatic(int nodes, List<LpEngine> simplex, List<LpEngine> ojAlgo) {
    if (nodes <= SMALL_NETWORK) {
      return List.of(linearProgram(both(ojAlgo, simplex)), linearProgram(simplex));
    }
    return nodes <= LARGE_NETWORK
        ? List.of(parametricFlow(), linearProgram(both(simplex, ojAlgo)), linearProgram(ojAlgo))
        : List.of(parametricFlow(), linearProgram(simplex));
  }

  private static List<LpEngine> both(List<LpEngine> first, List<LpEngine> second) {
    List<LpEngine> engines = new ArrayList<>(first);
    engines.addAll(second);
    return engines;
  }
}
