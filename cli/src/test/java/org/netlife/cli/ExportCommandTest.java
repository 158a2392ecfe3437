package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report module's tests feed each format to its reader. */
class ExportCommandTest {
  private static final String VALLEY = "../examples/valley.net";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"lp, \\ Objective fair_rates, End", "graphml, <?xml, </graphml>", "dot, digraph, }"})
  void standardOutputHoldsOnlyTheExport(String format, String start, String end) {
    Run run = Run.of("export", VALLEY, "--objective", "fair_rates", "--format", format);

    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).startsWith(start).endsWith(end + "\n").contains("fair_rates");
  }

  @Test
  void ofSeveralObjectivesTheFirstIsTakenAndNamed() {
    Run run = Run.of("export", VALLEY, "--format", "lp");

    assertThat(run.out()).startsWith("\\ Objective fair_lifetimes\n\\ This is its first level");
    assertThat(run.err()).contains("the first objective, fair_lifetimes");
  }

  @ParameterizedTest
  @CsvSource({
    "cheapest_routes, lp, 'min_power is a baseline'",
    "nothing, dot, 'No objective is named'",
    "fair_rates, pdf, --format"
  })
  void whatCannotBeExportedIsAnErrorWithNoOutput(String objective, String format, String message) {
    Run run = Run.of("export", VALLEY, "--objective", objective, "--format", format);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void treesAndLimitedTopologiesHaveAGraphButNoProgram() throws IOException {
    String relays = Files.readString(Path.of("../examples/two-relays.net"));
    Path single =
        Files.writeString(
            folder.resolve("m.net"), relays.replace("expect lifetime >= 50", "topology single"));

    assertThat(Run.of("export", single, "--format", "lp").err()).contains("a limit on the routes");
    assertThat(Run.of("export", single, "--format", "dot").out()).containsOnlyOnce("n1 -> ");
    assertThat(Run.of("export", "../examples/tunnel.net", "--format", "lp").err())
        .contains("session clock is routed over trees");
  }

  @Test
  void parametersCanBeSet() throws IOException {
    String model =
        "param store = 10 network N { node a battery store node b mains link a -> b cost 1 }"
            + " session s unicast from a to b objective o { maximize lifetime }";

    Run run =
        Run.of(
            "export",
            Files.writeString(folder.resolve("m.net"), model),
            "--format",
            "dot",
            "--set",
            "store=70");

    assertThat(run.out()).as(run.err()).contains("battery=\"70\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "network N { node a mains node b mains link a -> b cost 1 } | no objective to export",
        "network N { | syntax-error",
        "network N { radio { transmit 1 } nodes n grid 50 by 50 spacing 1 battery 1 } session s"
            + " unicast from n[1] to n[2] objective o { maximize lifetime } | more than 4,000,000"
            + " variables"
      })
  void soIsAModelWithNoProgramToWrite(String model, String message) throws IOException {
    Run run = Run.of("export", Files.writeString(folder.resolve("m.net"), model), "--format", "lp");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("m.net:1:", message);
  }
}
