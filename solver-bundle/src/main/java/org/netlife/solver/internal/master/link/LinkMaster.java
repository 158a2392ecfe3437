package org.netlife.solver.internal.master.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.lp.Basis;
import org.netlife.solver.internal.lp.LinearProgram;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.lp.LpSolution;
import org.netlife.solver.internal.master.RouteMaster;
import org.netlife.solver.internal.master.link.Junction.Column;
import org.netlife.solver.internal.model.Commodity;
import org.netlife.solver.internal.model.LinkFlow;
import org.netlife.solver.internal.model.Loads;
import org.netlife.solver.internal.model.ResourceModel;

/**
 * The linear program over the pooled segments: minimise z subject to {@code out - in = rate} at
 * each junction, and {@code load <= z * capacity} at each node. Loads are in units of the best peak
 * so far and each column's largest entry is 1, so the user's units never reach an engine. Unlike
 * {@link RouteMaster} it is built anew in each round, which lets it rescale its rows.
 */
final class LinkMaster {
  /** Entries and values below this are rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  private final ResourceModel resources;
  private final SegmentPool pool;
  private final PeakLoad peak;
  private final @Nullable SecondAim secondAim;
  private final double peakScale;
  private final double airtimeLimit;

  /** The duals sum to the cost of z. This brings each of them to about 1. */
  private final double costScale;

  private final Basis start = new Basis();
  private final ColumnBuilder builder = new ColumnBuilder();
  private final List<Balance> balances = new ArrayList<>();
  private final LinearProgram program = new LinearProgram();

  /** By resource: -1 where it has none. */
  private final int[] rows;

  private final List<Entered> entered = new ArrayList<>();

  /** The unit of a conservation row. An engine that fails with one may pass with the other. */
  enum FlowUnit {
    OWN_THROUGHPUT,
    MEAN_RATE
  }

  /** Each unit of z costs {@code penalty}, and energy costs its {@code tariff}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record SecondAim(double[] tariff, double penalty) {}

  /** A pooled column, and the flow that one unit of its variable stands for. */
  private record Entered(Column column, double unit) {}

  /** A conservation row. */
  private record Balance(Junction junction, int row, double unit) {}

  LinkMaster(
      SegmentPool pool,
      PeakLoad peak,
      LinkRouting best,
      FlowUnit flowUnit,
      @Nullable SecondAim secondAim) {
    this.pool = pool;
    this.peak = peak;
    this.secondAim = secondAim;
    resources = pool.problem.resources;
    costScale = resources.nodes;
    peakScale = peak.of(best);
    airtimeLimit = Math.max(1, best.peakCongestion());
    if (peak == PeakLoad.DRAIN) {
      pool.batteries.watch(best, peakScale);
    }
    rows = new int[resources.count()];
    Arrays.fill(rows, -1);
    for (int index = 0; index < pool.commodities().size(); index++) {
      addCommodity(pool.commodities().get(index), best.flow(index), flowUnit);
    }
    addPeakColumn();
    holdTightRows(peak.busiest(resources, best));
  }

  /** Starts from the pool's basis. A point that the engine finds is written into the pool. */
  LpSolution solve(LpEngine engine) {
    return record(engine.solve(program, start, pool.problem.stop));
  }

  /**
   * Leaves in the pool a basis at or near the optimum, by way of an {@link ElasticStart}. The
   * pool's basis must be a tree, and the peak the drain. This program is of no use afterwards.
   */
  void approach(double guessedDrain, double[] guess, LpEngine engine) {
    int[] nodes = measured().toArray();
    ElasticStart elastic =
        new ElasticStart(
            program, entered.size(), IntStream.of(nodes).map(node -> rows[node]).toArray());
    Basis tree = new Basis();
    IntStream.range(0, entered.size()).filter(start::isBasic).forEach(tree::makeBasic);
    balances.forEach(balance -> tree.makeTight(balance.row));
    LinkRouting loads = new LinkRouting(pool);
    double[] worth = new double[nodes.length];
    for (int at = 0; at < nodes.length; at++) {
      worth[at] = guess[nodes[at]] * resources.capacity(nodes[at]);
      if (loads.usage(nodes[at]) > guessedDrain) {
        elastic.open(at, tree);
      }
    }
    record(elastic.solve(guessedDrain / peakScale, worth, tree, engine, pool.problem.stop));
  }

  /** In the units of {@link PeakLoad#evenPrices}. */
  double[] prices(LpSolution solution) {
    double scale = peakScale / costScale;
    return resources
        .all()
        .mapToDouble(
            resource ->
                rows[resource] < 0 ? 0 : solution.price(rows[resource]) * scale / unit(resource))
        .toArray();
  }

