package org.netlife.solver.internal.outage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netlife.solver.Certificate;
import org.netlife.solver.Cost;
import org.netlife.solver.Link;
import org.netlife.solver.Method;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Outages;
import org.netlife.solver.Problem;
import org.netlife.solver.Problem.Goal;
import org.netlife.solver.Result;
import org.netlife.solver.Result.Status;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.lp.simplex.SimplexEngine;
import org.netlife.solver.internal.master.link.WarmStart;
import org.netlife.solver.internal.model.GoalModel;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.solve.Attempt;
import org.netlife.solver.internal.solve.CheckedSolver;

/** Solves a problem again without each node, starting from the plan for the whole network. */
public final class OutageSolver implements Outages {
  private final Problem problem;
  private final Result intact;
  private final Set<Node> onRoutes = new HashSet<>();
  private final WarmStart warmStart;

  private record Loss(
      Node node, Status status, double value, double bound, List<Node> cutOff, boolean isUnused)
      implements Outage {}

  public OutageSolver(Problem problem, Result intact) {
    this.problem = problem;
    this.intact = intact;
    if (intact.status() == Status.INFEASIBLE && intact.value() == 0) {
      throw new IllegalArgumentException("the intact network has no plan");
    }
    for (Result.Flow flow : intact.flows()) {
      onRoutes.add(flow.source());
      for (Result.Route route : flow.routes()) {
        route.links().stream().map(Link::to).forEach(onRoutes::add);
      }
    }
    warmStart = new WarmStart(intact);
  }

  @Override
  public Outage without(Node node, Options options) {
    problem.network().indexOf(node);
    new StopSignal(options).throwIfCancelled();
    if (!onRoutes.contains(node) && !mayIdleAway(node) && !mayOverhearAway(node)) {
      return new Loss(node, intact.status(), intact.value(), intact.bound(), List.of(), true);
    }
    ResidualProblem rest = new ResidualProblem(problem, node);
    List<Node> cutOff = rest.cutOff();
    Optional<Problem> left = rest.problem(goalFor(options));
    if (left.isEmpty() || !cutOff.isEmpty()) {
      return new Loss(node, Status.INFEASIBLE, 0, 0, cutOff, false);
    }
    Result result = solve(left.get(), suited(options, left.get()));
    return new Loss(node, result.status(), result.value(), result.bound(), List.of(), false);
  }

  /** Whether idling alone may make the node the limit. Losing it could then raise the value. */
  private boolean mayIdleAway(Node node) {
    return problem.duration().isEmpty()
        && !node.isMains()
        && problem.network().restingPower(node) * GoalModel.horizon(problem) * intact.bound()
            >= node.battery() * (1 - 1e-6);
  }

  /** The same for overhearing. A bound by prices stands without a battery that has none. */
  private boolean mayOverhearAway(Node node) {
    boolean unpriced =
        intact
            .certificate()
            .filter(
                proof ->
                    proof instanceof Certificate.Prices prices
                        && !prices.energy().containsKey(node.name()))
            .isPresent();
    return !node.isMains()
        && !node.radio().overhear().equals(Cost.FREE)
        && !(unpriced && intact.status() == Status.OPTIMAL);
  }

  /**
   * The first of the fair lifetimes is the plain lifetime, which takes one program and not many.
   */
  private Goal goalFor(Options options) {
    boolean baseline = options.method().filter(Method::isBaseline).isPresent();
    return problem.goal() == Goal.FAIR_LIFETIMES && !baseline ? Goal.LIFETIME : problem.goal();
  }

  /** Without the named method, where that no longer applies. */
  private static Options suited(Options options, Problem left) {
    if (options.method().flatMap(method -> method.objection(left)).isEmpty()) {
      return options;
    }
    Options plain =
        Options.defaults()
            .withGap(options.gap())
            .withEngine(options.engine())
            .withCancellation(options.cancellation())
            .withProgress(options.progress());
    return options.timeLimit().map(plain::withTimeLimit).orElse(plain);
  }

  private Result solve(Problem left, Options options) {
    Optional<String> objection = options.method().isEmpty() ? left.objection() : Optional.empty();
    if (objection.isPresent()) {
      throw new SolverException(objection.get());
    }
    if (!WarmStart.serves(left, options)) {
      return new CheckedSolver().solve(left, options);
    }
    List<Attempt> cold = Attempt.inOrder(left, options);
    Attempt warm = new Attempt(Method.LP.id(), List.of(new SimplexEngine()), warmStart::solve);
    // Parametric max-flow is faster from nothing than the simplex is from anywhere.
    int firstProgram = cold.get(0).method().equals(Method.LP.id()) ? 0 : 1;
    List<Attempt> attempts = new ArrayList<>(cold);
    attempts.add(firstProgram, warm);
    return new CheckedSolver(attempts).solve(left, options);
  }
}
