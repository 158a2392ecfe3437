package org.netlife.solver.internal.method;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netlife.solver.Cost;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.SessionLinks;

/**
 * Finds batteries that some traffic drains and other traffic uses at no cost. A linear program does
 * not see that the free traffic must end too when they run out.
 */
public final class FreeReception {
  private final Problem problem;
  private final List<Node> nodes;
  private final List<Links.Sweep> sweeps;
  private final Set<Node> freeOnSomeLink = new HashSet<>();
  private final Set<Node> sources = new HashSet<>();
  private final Map<Node, Integer> sessionsEndingAt = new HashMap<>();
  private final Set<Node> anycastSinks = new HashSet<>();

  public FreeReception(Problem problem) {
    this.problem = problem;
    nodes = problem.network().nodes();
    SessionLinks links = new SessionLinks(problem.network());
    sweeps = problem.sessions().stream().map(links::of).distinct().map(Links::sweep).toList();
    problem.network().statedLinks().orElse(List.of()).stream()
        .filter(link -> link.receive().equals(Optional.of(Cost.FREE)))
        .forEach(link -> freeOnSomeLink.add(link.to()));
    for (Session session : problem.sessions()) {
      sources.addAll(session.sources());
      session
          .sinks()
          .forEach(sink -> sessionsEndingAt.merge(sink, session.isTree() ? 0 : 1, Integer::sum));
      if (session.sinks().size() > 1 && !session.isTree()) {
        anycastSinks.addAll(session.sinks());
      }
    }
  }

  /** A relay or one of several sinks: a flow might use it until it runs out, and then another. */
  Optional<Node> optional() {
    return nodes.stream().filter(this::receivesForFree).filter(this::isOptional).findFirst();
  }

  /** Whether there is such a battery at all, if only as a flow's source or only sink. */
  public boolean exists() {
    return nodes.stream()
        .filter(node -> !node.isMains() && maySend(node))
        .anyMatch(
            node ->
                sendCosts(node).getMin() == 0
                    || (receivesForFree(node) && sessionsEndingAt.containsKey(node)));
  }

  private boolean isOptional(Node node) {
    if (!maySend(node)) {
      return false;
    }
    DoubleSummaryStatistics costs = sendCosts(node);
    return costs.getMax() > 0
        && (anycastSinks.contains(node) || (costs.getMin() == 0 && !node.isLeaf()));
  }

  private boolean receivesForFree(Node node) {
    return !node.isMains()
        && (node.radio().receive().equals(Cost.FREE) || freeOnSomeLink.contains(node));
  }

  private boolean maySend(Node node) {
    return sources.contains(node)
        || (!node.isLeaf() && sessionsEndingAt.getOrDefault(node, 0) < problem.sessions().size());
  }

  private DoubleSummaryStatistics sendCosts(Node node) {
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    if (problem.network().statedLinks().isEmpty()
        && problem.network().isByTheBit()
        && node.radio().transmitCost(0) > 0
        && !anycastSinks.contains(node)) {
      // No implied link is cheaper, which is all that matters of such a node.
      costs.accept(node.radio().transmitCost(0));
    } else {
      int sender = problem.network().indexOf(node);
      sweeps.forEach(sweep -> sweep.receiversOf(sender, (receiver, cost) -> costs.accept(cost)));
    }
    return costs;
  }
}
