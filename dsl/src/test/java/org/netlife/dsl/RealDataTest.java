package org.netlife.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.dsl.Models.Solved;
import org.netlife.solver.Node;
import org.netlife.solver.Result;

/**
 * Other people's files, which are not part of the repository. Each is read a second time here, by a
 * pattern that fits that one file, and written out as statements. Both models must agree.
 */
class RealDataTest {
  static final Path DATA = Path.of("../../shared/data");
  private static final String RADIO =
      "radio { transmit 1 + 0.001 * distance^2 receive 1 } default battery 1e6 ";

  @BeforeEach
  void needsTheData() {
    assumeTrue(Files.isDirectory(DATA), "the real deployments are not in " + DATA);
  }

  @ParameterizedTest
  @CsvSource({"intel-mote_locs.txt, 54", "iotlab-grenoble.csv, 250", "d198.tsp, 198"})
  void placesInMetres(String name, int count) throws IOException {
    List<String> rows = text(name).lines().filter(line -> line.matches("\\d.*")).toList();
    StringBuilder stated = new StringBuilder(RADIO);
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = List.of(rows.get(i).split("[ ,]", -1));
      stated.append(
          " node %d at (%s)".formatted(i, String.join(", ", cells.subList(1, cells.size()))));
    }
    String first = "m[\"" + rows.get(0).split("[ ,]", -1)[0] + "\"]";

    Solved read = solve(RADIO + from(name), "m", first);
    Solved written = solve(stated + " group m = " + numbers(0, count), "m", "0");

