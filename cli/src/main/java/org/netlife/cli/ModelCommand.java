package org.netlife.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.text.SourceText;
import org.netlife.dsl.ModelChecker;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.report.export.JsonReport;
import org.netlife.runner.Outcome;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share: every file is processed, and the worst exit code is returned. */
abstract class ModelCommand implements Callable<Integer> {
  final Console console;

  @Option(names = "--json", description = "Print one line of JSON for each file, and nothing else.")
  boolean json;

  @Mixin ParameterOptions parameters = new ParameterOptions();

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A model, as a .net file.")
  List<String> files = new ArrayList<>();

  ModelCommand(Console console) {
    this.console = console;
  }

  /** Does the command's own work. The check's diagnostics have been shown. */
  abstract Outcome finish(String file, CheckedModel checked);

  /** Whether its work is wanted though nobody reads what it prints. */
  boolean writesFiles() {
    return false;
  }

  /** Whether its JSON has the certificates. */
  boolean certifies() {
    return false;
  }

  void writeJson(String file, Outcome outcome) throws IOException {
    JsonReport.write(file, outcome, certifies(), console.out());
  }

  @Override
  public Integer call() throws IOException {
    ModelChecker checker = SharedChecker.checker();
    int worst = 0;
    for (String file : files) {
      if (console.abandoned().getAsBoolean() && !writesFiles()) {
        return ExitCode.CLOSED_PIPE;
      }
      Outcome outcome = process(file, checker);
      if (json) {
        writeJson(file, outcome);
      }
      console.out().flush();
      worst = Math.max(worst, ExitCode.of(outcome.verdict()));
    }
    return worst;
  }

  private Outcome process(String file, ModelChecker checker) {
    try {
      CheckedModel checked = checker.check(Path.of(file), parameters.values);
      show(file, checked.source(), checked.diagnostics());
      Outcome outcome = finish(file, checked);
      show(file, checked.source(), outcome.failures());
      return outcome;
    } catch (InvalidPathException e) {
      return refuse(
          file,
          new Diagnostic(
              Code.UNREADABLE_FILE, Span.WHOLE_FILE, "This is not a file name on this system."));
    } catch (RuntimeException | OutOfMemoryError e) {
      return refuse(file, Diagnostic.ofFault(e));
    }
  }

  private Outcome refuse(String file, Diagnostic error) {
    CheckedModel refused = CheckedModel.refused(new SourceText(""), error);
    show(file, refused.source(), refused.diagnostics());
    return Outcome.unsolved(refused);
  }

  private void show(String file, SourceText source, List<Diagnostic> diagnostics) {
    if (!json) {
      console.show(file, source, diagnostics);
    }
  }
}
