package org.netlife.solver.internal.master;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.netlife.solver.SolverException;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.master.IncrementalProgram.Row;
import org.netlife.solver.internal.master.IncrementalProgram.Variable;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Loads;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * The restricted master program, which packs routes into the resources. It has a row for each
 * resource, in fractions of its size, and rows that conserve flow. {@link Columns} adds the routes,
 * and the goal the variables that raise the flows.
 */
public final class RouteMaster {
  /** A level that was found may be too high by this fraction. Requiring it must allow for that. */
  public static final double ROUNDING = 2e-15;

  public final IndexedProblem problem;
  public final IncrementalProgram program;

  /** About the lowest level, by which the program is scaled. */
  public final double typicalLevel;

  private final ResourceModel resources;
  private final int[] withFixedLoad;
  private final Map<Integer, Row> resourceRows = new LinkedHashMap<>();
  private final Map<Flow, Balance> balances = new HashMap<>();

  /** For the flows whose columns leave out what the source pays: the level that is required. */
  private final Map<Flow, Double> paidAtSource = new HashMap<>();

  private final List<Variable> goalRises = new ArrayList<>();
  private final List<Columns<?>> routes = new ArrayList<>();

  /**
   * A row that conserves flow: what is required or arrives, less what routes carry away.
   *
   * @param unit in bits
   */
  public record Balance(Row row, double unit) {}

  public RouteMaster(
      IndexedProblem problem, double typicalLevel, List<LpEngine> engines, StopSignal stop) {
    this.problem = problem;
    this.typicalLevel = typicalLevel;
    resources = problem.resources;
    withFixedLoad =
        resources.all().filter(resource -> resources.netFixedLoad(resource) != 0).toArray();
    program = new IncrementalProgram(engines, stop);
  }

  public Balance addBalance(double unit) {
    if (!(unit > 0 && Double.isFinite(unit))) {
      throw new SolverException("the costs and batteries are too far apart to compute with");
    }
    return new Balance(program.addRow(0), unit);
  }

  /** The flow's bits enter the program at this row. */
  public void feed(Flow flow, Balance balance) {
    balances.put(flow, balance);
  }

  /** The same where flows share their columns, which so cannot carry what each source pays. */
  public void feedShared(Flow flow, Balance balance) {
    feed(flow, balance);
    if (flow.sourceCost() > 0) {
      paidAtSource.put(flow, 0.0);
    }
  }

  /** How much the rows' limits fall if the flow is required to be so much higher. */
  public Map<Row, Double> demand(Flow flow, double step) {
    Map<Row, Double> entries = new LinkedHashMap<>();
    addDemand(flow, step, entries);
    return entries;
  }

  public Balance balance(Flow flow) {
    return Objects.requireNonNull(balances.get(flow));
  }

  /**
   * An empty set of routes. A new one must be cheaper than those in use by the fraction {@code
   * gain}.
   */
  public <R> Columns<R> addColumns(BiConsumer<R, Loads> loadsOf, double gain) {
    Columns<R> columns = new Columns<>(this, loadsOf, gain);
    routes.add(columns);
    return columns;
  }

  public Row resourceRow(int resource) {
    return resourceRows.computeIfAbsent(
        resource, key -> program.addRow(resources.stock(resource) / size(resource)));
  }

  /** The resources that have a row. */
  public List<Integer> resources() {
    return List.copyOf(resourceRows.keySet());
  }

  /** Writes the loads of one bit into the entries of a variable that stands for so many bits. */
  public Loads entering(Map<Row, Double> entries, double unit) {
    return (resource, amount) -> {
      if (amount != 0 && resources.isLimited(resource)) {
        entries.merge(resourceRow(resource), amount * unit / size(resource), Double::sum);
      }
    };
  }

  /** A variable of which each unit raises these flows by {@code step}. */
  public Variable addRise(List<Flow> rising, double step) {
    Map<Row, Double> entries = new LinkedHashMap<>();
    rising.forEach(flow -> addDemand(flow, step, entries));
    Loads loads = entering(entries, step);
    for (int resource : withFixedLoad) {
      loads.add(resource, resources.netFixedLoad(resource));
    }
    return program.add(entries);
  }

  /**
   * Maximises the total rate if that is the goal, and otherwise one level for all flows. Returns
   * the first variable.
   */
  public Variable addGoal() {
    if (problem.goal.isTotal()) {
      problem.flows.forEach(flow -> goalRises.add(addRise(List.of(flow), levelOfUnit(flow))));
    } else {
      goalRises.add(addRise(problem.flows, typicalLevel));
    }
    goalRises.forEach(rise -> rise.gain = 1);
    return goalRises.get(0);
  }

  /**
   * The objective in levels. It is the goal's value where each flow's unit is its bits at the
   * typical level.
   */
  public double value() {
    return program.objective() * typicalLevel;
  }

  /** By flow, under the total rate. With no vertex yet they are a guess. */
  public double[] rates() {
    boolean started = goalRises.stream().anyMatch(rise -> rise.value > 0);
    return problem.flows.stream()
        .mapToDouble(
            flow ->
                (started ? Math.max(0, goalRises.get(flow.index()).value) : 1) * levelOfUnit(flow))
        .toArray();
  }

  /** The flow must reach this level. */
  void require(Flow flow, double level) {
    balance(flow).row.limit = -flow.bits() * level / balance(flow).unit;
    Double before = paidAtSource.replace(flow, level);
    if (before != null) {
      resourceRow(flow.source()).limit -=
          (level - before) * flow.bits() * flow.sourceCost() / size(flow.source());
    }
  }

  /** The resources with a row that have less than this fraction left. */
  List<Integer> leftWith(double fraction) {
    double[] sums = program.sums();
    return resources().stream()
        .filter(
            resource -> resourceRow(resource).limit - sums[resourceRow(resource).index] < fraction)
        .toList();
  }

  /** Returns whether an engine found an optimum. If none did, the last vertex stays. */
  public boolean solve() {
    boolean solved = program.solve();
    if (solved) {
      routes.forEach(Columns::age);
    }
    return solved;
  }

  /** Removes the routes that have been out of use for more than so many solves. */
  public void dropStale(int solves) {
    routes.forEach(columns -> columns.dropStale(solves));
  }

  public int routeCount() {
    return routes.stream().mapToInt(Columns::size).sum();
  }

  /** The dual prices of the last solve, by resource. */
  public double[] prices() {
    double[] prices = new double[resources.count()];
    resourceRows.forEach((resource, row) -> prices[resource] = row.price / size(resource));
    return prices;
  }

  public double[] normalised(double[] prices) {
    return Prices.normalised(resources, prices, typicalLevel);
  }

  private void addDemand(Flow flow, double step, Map<Row, Double> entries) {
    entries.put(balance(flow).row, flow.bits() * step / balance(flow).unit);
    if (paidAtSource.containsKey(flow)) {
      entering(entries, flow.bits() * step).add(flow.source(), flow.sourceCost());
    }
  }

  private double levelOfUnit(Flow flow) {
    return balance(flow).unit / flow.bits();
  }

  private double size(int resource) {
    return resources.size(resource, typicalLevel);
  }
}
