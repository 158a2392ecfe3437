package org.netlife.cli;

import org.jspecify.annotations.Nullable;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.compile.CompiledModel;
import org.netlife.dsl.compile.CompiledObjective;
import org.netlife.dsl.render.AnswerText;
import org.netlife.dsl.run.Answer;
import org.netlife.dsl.run.ModelSolver;
import org.netlife.dsl.run.Outcome;
import org.netlife.dsl.units.Figures;
import org.netlife.solver.Options;
import org.netlife.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code netlife solve}. */
@Command(
    name = "solve",
    description =
        "Solve the objectives of models: the lifetime, the limiting nodes and the routes.")
final class SolveCommand extends ModelCommand {
  private final Solver solver;
  private boolean printedAnswer;

  @Option(names = "--objective", paramLabel = "NAME", description = "Solve only this objective.")
  @Nullable String objective;

  @Option(names = "--full", description = "List every route, and every battery that runs out.")
  boolean full;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "What solves the linear programs: automatic (the default), simplex or ojalgo.")
  Options.Engine engine = Options.Engine.AUTOMATIC;

  SolveCommand(Console console, Solver solver) {
    super(console);
    this.solver = solver;
  }

  @Override
  Outcome finish(String file, CheckedModel checked) {
    Figures figures = new Figures(checked.compiled().map(CompiledModel::hasUnits).orElse(false));
    try (ProgressLine progress = new ProgressLine(console, figures)) {
      ModelSolver run =
          new ModelSolver(
              solver,
              new ModelSolver.Observer() {
                @Override
                public Options starting(CompiledObjective next) {
                  progress.start(next);
                  return next.options().withEngine(engine).withProgress(progress::update);
                }

                @Override
                public void answered(Answer answer) {
                  progress.close();
                  print(file, new AnswerText(answer, figures));
                }
              });
      return objective == null ? run.solveAll(checked) : run.solveOnly(objective, checked);
    }
  }

  private void print(String file, AnswerText answer) {
    if (json) {
      return;
    }
    if (printedAnswer) {
      console.out().println();
    }
    printedAnswer = true;
    answer.lines(file, full).forEach(console.out()::println);
    console.out().flush();
  }
}
