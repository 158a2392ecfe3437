package org.netlife.solver.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.internal.claim.Certificate;
import org.netlife.solver.internal.claim.Certificate.LevelPrices;
import org.netlife.solver.internal.claim.Plan;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.graph.TightLinks;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Proves a plan max-min fair, level by level, by complementary slackness. Suppose that under some
 * prices the plan takes only cheapest routes and uses up every priced resource, and that the flows
 * above level L pay nothing. Then a flow at L that pays cannot rise unless one that is no higher
 * falls. Every plan that keeps those flows also keeps to the cheapest links and uses up the same
 * resources, so later prices need hold only on those links, and may be negative on those resources.
 *
 * <p>Each comparison is relative to its own terms. A bound on a sum would not do: along a chain of
 * relays the prices fall by many orders of magnitude, and the smallest still decide levels.
 */
final class SlacknessProof implements FairProof {
  /** A resource with less than this fraction left is used up. */
  private static final double FULL = 1e-8;

  private final Problem problem;
  private final Plan plan;
  private final Replay replay;
  private final boolean[] held;
  private final Map<Object, Commodity> commodities = new LinkedHashMap<>();
  private final Map<Session, List<TightLinks>> bySession = new HashMap<>();
  private final BitSet spentEnergy = new BitSet();
  private final Map<RateLimit, BitSet> spentRates = new EnumMap<>(RateLimit.class);
  private final SourceCosts sourceCosts;
  private final Map<Double, BitSet> limitsByLevel = new HashMap<>();

  /** The prices that the plan does not agree with. They still bound the level that comes next. */
  private Certificate.@Nullable DualPrices unmet;

  /** By node: the last prices on energy that narrowed the links. */
  private double[] energyPrices = {};

  /** The first of the sessions that have the same cheapest paths, and those paths so far. */
  private record Commodity(Session session, List<TightLinks> series) {}

  /** It stops at the first certificate that does not hold. */
  SlacknessProof(
      Problem problem,
      SessionLinks links,
      Plan plan,
      List<LevelPrices> levels,
      Replay replay,
      StopSignal stop) {
    this.problem = problem;
    this.replay = replay;
    this.plan = plan;
    held = new boolean[plan.flows().size()];
    sourceCosts = new SourceCosts(problem);
    Stream.of(RateLimit.values()).forEach(limit -> spentRates.put(limit, new BitSet()));
    for (Session session : problem.sessions()) {
      bySession.put(
          session,
          commodities.computeIfAbsent(
                  SessionLinks.commodity(problem.network(), session),
                  key -> new Commodity(session, new ArrayList<>()))
              .series);
    }
    for (LevelPrices level : levels) {
      if (concludeInParts(links, level, stop)) {
        continue;
      }
      if (!(resourcesAgree(level.prices(), false) && narrow(links, level.prices(), stop))) {
        break;
      }
      if (!(resourcesAgree(level.prices(), true) && flowsAgree(level.level()))) {
        unmet = level.prices();
        break;
      }
      conclude(level);
    }
  }

