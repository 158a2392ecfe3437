package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.solver.Solver;

class StudyCommandTest {
  private static final Path PAIR = Path.of("src/test/resources/pair.net");

  @TempDir Path folder;

  @Test
  void eachRunIsARowAndOneThatFailsGivesItsReason() throws IOException {
    Run run = study("--jobs", 3);

    assertThat(run.exit()).as(run.err()).isOne();
    assertThat(run.out())
        .contains(
            "24 runs, 8 failed", "8 failed with unreachable-sink.", "3 missed an expectation.");
    List<String> lines = Files.readAllLines(table());
    assertThat(lines.get(0))
        .isEqualTo(
            "run,param_apart,param_store,objective,method,status,value,bound,lifetime,routes,met,code,reason,study");
    assertThat(lines).hasSize(25);
    for (int row = 1; row <= 16; row++) {
      String[] cells = lines.get(row).split(",", -1);
      int apart = row <= 8 ? 1 : 2;
      int store = (row - 1) / 2 % 4 + 1;
      boolean hurried = row % 2 == 0;
      double lifetime = store / (apart * apart * (hurried ? 4.0 : 1));
      assertThat(cells)
          .startsWith("" + row, "" + apart, "" + store, hurried ? "hurried" : "relaxed")
          .contains("optimal");
      assertThat(Double.parseDouble(cells[6])).isCloseTo(lifetime, within(1e-9));
      assertThat(cells[10]).isEqualTo(hurried ? "" + (lifetime >= 0.25) : "");
    }
    assertThat(lines.subList(17, 25))
        .allMatch(
            line -> line.contains(",failed,,,,,,unreachable-sink,\"line 11: a cannot reach z."));
  }

