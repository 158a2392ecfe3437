package org.netlife.dsl.ide.live;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.report.map.NetworkMap;
import org.netlife.report.plan.Spending;
import org.netlife.report.text.AnswerText;
import org.netlife.solver.Result;
import org.netlife.solver.Result.NodeUse;

/** What one result says about nodes, in plain words. */
public final class NodeWords {
  private static final int MOST_LIMITS = 6;

  private final AnswerText answer;
  private final QuantityFormat figures;
  private final Map<String, List<NodeUse>> byDeclaredName = new LinkedHashMap<>();

  NodeWords(Result result, AnswerText answer, QuantityFormat figures) {
    this.answer = answer;
    this.figures = figures;
    for (NodeUse use : result.nodes()) {
      byDeclaredName
          .computeIfAbsent(Structure.declaredName(use.node().name()), key -> new ArrayList<>())
          .add(use);
    }
  }

  /** "uses 17 kJ of 50 kJ (34%)", or "runs out after 51 days". */
  public String summary(NodeUse use) {
    if (use.node().isMains()) {
      return "on mains"
          + (Double.isFinite(use.used()) ? ", uses " + figures.energy(use.used()) : "");
    }
    String battery = figures.energy(use.node().battery());
    return use.exhausted().isPresent()
        ? "uses all %s, runs out after %s"
            .formatted(battery, figures.time(use.exhausted().getAsDouble()))
        : "uses %s of %s (%s)".formatted(figures.energy(use.used()), battery, percent(use));
  }

  /** Its use, where that goes, and its price, each on a line. */
  public String tooltip(NodeUse use) {
    Spending spending = new Spending(use);
    return Stream.of(summary(use), spending.parts().size() > 1 ? spending.words() : "", price(use))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** "1 kJ more here adds up to 9 h": for a round amount, a tenth of the battery or less. */
  public String price(NodeUse use) {
    return price(use, "%s more here adds up to %s");
  }

  /** The same for a table. */
  public String shortPrice(NodeUse use) {
    return price(use, "+%s: up to %s");
  }

  private String price(NodeUse use, String pattern) {
    if (use.price().orElse(0) == 0) {
      return "";
    }
    double more = Math.pow(10, Math.floor(Math.log10(use.node().battery())) - 1);
    return pattern.formatted(figures.energy(more), answer.value(more * use.price().getAsDouble()));
  }

  /** For one statement. */
  Optional<String> summary(String declaredName) {
    return Optional.ofNullable(byDeclaredName.get(declaredName)).map(this::summary);
  }

  /** The limiting nodes of one statement, the dearest first. */
  List<String> limits(String declaredName) {
    return limits(byDeclaredName.getOrDefault(declaredName, List.of()));
  }

  /** For a statement's name or a member's. */
  Optional<String> details(String name) {
    List<NodeUse> uses = byDeclaredName.getOrDefault(Structure.declaredName(name), List.of());
    if (name.endsWith("]")) {
      uses = uses.stream().filter(use -> use.node().name().equals(name)).toList();
    }
    if (uses.isEmpty()) {
      return Optional.empty();
    }
    List<String> lines = new ArrayList<>(List.of(name + ": " + summary(uses) + "."));
    lines.addAll(limits(uses));
    lines.addAll(spending(uses));
    return Optional.of(String.join("\n", lines));
  }

  /** The bar of the node that matters most. It is empty, or has a heading. */
  private List<String> spending(List<NodeUse> uses) {
    NodeUse first = Collections.min(uses, NodeColumn.PRICE.order());
    List<String> lines = new ArrayList<>(new SpendingBar(new Spending(first), figures).lines());
    if (!lines.isEmpty()) {
      lines.addAll(0, List.of("", "Where the energy of " + first.node().name() + " goes:"));
    }
    return lines;
  }

  private List<String> limits(List<NodeUse> uses) {
    List<NodeUse> limiting =
        uses.stream()
            .filter(NetworkMap::isLimit)
            .sorted(Comparator.comparingDouble(use -> -use.price().orElse(0)))
            .toList();
    List<String> lines = new ArrayList<>();
    for (NodeUse use : limiting.subList(0, Math.min(MOST_LIMITS, limiting.size()))) {
      lines.add(
          use.node().name()
              + (price(use).isEmpty()
                  ? " runs out after " + figures.time(use.exhausted().orElseThrow()) + "."
                  : " is a limit: " + price(use) + "."));
    }
    if (limiting.size() > MOST_LIMITS) {
      lines.add("So are " + Words.count(limiting.size() - MOST_LIMITS) + " more.");
    }
    return lines;
  }

  private String summary(List<NodeUse> uses) {
    if (uses.size() == 1) {
      return summary(uses.get(0));
    }
    String count = Words.count(uses.size()) + " nodes";
    List<NodeUse> exhausted = uses.stream().filter(use -> use.exhausted().isPresent()).toList();
    if (!exhausted.isEmpty()) {
      double first =
          exhausted.stream().mapToDouble(use -> use.exhausted().getAsDouble()).min().orElseThrow();
      return "%s of %s %s out, %safter %s"
          .formatted(
              Words.count(exhausted.size()),
              count,
              exhausted.size() == 1 ? "runs" : "run",
              exhausted.size() == 1 ? "" : "the first ",
              figures.time(first));
    }
    return uses.stream()
        .filter(use -> !use.node().isMains())
        .max(Comparator.comparingDouble(NetworkMap::fractionUsed))
        .map(
            busiest ->
                "%s, none runs out; %s uses most (%s)"
                    .formatted(count, busiest.node(), percent(busiest)))
        .orElse(count + " on mains");
  }

  /** Of its battery. */
  public static String percent(NodeUse use) {
    return Words.number(100 * NetworkMap.fractionUsed(use), 3, RoundingMode.HALF_UP) + "%";
  }
}
