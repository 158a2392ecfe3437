package org.netlife.report.html;

import java.util.ArrayList;
import java.util.List;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.Expectation;
import org.netlife.report.export.PlainValues;
import org.netlife.report.map.NetworkMap;
import org.netlife.report.plan.ExhaustedBatteries;
import org.netlife.report.text.AnswerText;
import org.netlife.report.text.FailureTable;
import org.netlife.runner.Answer;
import org.netlife.solver.Method;
import org.netlife.solver.Node;
import org.netlife.solver.Outages.Outage;
import org.netlife.solver.Problem;
import org.netlife.solver.Result;
import org.netlife.solver.Topology;

/** What the page says about one objective. */
final class ObjectiveSection {
  private static final int MOST_LIMITS = 10;
  private static final int MOST_LEVELS = 10;
  private static final int MOST_OUTAGES = 15;

  final String id;
  final Answer answer;
  final List<MapFigure> maps;
  private final String stem;
  private final Result result;
  private final QuantityFormat figures;
  private final AnswerText text;

  /** The batteries that run out, those that matter most first. */
  private final List<Result.NodeUse> exhausted;

  /** An expectation, and how the plan does against it. */
  record Judged(boolean met, String clause, String remark) {}

  ObjectiveSection(String id, String stem, Answer answer, QuantityFormat figures) {
    this.id = id;
    this.stem = stem;
    this.answer = answer;
    this.figures = figures;
    result = answer.result();
    text = new AnswerText(answer, figures);
    exhausted = ExhaustedBatteries.of(result);
    List<Node> marked = new ArrayList<>();
    exhausted.stream()
        .limit(MOST_LIMITS)
        .filter(NetworkMap::isLimit)
        .forEach(use -> marked.add(use.node()));
    if (marked.isEmpty()) {
      result
          .shortfall()
          .ifPresent(lack -> lack.nodes().stream().limit(MOST_LIMITS).forEach(marked::add));
    }
    maps = MapFigure.of(answer, marked, figures);
  }

  String name() {
    return answer.objective().name();
  }

  Problem.Goal goal() {
    return answer.objective().problem().goal();
  }

  String sentence() {
    return new AnswerSentence(answer, figures).text();
  }

  String question() {
    Topology topology = answer.objective().problem().topology();
    String limit =
        topology.isSingle()
            ? ", single topology"
            : topology.isLimited()
                ? ", at most " + Words.counted(topology.mostRoutes(), "route")
                : "";
    String ofNodes = answer.objective().problem().sparesNodes() ? " of nodes" : "";
    return PlainValues.word(goal()).replace('_', ' ') + ofNodes + limit + ", by " + result.method();
  }

  String value() {
    if (result.status() == Result.Status.UNBOUNDED) {
      return "unlimited";
    }
    return result.value() == 0 && result.status() == Result.Status.INFEASIBLE
        ? "no plan"
        : text.value(result.value()) + highest();
  }

  /** Under a fair goal, where the value is only the lowest level. */
  private String highest() {
    List<Result.Level> levels = result.levels();
    if (levels.size() < 2) {
      return "";
    }
    double highest = levels.get(levels.size() - 1).value();
    return Double.isFinite(highest) ? " to " + text.value(highest) : " and up";
  }

  String status() {
    boolean baseline = answer.objective().options().method().filter(Method::isBaseline).isPresent();
    return switch (result.status()) {
      case OPTIMAL -> "proved optimal";
      case FEASIBLE -> baseline ? "baseline" : "not proved optimal";
      case INFEASIBLE, UNBOUNDED -> PlainValues.word(result.status());
    };
  }

  /** The bound, where it is not the value, and why. */
  String explanation() {
    boolean open = result.status() == Result.Status.FEASIBLE && Double.isFinite(result.bound());
    String bound =
        open && result.bound() > result.value() * (1 + 1e-6) ? text.headline() + " " : "";
    return bound + result.explanation().orElse("");
  }

  List<String> notes() {
    return text.notes();
  }

