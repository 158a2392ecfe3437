package org.netlife.solver.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Radio;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.progress.StopSignal;

/** False claims, as a faulty method might make them. */
class VerdictTest {
  private final Node s = Node.onBattery("s", 100).build();
  private final Node a = Node.onBattery("a", 10).build();
  private final Node b =
      Node.onBattery("b", 10).using(Radio.builder().bitrate(1.5).build()).build();
  private final Node leaf = Node.onMains("leaf").leaf().build();
  private final Node d = Node.onMains("d").build();
  private final Session call = Session.unicast("call", s, d, 1);
  private final Problem problem =
      Problem.maximizeLifetime(
          Network.withLinks(
              List.of(s, a, b, leaf, d),
              List.of(
                  Link.of(s, a, 1),
                  Link.of(a, s, 1),
                  Link.of(s, b, 1),
                  Link.of(s, leaf, 1),
                  Link.of(a, d, 1),
                  Link.of(b, d, 1),
                  Link.of(leaf, d, 1))),
          List.of(call));
  private final Certificate.DualPrices onRelays =
      prices(new double[] {0, 1, 1, 0, 0}, new double[5]);
  private final Verdict verdict =
      new Verdict(
          problem, "test", new SessionLinks(problem.network()), new StopSignal(Options.defaults()));

  @Test
  void onlyAPlanThatMeetsItsBoundIsOptimal() {
    Plan best = plan(20, route(0.5, s, a, d), route(0.5, s, b, d));
    Plan nearly = plan(20 * (1 - 2e-6), route(0.5, s, a, d), route(0.5, s, b, d));
    Certificate.DualPrices loose = prices(new double[] {1, 0, 0, 0, 0}, new double[5]);

    assertThat(judge(best, onRelays).status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(judge(nearly, onRelays).status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(judge(best, loose).status()).isEqualTo(Result.Status.FEASIBLE);
  }

  @Test
  void pricesThatAreNegativeOrNotNumbersProveNothing() {
    Certificate.DualPrices nonsense =
        prices(new double[] {-1, Double.NaN, 1, 0, 1}, new double[] {1, 1, -1, 1, 1});

    assertThat(judge(plan(10, route(1, s, a, d)), nonsense).bound()).isInfinite();
  }

  @Test
  void everyBrokenRuleFailsReplay() {
    assertFails(plan(10.001, route(1, s, a, d)), "a uses");
    assertFails(plan(1, route(1, s, b, d)), "above its bitrate");
    assertFails(plan(1, route(0.9, s, a, d)), "sum to 0.9");
    assertFails(plan(1, route(-1, s, b, d), route(2, s, a, d)), "has the share -1");
    assertFails(plan(1, route(1, s, d)), "no link from s to d");
    assertFails(plan(1, route(1, s, a)), "does not lead");
    assertFails(plan(1, route(1, a, d)), "does not lead");
    assertFails(plan(1, route(1, s, a, s, a, d)), "has a cycle");
    assertFails(plan(1, route(1, s, leaf, d)), "the leaf leaf forwards");
    assertFails(plan(Double.NaN, route(1, s, a, d)), "its value is NaN");
    assertFails(new Plan(1, List.of()), "is missing");
  }

  @Test
  void unboundedAndInfeasibleNeedProofToo() {
    Claim endless = Claim.unbounded(plan(1, route(1, s, a, d)));
    Claim congested = Claim.infeasible(prices(new double[5], new double[] {0, 0, 1, 0, 0}));

    assertThatThrownBy(() -> verdict.on(endless)).hasMessageContaining("s uses Infinity");
    assertThatThrownBy(() -> verdict.on(congested)).hasMessageContaining("do not prove it");
    assertThatThrownBy(() -> verdict.on(Claim.infeasible(new Certificate.None())))
        .hasMessageContaining("nothing proves that none exists");
  }

  private void assertFails(Plan plan, String reason) {
    assertThatThrownBy(() -> judge(plan, onRelays))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(reason);
  }

  private Result judge(Plan plan, Certificate.DualPrices prices) {
    return verdict.on(Claim.of(plan, prices));
  }

  private static Certificate.DualPrices prices(double[] energy, double[] airtime) {
    return new Certificate.DualPrices(energy, airtime, Map.of());
  }

  private Plan plan(double value, Plan.Route... routes) {
    return new Plan(value, List.of(new Plan.Flow(call, s, List.of(routes))));
  }

  private static Plan.Route route(double share, Node... path) {
    return new Plan.Route(share, List.of(path));
  }
}
