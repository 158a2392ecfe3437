package org.netlife.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.text.DiagnosticText;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.text.AnswerText;
import org.netlife.report.text.FailureTable;
import org.netlife.report.text.ParameterText;
import org.netlife.report.text.UnmetObjectives;
import org.netlife.runner.Answer;
import org.netlife.runner.Outcome;

/** What the build's log says about one model. An error in it fails the build. */
record Findings(List<Findings.Line> lines) {
  /** How a line is logged. */
  enum Level {
    INFO,
    WARNING,
    ERROR
  }

  /** One line of the log. */
  record Line(Level level, String text) {}

  /** Diagnostics name the whole {@code file}, so that an IDE or a CI server can link to it. */
  static Findings of(Path model, Path file, Outcome outcome) {
    List<Line> lines = new ArrayList<>();
    QuantityFormat figures = UnmetObjectives.figuresOf(outcome);
    ParameterText.of(outcome.checked())
        .ifPresent(
            values -> lines.add(new Line(Level.INFO, Words.printable(model + ": " + values))));
    for (Answer answer : outcome.answers().orElse(List.of())) {
      AnswerText words = new AnswerText(answer, figures);
      String text = words.headline();
      if (!answer.outages().isEmpty()) {
        text += " " + new FailureTable(answer, figures).summary();
      }
      String subject = model + ": " + answer.objective().name() + ": ";
      Stream.concat(Stream.of(text), words.notes().stream())
          .forEach(line -> lines.add(new Line(Level.INFO, Words.printable(subject + line))));
    }
    List<Diagnostic> diagnostics = new ArrayList<>(outcome.diagnostics());
    diagnostics.addAll(UnmetObjectives.in(outcome));
    for (Diagnostic diagnostic : diagnostics) {
      Level level = diagnostic.isError() ? Level.ERROR : Level.WARNING;
      DiagnosticText.lines(file.toString(), outcome.checked().source(), diagnostic)
          .forEach(text -> lines.add(new Line(level, text)));
    }
    return new Findings(lines);
  }

  Findings and(Level level, String text) {
    List<Line> more = new ArrayList<>(lines);
    more.add(new Line(level, Words.printable(text)));
    return new Findings(more);
  }

  boolean has(Level level) {
    return lines.stream().anyMatch(line -> line.level == level);
  }

  void print(Log log) {
    for (Line line : lines) {
      switch (line.level) {
        case INFO -> log.info(line.text);
        case WARNING -> log.warn(line.text);
        case ERROR -> log.error(line.text);
      }
    }
  }
}
