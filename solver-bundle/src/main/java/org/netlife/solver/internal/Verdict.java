package org.netlife.solver.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Result.Shortfall.Kind;
import org.netlife.solver.Result.Status;
import org.netlife.solver.Session;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.CheckedResult.Lack;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.plan.Claim;
import org.netlife.solver.internal.plan.Plan;
import org.netlife.solver.internal.plan.Prices;
import org.netlife.solver.internal.plan.StopSignal;
import org.netlife.solver.internal.proof.LevelProof;
import org.netlife.solver.internal.proof.PriceBound;
import org.netlife.solver.internal.proof.Replay;

/** Gives a claim the status that the checks support. No other code sets a status. */
final class Verdict {
  /** A bound this close to the value proves it optimal. */
  private static final double OPTIMAL_GAP = 1e-6;

  /** A sustain value of exactly 1 may come out this much lower. */
  private static final double ROUNDING = 1e-9;

  /** A node with less than this share of the largest price is not named as a cause. */
  private static final double NOTABLE_SHARE = 1e-6;

  private final Problem problem;
  private final String method;
  private final Links links;
  private final StopSignal stop;

  Verdict(Problem problem, String method, Links links, StopSignal stop) {
    this.problem = problem;
    this.method = method;
    this.links = links;
    this.stop = stop;
  }

  CheckedResult stranded(List<Node> sources, List<Session> sessions) {
    return withoutPlan(new Lack(Kind.ROUTE, sources, sessions, Double.POSITIVE_INFINITY));
  }

  CheckedResult on(Claim claim) {
    if (claim instanceof Claim.Bounded bounded) {
      return bounded(bounded);
    }
    if (claim instanceof Claim.Unbounded unbounded) {
      return unbounded(unbounded.plan());
    }
    if (claim instanceof Claim.Fair fair) {
      return fair(fair);
    }
    if (claim instanceof Claim.Baseline baseline) {
      return baseline(baseline.plan());
    }
    if (claim instanceof Claim.WithCuts reported) {
      return on(reported.claim()).with(reported.cuts());
    }
    return congested(((Claim.Congested) claim).prices());
  }

  private CheckedResult bounded(Claim.Bounded claim) {
    double value = claim.plan().value();
    Replay replay = Replay.of(problem, claim.plan());
    PriceBound proof = new PriceBound(problem, links, claim.prices(), stop);
    double bound = consistent(value, proof.value());
    boolean proved = bound <= value * (1 + OPTIMAL_GAP);
    ResultItems items = ResultItems.of(problem, claim.plan(), replay, proved ? proof : null);
    if (problem.goal() == Problem.Goal.SUSTAIN && bound < 1 - ROUNDING) {
      Lack lack = lackOfEnergy(items, proof, bound);
      return new CheckedResult(
          Status.INFEASIBLE, method, value, bound, items, lack, Explanations.of(lack));
    }
    if (problem.goal() == Problem.Goal.SUSTAIN && value < 1 - OPTIMAL_GAP) {
      throw new SolverException(Explanations.undecided(claim.ending(), value, bound));
    }
    return proved
        ? new CheckedResult(Status.OPTIMAL, method, value, bound, items, null, null)
        : new CheckedResult(
            Status.FEASIBLE, method, value, bound, items, null, Explanations.of(claim.ending()));
  }

  private static double consistent(double value, double bound) {
    if (!Double.isFinite(value) || !(bound * (1 + OPTIMAL_GAP) >= value)) {
      throw new SolverException(
          "the plan's value, %s, contradicts its bound, %s".formatted(value, bound));
    }
    return Math.max(value, bound);
  }

  private CheckedResult fair(Claim.Fair claim) {
    double value = claim.plan().value();
    Replay replay = Replay.of(problem, claim.plan());
    PriceBound first = new PriceBound(problem, links, claim.certificates().get(0).prices(), stop);
    double bound = consistent(value, first.value());
    boolean firstProved = bound <= value * (1 + OPTIMAL_GAP);
    ResultItems items = ResultItems.of(problem, claim.plan(), replay, firstProved ? first : null);
    List<Result.Level> levels =
        Levels.of(
            claim.plan(),
            items.flows(),
            firstProved ? new LevelProof(problem, links, claim, replay, stop) : null);
    boolean proved = levels.get(levels.size() - 1).isProved();
    return new CheckedResult(
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        method,
        value,
        bound,
        items,
        null,
        proved ? null : Explanations.of(levels, claim.ending()),
        new CheckedResult.Extras(
            levels,
            intervals(items, proved),
            null,
            proved ? new CheckedResult.Origin(problem, claim) : null,
            false));
  }

