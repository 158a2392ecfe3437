package org.netlife.solver.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netlife.solver.Certificate.Levels;
import org.netlife.solver.Certificate.Prices;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Problem.Goal;
import org.netlife.solver.Result;
import org.netlife.solver.Result.Proof;
import org.netlife.solver.Result.Status;
import org.netlife.solver.SolverException;
import org.netlife.solver.StatedResult;
import org.netlife.solver.Verification;
import org.netlife.solver.Verification.Kind;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Certificate.DualPrices;
import org.netlife.solver.internal.claim.Certificate.FairLevels;
import org.netlife.solver.internal.claim.Certificate.LevelPrices;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.method.Assumption;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.result.CheckedResult;
import org.netlife.solver.internal.result.Verdict;
import org.netlife.solver.internal.solve.CheckedSolver;
import org.netlife.solver.internal.solve.Methods;

/**
 * Rebuilds the claim behind a stated result, and hands it to {@link Verdict}. A result that has no
 * certificate gets the best that its other fields make.
 */
public final class Verifier {
  private final Problem problem;
  private final StatedResult stated;
  private final Names names;
  private final StatedPrices prices;
  private final Remit remit;
  private final Verdict verdict;
  private final Findings findings = new Findings();

  /** Whether the certificate is a stand-in, so that a claim which it does not prove may be true. */
  private boolean improvised;

  private Verifier(Problem problem, Options options, StatedResult stated) {
    this.problem = problem;
    this.stated = stated;
    names = new Names(problem);
    prices = new StatedPrices(names);
    remit = new Remit(problem, options.method().map(Methods::named));
    StopSignal stop = new StopSignal(options).withoutTimeLimit();
    verdict = new Verdict(problem, stated.method(), new SessionLinks(problem.network()), stop);
  }

  public static Verification verify(Problem problem, Options options, StatedResult stated) {
    CheckedSolver.requireNoObjection(problem, options);
    return new Verifier(problem, options, stated).run();
  }

  private Verification run() {
    Optional<CheckedResult> checked = Optional.empty();
    try {
      names.requireSameAs(stated);
      remit.requireMethod(stated.method());
      boolean hasPlan =
          stated.status() != Status.INFEASIBLE || stated.value() != 0 || !stated.routes().isEmpty();
      checked = hasPlan ? Optional.of(withPlan(new StatedPlan(names, stated))) : withoutPlan();
      checked.ifPresent(new Comparison(stated, remit, improvised, findings)::with);
    } catch (Rejection rejection) {
      findings.add(rejection.kind, "" + rejection.getMessage());
    }
    boolean steady = stated.status() == Status.OPTIMAL;
    return new Verification(findings.all(), checked.map(result -> result.withIntervals(steady)));
  }

  private CheckedResult withPlan(StatedPlan own) {
    Plan plan = own.plan;
    List<Certificate> candidates = certificatesFor(plan);
    String refusal = "";
    for (Certificate certificate : candidates) {
      try {
        CheckedResult checked = on(plan, certificate);
        if (improvised && checked.status() != Status.OPTIMAL) {
          tryToRefute(plan);
        }
        return checked;
      } catch (SolverException failed) {
        refusal = "" + failed.getMessage();
      }
    }
    Optional<String> broken = failureOf(plan, new Certificate.None());
    if (broken.isPresent()) {
      throw new Rejection(
          own.faultOf(other -> failureOf(other, new Certificate.None()).isEmpty()),
          broken.get().replace("the plan fails replay: ", "in replay, "));
    }
    throw new Rejection(kindOfFalseBound(), refusal);
  }

  /** Each is tried if the check refuses the one before it. */
  private List<Certificate> certificatesFor(Plan plan) {
    if (plan.value() == Double.POSITIVE_INFINITY) {
      // A fair baseline lists its levels even if none ends.
      return List.of(
          stated.levels().isEmpty() ? new Certificate.FreeRoutes() : new Certificate.None());
    }
    if (problem.objection().isPresent()) {
      // Only a baseline runs on such a problem: no certificate is sound for it.
      return List.of(new Certificate.None());
    }
    if (stated.certificate().isPresent()) {
      return List.of(statedCertificate());
    }
    boolean priced = stated.nodes().stream().anyMatch(node -> node.price().isPresent());
    List<Certificate> withoutData =
        remit.findsOneRoute() || (!priced && stated.bound() <= stated.value())
            ? withoutData()
            : List.of();
    if (!withoutData.isEmpty()) {
      return withoutData;
    }
    improvised = Double.isFinite(stated.bound());
    if (!priced) {
      return List.of(new Certificate.None());
    }
    DualPrices own = prices.ofNodes(stated.nodes());
    List<LevelPrices> lowest = List.of(new LevelPrices(plan.value(), own));
    return List.of(
        isFair() ? new FairLevels(lowest, FairLevels.Argument.COMPLEMENTARY_SLACKNESS) : own,
        new Certificate.None());
  }

