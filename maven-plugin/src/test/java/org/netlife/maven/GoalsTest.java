package org.netlife.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalsTest {
  private static final String UNCHANGED = "was not solved again";

  @TempDir Path folder;

  /** A build's log, which ends with its failure if it had one. */
  private static final class Transcript extends SystemStreamLog {
    final StringBuilder text = new StringBuilder();

    @Override
    public void info(CharSequence line) {
      text.append("INFO " + line + "\n");
    }

    @Override
    public void warn(CharSequence line) {
      text.append("WARN " + line + "\n");
    }

    @Override
    public void error(CharSequence line) {
      text.append("ERROR " + line + "\n");
    }
  }

  @Test
  void eachSlipOfAModelIsLoggedAtItsLine() throws Exception {
    Path broken =
        model("a.net", "network N {\n nod a mains\n node b battery -1\n link a -> b cost\n}");

    assertThat(solve(mojo -> {}))
        .containsSubsequence(
            "ERROR " + broken + ":2:2: error: Expected 'node'",
            "ERROR " + broken + ":3:17: error: A battery cannot be negative",
            "ERROR " + broken + ":4:18: error: Expected a number");
  }

  @Test
  void aNoteIsLoggedAndIsNoWarning() throws Exception {
    model("a.net", Models.WITH_IDLE);

    assertThat(solve(mojo -> mojo.failOnWarning = true))
        .contains("INFO a.net: life: Note: Idle power takes 98% of the battery of a")
        .doesNotContain("WARN", "ERROR");
  }

  @Test
  void everyModelIsReportedBeforeTheBuildFails() throws Exception {
    Path broken = model("a.net", Models.BROKEN);
    Path missed = model("b.net", Models.MISSED);
    Path infeasible = model("deep/er/c.net", Models.INFEASIBLE);
    model("z.net", Models.PASSING);

    assertThat(solve(mojo -> {}))
        .containsSubsequence(
            "ERROR " + broken + ":6:29: error: ",
            "ERROR " + missed + ":9:5: error: This expectation is missed. The plan gives 50.",
            "ERROR " + infeasible + ":7:11: error: Infeasible",
            "INFO z.net: life: Lifetime 50, proved optimal.",
            "FAILED 3 of 4 models failed: a.net, b.net and " + Path.of("deep/er/c.net"));
    assertThat(Models.tests(out("TEST-a.xml")))
        .containsExactly(
            "a: 1 tests, 0 failures, 1 errors", "the model is valid / error unknown-name");
    assertThat(Models.tests(out("TEST-b.xml")))
        .containsExactly(
            "b: 3 tests, 1 failures, 0 errors",
            "the model is valid",
            "life is feasible",
            "life: expect lifetime >= 51 / failure missed-expectation");
    assertThat(Models.tests(out("deep/er/TEST-c.xml")))
        .contains(
            "deep.er.c: 3 tests, 1 failures, 0 errors",
            "life is feasible / failure infeasible-objective");
  }

  @Test
  void aParamIsSetAndAnotherValueIsSolvedAgain() throws Exception {
    model("a.net", "param store = 100\n" + Models.PASSING.replace("battery 100", "battery store"));

    assertThat(solve(mojo -> mojo.parameters = Map.of("store", "200"))).contains("Lifetime 100,");
    assertThat(solve(mojo -> mojo.parameters = Map.of("store", "200"))).contains(UNCHANGED);
    assertThat(
            solve(
                mojo -> {
                  mojo.parameters = Map.of("store", "200");
                  mojo.set = List.of("store=300");
                }))
        .contains("a.net: Parameters: store = 300 (set).", "Lifetime 150,");
    assertThat(solve(mojo -> mojo.set = List.of("stock=1")))
        .contains("[unknown-parameter]", "FAILED");
  }

  @Test
  void checkSolvesNothing() throws Exception {
    model("a.net", Models.MISSED);
    assertThat(run(new CheckMojo(), folder)).isEqualTo("INFO Checking 1 model.\n");

    model("b.net", Models.BROKEN);
    assertThat(run(new CheckMojo(), folder)).contains("b.net:6:29: error", "FAILED 1 of 2");
  }

  @Test
  void includesExcludesAndSkipChooseTheModels() throws Exception {
    model("good.net", Models.PASSING);
    model("drafts/bad.net", Models.BROKEN);

    assertThat(solve(mojo -> mojo.excludes = List.of("drafts/**")))
        .contains("good")
        .doesNotContain("bad");
    assertThat(solve(mojo -> mojo.includes = List.of("**/b*.net")))
        .contains("FAILED 1 of 1")
        .doesNotContain("good");
    assertThat(solve(mojo -> mojo.skip = true)).isEqualTo("INFO Skipping the Netlife models.\n");
  }

  @Test
  void aWarningFailsOnlyOnRequestAndSoDoesFindingNoModel() throws Exception {
    assertThat(solve(mojo -> {})).startsWith("WARN No model was found");
    assertThat(solve(mojo -> mojo.failOnWarning = true)).startsWith("FAILED No model was found");
    model("a.net", Models.WARNED);

    assertThat(solve(mojo -> {})).contains("WARN ", "[unused-node]").doesNotContain("FAILED");
    assertThat(solve(mojo -> mojo.failOnWarning = true))
        .contains("FAILED 1 of 1 model failed or had a warning");
    assertThat(Models.tests(out("TEST-a.xml"))).contains("the model is valid / error unused-node");
  }

  @Test
  void theTimeLimitStopsASolveWithItsFirstPlan() throws Exception {
    model(
        "a.net",
        """
        network N {
            radio { transmit 1 + distance^2 }
            node base at (0, 0) mains
            nodes n random 40 in 10 by 10 seed 1 battery 1000
        }
        session s gather from n to base
        objective free { maximize lifetime }
        objective patient { maximize lifetime time limit 1 h }
        """);

    assertThat(solve(mojo -> mojo.timeLimit = 1e-9))
        .containsPattern("free: .*not proved.*\n.*patient: .*not proved");
    assertThat(solve(mojo -> mojo.timeLimit = 3600.0))
        .contains(", proved optimal")
        .doesNotContain("not proved");
    assertThatThrownBy(() -> solve(mojo -> mojo.timeLimit = -1.0))
        .hasMessageContaining("positive number of seconds");
  }

  @Test
  void aModelIsSolvedAgainOnlyWhenItItsDataOrThePluginHasChanged() throws Exception {
    Path model = model("a.net", Models.WITH_DATA);
    Path data = model("data/places.csv", Models.PLACES);
    Path jar = Models.write(folder.resolve("plugin.jar"), "one");
    Artifact plugin = new DefaultArtifact("g", "a", "1-SNAPSHOT", "compile", "jar", "", null);
    plugin.setFile(jar.toFile());
    Consumer<SolveMojo> setup = mojo -> mojo.plugin = List.of(plugin);
    assertThat(solve(setup)).contains("Lifetime 50").doesNotContain(UNCHANGED);
    FileTime old = FileTime.fromMillis(1000);
    Files.setLastModifiedTime(out("a.html"), old);
    Files.setLastModifiedTime(model, old);
    assertThat(solve(setup)).contains("Lifetime 50", UNCHANGED);
    assertThat(Files.getLastModifiedTime(out("a.html"))).isEqualTo(old);

    FileTime same = Files.getLastModifiedTime(data);
    Files.setLastModifiedTime(Files.writeString(data, Models.PLACES.replace("2,2", "2,4")), same);
    assertThat(solve(setup)).contains("Lifetime 25").doesNotContain(UNCHANGED);

    Files.writeString(model, Models.WITH_DATA.replace("100", "200"));
    assertThat(solve(setup)).contains("Lifetime 50").doesNotContain(UNCHANGED);

    Files.writeString(jar, "two");
    assertThat(solve(setup)).doesNotContain(UNCHANGED);

    Files.delete(out("a.links.csv"));
    assertThat(solve(setup)).doesNotContain(UNCHANGED);

    Files.writeString(out(".a.receipt"), "{}");
    assertThat(solve(setup)).doesNotContain(UNCHANGED);
    assertThat(solve(setup)).contains(UNCHANGED);
    assertThat(solve(setup.andThen(mojo -> mojo.failures = true)))
        .contains("Single points of failure")
        .doesNotContain(UNCHANGED);
  }

  @Test
  void askingForCertificatesSolvesAgainAndStoresThem() throws Exception {
    model("a.net", Models.PASSING);
    solve(mojo -> {});
    assertThat(out("a.json")).content().doesNotContain("\"certificate\":");

    assertThat(solve(mojo -> mojo.certificate = true)).doesNotContain(UNCHANGED);
    assertThat(out("a.json")).content().contains("\"certificate\":");
  }

  @Test
  void anUnchangedModelFailsAgain() throws Exception {
    model("a.net", Models.MISSED);
    solve(mojo -> {});

    assertThat(solve(mojo -> {})).contains(UNCHANGED, "a.net:9:5: error", "FAILED");
  }

  @Test
  void theResultsOfARemovedModelGo() throws Exception {
    Path gone = model("a.net", Models.MISSED);
    model("b.net", Models.PASSING);
    solve(mojo -> {});
    Models.write(out("a.notes"), "not ours");

    Files.delete(gone);
    solve(mojo -> {});

    assertThat(out("").toFile().list())
        .filteredOn(name -> !name.contains("b."))
        .containsExactly("a.notes");
    assertThat(out("TEST-b.xml")).exists();
  }

  @Test
  void aFolderThatCannotBeWrittenIsNamed() throws Exception {
    model("a.net", Models.PASSING);
    Files.writeString(out(""), "in the way");

    assertThatThrownBy(() -> solve(mojo -> {}))
        .isInstanceOf(MojoExecutionException.class)
        .hasMessageContaining("cannot write " + out(""));
  }

  @Test
  void namesStayTextInTheTestReport() throws Exception {
    model("a&b'.net", Models.WITH_DATA.replace("n[2]", "n['<x y=\"]]>\u0001']"));
    model("data/places.csv", Models.PLACES);

    solve(mojo -> {});

    assertThat(Models.tests(out("TEST-a&b'.xml")))
        .containsExactly(
            "a&b': 1 tests, 0 failures, 1 errors", "the model is valid / error unknown-name");
  }

  @Test
  void modulesMayBeBuiltSideBySide() throws Exception {
    List<Callable<String>> builds = new ArrayList<>();
    for (int module = 1; module <= 8; module++) {
      Path base = folder.resolve("module" + module);
      for (int copy = 0; copy < 5; copy++) {
        Models.write(
            base.resolve("net/m" + copy + ".net"), Models.PASSING.replace("100", module + "00"));
      }
      SolveMojo mojo = new SolveMojo();
      mojo.outputDirectory = base.resolve("out").toFile();
      builds.add(() -> run(mojo, base));
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Future<String>> logs = threads.invokeAll(builds);
    threads.shutdown();

    for (int module = 1; module <= 8; module++) {
      String lifetime = "Lifetime " + 50 * module + ",";
      assertThat(logs.get(module - 1).get().lines())
          .hasSize(5)
          .allMatch(line -> line.contains(lifetime));
    }
  }

  private Path model(String name, String text) throws IOException {
    return Models.write(folder.resolve("net").resolve(name), text);
  }

  private Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  private String solve(Consumer<SolveMojo> setup) throws MojoExecutionException {
    SolveMojo mojo = new SolveMojo();
    mojo.outputDirectory = out("").toFile();
    setup.accept(mojo);
    return run(mojo, folder);
  }

  private static String run(ModelMojo mojo, Path base) throws MojoExecutionException {
    Transcript log = new Transcript();
    mojo.setLog(log);
    mojo.sourceDirectory = base.resolve("net").toFile();
    try {
      mojo.execute();
      return log.text.toString();
    } catch (MojoFailureException e) {
      return log.text + "FAILED " + e.getMessage();
    }
  }
}