  private CheckedResult baseline(Plan plan) {
    ResultItems items = ResultItems.of(problem, plan, Replay.of(problem, plan), null);
    boolean endless = plan.value() == Double.POSITIVE_INFINITY;
    return new CheckedResult(
        endless ? Status.UNBOUNDED : Status.FEASIBLE,
        method,
        plan.value(),
        Double.POSITIVE_INFINITY,
        items,
        null,
        endless ? Explanations.unbounded(problem) : Explanations.baseline(method),
        new CheckedResult.Extras(
            Levels.of(plan, items.flows(), null), intervals(items, false), null, null, false));
  }

  private List<Result.Interval> intervals(ResultItems items, boolean steady) {
    return problem.goal() == Problem.Goal.FAIR_LIFETIMES
        ? new Intervals(items.flows(), items.nodes(), steady)
        : List.of();
  }

  /** Under a rate goal: empty unless idling alone takes more than a battery holds. */
  Optional<CheckedResult> idledOut() {
    double time = problem.duration().orElse(0);
    ToDoubleFunction<Node> need = node -> node.radio().idlePower() * time / node.battery();
    List<Node> lacking =
        problem.network().nodes().stream()
            .filter(node -> need.applyAsDouble(node) > 1 + ROUNDING)
            .toList();
    return lacking.stream()
        .map(need::applyAsDouble)
        .min(Double::compare)
        .map(factor -> withoutPlan(new Lack(Kind.ENERGY, lacking, List.of(), factor)));
  }

  private CheckedResult unbounded(Plan plan) {
    Plan endless = new Plan(Double.POSITIVE_INFINITY, plan.flows());
    ResultItems items = ResultItems.of(problem, endless, Replay.of(problem, endless), null);
    String why = Explanations.unbounded(problem);
    return new CheckedResult(
        Status.UNBOUNDED, method, endless.value(), endless.value(), items, null, why);
  }

  private CheckedResult congested(Prices prices) {
    PriceBound proof = new PriceBound(problem, links, prices, stop);
    if (!(proof.congestion() > 1)) {
      throw new SolverException("no plan fits the bitrates, but the prices do not prove it");
    }
    List<Node> nodes = problem.network().nodes();
    double highest = nodes.stream().mapToDouble(proof::airtimeWorth).max().orElseThrow();
    List<Node> crowded =
        nodes.stream().filter(node -> proof.airtimeWorth(node) > highest * NOTABLE_SHARE).toList();
    List<Session> sessions = new Dependence(problem, links).sessionsThatNeed(crowded);
    return withoutPlan(new Lack(Kind.AIRTIME, crowded, sessions, proof.congestion()));
  }

  private Lack lackOfEnergy(ResultItems items, PriceBound proof, double bound) {
    List<Node> batteries = problem.network().nodes().stream().filter(n -> !n.isMains()).toList();
    List<Node> limits =
        batteries.stream()
            .filter(node -> proof.gain(node) * node.battery() > bound * NOTABLE_SHARE)
            .toList();
    Set<Node> limiting = Set.copyOf(limits);
    List<Session> sessions =
        items.flows().stream()
            .filter(
                flow ->
                    flow.routes().stream()
                        .flatMap(route -> route.links().stream())
                        .anyMatch(l -> limiting.contains(l.from()) || limiting.contains(l.to())))
            .map(Result.Flow::session)
            .distinct()
            .toList();
    return new Lack(Kind.ENERGY, limits, sessions, 1 / bound);
  }

  private CheckedResult withoutPlan(Lack lack) {
    return new CheckedResult(
        Status.INFEASIBLE, method, 0, 0, ResultItems.none(problem), lack, Explanations.of(lack));
  }
}
