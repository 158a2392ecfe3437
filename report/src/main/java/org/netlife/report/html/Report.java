package org.netlife.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.DiagnosticText;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.DataFiles;
import org.netlife.report.text.ParameterText;
import org.netlife.report.text.UnmetObjectives;
import org.netlife.runner.Answer;
import org.netlife.runner.Outcome;

/** One model's page. It has no script and refers to nothing outside itself. */
public final class Report {
  private static final int MOST_DIAGNOSTICS = 50;

  final String name;
  private final String file;
  final List<ObjectiveSection> sections = new ArrayList<>();
  private final Outcome outcome;
  private final QuantityFormat figures;

  /** {@code name} is what the model's other result files start with. */
  public Report(String name, String file, Outcome outcome) {
    this.name = name;
    this.file = file;
    this.outcome = outcome;
    figures = UnmetObjectives.figuresOf(outcome);
    for (Answer answer : outcome.answers().orElse(List.of())) {
      sections.add(
          new ObjectiveSection("objective-" + (sections.size() + 1), name, answer, figures));
    }
  }

  public CharSequence html() throws IOException {
    return ReportTemplate.page(this, Markup.styleSheet("report.css"));
  }

  String answer() {
    if (sections.isEmpty()) {
      return holds() ? "The model has no objective." : "The model has errors, and no result.";
    }
    return lead().sentence();
  }

  /** The first objective that does not hold, or else the first of all, has the first word. */
  private ObjectiveSection lead() {
    return sections.stream()
        .filter(each -> !each.answer.holds())
        .findFirst()
        .orElse(sections.get(0));
  }

  private boolean holds() {
    return outcome.verdict() == Outcome.Verdict.HOLDS;
  }

  long missed() {
    return sections.stream()
        .flatMap(each -> each.expectations().stream())
        .filter(e -> !e.met())
        .count();
  }

  /** Empty where there is nothing to judge. */
  String verdict() {
    long expected = sections.stream().mapToLong(each -> each.expectations().size()).sum();
    long missed = missed();
    if (expected == 0) {
      return "";
    }
    if (expected == 1) {
      return missed == 0 ? "The expectation is met." : "The expectation is missed.";
    }
    return missed == 0
        ? "All " + Words.count(expected) + " expectations are met."
        : "%s of %s expectations %s missed."
            .formatted(Words.count(missed), Words.count(expected), missed == 1 ? "is" : "are");
  }

  /** What the answer is about. */
  String subject() {
    String nodes =
        outcome
            .checked()
            .compiled()
            .map(model -> ", " + Words.counted(model.network().nodes().size(), "node"))
            .orElse("");
    return (sections.isEmpty() ? "" : "Objective " + lead().name() + " of ") + file + nodes;
  }

  /** Empty for a model that has none. */
  /** What was read from each data file. */
  List<String> readings() {
    return outcome.checked().dataFiles().readings().stream().map(DataFiles.Reading::line).toList();
  }

  String parameters() {
    return ParameterText.of(outcome.checked()).orElse("");
  }

  /** Errors first, so that none is left out for a warning. */
  List<String> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(outcome.diagnostics());
    all.sort((one, other) -> Boolean.compare(other.isError(), one.isError()));
    List<String> lines = new ArrayList<>();
    for (Diagnostic each : all.subList(0, Math.min(all.size(), MOST_DIAGNOSTICS))) {
      lines.add(DiagnosticText.lines(file, outcome.checked().source(), each).get(0));
    }
    if (all.size() > MOST_DIAGNOSTICS) {
      lines.add(Words.count(all.size() - MOST_DIAGNOSTICS) + " more are in " + name + ".json.");
    }
    return lines;
  }

  boolean hasRival(ObjectiveSection section) {
    return sections.stream().filter(other -> other.goal() == section.goal()).count() > 1;
  }

  /** A value as a fraction of the highest that an objective with the same goal has. */
  double bar(ObjectiveSection section) {
    double highest =
        sections.stream()
            .filter(other -> other.goal() == section.goal())
            .mapToDouble(other -> other.answer.result().value())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double value = section.answer.result().value();
    return value > 0 ? Math.min(1, value / highest) : 0;
  }

  /**
   * Several pairs where there are more objectives than kinds of line. Under a rate goal, no flow
   * drops.
   */
  List<Curves> curves() {
    List<ObjectiveSection> timed =
        sections.stream()
            .filter(each -> each.answer.objective().problem().duration().isEmpty())
            .toList();
    List<Curves> charts = new ArrayList<>();
    for (int from = 0; from < timed.size(); from += Curves.MOST_LINES) {
      int to = Math.min(timed.size(), from + Curves.MOST_LINES);
      charts.addAll(Curves.of(timed.subList(from, to), figures));
    }
    return charts;
  }
}
