package org.netlife.report.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.CompiledObjective;
import org.netlife.dsl.compile.MethodInfo;
import org.netlife.solver.LinkCosts;
import org.netlife.solver.LinkCosts.Hop;
import org.netlife.solver.Method;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Session;

/**
 * An objective's whole linear program, in CPLEX LP format: a variable for the bits on each link for
 * each commodity. In joules and bits its entries span twenty powers of ten, and solvers call wrong
 * answers optimal. So each variable has a unit in which it is about 1, each battery's row is a
 * fraction of that battery, and only the objective carries the model's units.
 */
public final class LpFile {
  /** Such a file has about 500 MB. */
  private static final int MOST_VARIABLES = 4_000_000;

  /** So has one with this many terms for overhearing. */
  private static final int MOST_OVERHEARD = 12_000_000;

  /** GLPK takes a gain of 1e-7 for none, and calls its start optimal. */
  private static final double SMALLEST_WEIGHT = 1e-4;

  private final CompiledObjective objective;
  private final Problem problem;
  private final Network network;
  private final List<Commodity> commodities = new ArrayList<>();

  /** The value for which {@code t} is 1. */
  private final double scale;

  /** What makes the bits of two sessions interchangeable. */
  private record Kind(Set<Node> sinks, double packet, double sensingPerBit) {
    static Kind of(Session session, Network network) {
      double packet = network.needsPacketSize() ? session.packet().orElseThrow() : 0;
      return new Kind(Set.copyOf(session.sinks()), packet, session.sensingPerBit());
    }
  }

  /** The flows of one kind. */
  private final class Commodity {
    final int number = commodities.size() + 1;
    final Kind kind;
    final UsableHops hops;

    /** By node: the bits that it puts in at t = 1. */
    final double[] own = new double[network.nodes().size()];

    /** By node: the bits that one unit on a link from it stands for. */
    final double[] unit = new double[own.length];

    Commodity(Kind kind, List<Session> sessions, UsableHops hops) {
      this.kind = kind;
      this.hops = hops;
      double total = 0;
      for (Session session : sessions) {
        for (Node source : session.sources()) {
          own[network.indexOf(source)] += scale * bits(session);
          total += scale * bits(session);
        }
      }
      for (Node node : network.nodes()) {
        double cheapest = hops.leaving(node).stream().mapToDouble(Hop::send).min().orElse(0);
        unit[network.indexOf(node)] = powerOfTen(Math.min(total, node.battery() / cheapest));
      }
    }

    boolean uses(Hop hop) {
      return !kind.sinks.contains(hop.from())
          && (!hop.to().isLeaf() || kind.sinks.contains(hop.to()));
    }

    /** Adds the bits on each of the links, times its weight. */
    void add(LpRow row, List<Hop> links, ToDoubleFunction<Hop> weight) throws IOException {
      for (Hop hop : links) {
        if (uses(hop)) {
          int from = network.indexOf(hop.from());
          String name = "x" + number + "_" + (from + 1) + "_" + (network.indexOf(hop.to()) + 1);
          row.add(weight.applyAsDouble(hop) * unit[from], name);
        }
      }
    }

    /** Under the total rate, adds the bits that the node puts in. Else they are a multiple of t. */
    double addOwn(LpRow row, int node, double weight) throws IOException {
      if (problem.goal() != Problem.Goal.TOTAL_RATE) {
        return weight * own[node];
      }
      row.add(own[node] > 0 ? weight * scale * wholePlan() : 0, rateOf(this, node));
      return 0;
    }
  }

  /**
   * There must be no {@link #objection}. {@code estimate} is a value near the optimum. It only sets
   * the units.
   */
  public LpFile(CompiledObjective objective, double estimate) {
    this.objective = objective;
    problem = objective.problem();
    network = problem.network();
    scale = estimate > 0 && Double.isFinite(estimate) ? powerOfTen(estimate) : 1;
    Map<Double, UsableHops> byPacket = new HashMap<>();
    byKind(problem)
        .forEach(
            (kind, sessions) -> {
              UsableHops hops =
                  byPacket.computeIfAbsent(
                      kind.packet, size -> new UsableHops(network, sessions.get(0)));
              commodities.add(new Commodity(kind, sessions, hops));
            });
  }

