package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.netlife.solver.Options;
import org.netlife.solver.Solver;

class ProgressTest {
  private record Figures(double value, double bound) implements Options.Progress {}

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aLongSolveShowsItsBoundsOnATerminalAndWipesThem() {
    Semaphore drawn = new Semaphore(0);
    StringWriter err =
        new StringWriter() {
          @Override
          public void flush() {
            if (toString().contains("between")) {
              drawn.release();
            }
          }
        };
    Solver slow =
        (problem, options) -> {
          options.progress().accept(new Figures(86400 * 3, 86400 * 4));
          drawn.acquireUninterruptibly();
          return Solver.create().solve(problem);
        };
    Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), true);

    Main.run(console, slow, "solve", "../examples/orchard.net");

    assertThat(err.toString())
        .matches("(?s).*\rSolving first_failure, \\d+ s: between 3 days and 4 days\r +\r");
  }
}
