package org.netlife.cli;

import java.io.PrintWriter;
import java.util.List;
import org.netlife.dsl.diagnostic.Diagnostic;
import org.netlife.dsl.render.DiagnosticText;
import org.netlife.dsl.text.SourceText;

/**
 * Where the command writes.
 *
 * @param terminal whether a person is watching {@code err}
 */
record Console(PrintWriter out, PrintWriter err, boolean terminal) {
  void show(String file, SourceText source, List<Diagnostic> diagnostics) {
    diagnostics.forEach(each -> DiagnosticText.lines(file, source, each).forEach(err::println));
    err.flush();
  }
}
