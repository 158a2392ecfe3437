package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresCommandTest {
  /** By hand: b and c forward 30 and 20 of what the hub has passed on. The spare is a dead end. */
  private static final String MODEL =
      """
      network N {
          node a mains
          node hub mains
          node b battery 30
          node c battery 40
          node spare battery 9
          node sink mains
          link a -> hub cost 1
          link hub -> b, c cost 1
          link b -> sink cost 1
          link c -> sink cost 2
          link b -> spare cost 5
          link spare -> sink cost 1
      }
      session s unicast from a to sink
      objective life { maximize lifetime }
      """;

  @TempDir Path folder;

  @Test
  void theWorstComeFirstWithTheSinglePointsOfFailure() throws IOException {
    Run run = Run.of("failures", write(MODEL));

    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .endsWith(
            """
              Lifetime 50, proved optimal.
              Single points of failure: hub, sink and a.

              When one node is lost, worst first:
                node    lifetime left   change
                hub     none            -100%    cuts off a
                sink    none            -100%    cuts off a
                a       none            -100%    the only source
                b       20              -60%
                c       30              -40%
                spare   50              0%       not in the plan
            """);
  }

  @Test
  void jsonHasEveryNode() throws IOException {
    JsonObject objective = Run.of("failures", write(MODEL), "--json").firstObjective();

    assertThat(objective.getAsJsonArray("failures")).hasSize(6);
    assertThat(objective.getAsJsonArray("failures").get(0).toString())
        .isEqualTo(
            "{\"node\":\"hub\",\"status\":\"infeasible\",\"value\":0,\"bound\":0,\"single_point\":true,\"cut_off\":[\"a\"],\"unused\":false}");
  }

  @Test
  void theExitCodeIsThatOfTheWholeNetworkAndSaysWhy() throws IOException {
    Run run =
        Run.of("failures", write(MODEL.replace("lifetime }", "lifetime expect lifetime >= 60 }")));

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("m.net:16:", "[missed-expectation]");
    assertThat(run.out()).contains("worst first");
  }

  @Test
  void aLossThatBreaksADurationIsInfeasibleButNoSinglePoint() throws IOException {
    Run run =
        Run.of(
            "failures",
            write(
                MODEL
                    .replace("to sink", "to sink for 25")
                    .replace("maximize lifetime", "sustain")));

    assertThat(run.out())
        .contains("failure: hub, sink and a.")
        .containsPattern("b +0.8 times +-60% +infeasible");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("m.net"), text);
  }
}
