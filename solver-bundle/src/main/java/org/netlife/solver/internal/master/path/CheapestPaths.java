package org.netlife.solver.internal.master.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.Path;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.graph.TightLinks;
import org.netlife.solver.internal.model.Flow;
import org.netlife.solver.internal.model.IndexedProblem;
import org.netlife.solver.internal.model.LinkFlow;
import org.netlife.solver.internal.model.PathRouting;

/** Finds the flows' cheapest paths, around the nodes that have run out. */
public final class CheapestPaths {
  public final IndexedProblem problem;
  private final BitSet exhausted;

  /** By commodity: paths take only the links that are tight in all of these. */
  private final List<List<TightLinks>> faces = new ArrayList<>();

  /** A whole path, and its price for a bit. */
  public record Offer(Path path, double price) {}

  public CheapestPaths(IndexedProblem problem, BitSet exhausted) {
    this.problem = problem;
    this.exhausted = exhausted;
    problem.commodities.forEach(commodity -> faces.add(new ArrayList<>()));
  }

  /** From now on, each commodity also keeps to its own of these links. */
  public void keepTo(List<TightLinks> byCommodity) {
    IntStream.range(0, faces.size())
        .forEach(commodity -> faces.get(commodity).add(byCommodity.get(commodity)));
  }

  /** By commodity: those of its links that are cheapest at these prices by resource. */
  public List<TightLinks> tightLinks(double[] prices) {
    List<LinkPrices> signed = problem.priced(prices);
    List<LinkPrices> magnitudes = problem.priced(Arrays.stream(prices).map(Math::abs).toArray());
    return IntStream.range(0, faces.size())
        .mapToObj(
            commodity ->
                new TightLinks(
                    tree(commodity, signed), signed.get(commodity), magnitudes.get(commodity)))
        .toList();
  }

  /** The prices are by commodity. */
  ShortestPathTree tree(int commodity, List<LinkPrices> prices) {
    int[] all = problem.commodities.get(commodity).sinks();
    int[] sinks = Arrays.stream(all).filter(sink -> !exhausted.get(sink)).toArray();
    List<TightLinks> face = faces.get(commodity);
    boolean mayPrune = all.length == 1 && face.isEmpty();
    Links.Sweep sweep = problem.links(commodity).sweepTowards(mayPrune ? sinks : new int[0]);
    exhausted.stream().forEach(sweep::close);
    return TightLinks.within(
        face, problem.nodes, sinks, sweep, prices.get(commodity), problem.stop);
  }

  /** In the flows' order: the cheapest path of each that has one. The prices are by resource. */
  public Map<Flow, Offer> offers(List<Flow> flows, double[] prices) {
    List<LinkPrices> priced = problem.priced(prices);
    Map<Flow, Offer> offers = new LinkedHashMap<>();
    for (List<Flow> group : IndexedProblem.groups(flows)) {
      ShortestPathTree tree = tree(group.get(0).commodity(), priced);
      for (Flow flow : group) {
        double price = flow.sourcePrice(prices) + tree.distance(flow.source());
        if (price < Double.POSITIVE_INFINITY) {
          offers.put(flow, new Offer(tree.way(flow.source(), flow.ends()::get), price));
        }
      }
    }
    return offers;
  }

  /** Each of these flows on its cheapest path. */
  public PathRouting routing(Map<Flow, Offer> offers) {
    PathRouting routing = new PathRouting(problem);
    offers.forEach((flow, offer) -> routing.put(flow, List.of(new LinkFlow.Share(offer.path, 1))));
    return routing;
  }
}
