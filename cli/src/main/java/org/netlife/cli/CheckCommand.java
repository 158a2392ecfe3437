package org.netlife.cli;

import java.io.IOException;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.report.export.JsonReport;
import org.netlife.runner.Outcome;
import picocli.CommandLine.Command;

/** {@code netlife check}. */
@Command(
    name = "check",
    description = "Look for mistakes in models, say what their data files hold, and solve nothing.",
    exitCodeList = {
      "0:No model has an error. There may be warnings.",
      "2:A model, a data file or the command line has an error.",
      "3:Netlife has a fault."
    })
final class CheckCommand extends ModelCommand {
  CheckCommand(Console console) {
    super(console);
  }

  @Override
  Outcome finish(String file, CheckedModel checked) {
    if (!json) {
      checked
          .dataFiles()
          .readings()
          .forEach(read -> print(file + ":" + read.place().line() + ": " + read.line()));
      checked
          .compiled()
          .ifPresent(
              model ->
                  print(
                      "%s: no errors in a network of %s."
                          .formatted(file, Words.counted(model.network().nodes().size(), "node"))));
    }
    return Outcome.unsolved(checked);
  }

  @Override
  void writeJson(String file, Outcome outcome) throws IOException {
    JsonReport.writeCheck(file, outcome, console.out());
  }

  private void print(String line) {
    console.out().println(Words.printable(line));
  }
}