  /** Why no linear program that can be written has this objective's value as its optimum. */
  public static Optional<String> objection(CompiledObjective objective) {
    Problem problem = objective.problem();
    Optional<Session> tree = problem.sessions().stream().filter(Session::isTree).findFirst();
    if (tree.isPresent()) {
      return Optional.of(
          "session %s is routed over trees, and its program would need a variable for every tree"
              .formatted(tree.get().name()));
    }
    if (problem.topology().isLimited()) {
      return Optional.of("a limit on the routes is no linear constraint");
    }
    Optional<Method> method = objective.options().method();
    if (method.filter(Method::isBaseline).isPresent()) {
      return Optional.of(method.get().id() + " is a baseline, whose value is no optimum");
    }
    if (method.map(MethodInfo::of).filter(MethodInfo::findsOneRoute).isPresent()) {
      return Optional.of(method.get().id() + " finds a single route, and the program allows many");
    }
    return tooLarge(problem).map(size -> size + ". A shorter range leaves fewer links");
  }

  /** It stops counting once the limit is passed, and keeps no link. */
  private static Optional<String> tooLarge(Problem problem) {
    long variables = 0;
    long overheard = 0;
    for (List<Session> sessions : byKind(problem).values()) {
      LinkCosts costs = LinkCosts.of(problem.network(), sessions.get(0));
      for (Node sender : problem.network().nodes()) {
        for (Hop hop : costs.from(sender)) {
          variables++;
          overheard += hop.overhear().size();
        }
        if (variables > MOST_VARIABLES) {
          return Optional.of(
              "it would have more than " + Words.count(MOST_VARIABLES) + " variables");
        }
        if (overheard > MOST_OVERHEARD) {
          return Optional.of(
              "overhearing would add more than " + Words.count(MOST_OVERHEARD) + " terms");
        }
      }
    }
    return Optional.empty();
  }

  public void write(Writer out) throws IOException {
    explain(out);
    out.write(
        "Maximize\n value: "
            + PlainValues.number(scale < SMALLEST_WEIGHT ? 1 : scale)
            + " t\nSubject To\n");
    if (problem.goal() == Problem.Goal.TOTAL_RATE) {
      total(out);
    }
    for (int node = 0; node < network.nodes().size(); node++) {
      balances(node, out);
      energy(node, out);
      airtime(node, out);
      duty(node, out);
    }
    out.write("End\n");
  }

  private void explain(Writer out) throws IOException {
    comment("Objective " + objective.name(), out);
    if (problem.goal() == Problem.Goal.FAIR_LIFETIMES
        || problem.goal() == Problem.Goal.FAIR_RATES) {
      comment("This is its first level: the most that every flow can have.", out);
    }
    comment("t is the value, in units of " + PlainValues.number(scale) + ".", out);
    if (scale < SMALLEST_WEIGHT) {
      comment("So is the optimum: multiply it by that unit.", out);
    }
    comment(
        "xC_I_J is the bits that node I sends to node J for commodity C, in the unit of I and C.",
        out);
    if (problem.goal() == Problem.Goal.TOTAL_RATE) {
      comment("rC_I is the rate of node I in commodity C, in the unit of t.", out);
    }
    int number = 0;
    for (List<Session> sessions : byKind(problem).values()) {
      comment("commodity " + ++number + ": " + Words.some(sessions), out);
    }
    for (int node = 0; node < network.nodes().size(); node++) {
      comment("node " + (node + 1) + ": " + network.nodes().get(node).name(), out);
      for (Commodity commodity : commodities) {
        comment(
            "  unit for %s: %s"
                .formatted(commodity.number, PlainValues.number(commodity.unit[node])),
            out);
      }
    }
  }

  private void total(Writer out) throws IOException {
    LpRow row = new LpRow(out, "total");
    row.add(1, "t");
    for (Commodity commodity : commodities) {
      for (int node = 0; node < network.nodes().size(); node++) {
        row.add(commodity.own[node] > 0 ? -1 : 0, rateOf(commodity, node));
      }
    }
    row.end("=", 0);
  }

  /** out - in = own. */
  private void balances(int index, Writer out) throws IOException {
    Node node = network.nodes().get(index);
    for (Commodity commodity : commodities) {
      if (!commodity.kind.sinks.contains(node)) {
        double unit = commodity.unit[index];
        LpRow row = new LpRow(out, "flow" + commodity.number + "_" + (index + 1));
        commodity.add(row, commodity.hops.leaving(node), hop -> 1 / unit);
        commodity.add(row, commodity.hops.arriving(node), hop -> -1 / unit);
        row.add(commodity.addOwn(row, index, -1 / unit), "t");
        row.end("=", 0);
      }
    }
  }