  @Override
  public boolean holds(int flow) {
    return held[flow] || plan.levelOf(plan.flows().get(flow)) == Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Node> limitsOf(double level) {
    return limitsByLevel.getOrDefault(level, new BitSet()).stream()
        .mapToObj(problem.network().nodes()::get)
        .toList();
  }

  @Override
  public double boundBeyond(BitSet kept) {
    Certificate.DualPrices prices = unmet;
    if (prices == null
        || IntStream.range(0, held.length).anyMatch(flow -> held[flow] != kept.get(flow))) {
      return Double.POSITIVE_INFINITY;
    }
    double time = problem.duration().orElse(0);
    double worth = 0;
    double terms = 0;
    for (int index = 0; index < problem.network().nodes().size(); index++) {
      Node node = problem.network().nodes().get(index);
      double energy =
          worthOf(
              prices.energy()[index], node.battery() - problem.network().restingPower(node) * time);
      double airtime = worthOf(prices.airtime()[index], RateLimit.AIRTIME.of(node) * time);
      double duty = worthOf(prices.duty()[index], RateLimit.DUTY.of(node) * time);
      worth += energy + airtime + duty;
      terms += Math.abs(energy) + Math.abs(airtime) + Math.abs(duty);
    }
    Timetable timetable = new Timetable(problem);
    return LevelBound.of(
        plan,
        kept,
        worth,
        terms,
        flow -> priceOf(plan.flows().get(flow)) * timetable.bits(plan.flows().get(flow).session()));
  }

  /**
   * If the plan agrees with the strong prices alone, the faint ones must make their own case, where
   * the strong cannot hide a detour. Returns false, with nothing changed, if it does not.
   */
  private boolean concludeInParts(SessionLinks links, LevelPrices level, StopSignal stop) {
    Optional<FaintPrices> parts = FaintPrices.of(problem, level.prices());
    if (parts.isEmpty()
        || !tryToConclude(links, new LevelPrices(level.level(), parts.get().strong()), stop)) {
      return false;
    }
    LevelPrices faint = new LevelPrices(level.level(), parts.get().faint());
    if (!concludeInParts(links, faint, stop)) {
      tryToConclude(links, faint, stop);
    }
    return true;
  }

  private boolean tryToConclude(SessionLinks links, LevelPrices level, StopSignal stop) {
    int before = seriesOf(plan.flows().get(0)).size();
    if (resourcesAgree(level.prices(), true)
        && narrow(links, level.prices(), stop)
        && flowsAgree(level.level())) {
      conclude(level);
      return true;
    }
    commodities.values().forEach(each -> each.series.subList(before, each.series.size()).clear());
    return false;
  }

  private static double worthOf(double price, double amount) {
    return price == 0 ? 0 : price * amount;
  }

  /**
   * Whether the prices have their right signs, and with {@code usedUp} only where nothing is left.
   */
  private boolean resourcesAgree(Certificate.DualPrices prices, boolean usedUp) {
    boolean airtimeCounts = problem.goal() != Problem.Goal.FAIR_LIFETIMES;
    for (int index = 0; index < problem.network().nodes().size(); index++) {
      Node node = problem.network().nodes().get(index);
      boolean empty =
          !node.isMains() && (!usedUp || replay.used(node) >= node.battery() * (1 - FULL));
      if (!fits(prices.energy()[index], empty, spentEnergy.get(index))) {
        return false;
      }
      for (Map.Entry<RateLimit, BitSet> spent : spentRates.entrySet()) {
        boolean busy = airtimeCounts && (!usedUp || replay.share(spent.getKey(), node) >= 1 - FULL);
        if (!fits(spent.getKey().among(prices)[index], busy, spent.getValue().get(index))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean fits(double price, boolean usedUp, boolean alwaysUsedUp) {
    return Double.isFinite(price) && (price == 0 || alwaysUsedUp || (price > 0 && usedUp));
  }

  private boolean flowsAgree(double level) {
    for (int index = 0; index < held.length; index++) {
      Plan.Flow flow = plan.flows().get(index);
      List<TightLinks> series = seriesOf(flow);
      double own = plan.levelOf(flow);
      boolean routesAreCheapest =
          own == 0
              || flow.routes().stream()
                  .flatMap(route -> replay.links(route).stream())
                  .allMatch(link -> isTight(link, series));
      if (!routesAreCheapest
          || !(held[index] || own == level || (own > level && priceOf(flow) == 0))) {
        return false;
      }
    }
    return true;
  }

  private void conclude(LevelPrices certificate) {
    BitSet limits = limitsByLevel.computeIfAbsent(certificate.level(), level -> new BitSet());
    spend(certificate.prices().energy(), spentEnergy, limits);
    spentRates.forEach((limit, spent) -> spend(limit.among(certificate.prices()), spent, limits));
    for (int index = 0; index < held.length; index++) {
      Plan.Flow flow = plan.flows().get(index);
      held[index] |=
          plan.levelOf(flow) == certificate.level()
              && (priceOf(flow) > 0 || flow.ends(problem).anyMatch(this::isSpent));
    }
  }

  private static void spend(double[] prices, BitSet spent, BitSet limits) {
    for (int node = 0; node < prices.length; node++) {
      if (prices[node] > 0 && !spent.get(node)) {
        spent.set(node);
        limits.set(node);
      }
    }
  }

  private boolean isSpent(Node node) {
    return spentEnergy.get(problem.network().indexOf(node));
  }

  /** Keeps the links that are cheapest under these prices too. False if no route is cheapest. */
  private boolean narrow(SessionLinks links, Certificate.DualPrices prices, StopSignal stop) {
    Network network = problem.network();
    Certificate.DualPrices sizes =
        new Certificate.DualPrices(
            absolute(prices.energy()),
            absolute(prices.airtime()),
            absolute(prices.duty()),
            Map.of());
    energyPrices = prices.energy();
    Map<Links, LinkPrices> signed = new HashMap<>();
    Map<Links, LinkPrices> magnitudes = new HashMap<>();
    try {
      for (Commodity each : commodities.values()) {
        Links own = links.of(each.session);
        LinkPrices priced =
            signed.computeIfAbsent(own, key -> EnergyModel.priced(network, own, prices));
        int[] sinks = each.session.sinks().stream().mapToInt(network::indexOf).sorted().toArray();
        ShortestPathTree tree =
            TightLinks.within(
                each.series, network.nodes().size(), sinks, own.sweep(), priced, stop);
        each.series.add(
            new TightLinks(
                tree,
                priced,
                magnitudes.computeIfAbsent(own, key -> EnergyModel.priced(network, own, sizes))));
      }
    } catch (ShortestPathTree.NegativeCycleException noCheapestRoute) {
      return false;
    }
    return commodities.values().stream()
        .noneMatch(each -> each.series.get(each.series.size() - 1).hasNegativeCycle());
  }

  private static double[] absolute(double[] prices) {
    return Arrays.stream(prices).map(Math::abs).toArray();
  }

  private boolean isTight(Link link, List<TightLinks> series) {
    int sender = problem.network().indexOf(link.from());
    int receiver = problem.network().indexOf(link.to());
    return TightLinks.allInclude(series, sender, receiver, link.cost());
  }

  /** Of a bit, under the last prices. */
  private double priceOf(Plan.Flow flow) {
    List<TightLinks> series = seriesOf(flow);
    int source = problem.network().indexOf(flow.source());
    double own = energyPrices[source] * sourceCosts.of(flow.session(), flow.source());
    return series.get(series.size() - 1).priceFrom(source, own);
  }

  private List<TightLinks> seriesOf(Plan.Flow flow) {
    return Objects.requireNonNull(bySession.get(flow.session()));
  }
}