  /** The lifetime is the store, so 1 lasts neither for 2 nor until 2. */
  @ParameterizedTest
  @CsvSource({
    "2, maximize lifetime expect lifetime >= 2, 0, none failed",
    "1, maximize lifetime expect lifetime >= 2, 1, 1 missed an expectation.",
    "1, sustain, 1, 1 is infeasible.",
    "0, maximize lifetime, 1, 1 failed with out-of-range."
  })
  void theWorstRunGivesTheExitCodeOfItsShardAndOfTheMerge(
      int store, String objective, int exit, String remark) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.net"),
            """
            param store = 5
            network N { node a battery store node z mains link a -> z cost 1 }
            session s unicast from a to z for 2
            objective o { %s }
            study { sweep store = %d, 5 }
            """
                .formatted(objective, store));

    Run first = Run.of("study", model, "--out", folder, "--shard", "1/2");
    Run second = Run.of("study", model, "--out", folder, "--shard", "2/2");
    Run merged = Run.of("study", model, "--out", folder, "--merge");

    assertThat(List.of(first.exit(), second.exit(), merged.exit())).containsExactly(exit, 0, exit);
    assertThat(merged.out()).contains(remark);
    assertThat(folder.resolve("m-study.html")).exists();
  }

  /** Of 1, 2, 3 and 4 the mean is 2.5, and the margin 3.182 * sqrt(5/3 / 4) = 2.054. */
  @Test
  void thePageHasTheMeansTheirIntervalsAndThePairedRatios() throws IOException {
    Path model = Files.copy(PAIR, folder.resolve("a&b 'c'.net"));
    Run.of("study", model, "--out", folder);

    String page = Files.readString(folder.resolve("a&b 'c'-study.html"));
    assertThat(page)
        .contains("Study of a&amp;b", "<svg")
        .doesNotContain("a&b", "<script", "NaN", "http");
    assertThat(page.replaceAll("(<[^>]*>)+", "|"))
        .contains(
            "|1 m|relaxed|4|2.5|± 2.054|1|4|1|4 optimal|",
            "|0.002 km|relaxed|4|4|± 0|4|4|",
            "|4 m|relaxed|0|4 failed|",
            "|unreachable-sink|8|");
  }

  /**
   * The baseline has no ratio, so the other series is the second of one plot and the first of the
   * next.
   */
  @Test
  void aSeriesHasOneColourOnThePage() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("two.net"),
            """
            param c = 1
            network N { node a battery c node b mains link a -> b cost 1 }
            session s unicast from a to b
            objective first { maximize lifetime }
            objective second { maximize lifetime }
            study { sweep c = 1, 2 baseline first }
            """);
    Run.of("study", model, "--out", folder);

    List<String> legends =
        Pattern.compile(
                "<span><svg[^>]*stroke=\"(#\\w+)\".*?dasharray=\"(.*?)\".*?</svg> (\\w+)</span>")
            .matcher(Files.readString(folder.resolve("two-study.html")))
            .results()
            .map(found -> found.group(3) + " " + found.group(1) + " " + found.group(2))
            .toList();

    assertThat(legends)
        .containsExactly("first #0072B2 none", "second #D55E00 7 4", "second #D55E00 7 4");
  }

  @Test
  void aTableThatIsCutAnywhereResumesToTheSameTable() throws IOException {
    study();
    byte[] whole = Files.readAllBytes(table());
    for (int length :
        new int[] {0, 7, 101, 102, 150, whole.length / 2, whole.length - 1, whole.length}) {
      Files.write(table(), Arrays.copyOf(whole, length));

      assertThat(study().exit()).isOne();
      assertThat(table()).hasBinaryContent(whole);
    }
  }

  @Test
  void onlyTheMissingRunsAreDoneAndTheRowsEndInOrder() throws IOException {
    study();
    List<String> whole = Files.readAllLines(table());
    List<String> partial = new ArrayList<>(whole);
    partial.subList(3, 6).clear();
    partial.add(partial.get(1));
    Collections.shuffle(partial.subList(1, partial.size()), new Random(1));
    Files.write(table(), partial);
    AtomicInteger solves = new AtomicInteger();

    Run run =
        Run.with(
            (problem, options) -> {
              solves.incrementAndGet();
              return Solver.create().solve(problem, options);
            },
            "study",
            PAIR,
            "--out",
            folder);

    assertThat(run.out()).contains("24 runs (21 from before)");
    assertThat(solves).hasValue(3);
    assertThat(Files.readAllLines(table())).isEqualTo(whole);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("pair-study.csv", "pair-study.html");
  }

  @Test
  void aFaultInTheSolverIsARowToo() throws IOException {
    Run run =
        Run.with(
            (problem, options) -> {
              throw new IllegalStateException("two\nlines");
            },
            "study",
            PAIR,
            "--out",
            folder,
            "--set",
            "apart=1");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(study("--set", "apart=1").exit()).as("when resumed").isEqualTo(3);
    assertThat(Files.readAllLines(table()).stream().skip(1))
        .hasSize(8)
        .allMatch(line -> line.contains(",failed,,,,,,internal-error,"));
  }

  @Test
  void aTableOfAnythingElseIsRefusedAndKept() throws IOException {
    Path model = Files.copy(PAIR, folder.resolve("pair.net"));
    study();
    String rows = Files.readString(table());

    Files.writeString(model, "// A comment changes nothing.\n" + Files.readString(PAIR));
    assertThat(Run.of("study", model, "--out", folder).exit()).isOne();
    Files.writeString(model, Files.readString(PAIR).replace("rate 4", "rate 5"));
    assertRefused(
        Run.of("study", model, "--out", folder), "line 2: This table is of another study");
    assertRefused(study("--set", "apart=2m"), "another study");
    assertThat(table()).hasContent(rows);
    for (String other : List.of("my notes", rows.replace("\n3,1,2,", "\n3,9,2,") + "cut")) {
      Files.writeString(table(), other);
      assertRefused(study(), "[bad-table]");
      assertThat(Files.readString(table())).isEqualTo(other);
    }
  }

  @Test
  void aDataFileThatChangesStopsTheStudyAndCannotBeResumedFrom() throws IOException {
    Path data = Files.writeString(folder.resolve("m.txt"), "1 0 0\n2 1 0\n");
    Path model =
        Files.writeString(
            folder.resolve("pair.net"),
            """
            param store = 1
            network N { radio { transmit 1 } nodes m from "m.txt" battery store }
            session s unicast from m[1] to m[2]
            objective o { maximize lifetime }
            study { sweep store = 0.1 .. 0.5 step 0.1 }
            """);
    AtomicInteger solves = new AtomicInteger();

    Run run =
        Run.with(
            (problem, options) -> {
              try {
                if (solves.incrementAndGet() == 4) {
                  Files.writeString(data, "1 0 0\n2 10 0\n");
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              return Solver.create().solve(problem, options);
            },
            "study",
            model,
            "--out",
            folder,
            "--jobs",
            1);

    assertRefused(run, "A data file changed");
    assertThat(Files.readAllLines(table())).hasSize(4).last().asString().startsWith("3,0.3,");
    assertRefused(Run.of("study", model, "--out", folder), "another study");
  }

  @Test
  void aMergeNamesTheShardsThatAreMissing() throws IOException {
    assertRefused(study("--merge"), "no shard to merge");
    study("--shard", "1/3");
    study("--shard", "3/3");

    assertRefused(study("--merge"), "8 of 24 runs are missing. Finish --shard 2/3,");
    assertThat(folder.resolve("pair-study.html")).doesNotExist();
    study("--shard", "2/3");
    assertThat(study("--merge").out()).contains("24 runs, 8 failed");
    Run.of("study", PAIR, "--out", folder.resolve("alone"));
    assertThat(table()).hasSameBinaryContentAs(folder.resolve("alone/pair-study.csv"));
  }

  @Test
  void aTableThatIsBeingWrittenIsLeftToItsWriter() throws IOException {
    try (FileChannel writer =
        FileChannel.open(table(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      writer.lock();

      assertRefused(study(), "Another process is writing");
    }
  }

  @Test
  void mistakesOnTheCommandLine() {
    assertRefused(study("--shard", "0/4"), "from 1 to N");
    assertRefused(study("--shard", "1/4", "--merge"), "Leave --shard out");
    assertRefused(study("--jobs", 0), "--jobs takes");
    assertRefused(study("--set", "x=1"), "[unknown-parameter]");
    assertRefused(Run.of("study", "../examples/orchard.net", "--out", folder), "[no-study]");
    assertRefused(Run.of("study", PAIR, "--out", PAIR), "it is a file");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aTerminalShowsABarAndHasItWiped() {
    StringWriter err = new StringWriter();

    Main.run(
        new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), true),
        Solver.create(),
        "study",
        PAIR.toString(),
        "--out",
        folder.toString());

    assertThat(err.toString()).startsWith("\r[--------------------] 0/24 runs").endsWith(" \r");
  }

  @Test
  void solveTakesSettingsAndPassesOverTheStudy() {
    Run run = Run.of("solve", PAIR, "--json", "--set", "store=36", "--set", "apart=3 m");

    assertThat(run.firstObjective().get("value").getAsDouble()).isCloseTo(4, within(1e-9));
  }

  /** Orda and Yassour, Figure 11: with one tree the methods agree, and with more HGBOR leads. */
  @Test
  void theExampleStudyOnOneOfItsNetworks() throws IOException {
    Run run = Run.of("study", "../examples/heuristics.net", "--set", "draw=1", "--out", folder);

    assertThat(run.out()).as(run.err()).contains("14 runs, none failed");
    double[] values =
        Files.readAllLines(folder.resolve("heuristics-study.csv")).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[6]))
            .toArray();
    assertThat(values[1]).isCloseTo(values[0], withinPercentage(1e-6));
    assertThat(values[9]).as("HGBOR with 15 trees").isGreaterThan(values[8]);
  }

  private static void assertRefused(Run run, String cause) {
    assertThat(run.err()).contains(cause);
    assertThat(run.exit()).isEqualTo(2);
  }

  private Run study(Object... options) {
    return Run.of(
        Stream.concat(Stream.of("study", PAIR, "--out", folder), Arrays.stream(options)).toArray());
  }

  private Path table() {
    return folder.resolve("pair-study.csv");
  }
}
