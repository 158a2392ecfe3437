package org.netlife.dsl.ui.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.netlife.dsl.ui.Services;

/** Run by benchmarks/editor, and not with the tests. It reports times and judges none. */
class EditorBenchmark {
  private static final Path REPORT = Path.of("target/editor-benchmark.txt");
  private static final int WARM_UP = 5;
  private static final int EDITS = 21;
  private static final int NODES = 1000;
  private static final int LINKS = 2500;

  @RegisterExtension final Project project = new Project();

  private interface Step {
    void run() throws Exception;
  }

  @Test
  void measure() throws Exception {
    Ui.showPerspective();
    List<String> report = new ArrayList<>();
    report.add("Milliseconds from the last key, over %d edits: median, slowest".formatted(EDITS));
    markers(report);
    results(report);
    Files.write(REPORT, report);
  }

  private void markers(List<String> report) throws Exception {
    String text = largeModel();
    Editor editor = project.open(text);
    Step mend =
        () -> {
          if (editor.text().contains("to n0x")) {
            editor.replace("to n0x", "to n0");
          }
          editor.command("org.netlife.dsl.ui.solve");
          editor.solved();
          Ui.awaitEqual(List.of(), project::problems);
        };
    double[] marked =
        time(
            mend,
            () -> {
              editor.replace("to n0", "to n0x");
              Ui.await(() -> !project.markers().isEmpty());
            });
    double[] keyed =
        time(
            mend,
            () -> {
              editor.replace("to n0", "to n0x");
              Ui.drain();
            });
    double[] checked =
        time(() -> {}, () -> Services.language().checker().check(text, Path.of("model.net")));
    report.add(line("markers, 1,000 nodes and 2,500 links (target 300)", marked));
    report.add(line("  of which the UI thread is busy", keyed));
    report.add(line("  the check alone, with no editor", checked));
    report.add(
        "  markers over the check alone: %.1f times"
            .formatted(marked[EDITS / 2] / checked[EDITS / 2]));
    Ui.page().closeAllEditors(false);
  }

  private void results(List<String> report) throws Exception {
    Editor editor =
        project.open(Files.readString(Path.of("../cli/src/test/resources/cases/hou-20.net")));
    double[] solved =
        time(
            editor::solved,
            () -> {
              editor.replace("network", " network");
              editor.solved();
            });
    report.add(line("results, hou-20 (target 500)", solved));
  }

  /** Sorted. */
  private static double[] time(Step prepare, Step measured) throws Exception {
    double[] millis = new double[WARM_UP + EDITS];
    for (int edit = 0; edit < millis.length; edit++) {
      prepare.run();
      long start = System.nanoTime();
      measured.run();
      millis[edit] = (System.nanoTime() - start) / 1e6;
    }
    return Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
  }

  private static String line(String what, double[] millis) {
    return "%-52s %5.0f %5.0f".formatted(what, millis[EDITS / 2], millis[EDITS - 1]);
  }

  /** One statement for each node and each link. Every link leads toward n0. */
  private static String largeModel() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("network Large {\n    node n0 at (0, 0) mains\n");
    for (int node = 1; node < NODES; node++) {
      text.append(
          "    node n%d at (%d, %d) battery %d J\n"
              .formatted(node, node / 30, node % 30, 500 + random.nextInt(500)));
    }
    Set<String> links = new LinkedHashSet<>();
    for (int turn = 0; links.size() < LINKS; turn++) {
      int from = 1 + turn % (NODES - 1);
      links.add("n%d -> n%d".formatted(from, Math.max(0, from - 1 - random.nextInt(40))));
    }
    links.forEach(
        link ->
            text.append("    link %s cost %d nJ/bit\n".formatted(link, 50 + random.nextInt(50))));
    text.append("    group motes = n1");
    IntStream.range(2, NODES).forEach(node -> text.append(", n").append(node));
    return text
        + "\n"
        + "}\n"
        + "session s gather from motes to n0 rate 1 bit/s\n"
        + "objective o { maximize lifetime }\n";
  }
}
