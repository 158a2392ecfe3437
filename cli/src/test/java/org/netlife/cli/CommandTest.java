package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.solver.Options;
import org.netlife.solver.Solver;
import org.netlife.solver.SolverException;

/** Node a pays 4 for each of 2 bits in unit time, from a battery of 80: it lasts for 10. */
class CommandTest {
  private static final String MODEL =
      """
      network N {
          node a at (1, 2.5) battery 80
          node z mains
          link a -> z cost 4
      }
      session s unicast from a to z rate 2
      objective first { maximize lifetime expect lifetime >= 10 }
      """;
  private static final String SECOND =
      "objective second { maximize lifetime expect lifetime >= 10.001 }";

  @TempDir Path folder;

  @Test
  void theJsonHasEveryFieldOfTheFormat() throws IOException {
    Path file = save("m.net", MODEL);

    Run run = Run.of("solve", file, "--json");

    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.json())
        .containsExactly(
            JsonParser.parseString(
                    """
                    {"format": 1, "file": "%s", "diagnostics": [], "objectives": [{
                      "name": "first", "method": "lp", "status": "optimal",
                      "value": 10, "bound": 10, "proof": "prices", "lifetime": 10,
                      "flows": [{"session": "s", "source": "a", "rate": 2, "lifetime": 10}],
                      "routes": [{"session": "s", "source": "a", "share": 1, "links": [["a", "z"]]}],
                      "nodes": [
                        {"name": "a", "at": [1, 2.5], "battery": 80, "used": 80,
                         "exhausted": 10, "price": 0.125, "spent":
                          {"send": 80, "receive": 0, "overhear": 0, "sensing": 0, "idle": 0, "leak": 0}},
                        {"name": "z", "at": null, "battery": null, "used": 0,
                         "exhausted": null, "price": 0, "spent":
                          {"send": 0, "receive": 0, "overhear": 0, "sensing": 0, "idle": 0, "leak": 0}}],
                      "drops": [{"time": 10, "nodes": ["a"], "rate": 0}],
                      "expectations": [{"line": 7, "met": true}]}]}
                    """
                        .formatted(file))
                .getAsJsonObject());
  }

  @Test
  void everyFileIsProcessedAndTheHighestCodeReturned() throws IOException {
    Path good = save("good.net", MODEL);
    Path missed = save("missed.net", MODEL + SECOND);
    Path absent = folder.resolve("absent.net");

    Run run = Run.of("solve", "--json", missed, absent, folder, good);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).isEmpty();
    assertThat(run.json()).map(j -> j.has("objectives")).containsExactly(true, false, false, true);
    assertThat(Run.of("solve", missed, good).exit()).isEqualTo(1);
    assertThat(Run.of("check", missed, good).exit()).isZero();
  }

  @Test
  void oneObjectiveCanBeChosen() throws IOException {
    Path file = save("m.net", MODEL + SECOND);

    assertThat(Run.of("solve", file, "--objective", "first").exit()).isZero();
    assertThat(Run.of("solve", file, "--objective", "second").out())
        .contains("MISSED: line 8, expect lifetime >= 10.001. The plan gives 10.")
        .doesNotContain("first");
    Run unknown = Run.of("solve", file, "--objective", "third");
    assertThat(unknown.exit()).isEqualTo(2);
    assertThat(unknown.err()).contains("The model has first and second. [unknown-objective]");
  }

  @Test
  void aDiagnosticShowsItsLineWithACaretUnderTabsAndWideLetters() throws IOException {
    Path file = save("m.net", "network N {\r\n\tnode 节点 at (0, 0) battery 5 mAh\r\n}");

    Run run = Run.of("check", file);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines())
        .containsExactly(
            file
                + ":2:28: error: mAh gives an energy only at a voltage. Write, for example,"
                + " '5 mAh at 3 V'. [missing-voltage]",
            "  2 |     node 节点 at (0, 0) battery 5 mAh",
            "    |                                 ^^^^^");
  }

  @Test
  void anInfeasibleObjectiveSaysWhoLacksWhatAndByHowMuch() throws IOException {
    Path file =
        save(
            "m.net",
            """
            network N { radio { transmit 1 bitrate 1 } default battery 9
                node a node relay node z link a -> relay link relay -> z }
            session s unicast from a to z rate 0.7
            objective o { maximize lifetime }
            """);

    Run run = Run.of("solve", file);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Infeasible", "relay would need 1.4 times its bitrate");
    assertThat(Run.of("solve", file, "--json").firstObjective().get("shortfall").toString())
        .startsWith(
            "{\"kind\":\"airtime\",\"nodes\":[\"relay\"],\"sessions\":[\"s\"],\"factor\":1.");
  }

  @Test
  void anUnboundedObjectiveSaysWhyAndWritesNullForInfinity() throws IOException {
    Path file = save("m.net", MODEL.replace("battery 80", "mains"));

    Run run = Run.of("solve", file, "--json");

    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains("\"unbounded\",\"value\":null,\"bound\":null,\"proof\":null,\"lifetime\":null");
    assertThat(Run.of("solve", file).out()).contains("Unbounded", "Every node is on mains.");
  }

  @Test
  void aSearchThatIsCutShortIsNotCalledOptimal() throws IOException {
    Path file =
        save(
            "m.net",
            """
            network N { radio { transmit 1 + distance^2 }
                nodes m random 60 in 30 by 30 seed 3 battery 1000 node m[1] mains }
            session s gather from m to m[1]
            objective o { maximize lifetime time limit 0 s }
            """);

    Run run = Run.of("solve", file);

    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("not proved optimal: the best is at most", "time limit");
  }

  @Test
  void theFullReportListsEveryRoute() throws IOException {
    Path file =
        save(
            "m.net",
            """
            network N { radio { transmit 1 range 1 } nodes m grid 31 by 1 spacing 1 battery 60 }
            session s gather from m to m[1]
            objective o { maximize lifetime }
            """);

    assertThat(Run.of("solve", file).out()).contains("1 of 30", "m[31] -> m[30]", " more) -> ");
    assertThat(Run.of("solve", file, "--full").out().lines().filter(l -> l.endsWith("-> m[1]")))
        .hasSize(30)
        .noneMatch(line -> line.contains("more"));
  }

  @Test
  void routesThatAreOnlyShortenedAreNotCalledASelection() throws IOException {
    Path file =
        save(
            "m.net",
            """
            network N { radio { transmit 1 range 1 } nodes m grid 31 by 1 spacing 1 battery 60 }
            session s unicast from m[31] to m[1]
            objective o { maximize lifetime }
            """);

    assertThat(Run.of("solve", file).out()).contains("Routes (--full shows every hop):");
  }

  @Test
  void aFailedSolveEndsWithThreeAndNoNumber() throws IOException {
    Path file = save("m.net", MODEL);
    Solver failing =
        (problem, options) -> {
          throw new SolverException("the plan overdraws a");
        };
    Solver crashing =
        (problem, options) -> {
          throw new IllegalStateException("a bug");
        };

    Run failed = Run.with(failing, "solve", file);
    Run crashed = Run.with(crashing, "solve", file, file, "--json");

    assertThat(List.of(failed.exit(), crashed.exit())).containsOnly(3);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains(":7:11: error:", "the plan overdraws a [solver-failed]");
    assertThat(crashed.json()).hasSize(2).noneMatch(line -> line.has("objectives"));
    assertThat(crashed.out()).contains("internal-error");
  }

  @Test
  void theEngineReachesTheSolver() throws IOException {
    List<Options.Engine> asked = new ArrayList<>();
    Solver spy =
        (problem, options) -> {
          asked.add(options.engine());
          return Solver.create().solve(problem, options);
        };

    Run.with(spy, "solve", save("m.net", MODEL));
    Run.with(spy, "solve", save("m.net", MODEL), "--engine", "ojalgo");

    assertThat(asked).containsExactly(Options.Engine.AUTOMATIC, Options.Engine.OJALGO);
  }

  @Test
  void usersTextCannotSteerATerminalOrBreakTheJson() throws IOException {
    save("m.csv", "id,x,y\n\"\u001B[2J\"\"%s\\\",0,0\nz,1,0\n");
    Path file =
        save(
            "m.net",
            """
            network N { radio { transmit 1 } nodes m from "m.csv" battery 1 }
            session s gather from m to m[z]
            objective o { maximize lifetime }
            """);

    assertThat(Run.of("solve", file).out()).contains("[2J\"%s\\]").doesNotContain("\u001B");
    assertThat(
            Run.of("solve", file, "--json")
                .firstObjective()
                .getAsJsonArray("nodes")
                .get(0)
                .getAsJsonObject()
                .get("name")
                .getAsString())
        .isEqualTo("m[\u001B[2J\"%s\\]");
  }

  @Test
  void outputThatCannotBeWrittenIsAnError() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(closed), new PrintWriter(err), false);

    assertThat(Main.run(console, Solver.create(), "solve", save("m.net", MODEL).toString()))
        .isEqualTo(2);
    assertThat(err.toString()).contains("could not be written");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"slove m.net", "solve", "check --objective o m.net", "solve m --engine x"})
  void aBadCommandLineEndsWithTwoAndTheUsage(String line) {
    Run run = Run.of((Object[]) line.split(" ", -1));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("netlife: error: ").contains("Usage: netlife");
  }

  @Test
  void slipsOnTheCommandLineGetTheirRemedy() {
    assertThat(Run.of("m.net").err()).contains("Did you mean: netlife solve m.net?");
    assertThat(Run.of("slove", "m.net").err()).contains("Did you mean: netlife solve");
    assertThat(Run.of("solve", "m.net", "--set", "reach").err())
        .contains("Value for option '--set' (NAME=VALUE)");
  }

  @Test
  void helpAndVersion() {
    assertThat(Run.of("--help").out()).contains("solve", "check", "Exit codes");
    assertThat(Run.of("solve", "--help").out()).contains("--objective", "--json");
    assertThat(Run.of("help", "solve").out()).isEqualTo(Run.of("solve", "--help").out());
    assertThat(Run.of("help").out()).isEqualTo(Run.of("--help").out());
    assertThat(Run.of("check", "--help").out())
        .contains("Exit codes")
        .doesNotContain("expectation");
    assertThat(Run.of("--version").out()).matches("netlife \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
