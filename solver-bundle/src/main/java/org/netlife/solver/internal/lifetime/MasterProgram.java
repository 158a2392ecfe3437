package org.netlife.solver.internal.lifetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.lp.LinearProgram;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.lp.LpSolution;
import org.netlife.solver.internal.plan.Prices;
import org.netlife.solver.internal.plan.StopSignal;

/**
 * The linear program over the pooled segments, in rate form: minimise z subject to {@code out - in
 * = rate} at each junction, and {@code load <= z} at each node. Loads are in units of the best peak
 * so far and each column's largest entry is 1, so the user's units never reach an engine.
 */
final class MasterProgram {
  /** Entries and values below this are rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Instance instance;
  private final Peak peak;
  private final @Nullable Thrift thrift;
  private final double peakScale;
  private final double airtimeLimit;
  private final LinearProgram program = new LinearProgram();
  private final int[] energyRows;
  private final int[] airtimeRows;
  private final List<Entered> entered = new ArrayList<>();

  /** The unit of a conservation row. An engine that fails with one may pass with the other. */
  enum FlowUnit {
    MEAN_RATE,
    OWN_THROUGHPUT
  }

  /** A second aim: each unit of z costs {@code penalty}, and energy costs its {@code tariff}. */
  record Thrift(Prices tariff, double penalty) {}

  /** A pooled column, and the flow that one unit of its variable stands for. */
  private record Entered(Junction.Column column, double unit) {}

  /** A conservation row. */
  private record Balance(int row, double unit) {}

  MasterProgram(
      Instance instance,
      SegmentPool pool,
      Peak peak,
      Routing best,
      FlowUnit flowUnit,
      @Nullable Thrift thrift) {
    this.instance = instance;
    this.peak = peak;
    this.thrift = thrift;
    peakScale = peak.of(best);
    airtimeLimit = Math.max(1, best.peakCongestion());
    energyRows = new int[instance.size];
    airtimeRows = new int[instance.size];
    Arrays.fill(energyRows, -1);
    Arrays.fill(airtimeRows, -1);
    for (int index = 0; index < instance.commodities.size(); index++) {
      Segments segments = pool.commodities().get(index);
      addCommodity(segments, flowUnit == FlowUnit.MEAN_RATE ? Map.of() : throughputs(index, best));
    }
    addPeakColumn();
  }

  /** Writes the solution into the pool's columns, and returns its prices. */
  Optional<Prices> solve(LpEngine engine, StopSignal stop) {
    return engine
        .solve(program, stop)
        .map(
            solution -> {
              for (int index = 0; index < entered.size(); index++) {
                double value = solution.value(index);
                entered.get(index).column.flow =
                    value > NEGLIGIBLE ? value * entered.get(index).unit : 0;
              }
              return prices(solution);
            });
  }

  private Map<Integer, Double> throughputs(int index, Routing best) {
    Commodity commodity = instance.commodities.get(index);
    Map<Integer, Double> byNode = new HashMap<>();
    for (int slot = 0; slot < commodity.sourceCount(); slot++) {
      for (Routing.Share share : best.shares(index, slot)) {
        for (int step = 0; step < share.path().hops(); step++) {
          byNode.merge(
              share.path().node(step), share.fraction() * commodity.rate(slot), Double::sum);
        }
      }
    }
    return byNode;
  }

  /** A junction that has no unit of its own takes the mean rate. */
  private void addCommodity(Segments segments, Map<Integer, Double> units) {
    Commodity commodity = segments.commodity;
    double meanRate = commodity.totalRate() / segments.junctions().size();
    Map<Integer, Balance> balances = new HashMap<>();
    for (Junction junction : segments.junctions()) {
      double unit = units.getOrDefault(junction.node, meanRate);
      int row = program.addEquality(commodity.rateAt(junction.node) / unit);
      balances.put(junction.node, new Balance(row, unit));
    }
    for (Junction.Column column : segments.columns()) {
      Map<Integer, Double> entries = loadEntries(column.segment);
      Balance start = Objects.requireNonNull(balances.get(column.segment.node(0)));
      entries.put(start.row, 1 / start.unit);
      Balance end = balances.get(column.segment.end());
      if (end != null) {
        entries.put(end.row, -1 / end.unit);
      }
      addScaled(column, entries);
    }
  }

  private Map<Integer, Double> loadEntries(Path segment) {
    Map<Integer, Double> entries = new LinkedHashMap<>();
    for (int step = 0; step <= segment.hops(); step++) {
      int node = segment.node(step);
      double energy = segment.energyAt(step, instance);
      if (peak == Peak.DRAIN && instance.onBattery(node) && energy > 0) {
        entries.merge(energyRow(node), energy / energyUnit(node), Double::sum);
      }
      if (instance.limitsAirtime(node)) {
        entries.merge(airtimeRow(node), segment.airtimeAt(step) / airtimeUnit(node), Double::sum);
      }
    }
    return entries;
  }

  private void addScaled(Junction.Column column, Map<Integer, Double> entries) {
    double unit = 1 / entries.values().stream().mapToDouble(Math::abs).max().orElseThrow();
    entries.replaceAll((row, entry) -> entry * unit);
    entries.values().removeIf(entry -> Math.abs(entry) < NEGLIGIBLE);
    double cost =
        thrift == null ? 0 : unit * column.segment.price(thrift.tariff, instance) / peakScale;
    program.addColumn(cost < NEGLIGIBLE ? 0 : cost, entries);
    entered.add(new Entered(column, unit));
  }

  private void addPeakColumn() {
    if (peak == Peak.DRAIN) {
      // Of the nodes that no segment touches, only the first to idle away matters.
      int idlest = 0;
      for (int node = 1; node < instance.size; node++) {
        if (idleDrain(node) > idleDrain(idlest)) {
          idlest = node;
        }
      }
      if (idleDrain(idlest) > 0) {
        energyRow(idlest);
      }
    }
    Map<Integer, Double> entries = new LinkedHashMap<>();
    for (int row : peak == Peak.DRAIN ? energyRows : airtimeRows) {
      if (row >= 0) {
        entries.put(row, -1.0);
      }
    }
    program.addColumn(thrift == null ? 1 : thrift.penalty, entries);
  }

  private double idleDrain(int node) {
    return instance.idle[node] / instance.battery[node];
  }

  private int energyRow(int node) {
    if (energyRows[node] < 0) {
      energyRows[node] = program.addUpperLimit(-instance.idle[node] / energyUnit(node));
    }
    return energyRows[node];
  }

  private int airtimeRow(int node) {
    if (airtimeRows[node] < 0) {
      airtimeRows[node] = program.addUpperLimit(peak == Peak.DRAIN ? airtimeLimit : 0);
    }
    return airtimeRows[node];
  }

  private double energyUnit(int node) {
    return instance.battery[node] * peakScale;
  }

  private double airtimeUnit(int node) {
    return instance.bitrate[node] * (peak == Peak.DRAIN ? 1 : peakScale);
  }

  /** In the units of {@link Peak#evenPrices}. */
  private Prices prices(LpSolution solution) {
    double[] energy = new double[instance.size];
    double[] airtime = new double[instance.size];
    for (int node = 0; node < instance.size; node++) {
      if (energyRows[node] >= 0) {
        energy[node] = solution.price(energyRows[node]) * peakScale / energyUnit(node);
      }
      if (airtimeRows[node] >= 0) {
        airtime[node] = solution.price(airtimeRows[node]) * peakScale / airtimeUnit(node);
      }
    }
    return new Prices(energy, airtime);
  }
}