    assertThat(coordinates(read)).hasSize(count).isEqualTo(coordinates(written));
    assertAgree(read, written);
  }

  @Test
  void gatewaysInDegrees() throws IOException {
    List<MatchResult> rows =
        matches("ttn-zurich-gateways.csv", "(?m)^(\\d+),.*,(47\\.\\d*),(8\\.\\d*),[^,]*,[^,]*$");

    Solved read = solve(RADIO + from("ttn-zurich-gateways.csv"), "m", "m[16]");

    assertThat(nodes(read))
        .hasSize(134)
        .map(Node::name)
        .isEqualTo(rows.stream().map(row -> "m[" + row.group(1) + "]").toList());
    assertDistances(nodes(read), rows, 0.4);
    assertThat(read.result().status()).isEqualTo(Result.Status.OPTIMAL);
  }

  @Test
  void aGraphWithSomeNodesUnplaced() throws IOException {
    String name = "Geant2012.graphml";
    String field = "(?=(?:\\s*<data.*)*?\\s*<data key=\"%s\">([^<]+))";
    List<MatchResult> placed =
        matches(name, "<node id=\"(\\d+)\">" + field.formatted("d29") + field.formatted("d32"));
    Set<String> links = new TreeSet<>();
    matches(name, "<edge source=\"(\\d+)\" target=\"(\\d+)\"")
        .forEach(
            edge -> links.add(" link %s <-> %s cost 2".formatted(edge.group(1), edge.group(2))));

    Solved read = solve(RADIO + from(name) + links(name) + " cost 2", "m", "m[0]");

    assertThat(nodes(read)).hasSize(40);
    assertThat(placed).hasSize(37);
    assertDistances(
        nodes(read).stream().filter(node -> node.position().isPresent()).toList(), placed, 5);
    assertThat(linkCount(read)).isEqualTo(2 * 61);
    assertAgree(read, solve(RADIO + bare(0, 40) + String.join("", links), "m", "0"));
  }

  @Test
  void aPajekNetwork() throws IOException {
    String name = "pajek-USAir97.net";
    StringBuilder stated = new StringBuilder(RADIO + "group m = " + numbers(1, 333));
    matches(name, "(\\d+) \".*\" +(\\S+) +(\\S+) +(\\S+)")
        .forEach(
            v ->
                stated.append(
                    " node %s at (%s, %s, %s)"
                        .formatted(v.group(1), v.group(2), v.group(3), v.group(4))));
    matches(name, "(?m)^ +(\\d+) +(\\d+) ")
        .forEach(edge -> stated.append(" link %s <-> %s".formatted(edge.group(1), edge.group(2))));

    Solved read = solve(RADIO + from(name) + links(name), "m", "m[118]");
    Solved written = solve(stated.toString(), "m", "118");

    assertThat(coordinates(read)).hasSize(332).isEqualTo(coordinates(written));
    assertThat(linkCount(read)).isEqualTo(2 * 2126);
    assertAgree(read, written);
  }

  @Test
  void aTraceWithNoPlaces() throws IOException {
    String name = "sample.k7.gz";
    String radio = "radio { transmit 1 receive 1 } default battery 1e6 ";
    Map<String, List<Double>> ratios = new TreeMap<>();
    Set<String> ids = new TreeSet<>();
    for (MatchResult row : matches(name, "(?m)^2018.{15},(\\d+),(\\d+),(\\d*),[^,]*,([^,]*),")) {
      ratios
          .computeIfAbsent(row.group(1) + " -> " + row.group(2), pair -> new ArrayList<>())
          .addAll(
              Collections.nCopies(
                  row.group(3).isEmpty() ? 16 : 1, 100 * Double.parseDouble(row.group(4))));
      ids.add(row.group(1));
    }
    StringBuilder stated = new StringBuilder(radio + "group m = " + String.join(", ", ids));
    ids.forEach(id -> stated.append(" node " + id));
    ratios.forEach(
        (pair, all) -> {
          double mean = all.stream().mapToDouble(ratio -> ratio).average().orElseThrow();
          stated.append(mean > 0 ? " link " + pair + " delivery " + mean + "%" : "");
        });

    Solved read = solve(radio + from(name) + links(name), "m", "m[0]");

    assertThat(nodes(read)).hasSize(44).allMatch(node -> node.position().isEmpty());
    assertThat(linkCount(read)).isEqualTo(356);
    assertAgree(read, solve(stated.toString(), "m", "0"));
  }

  /** Against the haversine formula. Groups 2 and 3 of a row are its latitude and longitude. */
  private static void assertDistances(List<Node> nodes, List<MatchResult> rows, double percent) {
    for (int i = 1; i < rows.size(); i++) {
      double[] a = radians(rows.get(i - 1));
      double[] b = radians(rows.get(i));
      double half =
          Math.pow(Math.sin((a[0] - b[0]) / 2), 2)
              + Math.cos(a[0]) * Math.cos(b[0]) * Math.pow(Math.sin((a[1] - b[1]) / 2), 2);
      assertThat(
              nodes
                  .get(i)
                  .position()
                  .orElseThrow()
                  .distanceTo(nodes.get(i - 1).position().orElseThrow()))
          .isCloseTo(2 * 6_371_000 * Math.asin(Math.sqrt(half)), withinPercentage(percent));
    }
  }

  private static double[] radians(MatchResult row) {
    return IntStream.of(2, 3)
        .mapToDouble(group -> Math.toRadians(Double.parseDouble(row.group(group))))
        .toArray();
  }

  private static void assertAgree(Solved read, Solved written) {
    assertThat(read.result().status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(read.result().value()).isCloseTo(written.result().value(), withinPercentage(2e-4));
  }

  private static Solved solve(String statements, String sources, String sink) {
    return Models.solve(
        "network N { %s } session s gather from %s to %s objective o { maximize lifetime }"
            .formatted(statements, sources, sink));
  }

  private static String from(String name) {
    return " nodes m from \"" + DATA.resolve(name) + "\"";
  }

  private static String links(String name) {
    return " links m from \"" + DATA.resolve(name) + "\"";
  }

  private static String numbers(int from, int to) {
    return IntStream.range(from, to).mapToObj(Integer::toString).collect(Collectors.joining(", "));
  }

  private static String bare(int from, int to) {
    return " group m = " + numbers(from, to) + " node " + numbers(from, to).replace(",", " node");
  }

  private static List<Node> nodes(Solved solved) {
    return solved.objective().problem().network().nodes();
  }

  private static int linkCount(Solved solved) {
    return solved.objective().problem().network().statedLinks().orElseThrow().size();
  }

  private static List<List<Double>> coordinates(Solved solved) {
    return nodes(solved).stream().map(node -> node.position().orElseThrow().coordinates()).toList();
  }

  private static List<MatchResult> matches(String name, String pattern) throws IOException {
    return Pattern.compile(pattern).matcher(text(name)).results().toList();
  }

  private static String text(String name) throws IOException {
    try (InputStream file = Files.newInputStream(DATA.resolve(name));
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
