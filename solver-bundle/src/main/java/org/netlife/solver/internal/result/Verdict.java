package org.netlife.solver.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Problem.Goal;
import org.netlife.solver.Reachability;
import org.netlife.solver.Result;
import org.netlife.solver.Result.Proof;
import org.netlife.solver.Result.Shortfall.Kind;
import org.netlife.solver.Result.Status;
import org.netlife.solver.Session;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.check.Judge;
import org.netlife.solver.internal.check.PriceBound;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.LinkReachability;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.method.Solvability;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.result.CheckedResult.Grounds;
import org.netlife.solver.internal.result.CheckedResult.Lack;

/** Gives a claim the status that the check supports. No other code sets a status. */
public record Verdict(Problem problem, String method, SessionLinks links, StopSignal stop) {
  /** A value that is exactly what is needed may come out this much lower. */
  private static final double JUST_ENOUGH = 1e-9;

  /** A node with less than this share of the largest price is not named as a cause. */
  private static final double NOTABLE_SHARE = 1e-6;

  /** Whether a bound is close enough to a value to prove it optimal. */
  public static boolean isTight(double bound, double value) {
    return Judge.isTight(bound, value);
  }

  public CheckedResult on(Claim claim) {
    if (claim.plan().isPresent()) {
      return withPlan(claim, claim.plan().get());
    }
    if (claim.certificate() instanceof Certificate.DualPrices prices) {
      return congested(prices);
    }
    Proof proof = new Judge(problem, links, stop).noFewRoutesFit(claim.certificate());
    List<Node> limited = nodes(node -> Double.isFinite(node.radio().airtimeLimit()));
    Lack lack = new Lack(Kind.TOPOLOGY, limited, problem.sessions(), 1);
    // That no single route fits says nothing of a plan that may split the flow.
    boolean open = proof == Proof.BOTTLENECK && problem.topology().mostRoutes() > 1;
    Grounds grounds =
        new Grounds(problem, claim.certificate(), open ? Optional.empty() : Optional.of(proof));
    return open
        ? withoutPlan(
            lack,
            grounds,
            Double.POSITIVE_INFINITY,
            Explanations.notFound(Explanations.oneOfMany(method)))
        : withoutPlan(lack, grounds);
  }

  /** Empty unless a flow has no route, or under a rate goal idling alone empties a battery. */
  public Optional<CheckedResult> beforeSearch() {
    Reachability reachability = new LinkReachability(problem.network(), links);
    Map<Session, List<Node>> stranded = new LinkedHashMap<>();
    for (Session session : problem.sessions()) {
      stop.throwIfCancelled();
      stranded.put(session, reachability.stranded(session));
    }
    stranded.values().removeIf(List::isEmpty);
    if (!stranded.isEmpty()) {
      List<Node> nodes = stranded.values().stream().flatMap(List::stream).distinct().toList();
      return Optional.of(
          withoutPlan(
              new Lack(
                  Kind.ROUTE, nodes, List.copyOf(stranded.keySet()), Double.POSITIVE_INFINITY)));
    }
    double time = problem.duration().orElse(0);
    ToDoubleFunction<Node> need =
        node -> problem.network().restingPower(node) * time / node.battery();
    List<Node> lacking = nodes(node -> need.applyAsDouble(node) > 1 + JUST_ENOUGH);
    return lacking.stream()
        .map(need::applyAsDouble)
        .min(Double::compare)
        .map(factor -> withoutPlan(new Lack(Kind.ENERGY, lacking, List.of(), factor)));
  }

  private CheckedResult withPlan(Claim claim, Plan plan) {
    Certificate certificate = claim.certificate();
    Judge.Findings found = new Judge(problem, links, stop).check(plan, certificate);
    boolean tight = Judge.isTight(found.bound(), plan.value());
    ResultItems items =
        ResultItems.of(problem, plan, found.replay(), tight ? found.prices() : null);
    boolean lifetimes = problem.goal() == Goal.FAIR_LIFETIMES;
    boolean hasLevels =
        (lifetimes || problem.goal() == Goal.FAIR_RATES)
            && !(certificate instanceof Certificate.FreeRoutes);
    List<Result.Level> levels =
        hasLevels ? Levels.of(plan, items.flows(), found.levels(), found.bound()) : List.of();
    boolean proved = hasLevels ? levels.get(levels.size() - 1).isProved() : tight;
    Ruling ruling =
        shortOfEnergy(claim, plan.value(), found, items)
            .orElseGet(() -> rule(claim, plan.value(), proved, levels));
    return new CheckedResult(
        ruling.status,
        method,
        plan.value(),
        found.bound(),
        new Grounds(problem, certificate, found.proof()),
        items.flows(),
        items.nodes(),
        items.drops(),
        levels,
        hasLevels && lifetimes
            ? new Intervals(problem.network(), items.flows(), items.nodes(), proved)
            : List.of(),
        claim.cuts(),
        certificate instanceof Certificate.BottleneckCut
            ? Optional.of(CriticalNode.of(items))
            : Optional.empty(),
        Optional.ofNullable(ruling.lack),
        Optional.ofNullable(ruling.why),
        proved && certificate instanceof Certificate.FairLevels fair
            ? Optional.of(new CheckedResult.Origin(problem, plan, fair))
            : Optional.empty(),
        false);
  }

