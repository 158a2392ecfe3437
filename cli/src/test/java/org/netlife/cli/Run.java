package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.netlife.solver.Solver;

/** What one run of the command gave. */
record Run(int exit, String out, String err) {
  static Run of(Object... arguments) {
    return with(Solver.create(), arguments);
  }

  static Run with(Solver solver, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            new Console(new PrintWriter(out), new PrintWriter(err), false),
            solver,
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    List<String> words = Arrays.stream(arguments).map(Object::toString).toList();
    if (words.contains("--json") && List.of("solve", "check", "failures").contains(words.get(0))) {
      out.toString().lines().forEach(line -> assertThat(ResultSchema.violations(line)).isEmpty());
    }
    return new Run(exit, out.toString(), err.toString());
  }

  static Run ofProcess(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("netlife", ".out");
    Path err = Files.createTempFile("netlife", ".err");
    try {
      int exit = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
      return new Run(exit, Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  List<JsonObject> json() {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  JsonObject firstObjective() {
    return json().get(0).getAsJsonArray("objectives").get(0).getAsJsonObject();
  }
}
