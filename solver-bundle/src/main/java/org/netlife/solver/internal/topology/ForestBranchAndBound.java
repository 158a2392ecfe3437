package org.netlife.solver.internal.topology;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkModel;
import org.netlife.solver.internal.model.Loads;
import org.netlife.solver.internal.model.Prices;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.progress.StopSignal;
import org.netlife.solver.internal.tree.CheapestRoutes;

/**
 * Branch and bound over every choice of one route for each flow, in exponential time. Each terminal
 * in turn is led, hop by hop, to a root or to what is routed already. A branch ends once a resource
 * could not last longer than the best plan, or once its priced load could not.
 */
final class ForestBranchAndBound {
  private static final int NONE = -1;

  private final IndexedProblem problem;
  private final ResourceModel resources;
  private final List<FlowBundle> bundles;
  private final StopSignal stop;
  private final int[][] neighbours;
  private final double[][] costs;

  /** By bundle and node: the terminal on whose way the node got its neighbour. */
  private final int[][] chosenFor;

  /** By bundle and node: an omnidirectional sender's power, or -1. */
  private final double[][] powers;

  private final double[] loads;

  /** By resource: the least that the terminals not yet led will add. */
  private final double[] reserved;

  private final double[] prices;

  /** By bundle of paths and node: the price of its cheapest way on. */
  private final double[][] onward;

  private final double worth;
  private double priced;

  /** The loads that the open branch has changed, and what each was before. */
  private int[] changed = new int[64];

  private double[] before = new double[64];
  private int changes;
  private final Loads charge = this::charge;

  private double toBeat;
  private long steps;
  private boolean stopped;
  private ToDoubleFunction<ForestBranchAndBound> visitor = search -> 0;

  /** The prices by resource are any that are not negative. */
  ForestBranchAndBound(
      IndexedProblem problem, List<FlowBundle> bundles, double[] prices, StopSignal stop) {
    this.problem = problem;
    resources = problem.resources;
    this.bundles = bundles;
    this.prices = prices;
    this.stop = stop;
    neighbours = new int[bundles.size()][problem.nodes];
    costs = new double[bundles.size()][problem.nodes];
    chosenFor = new int[bundles.size()][problem.nodes];
    powers = new double[bundles.size()][problem.nodes];
    onward = new double[bundles.size()][problem.nodes];
    loads = new double[prices.length];
    reserved = new double[prices.length];
    worth = Prices.worth(resources, prices);
    priced = Prices.fixedCharge(resources, prices);
    for (int index = 0; index < bundles.size(); index++) {
      FlowBundle bundle = bundles.get(index);
      Arrays.fill(neighbours[index], NONE);
      Arrays.fill(powers[index], -1);
      if (!bundle.isTree()) {
        Arrays.setAll(
            onward[index],
            new CheapestRoutes(problem).towardsSinks(bundle.flows().get(0), prices)::distance);
      }
      for (int terminal : bundle.terminals()) {
        reserved[terminal] += leastAt(bundle, terminal);
        priced += bundle.bits() * onward[index][terminal];
      }
    }
  }

  /**
   * Shows the visitor each plan above the value, and takes the value to beat next from it. Returns
   * false if the time ran out, or the visitor gave NaN.
   */
  boolean run(double value, ToDoubleFunction<ForestBranchAndBound> onPlan) {
    toBeat = value;
    visitor = onPlan;
    nextTerminal(0, 0);
    return !stopped;
  }

  /** Of the plan that is being visited. */
  Map<Flow, Route> routes() {
    Map<Flow, Route> routes = new HashMap<>();
    for (int index = 0; index < bundles.size(); index++) {
      bundles.get(index).read(problem, neighbours[index], costs[index], routes);
    }
    return routes;
  }

  private double leastAt(FlowBundle bundle, int terminal) {
    return bundle.bits()
        * (bundle.isTree()
            ? bundle.links(problem).leastReceiveCost(terminal)
            : bundle.links(problem).outgoing().costs[terminal][0]);
  }

  private void nextTerminal(int index, int terminal) {
    if (index == bundles.size()) {
      toBeat = visitor.applyAsDouble(this);
      stopped |= Double.isNaN(toBeat);
    } else if (terminal == bundles.get(index).terminals().size()) {
      nextTerminal(index + 1, 0);
    } else {
      int node = bundles.get(index).terminals().get(terminal);
      double held = reserved[node];
      // A target that is on another's way has paid to receive already.
      reserved[node] = Math.max(0, held - leastAt(bundles.get(index), node));
      lead(index, terminal, node);
      reserved[node] = held;
    }
  }

