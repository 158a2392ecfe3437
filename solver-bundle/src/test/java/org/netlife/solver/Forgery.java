package org.netlife.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import org.netlife.solver.Result.Proof;
import org.netlife.solver.Result.Status;
import org.netlife.solver.StatedResult.Flow;
import org.netlife.solver.StatedResult.FlowName;
import org.netlife.solver.StatedResult.Level;
import org.netlife.solver.StatedResult.NodeUse;
import org.netlife.solver.StatedResult.Period;
import org.netlife.solver.StatedResult.Route;

/** A copy of a stated result, to be tampered with. Each step keeps its figures consistent. */
final class Forgery {
  private static final double[] ODD_PRICES = {
    0, 0, 1, 1, 2, 0.5, -1, 1e-12, 1e20, 1e-320, 4.9e-324, 1e140, 1e308, Double.NaN
  };

  String method;
  Status status;
  double value;
  double bound;
  Optional<Proof> proof;
  final List<Flow> flows;
  final List<Route> routes;
  final List<NodeUse> nodes;
  final List<Level> levels;
  Optional<StatedResult.Shortfall> shortfall;
  Optional<Certificate> certificate;
  private final Problem problem;

  Forgery(Problem problem, StatedResult honest) {
    this.problem = problem;
    method = honest.method();
    status = honest.status();
    value = honest.value();
    bound = honest.bound();
    proof = honest.proof();
    flows = new ArrayList<>(honest.flows());
    routes = new ArrayList<>(honest.routes());
    nodes = new ArrayList<>(honest.nodes());
    levels = new ArrayList<>(honest.levels());
    shortfall = honest.shortfall();
    certificate = honest.certificate();
  }

  StatedResult stated() {
    return new StatedResult(
        method, status, value, bound, proof, flows, routes, nodes, levels, shortfall, certificate);
  }

  /** The same routes, with this multiple of every lifetime or rate. */
  Forgery scaled(double factor) {
    boolean rates = problem.duration().isPresent();
    double time = rates ? 1 : factor;
    value *= factor;
    bound *= factor;
    flows.replaceAll(f -> new Flow(f.name(), f.rate() * (rates ? factor : 1), f.lifetime() * time));
    routes.replaceAll(
        route ->
            new Route(
                route.flow(),
                route.share(),
                route.links(),
                route.period().map(p -> new Period(p.from() * time, p.until() * time))));
    levels.replaceAll(
        l ->
            new Level(l.value() * factor, l.isProved(), l.bound() * factor, l.flows(), l.limits()));
    if (certificate.orElse(null) instanceof Certificate.Levels fair) {
      List<Certificate.Level> moved = new ArrayList<>(fair.levels());
      moved.replaceAll(level -> new Certificate.Level(level.value() * factor, level.prices()));
      certificate = Optional.of(new Certificate.Levels(fair.argument(), moved));
    }
    return this;
  }

  /** It claims nothing that it need not, so that only the false claim can give it away. */
  Forgery calledOptimal() {
    status = Status.OPTIMAL;
    bound = value;
    shortfall = Optional.empty();
    proof = Optional.empty();
    levels.clear();
    if (isFair()) {
      Map<Double, List<FlowName>> byLevel = new TreeMap<>();
      for (Flow flow : flows) {
        double level = problem.duration().isPresent() ? flow.rate() : flow.lifetime();
        byLevel.computeIfAbsent(level, key -> new ArrayList<>()).add(flow.name());
      }
      byLevel.forEach((level, own) -> levels.add(new Level(level, true, level, own, List.of())));
    }
    return withoutPrices();
  }

  Forgery withoutPlan(Result.Shortfall.Kind kind) {
    status = Status.INFEASIBLE;
    value = 0;
    bound = 0;
    routes.clear();
    levels.clear();
    boolean rates = problem.duration().isPresent();
    flows.replaceAll(flow -> new Flow(flow.name(), rates ? 0 : flow.rate(), 0));
    List<String> narrow =
        problem.network().nodes().stream()
            .filter(node -> Double.isFinite(node.radio().airtimeLimit()))
            .map(Node::name)
            .toList();
    List<String> sessions = problem.sessions().stream().map(Session::name).toList();
    shortfall = Optional.of(new StatedResult.Shortfall(kind, narrow, sessions, 1));
    return withoutPrices();
  }

  Forgery withoutPrices() {
    nodes.replaceAll(n -> new NodeUse(n.name(), n.at(), n.battery(), OptionalDouble.empty()));
    return this;
  }

  Forgery uncertified() {
    certificate = Optional.empty();
    return this;
  }

  /** With any proof, and with its own certificate, none, or one that is made up. */
  Forgery dressedUp(Random random) {
    int label = random.nextInt(Proof.values().length + 3);
    proof =
        label < Proof.values().length
            ? Optional.of(List.of(Proof.values()).get(label))
            : Optional.empty();
    switch (random.nextInt(5)) {
      case 0 -> uncertified();
      case 1 -> {
        uncertified();
        nodes.replaceAll(
            n -> new NodeUse(n.name(), n.at(), n.battery(), OptionalDouble.of(odd(random))));
      }
      case 2 -> proof = Optional.empty();
      default -> {
        proof = Optional.empty();
        certificate = Optional.of(isFair() ? oddLevels(random) : oddPrices(random));
      }
    }
    return this;
  }

  private Certificate oddLevels(Random random) {
    List<Certificate.Level> made = new ArrayList<>();
    if (certificate.orElse(null) instanceof Certificate.Levels fair && random.nextInt(4) > 0) {
      made.add(new Certificate.Level(value, fair.levels().get(0).prices()));
    }
    for (Level level : levels) {
      for (int more = random.nextInt(3); more > 0; more--) {
        made.add(new Certificate.Level(level.value(), oddPrices(random)));
      }
    }
    if (made.size() > 2 && random.nextInt(4) == 0) {
      made.add(made.remove(1));
    }
    return new Certificate.Levels(
        List.of(Certificate.Argument.values()).get(random.nextInt(2)), made);
  }

  private Certificate.Prices oddPrices(Random random) {
    Map<String, Double> energy = new HashMap<>();
    Map<String, Double> airtime = new HashMap<>();
    Map<String, Double> duty = new HashMap<>();
    boolean onDuty = random.nextInt(3) == 0;
    boolean onAirtime = random.nextBoolean();
    double scale = random.nextInt(4) == 0 ? 4.9e-324 : 1;
    for (NodeUse node : nodes) {
      energy.put(node.name(), routes.isEmpty() ? 0 : odd(random) * scale);
      duty.put(node.name(), onDuty ? odd(random) * scale : 0);
      airtime.put(node.name(), onAirtime ? odd(random) * scale : 0);
    }
    List<Certificate.Cut> cuts = new ArrayList<>();
    for (Session session : problem.sessions()) {
      for (int more = random.nextInt(3); more > 0; more--) {
        List<String> inside =
            energy.keySet().stream().filter(name -> random.nextBoolean()).toList();
        cuts.add(
            new Certificate.Cut(
                session.name(), inside, odd(random) * Math.pow(10, random.nextInt(18))));
      }
    }
    return new Certificate.Prices(energy, airtime, duty, cuts);
  }

  private static double odd(Random random) {
    return ODD_PRICES[random.nextInt(random.nextInt(4) == 0 ? ODD_PRICES.length : 8)];
  }

  private boolean isFair() {
    return problem.goal() == Problem.Goal.FAIR_LIFETIMES
        || problem.goal() == Problem.Goal.FAIR_RATES;
  }
}
