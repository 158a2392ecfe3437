package org.netlife.solver.internal.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.graph.Coarsening;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.lp.LpEngine;
import org.netlife.solver.internal.progress.StopSignal;

/** A problem as the searches see it: resources, flows and links, with nodes as indices. */
public final class IndexedProblem {

  public final Problem stated;
  public final Options options;
  public final List<LpEngine> engines;
  public final StopSignal stop;

  public final ResourceModel resources;
  public final GoalModel goal;
  public final List<Flow> flows;
  public final List<Commodity> commodities;
  public final int nodes;
  public final boolean directional;

  private final SolveContext context;

  /** By commodity. Those whose bits are alike share one. */
  private final List<LinkModel> linkModels;

  private IndexedProblem(
      SolveContext context,
      ResourceModel resources,
      GoalModel goal,
      List<Commodity> commodities,
      IntFunction<Links> linksOf) {
    this.context = context;
    this.resources = resources;
    this.goal = goal;
    this.commodities = commodities;
    stated = context.problem();
    options = context.options();
    engines = context.engines();
    stop = context.stop();

    flows = goal.flows;
    nodes = resources.nodes;
    directional = stated.network().isDirectional();
    Map<Links, LinkModel> shared = new HashMap<>();
    linkModels =
        IntStream.range(0, commodities.size())
            .mapToObj(linksOf)
            .map(
                links ->
                    shared.computeIfAbsent(links, key -> LinkModel.of(context, links, resources)))
            .toList();
  }

  private static IndexedProblem of(SolveContext context, boolean merged) {
    GoalModel goal = new GoalModel(context.problem(), merged);
    return new IndexedProblem(
        context,
        new ResourceModel(context.problem()),
        goal,
        goal.commodities,
        commodity -> context.links().of(goal.firstSession(commodity)));
  }

  /** For any number of paths. The flows of one source to the same sinks are merged. */
  public static IndexedProblem byCommodity(SolveContext context) {
    IndexedProblem whole = of(context, true);
    Map<LinkModel, Double> bits = new LinkedHashMap<>();
    for (int index = 0; index < whole.commodities.size(); index++) {
      bits.merge(whole.links(index), whole.commodities.get(index).totalRate(), Double::sum);
    }
    // A path passes a node once at most.
    double[] most = new double[whole.resources.count()];
    Loads add = (resource, amount) -> most[resource] += amount;
    bits.forEach(
        (links, all) ->
            IntStream.range(0, whole.nodes).forEach(node -> links.mostTimeAt(node, all, all, add)));
    return whole.with(whole.resources.withoutAmpleRates(most));
  }

  /** For trees and few routes, where each flow has routes of its own. */
  public static IndexedProblem byFlow(SolveContext context) {
    return of(context, false);
  }

  /** What is left after these loads have been drawn so many times. */
  public IndexedProblem after(double[] loads, double times) {
    return with(resources.after(loads, times));
  }

  public IndexedProblem over(Function<LinkModel, Links> some) {
    return new IndexedProblem(
        context, resources, goal, commodities, commodity -> some.apply(links(commodity)));
  }

  /** The same problem, with these options, engines and time. */
  public SolveContext context(Options others, List<LpEngine> chosen, StopSignal time) {
    return new SolveContext(stated, others, context.links(), chosen, time);
  }

  /**
   * With a node for each group, and one engine. Only its commodities, links and resources are
   * coarse, so it gives no plan.
   */
  public IndexedProblem coarsened(Coarsening coarsening) {
    int[] groupOf = new int[nodes];
    for (int group = 0; group < coarsening.groups().size(); group++) {
      for (int node : coarsening.groups().get(group)) {
        groupOf[node] = group;
      }
    }
    Links coarse = coarsening.coarseLinks();
    return new IndexedProblem(
        context(options, engines.subList(0, 1), stop),
        resources.merged(coarsening.groups()),
        goal,
        commodities.stream().map(commodity -> commodity.merged(groupOf)).toList(),
        commodity -> coarse);
  }

  /** These flows, in one list for each commodity that has any. */
  public static Collection<List<Flow>> groups(List<Flow> some) {
    return some.stream()
        .collect(Collectors.groupingBy(Flow::commodity, TreeMap::new, Collectors.toList()))
        .values();
  }

  public boolean hasTrees() {
    return flows.stream().anyMatch(Flow::isTree);
  }

  public boolean hasRateLimits() {
    return IntStream.range(nodes, resources.count()).anyMatch(resources::isLimited);
  }

  /** Whether the flow's routes may have the node send. */
  public boolean maySend(int node, Flow flow) {
    return node == flow.source() || resources.forwards(node);
  }

  public LinkModel links(int commodity) {
    return linkModels.get(commodity);
  }

  public LinkModel links(Flow flow) {
    return links(flow.commodity());
  }

  /** By commodity. They serve one thread. */
  public List<LinkPrices> priced(double[] prices) {
    Map<LinkModel, LinkPrices> shared = new HashMap<>();
    return linkModels.stream()
        .map(links -> shared.computeIfAbsent(links, key -> links.priced(prices)))
        .toList();
  }

  /** Whether the lists of links leave none out. */
  public boolean listsEveryLink() {
    return linkModels.stream().allMatch(links -> links.outgoing().complete);
  }

  /**
   * The flow's vital nodes that it may use at no cost, and so without their battery limiting it.
   */
  public IntStream usedForFree(Flow flow) {
    return goal.vitalNodes(flow)
        .filter(resources::isLimited)
        .filter(
            node ->
                node == flow.source()
                    ? sendsForFree(flow)
                    : links(flow).leastReceiveCost(node) == 0);
  }

  private boolean sendsForFree(Flow flow) {
    boolean[] free = {false};
    links(flow).links.sweep().receiversOf(flow.source(), (receiver, cost) -> free[0] |= cost == 0);
    return free[0] && flow.sourceCost() == 0;
  }

  private IndexedProblem with(ResourceModel others) {
    return new IndexedProblem(
        context, others, goal, commodities, commodity -> links(commodity).links);
  }
}
