package org.netlife.solver.internal.fair;
import java.util.BitSet;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.HashSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.netlife.solver.internal.lp.ParametricAnalysis;
import org.netlife.solver.internal.plan.Prices;
import org.netlife.solver.Problem;
import java.util.Set;

/** Once a level is known, finds the demands that must stay at it. */
final class LevelSets {
  /** A demand with more than this share of all that the prices charge is held by them. */
  private static final double NOTABLE = 1e-8;

  /** A supply with less than this fraction left may be one that every plan uses up. */
  private static final double TIGHT = 1e-7;

  private final Master master;
  private final Router router;
  private final Probes probes;
  private final boolean endsMatter;
  private final Consumer<Prices> certify;

  /** The supplies that every plan uses up from some level on. */
  private final BitSet spent = new BitSet();

/** The sources that have a link of no cost. */
private final BitSet freeSenders = new BitSet();

  /** {@code certify} hears of the prices that hold the demands. */
  LevelSets(Master master, Consumer<Prices> certify) {
    this.master = master;
    this.certify = certify;
    router = master.router;
    probes = new Probes(master);
    endsMatter = router.traffic.problem.goal() == Problem.Goal.FAIR_LIFETIMES;
router.traffic.demands.stream().mapToInt(Demand::source).filter(router::sendsForFree).forEach(freeSenders::set);
  }

  /** The rising demands that the prices of the last solve hold at the level. */
  Set<Demand> priced(List<Demand> rising, double level) {
    double[] prices = master.prices();
    certify.accept(router.supplies.prices(prices));
    double[] amount = router.supplies.amount;
    double worth = IntStream.range(0, prices.length).filter(supply -> prices[supply] > 0).mapToDouble(supply -> prices[supply] * amount[supply]).sum();
    for (int supply = 0; supply < prices.length; supply++) {
      if (prices[supply] > 0 && prices[supply] * router.supplies.scale[supply] > NOTABLE * worth) {
        spent.set(supply);
      }
    }
    Map<Demand, Double> charges = new LinkedHashMap<>();
    router.cheapest(rising, prices).forEach((demand, offer) -> charges.put(demand, offer.price() * demand.bits()));
    double highest = Collections.max(charges.values());
    charges.values().removeIf(charge -> charge < highest && charge * level <= NOTABLE * worth);
    return new HashSet<>(charges.keySet());
  }

  /** Hou's Algorithm 1: those that the basis does not show able to rise. Call it before any solve. */
  List<Demand> inDoubt(List<Demand> unpriced, double level) {
    Optional<ParametricAnalysis> analysis = unpriced.isEmpty() ? Optional.empty() : master.program.analysis();
    return unpriced.stream()
        .filter(demand -> analysis.stream().noneMatch(basis -> {
          double oneLevel = demand.bits() * level / master.unit;
          return basis.along(Map.of(master.row(demand).index, -oneLevel)).reach() > TIGHT;
        }))
        .toList();
  }

  /** Hou's MSV. */
  List<Demand> unableToRise(List<Demand> doubtful, double level) {
    Probes.Stuck<Demand> stuck = probes.stuck(doubtful, demand -> master.addRise(List.of(demand), Math.max(level, master.typicalLevel)));
    stuck.prices().ifPresent(certify);
    return stuck.items();
  }

  /** Brown's 5.1: the least set of exhausted nodes, and then the demands with no way around it. */
  List<Demand> cutOff(List<Demand> demands) {
    findSpent(supply -> true);
    double[] prices = new double[router.supplies.count()];
    spent.stream().forEach(supply -> prices[supply] = 1 / router.supplies.scale[supply]);
    Map<Demand, Router.Offer> offers = router.cheapest(demands, prices);
    return demands.stream().filter(demand -> Objects.requireNonNull(offers.get(demand)).price() > 0).toList();
  }

  /** Under fair lifetimes: those whose source or only sink runs out, whether or not they drain it. */
  List<Demand> withoutAnEnd(List<Demand> demands, boolean spentAreKnown) {
    if (!endsMatter) {
      return List.of();
    }
    if (!spentAreKnown) {
      BitSet free = new BitSet();
      for (Demand demand : demands) {
        router.traffic.ends(demand).filter(end -> end == demand.source() ? freeSenders.get(end) : router.supplies.receive[end] == 0).forEach(free::set);
      }
      findSpent(free::get);
    }
    return demands.stream().filter(demand -> router.traffic.ends(demand).anyMatch(spent::get)).toList();
  }

  private void findSpent(IntPredicate among) {
    List<Integer> tight = master.suppliesLeftWith(TIGHT).stream().filter(supply -> !spent.get(supply) && among.test(supply)).toList();
    Probes.Stuck<Integer> stuck = probes.stuck(tight, probes::slackOfSupply);
    stuck.prices().ifPresent(certify);
    stuck.items().forEach(spent::set);
  }
}
