package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.compile.CompiledModel;
import org.netlife.dsl.compile.CompiledObjective;
import org.netlife.solver.Node;
import org.netlife.solver.Result;
import org.netlife.solver.Solver;

/** Short ways from a model's text to what the tests look at. */
final class Models {
  static final ModelChecker CHECKER = ModelChecker.standalone();

  record Solved(CompiledObjective objective, Result result) {}

  private Models() {}

  static CheckedModel check(String text) {
    return CHECKER.check(text, Path.of("model.net"));
  }

  static CompiledModel compile(String text) {
    return compiled(check(text));
  }

  static CompiledModel compiled(CheckedModel checked) {
    assertThat(checked.diagnostics()).noneMatch(Diagnostic::isError);
    return checked.compiled().orElseThrow();
  }

  /** The nodes of a network with these statements, and a radio. */
  static List<Node> nodes(String statements) {
    return compile("network N { radio { transmit 1 } " + statements + " }").network().nodes();
  }

  /** Solves the first objective. */
  static Solved solve(String text) {
    CompiledObjective first = compile(text).objectives().get(0);
    return new Solved(first, Solver.create().solve(first.problem(), first.options()));
  }

  /** The proved longest lifetime of a network and its sessions. */
  static double lifetime(String text) {
    Result result = solve(text + " objective o { maximize lifetime }").result();
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    return result.value();
  }

  static Diagnostic onlyDiagnostic(CheckedModel checked) {
    assertThat(checked.diagnostics()).hasSize(1);
    return checked.diagnostics().get(0);
  }
}
