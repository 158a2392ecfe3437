package org.netlife.solver.internal.verify;

import static org.netlife.solver.internal.verify.Findings.ROUNDING;
import static org.netlife.solver.internal.verify.Findings.agree;
import static org.netlife.solver.internal.verify.Findings.figure;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netlife.solver.Node;
import org.netlife.solver.Problem.Goal;
import org.netlife.solver.Result;
import org.netlife.solver.Result.Proof;
import org.netlife.solver.Result.Status;
import org.netlife.solver.Session;
import org.netlife.solver.StatedResult;
import org.netlife.solver.StatedResult.FlowName;
import org.netlife.solver.Verification.Kind;
import org.netlife.solver.internal.result.Verdict;

/**
 * Holds what a result states to what the check has found. It may claim less than is proved: a
 * looser bound, no price, or a level that is not marked as proved.
 *
 * @param improvised whether the check had only a stand-in for the result's certificate
 */
record Comparison(StatedResult stated, Remit remit, boolean improvised, Findings findings) {
  /** The nodes' prices leave out the smallest, and so prove a bound only to the optimal gap. */
  private static final double STAND_IN_ROOM = 2e-6;

  /** A price that accounts for less than this fraction of the value may be stated as 0. */
  private static final double FAINT = 1e-8;

  static boolean hasData(Proof proof) {
    return proof != Proof.BOTTLENECK && proof != Proof.SEARCH;
  }

  void with(Result checked) {
    status(checked);
    bound(checked);
    proof(checked);
    flows(checked);
    levels(checked.levels());
    prices(checked.nodes());
    shortfall(checked.shortfall());
  }

  private void status(Result checked) {
    Status own = stated.status();
    if (own == Status.OPTIMAL && checked.status() == Status.FEASIBLE) {
      notOptimal(checked);
    } else if (own == Status.OPTIMAL && !Verdict.isTight(stated.bound(), stated.value())) {
      findings.add(Kind.NOT_OPTIMAL, "its own bound is " + figure(stated.bound()));
    } else if (own == Status.INFEASIBLE && checked.status() == own) {
      infeasible(checked);
    } else if (own != checked.status()
        && !(own == Status.FEASIBLE && checked.status() == Status.OPTIMAL)) {
      findings.add(
          Kind.WRONG_STATUS,
          "it is called %s, and is %s".formatted(word(own), word(checked.status())));
    }
  }

  private void notOptimal(Result checked) {
    if (remit.isBaseline()) {
      findings.add(Kind.NOT_OPTIMAL, stated.method() + " is a baseline");
    } else if (!Double.isFinite(checked.bound())
        && stated.nodes().stream().allMatch(node -> node.price().isEmpty())) {
      findings.add(Kind.NOT_OPTIMAL, "nothing in the result bounds the value");
    } else if (Verdict.isTight(checked.bound(), checked.value())) {
      long proved = checked.levels().stream().filter(Result.Level::isProved).count();
      String rest = "the levels from number " + (proved + 1) + " on";
      unproved(Kind.NOT_OPTIMAL, "that " + rest + " are best", "nothing proves " + rest);
    } else {
      unproved(
          Kind.NOT_OPTIMAL,
          "that the plan is optimal",
          "its value is %s, and its certificate allows %s"
              .formatted(figure(checked.value()), figure(checked.bound())));
    }
  }

  private void infeasible(Result checked) {
    double needed = remit.problem().goal() == Goal.SUSTAIN ? 1 : remit.required();
    if (checked.value() == 0) {
      if (checked.bound() > 0) {
        findings.add(Kind.UNCHECKED, "whether several routes would fit where one does not");
      }
    } else if (stated.bound() >= needed && remit.allowsGivingUp()) {
      findings.add(Kind.UNCHECKED, "whether another plan would last, which the result leaves open");
    } else if (stated.bound() >= needed) {
      findings.add(Kind.WRONG_STATUS, "it is called infeasible, but its own bound allows a plan");
    }
  }

  private void bound(Result checked) {
    if (!(stated.bound() >= stated.value())) {
      findings.add(Kind.BOUND_TOO_LOW, figure(stated.bound()) + " is below the plan's own value");
    } else {
      requireAtLeast("the bound", stated.bound(), checked.bound());
    }
  }

  private void requireAtLeast(String what, double own, double proved) {
    if (!(own * (1 + room()) >= proved)) {
      String limit = Double.isFinite(proved) ? "only " + figure(proved) : "none";
      unproved(
          Kind.BOUND_TOO_LOW,
          what,
          "%s is %s, and %s is proved".formatted(what, figure(own), limit));
    }
  }

  private void proof(Result checked) {
    if (checked.proof().equals(Optional.of(Proof.SEARCH))) {
      findings.add(
          Kind.UNCHECKED,
          (checked.value() == 0 ? "that no plan exists" : "that no plan is better")
              + ". Only a finished search vouches for that; solve the model to repeat it");
    }
    if (stated.proof().isEmpty() || stated.proof().equals(checked.proof())) {
      return;
    }
    if (!improvised || !hasData(stated.proof().get())) {
      findings.add(
          Kind.WRONG_FIGURE,
          "the proof is said to be %s, and is %s"
              .formatted(
                  word(stated.proof().get()),
                  checked.proof().map(Comparison::word).orElse("none")));
    }
  }

