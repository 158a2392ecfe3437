package org.netlife.solver.internal.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkModel;
import org.netlife.solver.internal.model.Loads;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.model.Route;

/**
 * One bundle's choice of neighbours, and the loads that follow, for a local search. Nodes that
 * carry nothing have a neighbour too, so that a route can move onto them in one step.
 */
final class Forest {
  private static final int NONE = -1;

  final FlowBundle bundle;
  final int[] neighbours;
  final double[] costs;
  private final IndexedProblem problem;
  private final ResourceModel resources;
  private final LinkModel links;

  /** Hears of each change in a resource's load. */
  private final Loads loads;

  /** By node: the terminals at it or beyond it. */
  private final int[] served;

  private final List<List<Integer>> children = new ArrayList<>();

  /** By resource: what this bundle takes. */
  private final double[] own;

  /** By node, where packets are charged: to whom it was last found to send, and how much. */
  private final int[][] chargedTo;

  private final double[] chargedBits;

  private final BitSet terminals = new BitSet();

  /** Begins with these routes by flow, as far as they agree. */
  Forest(IndexedProblem problem, FlowBundle bundle, List<Route> routes, Loads loads) {
    this.problem = problem;
    resources = problem.resources;
    this.bundle = bundle;
    this.loads = loads;
    links = bundle.links(problem);
    chargedTo = new int[problem.nodes][];
    Arrays.fill(chargedTo, new int[0]);
    chargedBits = new double[problem.nodes];
    neighbours = new int[problem.nodes];
    costs = new double[problem.nodes];
    served = new int[problem.nodes];
    own = new double[resources.count()];
    Arrays.fill(neighbours, NONE);
    bundle.flows().forEach(flow -> follow(routes.get(flow.index())));
    attachTheRest();
    IntStream.range(0, problem.nodes).forEach(node -> children.add(new ArrayList<>()));
    IntStream.range(0, problem.nodes)
        .filter(node -> neighbours[node] != NONE)
        .forEach(node -> children.get(neighbours[node]).add(node));
    for (int terminal : bundle.terminals()) {
      terminals.set(terminal);
      for (int node = terminal; node != NONE; node = neighbours[node]) {
        served[node]++;
      }
    }
    IntStream.range(0, problem.nodes).forEach(this::recount);
  }

  boolean carries(int node) {
    return served[node] > 0;
  }

  /** Whether the node may take this neighbour: one that has a way to a root, and not through it. */
  boolean mayMove(int node, int neighbour) {
    int at = neighbour;
    while (at != node && neighbours[at] != NONE) {
      at = neighbours[at];
    }
    return neighbours[node] != NONE
        && neighbours[node] != neighbour
        && at != node
        && bundle.roots().get(at)
        && bundle.mayLeadTo(problem, neighbour);
  }

  void move(int node, int neighbour, double cost) {
    int former = neighbours[node];
    children.get(former).remove(Integer.valueOf(node));
    children.get(neighbour).add(node);
    neighbours[node] = neighbour;
    costs[node] = cost;
    serve(neighbour, served[node]);
    serve(former, -served[node]);
    recount(node);
  }

  private void serve(int start, int change) {
    boolean changed = true;
    for (int node = start; node != NONE && change != 0; node = neighbours[node]) {
      boolean carried = carries(node);
      served[node] += change;
      // In a tree, a node's load changes only with the set of its children that carry anything.
      if (changed || !bundle.isTree()) {
        recount(node);
      }
      changed = carried != carries(node);
    }
  }

  private void recount(int node) {
    if (links.goesByTheBit()) {
      recountOwnLoads(node);
    } else {
      recountTransmissions(node);
    }
  }

  /** What the node sends is charged to all whom it costs anything. */
  private void recountTransmissions(int node) {
    int[] receivers =
        bundle.isTree()
            ? children.get(node).stream()
                .mapToInt(Integer::intValue)
                .filter(this::carries)
                .sorted()
                .toArray()
            : neighbours[node] == NONE ? new int[0] : new int[] {neighbours[node]};
    double bits = bundle.bits() * (bundle.isTree() ? 1 : served[node]);
    if (Arrays.equals(receivers, chargedTo[node])) {
      transmit(node, receivers, bits - chargedBits[node]);
    } else {
      transmit(node, chargedTo[node], -chargedBits[node]);
      transmit(node, receivers, bits);
    }
    chargedTo[node] = receivers;
    chargedBits[node] = bits;
  }

  private void transmit(int sender, int[] receivers, double bits) {
    if (bits == 0 || receivers.length == 0) {
      return;
    }
    IntToDoubleFunction cost = receiver -> links.frontiers().cost(sender, receiver);
    if (bundle.isTree() && !problem.directional) {
      links.broadcast(
          sender,
          receivers,
          Arrays.stream(receivers).mapToDouble(cost).max().orElseThrow(),
          bits,
          this::change);
    } else {
      for (int receiver : receivers) {
        links.hop(sender, receiver, cost.applyAsDouble(receiver), bits, this::change);
      }
    }
  }

  private void change(int resource, double amount) {
    if (resources.isLimited(resource)) {
      loads.add(resource, amount);
    }
  }

  private void recountOwnLoads(int node) {
    boolean root = bundle.roots().get(node);
    double sent = root ? 0 : served[node];
    double energy = sent * costs[node];
    double received = served[node] - (terminals.get(node) ? 1 : 0);
    if (bundle.isTree()) {
      sent = 0;
      energy = 0;
      for (int child : children.get(node)) {
        if (carries(child)) {
          sent = problem.directional ? sent + 1 : 1;
          energy = problem.directional ? energy + costs[child] : Math.max(energy, costs[child]);
        }
      }
      received = carries(node) && !root ? 1 : 0;
    }
    set(node, energy + received * links.leastReceiveCost(node));
    set(resources.airtimeOf(node), sent + received);
  }

  private void set(int resource, double perBit) {
    double load = perBit * bundle.bits();
    if (load != own[resource] && resources.isLimited(resource)) {
      loads.add(resource, load - own[resource]);
      own[resource] = load;
    }
  }

  /** A path is read from its sink, and is followed as far as it is new. */
  private void follow(Route route) {
    for (int step = 1; step < route.nodes.length; step++) {
      int at = bundle.isTree() ? step : route.nodes.length - step;
      int node = bundle.isTree() ? route.nodes[at] : route.parents[at];
      if (neighbours[node] == NONE) {
        neighbours[node] = bundle.isTree() ? route.parents[at] : route.nodes[at];
        costs[node] = route.costs[at];
      }
    }
  }

  private void attachTheRest() {
    Neighbours choices = bundle.choices(problem);
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int node = 0; node < problem.nodes; node++) {
        for (int at = 0;
            neighbours[node] == NONE && !bundle.roots().get(node) && at < choices.ends[node].length;
            at++) {
          int neighbour = choices.ends[node][at];
          if (bundle.roots().get(neighbour)
              || (neighbours[neighbour] != NONE && resources.forwards(neighbour))) {
            neighbours[node] = neighbour;
            costs[node] = choices.costs[node][at];
            grown = true;
          }
        }
      }
    }
  }
}