  private record Ruling(Status status, @Nullable String why, @Nullable Lack lack) {}

  private Ruling rule(Claim claim, double value, boolean proved, List<Result.Level> levels) {
    if (value == Double.POSITIVE_INFINITY) {
      return new Ruling(Status.UNBOUNDED, Explanations.unbounded(problem), null);
    }
    return proved
        ? new Ruling(Status.OPTIMAL, null, null)
        : new Ruling(Status.FEASIBLE, whyUnproved(claim, levels), null);
  }

  private String whyUnproved(Claim claim, List<Result.Level> levels) {
    if (claim.certificate() instanceof Certificate.None) {
      return Explanations.baseline(method);
    }
    if (claim.certificate() instanceof Certificate.BottleneckCut) {
      return Explanations.oneOfMany(method);
    }
    return levels.isEmpty()
        ? Explanations.of(claim.ending(), problem.topology())
        : Explanations.of(levels, claim);
  }

  /** Empty unless the plan falls short of the value that is needed, which under sustain is 1. */
  private Optional<Ruling> shortOfEnergy(
      Claim claim, double value, Judge.Findings found, ResultItems items) {
    double needed = problem.goal() == Goal.SUSTAIN ? 1 : claim.required();
    if (found.bound() < needed * (1 - JUST_ENOUGH)) {
      Lack lack = lackOfEnergy(items, found.prices(), found.bound() / needed);
      return Optional.of(new Ruling(Status.INFEASIBLE, Explanations.of(lack), lack));
    }
    if (value >= needed * (1 - JUST_ENOUGH)) {
      return Optional.empty();
    }
    if (found.prices() != null && !Solvability.isHard(problem)) {
      throw new SolverException(Explanations.undecided(claim.ending(), value, found.bound()));
    }
    String why = Explanations.notFound(whyUnproved(claim, List.of()));
    return Optional.of(new Ruling(Status.INFEASIBLE, why, lackOfEnergy(items, null, 1)));
  }

  /** The nodes are those with a price, or with no prices those that run out. */
  private Lack lackOfEnergy(ResultItems items, @Nullable PriceBound proof, double bound) {
    List<Node> limits =
        proof == null
            ? items.nodes().stream()
                .filter(use -> use.exhausted().isPresent())
                .map(Result.NodeUse::node)
                .toList()
            : nodes(
                node ->
                    !node.isMains()
                        && proof.gain(node) * node.battery() > proof.value() * NOTABLE_SHARE);
    Set<Node> limiting = Set.copyOf(limits);
    Predicate<Result.Route> touches =
        route ->
            route.links().stream()
                .anyMatch(link -> limiting.contains(link.from()) || limiting.contains(link.to()));
    List<Session> sessions =
        items.flows().stream()
            .filter(flow -> flow.routes().stream().anyMatch(touches))
            .map(Result.Flow::session)
            .distinct()
            .toList();
    return new Lack(Kind.ENERGY, limits, sessions, 1 / bound);
  }

  private CheckedResult congested(Certificate.DualPrices prices) {
    PriceBound proof = new Judge(problem, links, stop).congestion(prices);
    double highest =
        problem.network().nodes().stream().mapToDouble(proof::airtimeWorth).max().orElseThrow();
    List<Node> crowded = nodes(node -> proof.airtimeWorth(node) > highest * NOTABLE_SHARE);
    LinkReachability reachability = new LinkReachability(problem.network(), links);
    List<Session> sessions =
        problem.sessions().stream()
            .filter(session -> reachability.needs(session, crowded))
            .toList();
    boolean byDuty =
        crowded.stream().anyMatch(node -> proof.dutyWorth(node) > highest * NOTABLE_SHARE);
    return withoutPlan(
        new Lack(byDuty ? Kind.DUTY : Kind.AIRTIME, crowded, sessions, proof.congestion()),
        new Grounds(problem, prices, Optional.of(proof.kind())));
  }

  private CheckedResult withoutPlan(Lack lack) {
    return withoutPlan(lack, new Grounds(problem, new Certificate.None(), Optional.empty()));
  }

  private CheckedResult withoutPlan(Lack lack, Grounds grounds) {
    return withoutPlan(lack, grounds, 0, Explanations.of(lack));
  }

  private CheckedResult withoutPlan(Lack lack, Grounds grounds, double bound, String why) {
    ResultItems items = ResultItems.none(problem);
    return new CheckedResult(
        Status.INFEASIBLE,
        method,
        0,
        bound,
        grounds,
        items.flows(),
        items.nodes(),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(lack),
        Optional.of(why),
        Optional.empty(),
        false);
  }

  private List<Node> nodes(Predicate<Node> wanted) {
    return problem.network().nodes().stream().filter(wanted).toList();
  }
}
