package org.netlife.solver.internal.fair;
import java.util.ArrayList;
import org.netlife.solver.internal.plan.Claim;
import java.util.List;
import java.util.Map;
import org.netlife.solver.Options;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Serial LP: raises all demands that can still rise, together and as far as they go, holds those
 * that must stay there, and repeats. Only levels are fixed, never routes, so each stage may reroute
 * the ones before it.
 */
final class SerialSearch {
  /** A stage that gains less than this fraction has found the same level again. */
  private static final double SAME_LEVEL = 1e-9;

  /** Where rounding makes a stage infeasible, the levels give way by these fractions in turn. */
  private static final double[] GIVE = {0, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11};

  private final Master master;
  private final Options options;
  private final boolean parametric;
  private final LevelSets sets;
  private final List<Demand> routed;
  private final List<Demand> rising;

  /** Those with a route that draws on nothing. They are in no program. */
  private final List<Demand> free;

  private final double[] levels;
  private final List<Claim.Certificate> certificates = new ArrayList<>();
  private double level;
  private int levelCount;
  private int given;

  /** {@code parametric} picks Hou's way to a level's demands, and not Brown's. */
  SerialSearch(Master master, List<Demand> routed, List<Demand> free, boolean parametric, Options options) {
    this.master = master;
    this.options = options;
    this.parametric = parametric;
    this.routed = routed;
    rising = new ArrayList<>(routed);
    this.free = new ArrayList<>(free);
    levels = new double[master.router.traffic.demands.size()];
    sets = new LevelSets(master, prices -> certificates.add(new Claim.Certificate(level, prices)));
  }

  /** The offers give the free demands their routes. */
  Claim run(Map<Demand, Router.Offer> offers) {
    boolean sound = true;
    while (sound && !rising.isEmpty()) {
      sound = stage();
    }
    if (sound) {
      new Probes(master).spareSupplies();
    }
    if (levelCount == 0) {
      // Cut short before the first level: the routes so far, for as long as they last.
      level = 2 * master.typicalLevel * routed.size();
    }
    double open = sound ? Double.POSITIVE_INFINITY : level;
    rising.forEach(demand -> levels[demand.index()] = level);
    free.forEach(demand -> levels[demand.index()] = open);
    Allocation found = new Allocation(levels, master.paths(levels)).fitted(master.router.supplies);
    if (certificates.isEmpty()) {
      certificates.add(new Claim.Certificate(0, master.router.supplies.prices(master.smoothedPrices())));
    }
    Claim.Ending ending = master.router.stop.timeIsUp() ? Claim.Ending.TIME_LIMIT : Claim.Ending.STALLED;
    return new Claim.Fair(found.plan(master.router.traffic, offers), certificates, ending);
  }

  /** Returns false if time or precision ran out. */
  private boolean stage() {
    double step = Math.max(level, master.typicalLevel);
    Program.Variable rise = master.addRise(rising, step);
    rise.gain = rising.size();
    if (levelCount == 0) {
      master.startWith(rise);
    }
    if (!optimise()) {
      return false;
    }
    if (levelCount == 0 || rise.value * step > SAME_LEVEL * level) {
      level += Math.max(0, rise.value * step);
      levelCount++;
    }
    Set<Demand> held = sets.priced(rising, level);
    List<Demand> others = rising.stream().filter(demand -> !held.contains(demand)).toList();
    List<Demand> doubtful = parametric ? sets.inDoubt(others, step) : others;
    rising.forEach(demand -> levels[demand.index()] = level);
    require();
    // It stays, fixed at 0, so that the basis stays whole and feasible.
    rise.gain = 0;
    rise.upper = 0;
    rise.value = 0;
    held.addAll(parametric ? sets.unableToRise(doubtful, level) : sets.cutOff(doubtful));
    rising.removeAll(held);
    Set<Demand> ended = Set.copyOf(sets.withoutAnEnd(Stream.concat(rising.stream(), free.stream()).toList(), !parametric));
    ended.forEach(demand -> levels[demand.index()] = level);
    rising.removeAll(ended);
    free.removeAll(ended);
    master.dropStale();
    double first = certificates.get(0).level();
    options.progress().accept(new Step(first, first, levelCount, levels.length - rising.size() - free.size()));
    return true;
  }

  private boolean optimise() {
    while (!master.optimise()) {
      if (master.router.stop.timeIsUp() || levelCount == 0 || given == GIVE.length - 1) {
        return false;
      }
      given++;
      require();
    }
    return true;
  }

  private void require() {
    routed.forEach(demand -> master.require(demand, levels[demand.index()] * (1 - GIVE[given])));
  }

  
}
