package org.netlife.solver.internal.method;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netlife.solver.Cost;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.model.TimeOnAir;

/** Something that a method needs of a problem. */
public enum Assumption {
  PATHS,
  TREES,
  BROADCASTS,
  FEW_NODES,
  ANY_NUMBER_OF_ROUTES,
  FEW_ROUTES,
  ONE_FLOW,
  ONE_SOURCE,
  SAME_SINKS,
  OMNIDIRECTIONAL_TREES,
  ONE_POWER_LEVEL,
  NO_IDLE_POWER,
  NO_SENSING,
  NO_OVERHEARING,
  BY_THE_BIT,
  AMPLE_BITRATES,
  BITRATES_CARRY_THE_SOURCE;

  /** A flow network with so many links takes about 150 MB while it is built. */
  public static final int MOST_LINKS = 3_000_000;

  /** Up to here the searches list every link, and can keep the price between any two nodes. */
  private static final int MOST_NODES = 1000;

  public boolean holds(Problem problem) {
    return brokenBy(problem).isEmpty();
  }

  /**
   * What is assumed and how the problem differs, to follow the word "assumes". Empty if it holds.
   */
  Optional<String> brokenBy(Problem problem) {
    boolean limited = problem.topology().isLimited();
    List<Session> sessions = problem.sessions();
    int nodes = problem.network().nodes().size();
    return switch (this) {
      case PATHS ->
          firstTree(problem)
              .map(tree -> "unicast and gather sessions, but " + tree + " takes trees");
      case TREES ->
          sessions.stream()
              .filter(session -> !session.isTree())
              .findFirst()
              .map(paths -> "a broadcast or a multicast, but " + paths + " takes paths");
      case BROADCASTS ->
          sessions.stream()
              .filter(session -> session.sinks().size() < nodes - 1)
              .findFirst()
              .map(some -> "a broadcast, but " + some + " has only some nodes as targets");
      case FEW_NODES ->
          Optional.of(
                  String.format(
                      Locale.ROOT, "at most %,d nodes, but there are %,d", MOST_NODES, nodes))
              .filter(words -> nodes > MOST_NODES);
      case ANY_NUMBER_OF_ROUTES ->
          Optional.of("any number of routes, but the topology is limited").filter(words -> limited);
      case FEW_ROUTES ->
          Optional.of("a limit on the routes, as in 'topology single'").filter(words -> !limited);
      case ONE_FLOW ->
          single("flow", sessions.stream().flatMap(session -> session.sources().stream()));
      case ONE_SOURCE ->
          single(
              "source",
              sessions.stream().flatMap(session -> session.sources().stream()).distinct());
      case SAME_SINKS -> otherSinks(sessions);
      case OMNIDIRECTIONAL_TREES ->
          firstTree(problem)
              .filter(tree -> problem.network().isDirectional() && tree.sinks().size() > 1)
              .map(tree -> "omnidirectional reception for a tree such as " + tree);
      case ONE_POWER_LEVEL -> severalLevels(problem);
      case NO_IDLE_POWER, NO_SENSING, NO_OVERHEARING, BY_THE_BIT -> otherCost(problem);
      case AMPLE_BITRATES ->
          narrow(problem)
              .map(
                  node ->
                      "that no "
                          + rateLimitOf(node)
                          + " is the limit, but that of "
                          + node
                          + " can be");
      case BITRATES_CARRY_THE_SOURCE ->
          slower(problem, totalRate(problem))
              .map(
                  node ->
                      "that no bitrate is below the source's rate, but that of " + node + " is");
    };
  }

