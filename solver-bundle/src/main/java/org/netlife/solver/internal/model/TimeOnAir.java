package org.netlife.solver.internal.model;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Problem;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.progress.StopSignal;

/** Finds out, with no search, whether a bitrate or a duty limit could hold the sessions back. */
public final class TimeOnAir {
  private final IndexedProblem problem;
  private final BitSet alwaysSinks = new BitSet();

  private TimeOnAir(Problem stated) {
    Options options = Options.defaults();
    problem =
        IndexedProblem.byFlow(
            new SolveContext(
                stated,
                options,
                new SessionLinks(stated.network()),
                List.of(),
                new StopSignal(options)));
    alwaysSinks.set(0, problem.nodes);
    problem.flows.forEach(flow -> alwaysSinks.and(flow.isTree() ? new BitSet() : flow.ends()));
  }

  /** A node that some routes would take past one of those limits, if all flows ran at once. */
  public static Optional<Node> firstAtRisk(Problem stated) {
    return new TimeOnAir(stated).firstAtRisk();
  }

  private Optional<Node> firstAtRisk() {
    ResourceModel resources = problem.resources;
    double[] most = new double[resources.count()];
    problem.flows.stream()
        .collect(Collectors.groupingBy(problem::links, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (links, flows) ->
                addMost(links, flows, (resource, amount) -> most[resource] += amount));
    return IntStream.range(0, problem.nodes)
        .filter(
            node ->
                most[resources.airtimeOf(node)] > resources.radio(node).airtimeLimit()
                    || (resources.hasDutyLimits()
                        && most[resources.dutyOf(node)] > resources.radio(node).duty()))
        .mapToObj(problem.stated.network().nodes()::get)
        .findFirst();
  }

  /** A route passes a node once. In a directional tree the node may send to each target. */
  private void addMost(LinkModel links, List<Flow> flows, Loads loads) {
    double[] own = new double[problem.nodes];
    double received = 0;
    double sent = 0;
    for (Flow flow : flows) {
      double copies = flow.isTree() && problem.directional ? flow.ends().cardinality() : 1;
      own[flow.source()] += copies * flow.session().rate();
      sent += copies * flow.session().rate();
      received += flow.session().rate();
    }
    BitSet ends = new BitSet();
    flows.forEach(flow -> ends.or(flow.ends()));
    Links.Sweep sweep = links.links.sweep();
    for (int node = 0; node < problem.nodes; node++) {
      if (Double.isFinite(problem.resources.radio(node).airtimeLimit())) {
        boolean relays =
            problem.resources.forwards(node) && !alwaysSinks.get(node) && isFed(node, sweep);
        links.mostTimeAt(
            node, relays ? sent : own[node], relays || ends.get(node) ? received : 0, loads);
      }
    }
  }

  private boolean isFed(int node, Links.Sweep sweep) {
    boolean[] fed = {false};
    sweep.sendersTo(node, (sender, cost) -> fed[0] |= !alwaysSinks.get(sender));
    return fed[0];
  }
}
