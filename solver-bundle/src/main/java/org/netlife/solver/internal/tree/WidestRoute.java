package org.netlife.solver.internal.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.netlife.solver.internal.graph.Frontiers;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.model.Route;

/**
 * The path or tree whose weakest node lasts longest: Orda and Yassour's GSM (section 3 and appendix
 * B.2), which is Das and others' MDLT (section V). It is Prim's algorithm, in time O(E log V),
 * always over the link that its sender can keep up for longest. That is its cheapest to a node not
 * yet reached, so each sender has one entry in the queue.
 */
public final class WidestRoute {
  private final IndexedProblem problem;
  private final Flow flow;
  private final Endurance endurance;
  private final Frontiers.Frontier frontier;
  private final Queue<Offer> offers =
      new PriorityQueue<>(Comparator.comparingDouble(offer -> -offer.lasts));
  private final int[] parents;
  private final double[] costs;

  /**
   * How long a node lasts if each bit takes this energy, and is handled so often. 0 if it cannot.
   */
  interface Endurance {
    double of(int node, double energy, int handlings);
  }

  private record Offer(int sender, int receiver, double cost, double lasts) {}

  private WidestRoute(IndexedProblem problem, Flow flow, Endurance endurance) {
    this.problem = problem;
    this.flow = flow;
    this.endurance = endurance;
    frontier = problem.links(flow).frontiers().open();
    parents = new int[problem.nodes];
    costs = new double[problem.nodes];
    Arrays.fill(parents, -1);
  }

  /** Empty if no route lasts at all. */
  static Optional<Route> of(IndexedProblem problem, Flow flow, Endurance endurance) {
    return new WidestRoute(problem, flow, endurance).grow();
  }

  /** For a route that carries this many bits at level 1, on top of other loads. */
  public static Optional<Route> beside(
      IndexedProblem problem, Flow flow, double bits, double[] loads) {
    ResourceModel resources = problem.resources;
    return of(
        problem,
        flow,
        (node, energy, handlings) -> {
          int airtime = resources.airtimeOf(node);
          return Math.min(
              resources.value(node, loads[node] + bits * energy),
              resources.value(
                  airtime,
                  loads[airtime] + bits * handlings * problem.links(flow).leastAirtime(node)));
        });
  }

  /**
   * The value of the best route if each node paid for one link only, and there were no bitrates.
   */
  public static double width(IndexedProblem problem, Flow flow) {
    Route route = anyhow(problem, flow);
    ResourceModel resources = problem.resources;
    double width = resources.value(new double[resources.count()]);
    for (int step = 1; step < route.nodes.length; step++) {
      int sender = route.parents[step];
      int receiver = route.nodes[step];
      double relaying = sender == flow.source() ? 0 : problem.links(flow).leastReceiveCost(sender);
      width =
          Math.min(width, resources.value(sender, flow.bits() * (route.costs[step] + relaying)));
      double receiving = flow.bits() * problem.links(flow).leastReceiveCost(receiver);
      width = Math.min(width, resources.value(receiver, receiving));
    }
    return width;
  }

  /** Under omnidirectional reception: each node joins the first sender that it hears anyway. */
  public static Route swept(IndexedProblem problem, Flow flow, Route route) {
    double[] powers = new double[problem.nodes];
    Arrays.fill(powers, -1);
    for (int step = 1; step < route.nodes.length; step++) {
      powers[route.parents[step]] = Math.max(powers[route.parents[step]], route.costs[step]);
    }
    int[] parents = new int[problem.nodes];
    double[] costs = new double[problem.nodes];
    Frontiers.Frontier frontier = problem.links(flow).frontiers().open();
    frontier.close(flow.source());
    for (Queue<Integer> waiting = new ArrayDeque<>(List.of(flow.source())); !waiting.isEmpty(); ) {
      int sender = waiting.remove();
      for (int node = powers[sender] < 0 ? Frontiers.NONE : frontier.cheapestFrom(sender);
          node != Frontiers.NONE && frontier.cost(sender) <= powers[sender];
          node = frontier.cheapestFrom(sender)) {
        parents[node] = sender;
        costs[node] = frontier.cost(sender);
        frontier.close(node);
        waiting.add(node);
      }
    }
    return Route.tree(problem, flow, parents, node -> costs[node]);
  }

  /** Whatever the bitrates. */
  public static Route anyhow(IndexedProblem problem, Flow flow) {
    return of(
            problem,
            flow,
            (node, energy, handlings) ->
                Math.max(Double.MIN_VALUE, problem.resources.value(node, flow.bits() * energy)))
        .orElseThrow();
  }

  private Optional<Route> grow() {
    frontier.close(flow.source());
    offer(flow.source());
    int open = flow.ends().cardinality();
    double narrowest = Double.POSITIVE_INFINITY;
    int bestSink = -1;
    double bestLasts = 0;
    while (open > 0
        && !offers.isEmpty()
        && Math.min(narrowest, offers.element().lasts) > bestLasts) {
      problem.stop.throwIfCancelled();
      Offer link = offers.remove();
      int node = link.receiver;
      if (parents[node] < 0) {
        parents[node] = link.sender;
        costs[node] = link.cost;
        narrowest = Math.min(narrowest, link.lasts);
        frontier.close(node);
        boolean isEnd = flow.ends().get(node);
        double lasts =
            isEnd
                ? Math.min(
                    narrowest, endurance.of(node, problem.links(flow).leastReceiveCost(node), 1))
                : 0;
        open -= lasts > 0 ? 1 : 0;
        if (!flow.isTree() && lasts > bestLasts) {
          bestSink = node;
          bestLasts = lasts;
        }
        if (problem.resources.forwards(node) && (flow.isTree() || !isEnd)) {
          offer(node);
        }
      }
      offer(link.sender);
    }
    if (flow.isTree() ? open > 0 : bestSink < 0) {
      return Optional.empty();
    }
    BitSet ends = flow.isTree() ? flow.ends() : new BitSet();
    if (!flow.isTree()) {
      ends.set(bestSink);
    }
    return Optional.of(Route.tree(problem, flow, ends, parents, node -> costs[node]));
  }

  private void offer(int sender) {
    int receiver = frontier.cheapestFrom(sender);
    if (receiver != Frontiers.NONE) {
      double cost = frontier.cost(sender);
      boolean relays = sender != flow.source();
      double energy = cost + (relays ? problem.links(flow).leastReceiveCost(sender) : 0);
      offers.add(new Offer(sender, receiver, cost, endurance.of(sender, energy, relays ? 2 : 1)));
    }
  }
}