  private Optional<String> otherCost(Problem problem) {
    Network network = problem.network();
    return switch (this) {
      case NO_IDLE_POWER ->
          first(problem, node -> !node.isMains() && network.restingPower(node) > 0)
              .map(
                  node ->
                      "no %s, but %s has some"
                          .formatted(
                              network.idlePower(node) > 0 ? "idle power" : "self-discharge", node));
      case NO_SENSING ->
          problem.sessions().stream()
              .filter(session -> session.sensing() > 0)
              .findFirst()
              .map(session -> "no cost of sensing, but " + session + " has one");
      case NO_OVERHEARING ->
          listener(problem).map(node -> "no cost of overhearing, but " + node + " has one");
      default ->
          Optional.of(
                  "radios that pay by the bit, with no cost for a packet, header, acknowledgement,"
                      + " overhearing, duty limit, time on air or sensitivity of their own, and no"
                      + " receive cost on a link")
              .filter(words -> !network.isByTheBit());
    };
  }

  /** A battery that pays to overhear. */
  static Optional<Node> listener(Problem problem) {
    return first(problem, node -> !node.isMains() && !node.radio().overhear().equals(Cost.FREE));
  }

  static String rateLimitOf(Node node) {
    return Double.isFinite(node.radio().duty()) ? "bitrate or duty limit" : "bitrate";
  }

  /**
   * A node whose bitrate or duty can be the limit. By the bit, it handles a bit twice at most, and
   * once if it is a leaf or a sink of every session. In a directional tree it may also send it to
   * each target.
   */
  static Optional<Node> narrow(Problem problem) {
    if (!problem.network().isByTheBit()) {
      return TimeOnAir.firstAtRisk(problem);
    }
    double copies =
        problem.sessions().stream()
            .filter(session -> session.isTree() && problem.network().isDirectional())
            .mapToDouble(session -> session.rate() * (session.sinks().size() - 1))
            .sum();
    double total = totalRate(problem);
    Set<Node> ends = new HashSet<>(problem.sessions().get(0).sinks());
    for (Session session : problem.sessions()) {
      ends.retainAll(session.isTree() ? Set.of() : Set.copyOf(session.sinks()));
    }
    return first(
        problem,
        node ->
            node.radio().bitrate()
                < (node.isLeaf() || ends.contains(node) ? 1 : 2) * total + copies);
  }

  private static Optional<String> single(String what, Stream<Node> all) {
    return Optional.of(all.count())
        .filter(count -> count > 1)
        .map(count -> "a single " + what + ", but there are " + count);
  }

  private static Optional<String> otherSinks(List<Session> sessions) {
    Set<Node> sinks = Set.copyOf(sessions.get(0).sinks());
    return sessions.stream()
        .filter(session -> !Set.copyOf(session.sinks()).equals(sinks))
        .findFirst()
        .map(
            other ->
                "that all flows have the same sinks, but %s and %s differ"
                    .formatted(sessions.get(0), other));
  }

  private static Optional<String> severalLevels(Problem problem) {
    List<Node> nodes = problem.network().nodes();
    Links.Sweep sweep = new SessionLinks(problem.network()).of(problem.sessions().get(0)).sweep();
    Set<Node> sinks = Set.copyOf(problem.sessions().get(0).sinks());
    long links = 0;
    for (int index = 0; index < nodes.size(); index++) {
      if (sinks.contains(nodes.get(index))) {
        continue;
      }
      DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
      sweep.receiversOf(index, (receiver, cost) -> costs.accept(cost));
      if (!nodes.get(index).isMains() && costs.getMin() < costs.getMax()) {
        return Optional.of(
            "one power level for each node, but the links of %s differ in cost"
                .formatted(nodes.get(index)));
      }
      links += costs.getCount();
      if (links > MOST_LINKS) {
        return Optional.of(String.format(Locale.ROOT, "at most %,d links", MOST_LINKS));
      }
    }
    return Optional.empty();
  }

  private static Optional<Session> firstTree(Problem problem) {
    return problem.sessions().stream().filter(Session::isTree).findFirst();
  }

  private static Optional<Node> slower(Problem problem, double rate) {
    return first(problem, node -> node.radio().bitrate() < rate);
  }

  private static Optional<Node> first(Problem problem, Predicate<Node> wanted) {
    return problem.network().nodes().stream().filter(wanted).findFirst();
  }

  private static double totalRate(Problem problem) {
    return problem.sessions().stream()
        .mapToDouble(session -> session.rate() * session.sources().size())
        .sum();
  }
}
