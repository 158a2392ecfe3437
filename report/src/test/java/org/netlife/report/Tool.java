package org.netlife.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.stream.Stream;

/** Runs another program. A test is skipped where that is missing; bin/test installs them all. */
final class Tool {
  private Tool() {}

  /** Its standard error is part of its output. */
  static Process start(Object... command) {
    try {
      return new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
          .redirectErrorStream(true)
          .start();
    } catch (IOException missing) {
      return abort(command[0] + " is not installed");
    }
  }

  static String run(Object... command) throws IOException, InterruptedException {
    Process process = start(command);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
