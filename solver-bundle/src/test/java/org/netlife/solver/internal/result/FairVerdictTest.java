package org.netlife.solver.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.progress.StopSignal;

/** False claims of fairness. Node a has 10 units, b has 30, and b may also send through a. */
class FairVerdictTest {
  private final Node a = Node.onBattery("a", 10).build();
  private final Node b = Node.onBattery("b", 30).build();
  private final Node base = Node.onMains("base").build();
  private final Session all = Session.gather("all", List.of(a, b), List.of(base), 1);
  private final Problem problem =
      Problem.fairLifetimes(
          Network.withLinks(
              List.of(a, b, base),
              List.of(Link.of(a, base, 1), Link.of(b, base, 1), Link.of(b, a, 0.5))),
          List.of(all));
  private final Verdict verdict =
      new Verdict(
          problem, "test", new SessionLinks(problem.network()), new StopSignal(Options.defaults()));

  @Test
  void eachLevelNeedsPricesThatHoldItsOwnFlows() {
    assertThat(proved(plan(10, 30, route(b, base)), prices(10, 1, 0), prices(30, 0, 1)))
        .containsExactly(true, true);
    assertThat(proved(plan(10, 30, route(b, base)), prices(10, 1, 0))).containsExactly(true, false);
    assertThat(proved(plan(10, 29, route(b, base)), prices(10, 1, 0), prices(29, 0, 1)))
        .containsExactly(true, false);
    assertThat(proved(plan(10, 10, route(b, base)), prices(10, 1, 0))).containsExactly(true, false);
    assertThat(proved(plan(5, 5, route(b, a, base)), prices(5, 1, 0))).containsExactly(false);
    assertThat(proved(plan(10, 30, route(b, base)), prices(30, 0, 1)))
        .containsExactly(false, false);
  }

  @Test
  void noRouteMayUseANodeAfterItIsExhausted() {
    Plan late = plan(10, 20, timed(0.5, 0, 10, b, base), timed(0.5, 10, 20, b, a, base));
    Plan gap = plan(10, 20, timed(0.25, 0, 5, b, base), timed(0.5, 10, 20, b, base));

    assertThatThrownBy(() -> verdict.on(Claim.baseline(late)))
        .hasMessageContaining("is exhausted at 10");
    assertThatThrownBy(() -> verdict.on(Claim.baseline(gap))).hasMessageContaining("leave a gap");
  }

  private List<Boolean> proved(Plan plan, Certificate.LevelPrices... levels) {
    Result result =
        verdict.on(
            Claim.of(
                plan,
                new Certificate.FairLevels(
                    List.of(levels), Certificate.FairLevels.Argument.COMPLEMENTARY_SLACKNESS),
                Claim.Ending.STALLED));
    List<Boolean> proved = result.levels().stream().map(Result.Level::isProved).toList();
    assertThat(result.status() == Result.Status.OPTIMAL).isEqualTo(!proved.contains(false));
    return proved;
  }

  private Plan plan(double first, double second, Plan.Route... ofB) {
    return new Plan(
        first,
        List.of(
            new Plan.Flow(all, a, OptionalDouble.of(first), List.of(route(a, base))),
            new Plan.Flow(all, b, OptionalDouble.of(second), List.of(ofB))));
  }

  private static Certificate.LevelPrices prices(double level, double onA, double onB) {
    return new Certificate.LevelPrices(
        level, new Certificate.DualPrices(new double[] {onA, onB, 0}, new double[3], Map.of()));
  }

  private static Plan.Route route(Node... path) {
    return new Plan.Route(1, List.of(path));
  }

  private static Plan.Route timed(double share, double from, double until, Node... path) {
    return new Plan.Route(share, List.of(path), Optional.of(new Plan.Window(from, until)));
  }
}
