package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values come from an independent solver, and agree with the papers' rounded ones. */
class KnownCasesTest {
  @ParameterizedTest
  @CsvSource({
    "hou-10, 4420928.7, 51.17 days",
    "hou-20, 13746311, 159.1 days",
    "zussman-6a, 10, 10",
    "zussman-6b, 20, 20",
    "zussman-6c, 37.5, 37.5",
    "brown-1, 3.4097109, 3.41",
    "orda-2, 150, 150"
  })
  void thePapersNetworks(String name, double value, String shown) {
    Path model = Path.of("src/test/resources/cases", name + ".net");
    for (String engine : List.of("automatic", "simplex", "ojalgo")) {
      assertProved(Run.of("solve", "--json", "--engine", engine, model), value);
    }
    assertThat(Run.of("solve", model).out()).contains("Lifetime " + shown + ", proved optimal.");
  }

  @ParameterizedTest
  @CsvSource({"intel-lab, 32772463", "grenoble, 51505473"})
  void realDeployments(String name, double value) {
    Path model = Path.of("../../shared/cases", name + ".net");
    assumeTrue(Files.exists(model), "the deployments' data is not part of this repository");

    assertProved(Run.of("solve", "--json", model), value);
  }

  private static void assertProved(Run run, double value) {
    JsonObject objective = run.firstObjective();
    assertThat(run.exit()).isZero();
    assertThat(objective.get("status").getAsString()).isEqualTo("optimal");
    for (String field : List.of("value", "bound", "lifetime")) {
      assertThat(objective.get(field).getAsDouble()).isCloseTo(value, withinPercentage(1e-4));
    }
  }
}
