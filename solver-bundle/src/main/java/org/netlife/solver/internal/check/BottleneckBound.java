package org.netlife.solver.internal.check;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.internal.graph.Frontiers;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.progress.StopSignal;

/**
 * Bounds the one route of a problem's one flow. No route beats a value if the nodes that could last
 * longer cannot reach the flow's end.
 */
final class BottleneckBound {
  private final Problem problem;
  private final Session session;
  private final Timetable timetable;
  private final double value;
  private final Links links;

  private BottleneckBound(Problem problem, double value, SessionLinks all) {
    this.problem = problem;
    this.value = value;
    session = problem.sessions().get(0);
    timetable = new Timetable(problem);
    links = all.of(session);
  }

  static boolean appliesTo(Problem problem) {
    return (problem.goal() == Problem.Goal.LIFETIME || problem.goal() == Problem.Goal.SUSTAIN)
        && problem.sessions().size() == 1
        && problem.sessions().get(0).sources().size() == 1;
  }

  /**
   * Whether some route reaches the bound. A directional tree pays for more links than it counts,
   * and packets have costs that it leaves out.
   */
  static boolean isExactFor(Problem problem) {
    return appliesTo(problem)
        && problem.network().isByTheBit()
        && !(problem.sessions().get(0).isTree() && problem.network().isDirectional());
  }

  /** Whether no route within the bitrates has a higher value. */
  static boolean holdsAt(double value, Problem problem, SessionLinks links, StopSignal stop) {
    return !new BottleneckBound(problem, value, links).isBeaten(stop);
  }

  private boolean isBeaten(StopSignal stop) {
    Network network = problem.network();
    if (!network.nodes().stream().allMatch(node -> outlasts(node, 0, 0))) {
      return false;
    }
    Node source = session.sources().get(0);
    Set<Node> reached = new HashSet<>();
    Frontiers.Frontier frontier = new Frontiers(network, links, stop).open();
    Queue<Node> waiting = new ArrayDeque<>(List.of(source));
    frontier.close(network.indexOf(source));
    while (!waiting.isEmpty()) {
      stop.throwIfCancelled();
      Node sender = waiting.remove();
      int index = network.indexOf(sender);
      boolean relays = !sender.equals(source);
      for (int next = relays && sender.isLeaf() ? Frontiers.NONE : frontier.cheapestFrom(index);
          next != Frontiers.NONE
              && outlasts(
                  sender,
                  frontier.cost(index) + (relays ? leastReceiveCost(sender) : 0),
                  relays ? 2 : 1);
          next = frontier.cheapestFrom(index)) {
        frontier.close(next);
        reached.add(network.nodes().get(next));
        waiting.add(network.nodes().get(next));
      }
    }
    Predicate<Node> served =
        end -> reached.contains(end) && outlasts(end, leastReceiveCost(end), 1);
    return session.isTree()
        ? session.sinks().stream().allMatch(served)
        : session.sinks().stream().anyMatch(served);
  }

  private double leastReceiveCost(Node node) {
    return EnergyModel.leastReceiveCost(problem.network(), links, problem.network().indexOf(node));
  }

  private boolean outlasts(Node node, double energyPerBit, int handlings) {
    double sensing = node.equals(session.sources().get(0)) ? session.sensingPerBit() : 0;
    double perValue =
        (session.rate() * (energyPerBit + sensing) + problem.network().restingPower(node))
            * timetable.wholePlan();
    boolean fits =
        !problem.network().isByTheBit()
            || handlings * session.rate() <= node.radio().bitrate() * (1 + 1e-9);
    return fits && (perValue == 0 || node.battery() / perValue > value);
  }
}
