package org.netlife.report.text;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.netlife.data.text.TerminalColumns;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.runner.Answer;
import org.netlife.runner.FailureStudy;
import org.netlife.solver.Node;
import org.netlife.solver.Outages.Outage;
import org.netlife.solver.Result;

/** What the loss of each node leaves, for a person. */
public final class FailureTable {
  private static final int MOST_NODES = 30;

  private final Answer answer;
  private final AnswerText text;
  private final Set<Node> sources = new HashSet<>();

  public FailureTable(Answer answer, QuantityFormat figures) {
    this.answer = answer;
    text = new AnswerText(answer, figures);
    answer.result().flows().forEach(flow -> sources.add(flow.source()));
  }

  /** With {@code full}, no node is left out. */
  public List<String> lines(String file, boolean full) {
    List<String> lines = new ArrayList<>();
    lines.add(file + ": " + answer.objective().name());
    lines.add("  " + text.headline());
    text.notes().forEach(note -> lines.add("  " + note));
    List<Outage> all = answer.outages();
    if (all.isEmpty()) {
      lines.add("  No plan exists even with every node.");
    } else {
      lines.addAll(List.of("  " + summary(), "", "  When one node is lost, worst first:"));
      int shown = full ? all.size() : Math.min(all.size(), MOST_NODES);
      List<List<String>> rows = new ArrayList<>(List.of(heading()));
      all.subList(0, shown).forEach(outage -> rows.add(row(outage)));
      lines.addAll(TerminalColumns.align("    ", rows));
      if (shown < all.size()) {
        lines.add("    and " + Words.count(all.size() - shown) + " more (--full shows all)");
      }
    }
    return lines.stream().map(Words::printable).toList();
  }

  /** Names the single points of failure. */
  public String summary() {
    List<Node> fatal =
        answer.outages().stream().filter(FailureStudy::isFatal).map(Outage::node).toList();
    return switch (fatal.size()) {
      case 0 -> "There is no single point of failure.";
      case 1 -> "Single point of failure: " + fatal.get(0).name() + ".";
      default -> "Single points of failure: " + Words.some(fatal) + ".";
    };
  }

  public List<String> heading() {
    String left =
        switch (answer.objective().problem().goal()) {
          case LIFETIME -> "lifetime left";
          case FAIR_LIFETIMES -> "shortest lifetime";
          case SUSTAIN -> "sustained for";
          case FAIR_RATES -> "lowest rate";
          case TOTAL_RATE -> "total rate";
        };
    return List.of("node", left, "change", "");
  }

  public List<String> row(Outage outage) {
    String left =
        FailureStudy.isFatal(outage)
            ? "none"
            : Double.isFinite(outage.value()) ? text.value(outage.value()) : "unlimited";
    return List.of(outage.node().name(), left, change(outage), remark(outage));
  }

  private String change(Outage outage) {
    double percent = 100 * (outage.value() / answer.result().value() - 1);
    if (!Double.isFinite(percent)) {
      return "";
    }
    // Each of the two values may be a millionth short of its optimum.
    return Math.abs(percent) < 2e-4
        ? "0%"
        : (percent > 0 ? "+" : "") + Words.number(percent, 3, RoundingMode.HALF_UP) + "%";
  }

  private String remark(Outage outage) {
    if (!outage.cutOff().isEmpty()) {
      return "cuts off " + Words.some(outage.cutOff());
    }
    if (FailureStudy.isFatal(outage)) {
      return Set.of(outage.node()).equals(sources)
          ? "the only source"
          : "the other nodes cannot carry the traffic";
    }
    List<String> remarks = new ArrayList<>();
    if (outage.isUnused()) {
      remarks.add("not in the plan");
    }
    if (sources.contains(outage.node())) {
      remarks.add("its own traffic ends");
    }
    if (outage.status() == Result.Status.FEASIBLE) {
      remarks.add("not proved optimal");
    } else if (outage.status() == Result.Status.INFEASIBLE) {
      remarks.add("infeasible");
    }
    return String.join("; ", remarks);
  }
}