  EnergyBars energy() {
    return new EnergyBars(result, figures, stem);
  }

  List<Judged> expectations() {
    List<Judged> judged = new ArrayList<>();
    for (Expectation expected : answer.objective().expectations()) {
      String remark = "(line %s). %s".formatted(expected.span().line(), text.achieved(expected));
      judged.add(new Judged(expected.isMetBy(result), expected.text(), remark));
    }
    return judged;
  }

  String limitsSummary() {
    long batteries = result.nodes().stream().filter(use -> !use.node().isMains()).count();
    if (exhausted.isEmpty()) {
      return "No battery runs out.";
    }
    String count =
        "%s of %s %s out."
            .formatted(
                Words.count(exhausted.size()),
                batteries == 1 ? "1 battery" : Words.count(batteries) + " batteries",
                exhausted.size() == 1 ? "runs" : "run");
    if (exhausted.get(0).price().isEmpty()) {
      return count
          + (result.status() == Result.Status.OPTIMAL
              ? " This kind of proof gives no prices."
              : " Only a plan that is proved optimal has prices.");
    }
    return "%s The price is the most that %s there adds to the %s."
        .formatted(
            count,
            figures.hasUnits() ? "one more joule" : "one more unit of energy",
            result.levels().size() > 1 ? "lowest level" : "result");
  }

  Table limits() {
    boolean priced = !exhausted.isEmpty() && exhausted.get(0).price().isPresent();
    int columns = priced ? 4 : 3;
    return Table.of(
        List.of("node", "battery", "runs out after", "price").subList(0, columns),
        exhausted,
        MOST_LIMITS,
        use -> {
          double price = use.price().orElse(0);
          List<String> cells =
              List.of(
                  use.node().name(),
                  figures.energy(use.node().battery()),
                  figures.time(use.exhausted().orElseThrow()),
                  price > 0 ? text.value(price) : "0");
          return new Table.Row(cells.subList(0, columns), 0, 0);
        },
        stem + ".nodes.csv");
  }

  /** Empty unless the flows differ. */
  Table levels() {
    List<Result.Level> levels = result.levels().size() > 1 ? result.levels() : List.of();
    boolean partly =
        Double.isFinite(result.bound()) && !levels.stream().allMatch(Result.Level::isProved);
    int columns = partly ? 3 : 2;
    return Table.of(
        List.of(goal() == Problem.Goal.FAIR_RATES ? "rate" : "lifetime", "sources", "proved best")
            .subList(0, columns),
        levels,
        MOST_LEVELS,
        level -> {
          boolean bounded = !level.isProved() && Double.isFinite(level.bound());
          AnswerText apart =
              bounded
                  ? new AnswerText(answer, figures.separating(level.value(), level.bound()))
                  : text;
          String unproved = bounded ? "no, at most " + apart.value(level.bound()) : "no";
          List<String> cells =
              List.of(
                  Double.isFinite(level.value()) ? apart.value(level.value()) : "unlimited",
                  Words.some(level.flows().stream().map(Result.Flow::source).distinct().toList()),
                  level.isProved() ? "yes" : unproved);
          return new Table.Row(cells.subList(0, columns), 0, 0);
        },
        stem + ".json");
  }

  TreeSchedule schedule() {
    return new TreeSchedule(result, figures, stem);
  }

  String outagesSummary() {
    return new FailureTable(answer, figures).summary();
  }

  /** Empty unless they were asked for. */
  Table outages() {
    FailureTable words = new FailureTable(answer, figures);
    double most =
        answer.outages().stream()
            .limit(MOST_OUTAGES)
            .mapToDouble(Outage::value)
            .reduce(result.value(), Math::max);
    return Table.of(
        words.heading(),
        answer.outages(),
        MOST_OUTAGES,
        outage ->
            new Table.Row(
                words.row(outage),
                0,
                Double.isFinite(most) && most > 0 ? outage.value() / most : 0),
        stem + ".failures.csv");
  }
}
