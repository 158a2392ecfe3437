package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  @TempDir Path folder;

  @Test
  void theUpdateSiteInstallsIntoAnEclipseWithoutXtextWhichThenSolvesAModel() throws Exception {
    try (Stream<Path> plain = Files.walk(ROOT.resolve("releng/workbench/target/products"))) {
      assertEquals(
          List.of(),
          plain
              .map(ROOT::relativize)
              .filter(file -> file.toString().matches(".*org\\.(eclipse\\.xtext|netlife).*"))
              .toList());
    }
    Path eclipse = folder.resolve("my eclipse");
    Path model = Files.writeString(folder.resolve("chain.net"), Project.CHAIN);
    Path report = folder.resolve("report.txt");

    run(ROOT.resolve("releng/install").toString(), eclipse.toString());
    addProbe(eclipse);
    run(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-Dnetlife.open=" + model,
        "-D" + InstallProbe.REPORT_PROPERTY + "=" + report,
        "-jar",
        only(eclipse.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar").toString(),
        "-product",
        "org.netlife.dsl.ui.workbench",
        "-data",
        folder.resolve("workspace").toString());

    Path log = folder.resolve("workspace/.metadata/.log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    assertEquals(
        List.of(),
        Files.readAllLines(folder.resolve("output.txt")).stream()
            .filter(line -> line.contains("log4j"))
            .toList());
    List<String> seen = Files.readAllLines(report);
    assertTrue(seen.get(0).startsWith("11: Lifetime 50, proved optimal."), seen.toString());
    assertTrue(seen.containsAll(List.of("Examples", "Opened files")), seen.toString());
  }

  private static void addProbe(Path eclipse) throws IOException {
    Files.copy(
        only(ROOT.resolve("dsl.ui.tests/target"), "org.netlife.dsl.ui.tests-*.jar"),
        eclipse.resolve("plugins/probe.jar"));
    String version;
    try (JarFile jar = new JarFile(eclipse.resolve("plugins/probe.jar").toFile())) {
      version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
    }
    Files.writeString(
        eclipse.resolve(BUNDLES),
        "org.netlife.dsl.ui.tests," + version + ",plugins/probe.jar,4,false\n",
        StandardOpenOption.APPEND);
  }

  private static Path only(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, glob)) {
      return matches.iterator().next();
    }
  }

  private void run(String... command) throws Exception {
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      // The event loop goes on: the other workbench may ask this one for the clipboard.
      Ui.await(() -> !process.isAlive());
      assertEquals(0, process.exitValue(), Files.readString(output));
    } finally {
      process.destroyForcibly();
    }
  }
}