  /** The first release stated no proof, so then both are tried that could apply. */
  private List<Certificate> withoutData() {
    List<Certificate> candidates = new ArrayList<>();
    if (remit.isOneRouteOfOneFlow() && stated.proof().stream().allMatch(Proof.BOTTLENECK::equals)) {
      candidates.add(new Certificate.BottleneckCut());
    }
    if (remit.allowsSearch() && stated.proof().stream().allMatch(Proof.SEARCH::equals)) {
      candidates.add(new Certificate.FinishedSearch());
    }
    if (candidates.isEmpty() && stated.proof().equals(Optional.of(Proof.SEARCH))) {
      throw new Rejection(
          kindOfFalseBound(),
          "it rests on a finished search, which Netlife does not run for such a problem");
    }
    if (candidates.isEmpty() && stated.proof().equals(Optional.of(Proof.BOTTLENECK))) {
      throw new Rejection(
          kindOfFalseBound(), "it rests on a bottleneck, which bounds only one route of one flow");
    }
    return candidates;
  }

  private Certificate statedCertificate() {
    var own = stated.certificate().orElseThrow();
    if (!(own instanceof Levels levels)) {
      return prices.of((Prices) own);
    }
    if (!isFair()) {
      throw new Rejection(Kind.OTHER_PROBLEM, "its certificate has levels, and the goal has none");
    }
    return prices.of(levels);
  }

  /** What would refute a finished search refutes any claim to be best. */
  private void tryToRefute(Plan plan) {
    if (stated.status() == Status.OPTIMAL || stated.bound() <= stated.value()) {
      failureOf(plan, new Certificate.FinishedSearch())
          .ifPresent(cause -> findings.add(kindOfFalseBound(), cause));
    }
  }

  /** Empty where only the missing certificate could show that there is no plan. */
  private Optional<CheckedResult> withoutPlan() {
    Optional<CheckedResult> plain = verdict.beforeSearch();
    if (plain.isPresent()) {
      return plain;
    }
    if (problem.duration().isPresent() || Assumption.AMPLE_BITRATES.holds(problem)) {
      throw new Rejection(
          Kind.WRONG_STATUS,
          "it is called infeasible, but every flow has a route that can carry it");
    }
    List<Certificate> candidates;
    Optional<StatedResult.Shortfall> crowded =
        stated
            .shortfall()
            .filter(
                lack ->
                    lack.kind() == Result.Shortfall.Kind.AIRTIME
                        || lack.kind() == Result.Shortfall.Kind.DUTY);
    if (stated.certificate().isPresent()) {
      candidates = List.of(statedCertificate());
    } else if (crowded.isPresent() && stated.proof().stream().allMatch(Comparison::hasData)) {
      improvised = true;
      candidates = List.of(prices.onTimeOf(crowded.get()));
    } else {
      // The first release gave the bound 0 wherever no single route fits.
      improvised =
          remit.findsOneRoute() && problem.topology().mostRoutes() > 1 && stated.bound() == 0;
      candidates = withoutData();
    }
    String refusal = "nothing proves that no plan exists";
    for (Certificate certificate : candidates) {
      try {
        return Optional.of(verdict.on(Claim.infeasible(certificate)));
      } catch (SolverException failed) {
        refusal = certificate instanceof DualPrices ? refusal : "" + failed.getMessage();
      }
    }
    if (!improvised || crowded.isEmpty()) {
      throw new Rejection(Kind.WRONG_STATUS, "it is called infeasible, but " + refusal);
    }
    findings.add(Kind.NO_CERTIFICATE, "that no plan fits the bitrates");
    return Optional.empty();
  }

  private CheckedResult on(Plan plan, Certificate certificate) {
    return verdict.on(Claim.of(plan, certificate).requiring(remit.required()));
  }

  private Optional<String> failureOf(Plan plan, Certificate certificate) {
    try {
      on(plan, certificate);
      return Optional.empty();
    } catch (SolverException failed) {
      return Optional.of("" + failed.getMessage());
    }
  }

  private Kind kindOfFalseBound() {
    return switch (stated.status()) {
      case OPTIMAL -> Kind.NOT_OPTIMAL;
      case FEASIBLE -> Kind.BOUND_TOO_LOW;
      case INFEASIBLE, UNBOUNDED -> Kind.WRONG_STATUS;
    };
  }

  private boolean isFair() {
    return problem.goal() == Goal.FAIR_LIFETIMES || problem.goal() == Goal.FAIR_RATES;
  }
}