  private void flows(Result checked) {
    Map<FlowName, StatedResult.Flow> own = new HashMap<>();
    stated.flows().forEach(flow -> own.put(flow.name(), flow));
    for (Result.Flow flow : checked.flows()) {
      FlowName name = nameOf(flow);
      StatedResult.Flow said = Objects.requireNonNull(own.get(name));
      if (!agree(said.rate(), flow.rate(), ROUNDING)
          || !agree(said.lifetime(), flow.lifetime(), ROUNDING)) {
        findings.add(
            Kind.WRONG_FIGURE,
            "%s has the rate %s and the lifetime %s, not those stated"
                .formatted(name, figure(flow.rate()), figure(flow.lifetime())));
      }
    }
  }

  private void levels(List<Result.Level> found) {
    Map<FlowName, Result.Level> unseen = new HashMap<>();
    found.forEach(level -> level.flows().forEach(flow -> unseen.put(nameOf(flow), level)));
    double below = 0;
    int number = 0;
    for (StatedResult.Level own : stated.levels()) {
      String name = "level " + ++number;
      if (own.flows().isEmpty() || own.value() < below) {
        findings.add(Kind.WRONG_FIGURE, name + " is empty, or lower than the one before it");
      }
      below = own.value();
      Set<Result.Level> matched = Collections.newSetFromMap(new IdentityHashMap<>());
      for (FlowName flow : own.flows()) {
        Result.Level level = unseen.remove(flow);
        if (level == null || !agree(own.value(), level.value(), ROUNDING)) {
          findings.add(Kind.WRONG_FIGURE, "%s does not belong in %s".formatted(flow, name));
        } else if (matched.add(level)) {
          level(name, own, level);
        }
      }
    }
    if (!unseen.isEmpty()) {
      findings.add(Kind.WRONG_FIGURE, "the levels leave out a flow");
    }
  }

  private void level(String name, StatedResult.Level own, Result.Level found) {
    if (own.isProved() && !found.isProved()) {
      unproved(Kind.NOT_OPTIMAL, "that " + name + " is best", "nothing proves " + name);
    } else if (!own.isProved() && stated.status() == Status.OPTIMAL) {
      findings.add(Kind.NOT_OPTIMAL, "it says itself that " + name + " is not proved");
    }
    requireAtLeast("the bound of " + name, own.bound(), found.bound());
    if (!names(found.limits(), Node::name).containsAll(own.limits())) {
      differs("the nodes of the levels", name + " names a node that is not proved to limit it");
    }
  }

  private void prices(List<Result.NodeUse> found) {
    Map<String, OptionalDouble> proved = new HashMap<>();
    found.forEach(use -> proved.put(use.node().name(), use.price()));
    // The prices of airtime are missing from a stand-in, and under a rate goal they set the scale.
    boolean scaleIsOpen =
        improvised
            && remit.problem().duration().isPresent()
            && remit.problem().network().nodes().stream()
                .anyMatch(node -> Double.isFinite(node.radio().airtimeLimit()));
    for (StatedResult.NodeUse node : stated.nodes()) {
      OptionalDouble price = Objects.requireNonNull(proved.get(node.name()));
      if (node.price().isEmpty() || price.stream().anyMatch(own -> isClose(node, own))) {
        continue;
      }
      if (price.isEmpty() || scaleIsOpen) {
        differs("the nodes' prices", "nothing proves the price of " + node.name());
      } else {
        findings.add(
            Kind.WRONG_FIGURE,
            "the price of %s is %s, not %s"
                .formatted(
                    node.name(), figure(price.getAsDouble()), figure(node.price().getAsDouble())));
      }
    }
  }

  private boolean isClose(StatedResult.NodeUse node, double price) {
    double own = node.price().orElseThrow();
    return agree(own, price, room())
        || (own >= 0 && Math.max(own, price) * node.battery() <= FAINT * stated.value());
  }

  private void shortfall(Optional<Result.Shortfall> found) {
    if (stated.shortfall().isPresent() != (stated.status() == Status.INFEASIBLE)) {
      findings.add(Kind.WRONG_FIGURE, "a result has a shortfall exactly if it is infeasible");
    } else if (stated.shortfall().isPresent() && found.isPresent()) {
      StatedResult.Shortfall own = stated.shortfall().get();
      Result.Shortfall lack = found.get();
      if (own.kind() != lack.kind()) {
        findings.add(Kind.WRONG_FIGURE, "the shortfall is of the kind " + word(lack.kind()));
      } else if (!Set.copyOf(own.nodes()).equals(names(lack.nodes(), Node::name))
          || !Set.copyOf(own.sessions()).equals(names(lack.sessions(), Session::name))
          || !agree(own.factor(), lack.factor(), room())) {
        differs("the shortfall", "the shortfall has other nodes, other sessions or another factor");
      }
    }
  }

  /** For a claim on which the status or a bound rests. */
  private void unproved(Kind kind, String claim, String cause) {
    findings.add(improvised ? Kind.NO_CERTIFICATE : kind, improvised ? claim : cause);
  }

  /** For a figure that only explains the result. */
  private void differs(String figures, String cause) {
    findings.add(
        improvised ? Kind.UNCHECKED : Kind.WRONG_FIGURE,
        improvised ? figures + ", for lack of a certificate" : cause);
  }

  private double room() {
    return improvised ? STAND_IN_ROOM : ROUNDING;
  }

  private static FlowName nameOf(Result.Flow flow) {
    return new FlowName(flow.session().name(), flow.source().name());
  }

  private static <T> Set<String> names(List<T> items, Function<T, String> name) {
    return items.stream().map(name).collect(Collectors.toSet());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
