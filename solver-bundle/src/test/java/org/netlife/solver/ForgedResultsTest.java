package org.netlife.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Result.Proof;
import org.netlife.solver.Result.Status;
import org.netlife.solver.Verification.Kind;

/**
 * Verifies seeded results of every goal and method, and forgeries of them. A forgery is false by
 * its making: it claims more than a proved optimum, or calls a plan best that another plan beats.
 */
class ForgedResultsTest {
  private static final int SEEDS = Integer.getInteger("forged.seeds", 120);
  private static final int DRESSES = 6;
  private static final Options BRIEFLY = Options.defaults().withTimeLimit(Duration.ofMillis(50));
  private static final double CLEARLY = 1 + 1e-4;

  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();
  private final Set<Proof> proofs = EnumSet.noneOf(Proof.class);
  private final Set<Status> statuses = EnumSet.noneOf(Status.class);
  private final Random random = new Random(1);
  private String name = "";

  @Test
  void everyHonestResultHoldsAndNoForgedOneDoes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = CornerCase.of(seed).problem();
      name = "corner " + seed;
      tryAll(problem, Trial.options(problem, seed));
      if (seed % 2 == 0) {
        long real = CornerCase.FIRST_REAL_SEED + seed / 2;
        Problem withRealRadios = CornerCase.of(real).problem();
        name = "corner " + real;
        tryAll(withRealRadios, Trial.options(withRealRadios, real));
      }
      if (seed % 10 == 0) {
        for (SeededSolve solve : SeededSolve.all(seed / 10)) {
          name = solve.name();
          tryAll(solve.problem(), List.of(solve.options()));
        }
      }
    }
    name = "directional broadcast";
    tryAll(directionalBroadcast(), List.of(Options.defaults()));
    System.out.println("Verified: " + counts);

    assertThat(faults.subList(0, Math.min(20, faults.size()))).isEmpty();
    assertThat(proofs).containsExactly(Proof.values());
    assertThat(statuses).containsExactly(Status.values());
    assertThat(counts)
        .hasSize(12)
        .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(20));
  }

  /** Too large for the check to find its cheapest tree, so only cuts can prove its bound. */
  private static Problem directionalBroadcast() {
    Node hub = Node.onBattery("hub", 100).build();
    List<Node> star = new ArrayList<>(List.of(hub));
    List<Link> spokes = new ArrayList<>();
    for (int index = 1; index <= 65; index++) {
      star.add(Node.onMains("n" + index).build());
      spokes.add(Link.of(hub, star.get(index), 1));
    }
    Network network = Network.withLinks(star, spokes).directional();
    return Problem.maximizeLifetime(network, List.of(Session.broadcast("all", hub, network, 1)));
  }

  private void tryAll(Problem problem, List<Options> each) {
    List<Result> results = new ArrayList<>();
    for (Options options : each) {
      solve(problem, options)
          .ifPresent(
              result -> {
                results.add(result);
                accept(problem, options, result);
              });
    }
    Optional<Result> best =
        results.stream().filter(result -> result.status() == Status.OPTIMAL).findFirst();
    if (best.isPresent() && best.get().value() > 0 && problem.objection().isEmpty()) {
      forgeFigures(problem, best.get());
      forgeInfeasible(problem, best.get());
      poorerProblems(problem).forEach(poorer -> solve(poorer, BRIEFLY).ifPresent(results::add));
      results.stream()
          .filter(other -> isWorse(problem, other, best.get()))
          .forEach(worse -> forgeOptimal(problem, worse, best.get()));
    }
  }

  private void accept(Problem problem, Options options, Result result) {
    result.proof().ifPresent(proofs::add);
    statuses.add(result.status());
    StatedResult stated = StatedResult.of(result);
    Verification whole = Verification.of(problem, options, stated);
    note("honest", whole.holds(), whole);
    Forgery bare = new Forgery(problem, stated).uncertified();
    bare.proof = random.nextBoolean() ? bare.proof : Optional.empty();
    Verification partial = Verification.of(problem, options, bare.stated());
    note("honest, with no certificate", !isRejected(partial), partial);
  }

  private void forgeFigures(Problem problem, Result best) {
    Supplier<Forgery> copy = () -> new Forgery(problem, StatedResult.of(best));
    double factor = 1 + Math.pow(10, -random.nextInt(5));
    reject(
        "value too high",
        problem,
        copy.get().scaled(factor),
        Kind.VALUE_TOO_HIGH,
        Kind.BROKEN_PLAN);
    reject(
        "scaled down", problem, copy.get().scaled(1 / factor), Kind.NOT_OPTIMAL, Kind.WRONG_STATUS);
    Forgery low = copy.get().scaled(1 / factor);
    low.status = Status.FEASIBLE;
    refuse("bound too low", problem, low.withoutPrices().dressedUp(random));
    Forgery lost = copy.get();
    if (lost.routes.remove(random.nextInt(lost.routes.size())).share() > 1e-6) {
      reject("route missing", problem, lost, Kind.MISSING_ROUTE);
    }
    Forgery endless = copy.get().scaled(Double.POSITIVE_INFINITY).withoutPrices();
    endless.status = Status.UNBOUNDED;
    endless.levels.clear();
    refuse("called unbounded", problem, endless.dressedUp(random));
    Forgery other = copy.get();
    StatedResult.NodeUse node = other.nodes.get(0);
    other.nodes.set(0, new StatedResult.NodeUse(node.name(), node.at(), 1234.5, node.price()));
    reject("other model", problem, other, Kind.OTHER_PROBLEM);
    Forgery dear = copy.get();
    dear.nodes.replaceAll(
        n ->
            new StatedResult.NodeUse(
                n.name(),
                n.at(),
                n.battery(),
                OptionalDouble.of(n.price().orElse(0) * 2 + best.value())));
    reject("wrong prices", problem, dear, Kind.WRONG_FIGURE, Kind.NOT_OPTIMAL);
  }

  private void forgeInfeasible(Problem problem, Result best) {
    for (int dress = 0; dress < DRESSES; dress++) {
      List<Result.Shortfall.Kind> kinds = List.of(Result.Shortfall.Kind.values());
      Result.Shortfall.Kind kind = kinds.get(dress % kinds.size());
      refuse(
          "called infeasible",
          problem,
          new Forgery(problem, StatedResult.of(best)).withoutPlan(kind).dressedUp(random));
    }
  }

  private void forgeOptimal(Problem problem, Result worse, Result best) {
    for (int dress = 0; dress < DRESSES; dress++) {
      Forgery forged = new Forgery(problem, StatedResult.of(worse)).calledOptimal();
      forged.method = best.method();
      forged.certificate = dress % 2 == 0 ? best.certificate() : forged.certificate;
      boolean later = worse.value() * CLEARLY >= best.value();
      refuse(later ? "worse at a later level" : "worse", problem, forged.dressedUp(random));
    }
  }

  /** Their best plans are valid plans of the problem itself. */
  private static List<Problem> poorerProblems(Problem problem) {
    Problem lifetime = Problem.maximizeLifetime(problem.network(), problem.sessions());
    return switch (problem.goal()) {
      case FAIR_LIFETIMES -> List.of(lifetime);
      case LIFETIME, SUSTAIN ->
          problem.network().nodes().size() > 6
              ? List.of()
              : List.of(problem.with(Topology.single()));
      case FAIR_RATES, TOTAL_RATE -> List.of();
    };
  }

  private static boolean isWorse(Problem problem, Result other, Result best) {
    if (!(other.value() > 0)) {
      return false;
    }
    double[] own = sortedLevels(problem, other);
    double[] better = sortedLevels(problem, best);
    for (int place = 0; place < own.length && !best.levels().isEmpty(); place++) {
      if (own[place] * (1 + 1e-9) < better[place]) {
        return own[place] * CLEARLY < better[place];
      }
    }
    return other.value() * CLEARLY < best.value();
  }

  private static double[] sortedLevels(Problem problem, Result result) {
    return result.flows().stream()
        .mapToDouble(flow -> problem.duration().isPresent() ? flow.rate() : flow.lifetime())
        .sorted()
        .toArray();
  }

  private static Optional<Result> solve(Problem problem, Options options) {
    if (options.method().map(it -> it.objection(problem)).orElse(problem.objection()).isPresent()) {
      return Optional.empty();
    }
    try {
      return Optional.of(Solver.create().solve(problem, options));
    } catch (SolverException outOfTime) {
      return Optional.empty();
    }
  }

  private void reject(String kind, Problem problem, Forgery forged, Kind... causes) {
    Verification found = Verification.of(problem, Options.defaults(), forged.stated());
    note(
        kind,
        found.findings().stream().anyMatch(each -> List.of(causes).contains(each.kind())),
        found);
  }

  /** Only a problem with few routes may get by on the word of a search, and that must be said. */
  private void refuse(String kind, Problem problem, Forgery forged) {
    Verification found = Verification.of(problem, Options.defaults(), forged.stated());
    boolean excused =
        problem.topology().isLimited()
            && (problem.topology().mostRoutes() > 1 || Method.GSM.objection(problem).isPresent())
            && found.findings().stream().anyMatch(each -> each.text().contains("finished search"));
    note(kind, !found.holds() || excused, found);
  }

  private static boolean isRejected(Verification found) {
    return found.findings().stream().anyMatch(finding -> finding.kind().rejects());
  }

  private void note(String kind, boolean right, Verification found) {
    counts.merge(kind, 1, Integer::sum);
    if (!right) {
      faults.add(name + ", " + kind + ": " + found);
    }
  }
}
