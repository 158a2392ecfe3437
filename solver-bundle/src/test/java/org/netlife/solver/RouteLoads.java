package org.netlife.solver;

import static org.netlife.solver.Rational.ONE;
import static org.netlife.solver.Rational.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.netlife.solver.Problem.Goal;

/**
 * Every path and tree of a small problem, as the load that it puts on the resources when its flow
 * is at level 1. The resources are each node's energy, then each node's airtime, and then each
 * node's time to send.
 */
final class RouteLoads {
  private static final int ROOT = -1;
  private static final int OFF = -2;

  final Ledger ledger;
  final Problem problem;
  final List<Node> nodes;
  final List<Flow> flows = new ArrayList<>();

  /** How long the plan runs at level 1. */
  final Rational span;

  private final int size;
  private final boolean[] limited;

  /** Without the routes that put at least as much as another on every resource. */
  record Flow(Session session, Node source, List<Rational[]> routes) {
    /** Whether the flow cannot do without the node, whatever its route. */
    boolean endsAt(Node node) {
      return source.equals(node)
          || (session.sinks().contains(node) && (session.isTree() || session.sinks().size() == 1));
    }
  }

  /** The problem must have the sketch's nodes and sessions, in their order. */
  RouteLoads(Sketch sketch, Problem problem) {
    this.problem = problem;
    nodes = problem.network().nodes();
    size = nodes.size();
    ledger = new Ledger(sketch, problem);
    // Fair lifetimes are solved only where no bitrate or duty can be the limit.
    limited = new boolean[resources()];
    for (int at = 0; at < (problem.goal() == Goal.FAIR_LIFETIMES ? size : resources()); at++) {
      limited[at] = supply(at).isFinite();
    }
    span = problem.sessions().stream().map(this::time).reduce(ZERO, Rational::max);
    for (Session session : problem.sessions()) {
      for (Node source : session.sources()) {
        flows.add(new Flow(session, source, routes(session, List.of(source))));
      }
    }
  }

  boolean strandsAFlow() {
    return flows.stream().anyMatch(flow -> flow.routes.isEmpty());
  }

  int resources() {
    return 3 * size;
  }

  /** For each way of giving the nodes one neighbour each, the load of all these sources. */
  List<Rational[]> routes(Session session, List<Node> sources) {
    int[] neighbours = new int[size];
    Arrays.fill(neighbours, OFF);
    (session.isTree() ? sources : session.sinks())
        .forEach(root -> neighbours[nodes.indexOf(root)] = ROOT);
    int[] terminals =
        (session.isTree() ? session.sinks() : sources).stream().mapToInt(nodes::indexOf).toArray();
    Tariff tariff = ledger.tariff(session);
    List<Rational[]> found = new ArrayList<>();
    new Forests(session, terminals, neighbours)
        .forEach(
            uses -> {
              List<Charge> charges = tariff.charges(arcs(session.isTree(), neighbours, uses));
              sources.forEach(source -> charges.add(tariff.sensing(ledger.place(source))));
              Rational[] load = perBit(charges);
              if (found.stream().noneMatch(other -> isWithin(other, load))) {
                found.removeIf(other -> isWithin(load, other));
                found.add(load);
              }
            });
    return found.stream().map(load -> atLevelOne(session, load)).toList();
  }

  /** Of a route of a result. */
  Rational[] load(Result.Flow flow, List<Link> links) {
    return atLevelOne(flow.session(), perBit(ledger.charges(flow, links)));
  }

  /** Gives each node that is needed a parent in a tree, or else a next hop, in every way. */
  private final class Forests {
    private final boolean tree;
    private final Tariff tariff;
    private final int[] terminals;
    private final int[] neighbours;

    Forests(Session session, int[] terminals, int[] neighbours) {
      tree = session.isTree();
      tariff = ledger.tariff(session);
      this.terminals = terminals;
      this.neighbours = neighbours;
    }

    /** Tells how often the link between each node and its neighbour carries a bit. */
    void forEach(Consumer<int[]> visitor) {
      int[] uses = new int[size];
      for (int terminal : terminals) {
        int node = terminal;
        for (int hops = 0; neighbours[node] >= 0; node = neighbours[node]) {
          uses[node] = tree ? 1 : uses[node] + 1;
          if (++hops > size) {
            return;
          }
        }
        if (neighbours[node] == OFF) {
          branch(node, visitor);
          return;
        }
      }
      visitor.accept(uses);
    }

    /**
     * Whether an earlier node of a lone path could go there straight, at no more cost. With real
     * radios, such a link may still be worse for others.
     */
    private boolean hasShortcutTo(int next) {
      return !tree
          && !ledger.sketch.realRadios
          && terminals.length == 1
          && IntStream.range(0, size)
              .anyMatch(
                  node ->
                      neighbours[node] >= 0
                          && !cost(node, next).exceeds(cost(node, neighbours[node])));
    }

    private Rational cost(int from, int to) {
      return tariff.cost(new Tariff.Arc(from, to));
    }

    private void branch(int node, Consumer<int[]> visitor) {
      for (int next = 0; next < size; next++) {
        if ((tree ? cost(next, node) : cost(node, next)).isFinite()
            && (neighbours[next] == ROOT || !nodes.get(next).isLeaf())
            && !hasShortcutTo(next)) {
          neighbours[node] = next;
          forEach(visitor);
          neighbours[node] = OFF;
        }
      }
    }
  }

  private List<Tariff.Arc> arcs(boolean tree, int[] neighbours, int[] uses) {
    List<Tariff.Arc> arcs = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      Tariff.Arc arc =
          tree ? new Tariff.Arc(neighbours[node], node) : new Tariff.Arc(node, neighbours[node]);
      arcs.addAll(Collections.nCopies(uses[node], arc));
    }
    return arcs;
  }

  private Rational[] perBit(List<Charge> charges) {
    Rational[] load = new Rational[resources()];
    Arrays.fill(load, ZERO);
    for (Charge charge : charges) {
      int resource = charge.node();
      for (Rational amount : List.of(charge.energy(), charge.airtime(), charge.sending())) {
        load[resource] = isLimited(resource) ? load[resource].plus(amount) : ZERO;
        resource += size;
      }
    }
    return load;
  }

  /** A battery, or a share of the time. Infinite if there is no limit. */
  Rational supply(int resource) {
    int node = resource % size;
    if (resource < size) {
      return Rational.of(ledger.sketch.devices.get(node).battery);
    }
    return resource < 2 * size ? ledger.airtime(node) : ledger.duty(node);
  }

  boolean isLimited(int resource) {
    return limited[resource];
  }

  private Rational[] atLevelOne(Session session, Rational[] perBit) {
    Rational bits =
        time(session).times(problem.duration().isPresent() ? ONE : Rational.of(session.rate()));
    Rational[] load = new Rational[perBit.length];
    Arrays.setAll(load, at -> perBit[at].times(at < size ? bits : bits.over(span)));
    return load;
  }

  private Rational time(Session session) {
    return Rational.of(
        (problem.goal() == Goal.SUSTAIN ? session.duration() : problem.duration()).orElse(1));
  }

  private static boolean isWithin(Rational[] one, Rational[] other) {
    for (int resource = 0; resource < one.length; resource++) {
      if (one[resource].exceeds(other[resource])) {
        return false;
      }
    }
    return true;
  }
}