  /** sending + receiving + overhearing + sensing + (idle power + leak) * time <= battery. */
  private void energy(int index, Writer out) throws IOException {
    Node node = network.nodes().get(index);
    if (!node.isMains()) {
      double battery = node.battery();
      LpRow row = new LpRow(out, "energy_" + (index + 1));
      double sensing = 0;
      for (Commodity commodity : commodities) {
        UsableHops hops = commodity.hops;
        commodity.add(row, hops.leaving(node), hop -> hop.send() / battery);
        commodity.add(row, hops.arriving(node), hop -> hop.receive() / battery);
        commodity.add(
            row, hops.overheardBy(node), hop -> hop.overhear().getOrDefault(node, 0.0) / battery);
        sensing += commodity.addOwn(row, index, commodity.kind.sensingPerBit / battery);
      }
      double resting = network.restingPower(node) * wholePlan() / battery;
      row.add(sensing + (isTimeFixed() ? 0 : resting * scale), "t");
      row.end("<=", isTimeFixed() ? 1 - resting : 1);
    }
  }

  /** The time on air of what it sends and receives <= time. */
  private void airtime(int index, Writer out) throws IOException {
    double limit = network.nodes().get(index).radio().airtimeLimit();
    timeRow("airtime_", index, limit, Hop::senderAirtime, Hop::receiverAirtime, out);
  }

  /** The time on air of all its attempts <= duty * time. */
  private void duty(int index, Writer out) throws IOException {
    double limit = network.nodes().get(index).radio().duty();
    timeRow("duty_", index, limit, Hop::sendingTime, hop -> 0, out);
  }

  /** Of a resource of which each second brings {@code limit}. */
  private void timeRow(
      String name,
      int index,
      double limit,
      ToDoubleFunction<Hop> sent,
      ToDoubleFunction<Hop> received,
      Writer out)
      throws IOException {
    Node node = network.nodes().get(index);
    double capacity = limit * wholePlan() * (isTimeFixed() ? 1 : scale);
    if (Double.isFinite(capacity)) {
      LpRow row = new LpRow(out, name + (index + 1));
      for (Commodity commodity : commodities) {
        UsableHops hops = commodity.hops;
        commodity.add(row, hops.leaving(node), hop -> sent.applyAsDouble(hop) / capacity);
        commodity.add(row, hops.arriving(node), hop -> received.applyAsDouble(hop) / capacity);
      }
      row.add(isTimeFixed() ? 0 : -1, "t");
      row.end("<=", isTimeFixed() ? 1 : 0);
    }
  }

  private boolean isTimeFixed() {
    return problem.duration().isPresent();
  }

  /** How long the session runs at a value of 1. */
  private double time(Session session) {
    return problem.goal() == Problem.Goal.SUSTAIN
        ? session.duration().orElseThrow()
        : problem.duration().orElse(1);
  }

  private double wholePlan() {
    return problem.sessions().stream().mapToDouble(this::time).max().orElseThrow();
  }

  /** Of one flow, at a value of 1. */
  private double bits(Session session) {
    return (isTimeFixed() ? 1 : session.rate()) * time(session);
  }

  private static String rateOf(Commodity commodity, int node) {
    return "r" + commodity.number + "_" + (node + 1);
  }

  private static Map<Kind, List<Session>> byKind(Problem problem) {
    Map<Kind, List<Session>> sessions = new LinkedHashMap<>();
    for (Session session : problem.sessions()) {
      Kind kind = Kind.of(session, problem.network());
      sessions.computeIfAbsent(kind, key -> new ArrayList<>()).add(session);
    }
    return sessions;
  }

  private static double powerOfTen(double value) {
    return Double.parseDouble("1e" + Math.round(Math.log10(value)));
  }

  /** Cut short, since some readers take no line of more than 255 bytes. */
  private static void comment(String text, Writer out) throws IOException {
    StringBuilder line = new StringBuilder("\\ ");
    int bytes = 0;
    for (int point : Words.storable(text).codePoints().toArray()) {
      bytes += point < 0x80 ? 1 : 4;
      if (bytes <= 240) {
        line.appendCodePoint(point);
      }
    }
    out.write(line + "\n");
  }
}