  private LpSolution record(LpSolution solution) {
    if (solution.hasPoint()) {
      for (int index = 0; index < entered.size(); index++) {
        double value = solution.value(index);
        entered.get(index).column.flow = value > NEGLIGIBLE ? value * entered.get(index).unit : 0;
      }
      solution.basis().ifPresentOrElse(this::keep, pool::restartBasis);
    }
    return solution;
  }

  private void keep(Basis basis) {
    for (int index = 0; index < entered.size(); index++) {
      entered.get(index).column.basic = basis.isBasic(index);
    }
    for (Balance balance : balances) {
      balance.junction.slackIsBasic = !basis.isTight(balance.row);
    }
    for (int resource = 0; resource < rows.length; resource++) {
      pool.isTight[resource] = rows[resource] >= 0 && basis.isTight(rows[resource]);
    }
  }

  /** Some row must fix z. At first it is that of the busiest resource. */
  private void holdTightRows(int busiest) {
    resources
        .all()
        .filter(resource -> pool.isTight[resource] && rows[resource] >= 0)
        .forEach(resource -> start.makeTight(rows[resource]));
    if (measured().noneMatch(resource -> pool.isTight[resource]) && rows[busiest] >= 0) {
      start.makeTight(rows[busiest]);
    }
  }

  /** A junction that carries nothing takes the mean rate as its unit. */
  private void addCommodity(Segments segments, LinkFlow flow, FlowUnit flowUnit) {
    Commodity commodity = segments.commodity;
    double meanRate = commodity.totalRate() / segments.junctions().size();
    Map<Integer, Balance> balanceAt = new HashMap<>();
    for (Junction junction : segments.junctions()) {
      double own = flow.throughput(junction.node);
      double unit = flowUnit == FlowUnit.OWN_THROUGHPUT && own > 0 ? own : meanRate;
      int row = program.addEquality(commodity.rateAt(junction.node) / unit);
      Balance balance = new Balance(junction, row, unit);
      balances.add(balance);
      balanceAt.put(junction.node, balance);
      if (!junction.slackIsBasic) {
        start.makeTight(row);
      }
    }
    Loads enter =
        new Loads() {
          @Override
          public boolean counts(int resource) {
            return peak == PeakLoad.DRAIN
                ? pool.batteries.hasRow(resource)
                : peak.measures(resources, resource);
          }

          @Override
          public void add(int resource, double amount) {
            if (counts(resource)) {
              builder.add(row(resource), amount / unit(resource));
            }
          }
        };
    LinkPrices tariff = secondAim == null ? null : segments.links.priced(secondAim.tariff);
    for (Column column : segments.columns()) {
      builder.clear();
      segments.links.forEachLoad(column.segment, enter);
      Balance first = Objects.requireNonNull(balanceAt.get(column.segment.node(0)));
      builder.add(first.row, 1 / first.unit);
      Balance last = balanceAt.get(column.segment.end());
      if (last != null) {
        builder.add(last.row, -1 / last.unit);
      }
      addScaled(column, tariff == null ? 0 : tariff.along(column.segment));
    }
  }

  private void addScaled(Column column, double bill) {
    double unit = builder.normalize(NEGLIGIBLE);
    double cost = unit * bill / peakScale;
    int index =
        program.addColumn(
            cost < NEGLIGIBLE ? 0 : cost * costScale, builder.rows(), builder.entries());
    if (column.basic) {
      start.makeBasic(index);
    }
    entered.add(new Entered(column, unit));
  }

  private void addPeakColumn() {
    // Of the nodes that no segment touches, only the first to idle away matters.
    peak.measured(resources)
        .filter(resource -> resources.fixedLoad(resource) > 0)
        .reduce((a, b) -> resources.value(b, 0) < resources.value(a, 0) ? b : a)
        .ifPresent(this::row);
    int[] limits = measured().map(resource -> rows[resource]).toArray();
    double[] entries = new double[limits.length];
    Arrays.fill(entries, -1);
    double cost = secondAim == null ? 1 : secondAim.penalty;
    start.makeBasic(program.addColumn(cost * costScale, limits, entries));
  }

  /** The resources whose rows limit z. */
  private IntStream measured() {
    return peak.measured(resources).filter(resource -> rows[resource] >= 0);
  }

  private int row(int resource) {
    if (rows[resource] < 0) {
      rows[resource] =
          program.addUpperLimit(
              peak.measures(resources, resource)
                  ? -resources.fixedLoad(resource) / unit(resource)
                  : airtimeLimit);
    }
    return rows[resource];
  }

  private double unit(int resource) {
    return resources.capacity(resource) * (peak.measures(resources, resource) ? peakScale : 1);
  }
}
