package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutFolderTest {
  private static final Path RELAYS = Path.of("../examples/two-relays.net");

  @TempDir Path folder;

  @Test
  void eachModelGetsItsReportItsResultAndItsTables() throws IOException {
    Path out = folder.resolve("new/deep");

    Run run = Run.of("solve", RELAYS, "../examples/orchard.net", "--out", out, "--json");

    assertThat(run.exit()).isZero();
    assertThat(out.toFile().list())
        .hasSize(12)
        .contains(
            "orchard.html",
            "two-relays.html",
            "two-relays.json",
            "two-relays.nodes.csv",
            "two-relays.flows.csv",
            "two-relays.links.csv",
            "two-relays.forwarding.csv");
    assertThat(Files.readString(out.resolve("two-relays.json")))
        .isEqualTo(run.out().lines().findFirst().orElseThrow() + "\n");
  }

  @Test
  void aResultSaysWhichValuesItIsFor() throws IOException {
    Path pair = Path.of("src/test/resources/pair.net");
    String values = "Parameters: apart = 2 m (set), store = 1.";

    Run run = Run.of("solve", pair, "--set", "apart=2m", "--out", folder);

    assertThat(run.out().lines()).startsWith(pair + ": relaxed", "  " + values);
    assertThat(Run.of("failures", pair, "--set", "apart=2m").out()).contains(values);
    assertThat(folder.resolve("pair.html")).content().contains(values);
    assertThat(folder.resolve("pair.json"))
        .content()
        .contains(
            "\"parameters\":[{\"name\":\"apart\",\"text\":\"2 m\",\"set\":true},"
                + "{\"name\":\"store\",\"text\":\"1\",\"set\":false}]");
    assertThat(Run.of("solve", RELAYS, "--out", folder).out()).doesNotContain("Parameters");
    assertThat(folder.resolve("two-relays.html")).content().doesNotContain("Parameters");
  }

  @Test
  void noOldTableOutlivesItsPlan() throws IOException {
    Path model = Files.copy(RELAYS, folder.resolve("m.net"));
    Path out = folder.resolve("out");
    Run.of("solve", model, "--out", out, "--failures");
    assertThat(out.resolve("m.failures.csv")).content().contains("\"near\",\"optimal\"");
    assertThat(out.resolve("m.html")).content().contains("When one node is lost");

    Run.of("solve", model, "--out", out);
    assertThat(out.resolve("m.failures.csv")).doesNotExist();

    Files.writeString(model, "network {");
    assertThat(Run.of("solve", model, "--out", out).exit()).isEqualTo(2);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("m.html", "m.json");
    assertThat(out.resolve("m.html")).content().contains("has errors", "syntax-error");
    assertThat(ResultSchema.violations(Files.readString(out.resolve("m.json")))).isEmpty();
  }

  @Test
  void aFolderThatCannotBeMadeIsAnErrorBeforeAnySolve() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "");

    for (Path out : new Path[] {file, file.resolve("below")}) {
      Run run = Run.of("solve", RELAYS, "--out", out);

      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err())
          .startsWith("netlife: error: cannot write " + out + ": ")
          .hasLineCount(1);
    }
  }

  @Test
  void aFileThatCannotBeWrittenFailsTheCommandButNotTheNextModel() throws IOException {
    Files.createDirectory(folder.resolve("two-relays.links.csv"));

    Run run = Run.of("solve", RELAYS, "../examples/orchard.net", "--out", folder);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("two-relays.links.csv: it is a folder.");
    assertThat(folder.resolve("two-relays.html")).doesNotExist();
    assertThat(folder.resolve("orchard.html")).exists();
  }

  @Test
  void twoModelsOfOneNameAreRefused() throws IOException {
    Path twin = Files.copy(RELAYS, folder.resolve("Two-Relays.net"));

    Run run = Run.of("solve", RELAYS, twin, "--out", folder.resolve("out"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("would write the same files");
  }

  @Test
  void theModelsOwnDataIsNeverOverwritten() throws IOException {
    Path data = Files.copy(Path.of("../examples/bridge.csv"), folder.resolve("b.nodes.csv"));
    String text = Files.readString(Path.of("../examples/bridge.net"));
    Path model =
        Files.writeString(folder.resolve("b.net"), text.replace("bridge.csv", "b.nodes.csv"));

    Run run = Run.of("solve", model, "--out", folder);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("b.nodes.csv: the model reads this file.");
    assertThat(data).hasSameBinaryContentAs(Path.of("../examples/bridge.csv"));
  }
}