  private void lead(int index, int terminal, int node) {
    FlowBundle bundle = bundles.get(index);
    if (++steps % 4096 == 0) {
      stop.throwIfCancelled();
      stopped |= stop.timeIsUp();
    }
    if (bundle.roots().get(node) || (bundle.isTree() && neighbours[index][node] != NONE)) {
      nextTerminal(index, terminal + 1);
    } else if (neighbours[index][node] != NONE) {
      hop(index, terminal, node);
    } else {
      branch(index, terminal, node);
    }
  }

  private void branch(int index, int terminal, int node) {
    FlowBundle bundle = bundles.get(index);
    Neighbours choices = bundle.choices(problem);
    chosenFor[index][node] = terminal;
    int free = bundle.links(problem).goesByTheBit() ? heardAlready(index, terminal, node) : NONE;
    for (int at = Math.max(0, free);
        at < (free == NONE ? choices.ends[node].length : free + 1) && !stopped;
        at++) {
      int neighbour = choices.ends[node][at];
      if (bundle.mayLeadTo(problem, neighbour) && !isOnWay(index, terminal, neighbour)) {
        neighbours[index][node] = neighbour;
        costs[index][node] = choices.costs[node][at];
        hop(index, terminal, node);
      }
    }
    neighbours[index][node] = NONE;
  }

  /** The place of a sender that the node hears at no further cost, and so is best. */
  private int heardAlready(int index, int terminal, int node) {
    Neighbours choices = bundles.get(index).choices(problem);
    for (int at = 0; at < choices.ends[node].length; at++) {
      int sender = choices.ends[node][at];
      if (powers[index][sender] >= choices.costs[node][at] && !isOnWay(index, terminal, sender)) {
        return at;
      }
    }
    return NONE;
  }

  private boolean isOnWay(int index, int terminal, int node) {
    return neighbours[index][node] != NONE && chosenFor[index][node] == terminal;
  }

  /** Charges the node's link, and goes on from its neighbour. */
  private void hop(int index, int terminal, int node) {
    FlowBundle bundle = bundles.get(index);
    int neighbour = neighbours[index][node];
    int sender = bundle.isTree() ? neighbour : node;
    int receiver = bundle.isTree() ? node : neighbour;
    double power = powers[index][sender];
    double cost = costs[index][node];
    double pricedBefore = priced;
    double reservedBefore = reserved[receiver];
    int mark = changes;
    boolean early =
        bundle.isTree()
            && node != bundle.terminals().get(terminal)
            && bundle.flows().get(0).ends().get(node);
    reserved[receiver] = early ? 0 : reservedBefore;
    priced += bundle.bits() * (onward[index][neighbour] - onward[index][node]);
    if (bundle.isTree() && !problem.directional) {
      powers[index][sender] = Math.max(power, cost);
      widen(bundle, sender, receiver, power, cost);
    } else {
      bundle.links(problem).hop(sender, receiver, cost, bundle.bits(), charge);
    }
    if (fitsSince(mark) && !(priced > 0 && worth > 0 && worth / priced < toBeat * (1 - 1e-9))) {
      lead(index, terminal, neighbour);
    }
    while (changes > mark) {
      changes--;
      loads[changed[changes]] = before[changes];
    }
    priced = pricedBefore;
    reserved[receiver] = reservedBefore;
    powers[index][sender] = power;
  }

  /**
   * The least that one more child adds to a transmission of this power. What else packets cost may
   * fall with later children, and so counts only once the plan is whole.
   */
  private void widen(FlowBundle bundle, int sender, int child, double power, double cost) {
    LinkModel links = bundle.links(problem);
    charge(sender, bundle.bits() * Math.max(0, cost - Math.max(0, power)));
    charge(resources.airtimeOf(sender), power < 0 ? bundle.bits() * links.leastAirtime(sender) : 0);
    charge(child, bundle.bits() * links.leastReceiveCost(child));
    charge(resources.airtimeOf(child), bundle.bits() * links.leastAirtime(child));
  }

  private void charge(int resource, double amount) {
    if (changes == changed.length) {
      changed = Arrays.copyOf(changed, 2 * changes);
      before = Arrays.copyOf(before, 2 * changes);
    }
    changed[changes] = resource;
    before[changes++] = loads[resource];
    loads[resource] += amount;
    priced += prices[resource] * amount;
  }

  private boolean fitsSince(int mark) {
    for (int at = mark; at < changes; at++) {
      if (!(resources.value(changed[at], loads[changed[at]] + reserved[changed[at]]) > toBeat)) {
        return false;
      }
    }
    return true;
  }
}
