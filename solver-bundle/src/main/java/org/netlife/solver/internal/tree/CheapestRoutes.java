package org.netlife.solver.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.netlife.solver.internal.claim.Claim;
import org.netlife.solver.internal.claim.Cut;
import org.netlife.solver.internal.graph.Arborescence;
import org.netlife.solver.internal.graph.MinimumEnergyTree;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.graph.TinyTrees;
import org.netlife.solver.internal.graph.TreePrices;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.Route;
import org.netlife.solver.internal.progress.StopSignal;

/** Finds each flow's cheapest route under some prices by resource, or a cheap one and a bound. */
public final class CheapestRoutes {
  /** Up to this many nodes the exact search is as quick as the heuristic. */
  private static final int TINY = TinyTrees.MOST_NODES;

  private final IndexedProblem problem;
  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * What is known of a flow's cheapest route.
   *
   * @param least no route costs less for a bit
   * @param cuts that prove it, if any are needed
   */
  public record Answer(Route route, double least, List<Cut> cuts) {
    public boolean isCheapest(double[] prices) {
      return least >= route.price(prices) * (1 - 1e-9);
    }
  }

  public CheapestRoutes(IndexedProblem problem) {
    this.problem = problem;
  }

  /** Whether every answer is the cheapest route, with no long search. */
  public boolean areExact() {
    return problem.flows.stream()
        .allMatch(flow -> !flow.isTree() || problem.nodes <= TINY || spansDirectionally(flow));
  }

  public boolean canSearch() {
    return problem.nodes <= MinimumEnergyTree.MOST_NODES;
  }

  /** Why a search ends with a gap, given the reason if the bounds on trees were exact. */
  public Claim.Ending ending(Claim.Ending otherwise) {
    boolean loose =
        problem.nodes > TINY
            && !problem.directional
            && problem.hasTrees()
            && !problem.links(0).goesByTheBit()
            && otherwise == Claim.Ending.STALLED;
    return loose ? Claim.Ending.LOOSE_BOUND : otherwise;
  }

  /** By flow, with no long search. */
  public List<Route> cheapRoutes(double[] prices) {
    return answers(prices, Optional.empty()).stream().map(Answer::route).toList();
  }

  /** By flow. With a {@code search} signal, trees are sought exactly until its time is up. */
  public List<Answer> answers(double[] prices, Optional<StopSignal> search) {
    Map<Object, ShortestPathTree> bySinks = new HashMap<>();
    List<Answer> answers = new ArrayList<>();
    for (Flow flow : problem.flows) {
      if (flow.isTree()) {
        answers.add(
            tree(
                flow,
                prices,
                problem.nodes <= TINY ? Optional.of(problem.stop.withoutTimeLimit()) : search));
      } else {
        answers.add(path(flow, prices, bySinks));
      }
    }
    return answers;
  }

  /** {@code bySinks} keeps the trees of these prices from one call to the next. */
  public Answer path(Flow flow, double[] prices, Map<Object, ShortestPathTree> bySinks) {
    ShortestPathTree tree =
        bySinks.computeIfAbsent(
            List.of(flow.ends(), problem.links(flow)), key -> towardsSinks(flow, prices));
    Path path = tree.way(flow.source(), flow.ends()::get);

    return new Answer(
        Route.of(problem, flow, path),
        flow.sourcePrice(prices) + tree.distance(flow.source()),
        List.of());
  }

  public TreeLocalSearch cheapTrees(Flow flow, double[] prices) {
    return new TreeLocalSearch(problem, flow, priced(flow, prices), random);
  }

  public TreePrices priced(Flow flow, double[] prices) {
    return new TreePrices(
        problem.stated.network(),
        flow.session(),
        problem.links(flow).links,
        problem.links(flow).priced(prices));
  }

  /** What a bit pays on every tree, at its source and its targets. */
  public double fixedPrice(Flow flow, double[] prices) {
    return flow.sourcePrice(prices) + priced(flow, prices).fixed;
  }

  public ShortestPathTree towardsSinks(Flow flow, double[] prices) {
    return new ShortestPathTree(
        problem.nodes,
        flow.ends().stream().toArray(),
        problem.links(flow).links.sweep(),
        problem.links(flow).priced(prices),
        problem.stop);
  }

  public Answer tree(Flow flow, double[] prices, Optional<StopSignal> search) {
    TreePrices priced = priced(flow, prices);
    if (spansDirectionally(flow)) {
      BitSet all = new BitSet();
      all.set(0, problem.nodes);
      Arborescence cheapest = Arborescence.cheapest(priced, problem.links(flow).outgoing(), all);
      Route route = Route.of(problem, flow, cheapest);
      return new Answer(route, route.price(prices), cheapest.cuts);
    }
    if (!priced.areExact() && problem.nodes <= TINY) {
      TinyTrees all = new TinyTrees(priced, problem.links(flow).outgoing());
      return new Answer(
          routeOf(flow, all.parents()), flow.sourcePrice(prices) + all.price(), List.of());
    }
    double least = flow.sourcePrice(prices) + priced.fixed;
    if (search.isPresent() && canSearch()) {
      MinimumEnergyTree exact =
          new MinimumEnergyTree(priced, problem.links(flow).outgoing(), search.get());
      least += exact.lowerBound();
      if (exact.parents().isPresent()) {
        return new Answer(routeOf(flow, exact.parents().get()), least, List.of());
      }
    }
    return new Answer(new TreeLocalSearch(problem, flow, priced, random).fresh(), least, List.of());
  }

  public boolean spansDirectionally(Flow flow) {
    return problem.directional
        && flow.ends().cardinality() == problem.nodes - 1
        && problem.links(flow).outgoing().complete;
  }

  private Route routeOf(Flow flow, int[] parents) {
    return Route.tree(
        problem, flow, parents, node -> problem.links(flow).frontiers().cost(parents[node], node));
  }
}
