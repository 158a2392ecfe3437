package org.netlife.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void theExampleCompilesAndPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("..", "docs", "solver.md"));
    Path source = Files.writeString(folder.resolve("Example.java"), block(manual, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectError(folder.resolve("errors.txt").toFile())
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(Files.readString(folder.resolve("errors.txt"))).isZero();
    assertThat(printed).isEqualToNormalizingNewlines(block(manual, "text"));
  }

  private static String block(String manual, String language) {
    int start = manual.indexOf('\n', manual.indexOf("```" + language)) + 1;
    return manual.substring(start, manual.indexOf("```", start));
  }
}
