package org.netlife.solver.internal.trees;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.SinkTree;
import org.netlife.solver.internal.graph.SmallTrees;
import org.netlife.solver.internal.graph.TreePrices;
import org.netlife.solver.internal.plan.Cut;
import org.netlife.solver.internal.plan.StopSignal;

/** Finds each flow's cheapest route under some prices by supply, or a cheap one and a bound. */
final class Oracles {
  /** Up to this many nodes the exact search is as quick as the heuristic. */
  private static final int TINY = 10;

  private final Field field;
  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * What is known of a flow's cheapest route.
   *
   * @param least no route costs less for a bit
   * @param cuts that prove it, if any are needed
   */
  record Answer(Route route, double least, List<Cut> cuts) {}

  Oracles(Field field) {
    this.field = field;
  }

  /** Whether every answer is the cheapest route, with no long search. */
  boolean areExact() {
    return field.flows.stream()
        .allMatch(flow -> !flow.isTree() || field.nodes <= TINY || spansDirectionally(flow));
  }

  boolean canSearch() {
    return field.nodes <= SmallTrees.MOST_NODES;
  }

  /** By flow: cheap routes under even prices, which are free if any are. */
  List<Route> evenRoutes() {
    return answers(field.evenPrices(), Optional.empty()).stream().map(Answer::route).toList();
  }

  /** By flow. With a {@code search} signal, trees are sought exactly until its time is up. */
  List<Answer> answers(double[] prices, Optional<StopSignal> search) {
    Map<BitSet, SinkTree> bySinks = new HashMap<>();
    List<Answer> answers = new ArrayList<>();
    for (Flow flow : field.flows) {
      if (flow.isTree()) {
        answers.add(
            tree(
                flow,
                prices,
                field.nodes <= TINY ? Optional.of(field.stop.withoutTimeLimit()) : search));
      } else {
        answers.add(path(flow, prices, bySinks));
      }
    }
    return answers;
  }

  /** {@code bySinks} keeps the trees of these prices from one call to the next. */
  Answer path(Flow flow, double[] prices, Map<BitSet, SinkTree> bySinks) {
    SinkTree tree = bySinks.computeIfAbsent(flow.ends(), sinks -> towards(sinks, prices));
    Path path = tree.way(flow.source(), flow.ends()::get);
    int[] nodes = IntStream.rangeClosed(0, path.hops()).map(path::node).toArray();
    return new Answer(Route.path(field, nodes), tree.distance(flow.source()), List.of());
  }

  CheapTrees cheapTrees(Flow flow, double[] prices) {
    return new CheapTrees(field, flow, priced(flow, prices), random);
  }

  TreePrices priced(Flow flow, double[] prices) {
    return new TreePrices(field.problem.network(), flow.session(), field.prices(prices));
  }

  SinkTree towards(BitSet sinks, double[] prices) {
    SinkTree.Tariff tariff =
        new SinkTree.Tariff() {
          @Override
          public double sending(int sender, double cost) {
            return prices[sender] * cost + prices[field.nodes + sender];
          }

          @Override
          public double receiving(int receiver) {
            return field.leaf[receiver] && !sinks.get(receiver)
                ? Double.POSITIVE_INFINITY
                : prices[receiver] * field.receive[receiver] + prices[field.nodes + receiver];
          }
        };
    return new SinkTree(
        field.nodes, sinks.stream().toArray(), field.links.sweep(), tariff, field.stop);
  }

  Answer tree(Flow flow, double[] prices, Optional<StopSignal> search) {
    TreePrices priced = priced(flow, prices);
    if (spansDirectionally(flow)) {
      BitSet all = new BitSet();
      all.set(0, field.nodes);
      Arborescence cheapest = Arborescence.cheapest(priced, field.outgoing(), all);
      Route route = cheapest.route(field, flow);
      return new Answer(route, route.price(prices), cheapest.cuts);
    }
    double least = priced.fixed;
    if (search.isPresent() && canSearch()) {
      SmallTrees exact = new SmallTrees(priced, field.outgoing(), search.get());
      least += exact.lowerBound();
      if (exact.parents().isPresent()) {
        int[] parents = exact.parents().get();
        return new Answer(
            Route.tree(
                field,
                flow.source(),
                flow.ends(),
                parents,
                node -> field.frontiers.cost(parents[node], node)),
            least,
            List.of());
      }
    }
    return new Answer(new CheapTrees(field, flow, priced, random).fresh(), least, List.of());
  }

  boolean spansDirectionally(Flow flow) {
    return field.directional
        && flow.ends().cardinality() == field.nodes - 1
        && field.outgoing().complete;
  }
}
