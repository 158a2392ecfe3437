package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The papers' own results for their methods, to the digits of an independent solver. */
class PaperMethodsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "hou-10, 0, 4420928.7, 102.33631, n3 n6 n7",
    "hou-10, 1, 6634371.3, 153.57341, n5",
    "hou-10, 2, 12706610, 294.13449, n1 n2 n4 n8 n9 n10",
    "hou-20, 0, 13746311, 318.20164, n2 n7 n8 n11 n12 n14 n15 n16 n17 n18 n19",
    "hou-20, 1, 24599007, 569.42145, n5",
    "hou-20, 2, 56586945, 1309.883, n1 n3 n4 n6 n9 n10 n13 n20"
  })
  void housLevels(String name, int level, double lifetime, double rate, String nodes)
      throws IOException {
    for (String method : List.of("", "method slp_pa", "method slp_sv")) {
      List<JsonObject> both =
          solve(
              name,
              "maximize fair lifetimes " + method,
              "maximize fair rates for 100 days " + method);
      JsonObject ratesAlone = solve(name, "maximize fair rates for 100 days " + method).get(0);

      assertLevel(both.get(0), level, lifetime, nodes);
      assertLevel(both.get(1), level, rate, nodes);
      assertLevel(ratesAlone, level, rate, nodes);
      assertThat(words(item(both.get(0), "drops", level).getAsJsonArray("nodes"))).isEqualTo(nodes);
      assertThat(both)
          .map(result -> result.get("derived").getAsBoolean())
          .containsExactly(false, true);
    }
  }

  @ParameterizedTest
  @CsvSource({"hou-10, 2563.3669, 102.33631", "hou-20, 18453.295, 318.20164"})
  void housCapacityAndBaseline(String name, double total, double lowest) throws IOException {
    List<JsonObject> results =
        solve(
            name,
            "maximize total rate for 100 days",
            "maximize fair rates for 100 days method slp_er");

    assertValue(results.get(0), "optimal", total);
    assertValue(results.get(1), "feasible", lowest);
    assertThat(results.get(1).get("explanation").getAsString()).contains("baseline");
  }

  @Test
  void brownsCurveAndBaseline() throws IOException {
    List<JsonObject> results =
        solve("brown-1", "maximize fair lifetimes", "maximize fair lifetimes method min_power");

    assertValue(results.get(0), "optimal", 3.4097109);
    assertThat(results.get(0).get("method").getAsString()).isEqualTo("slp_sv");
    assertThat(drops(results.get(0))).containsExactly("3.4097 v2 v3 v4 0.0");
    assertThat(drops(results.get(1)))
        .containsExactly("1.8570 v3 1.0", "3.8778 v2 0.5", "4.5624 v4 0.0");
  }

  /** The nodes at full capacity are those that the paper names under its Table 4. */
  @ParameterizedTest
  @CsvSource({"zussman-6a, 10, b4 b8", "zussman-6b, 20, b8", "zussman-6c, 37.5, b2"})
  void zussmansNetworksByEachAlgorithm(String name, double lifetime, String limited)
      throws IOException {
    List<JsonObject> results =
        solve(
            name,
            "maximize lifetime method non_max_capacity",
            "maximize lifetime method binary_iterative",
            "maximize lifetime method iterative");

    for (JsonObject result : results) {
      JsonObject cuts = result.getAsJsonObject("cuts");
      assertValue(result, "optimal", lifetime);
      assertThat(cuts.get("bound").getAsDouble()).isCloseTo(lifetime, withinPercentage(1e-4));
      assertThat(words(cuts.getAsJsonArray("nodes"))).isEqualTo(limited);
    }
    List<Integer> runs =
        results.stream()
            .map(result -> result.getAsJsonObject("cuts").get("runs").getAsInt())
            .toList();
    assertThat(runs).isSorted().startsWith(8);
  }

  @Test
  void ordasUnicastByOneMaxFlow() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("model.net"),
            """
            network N { node s mains node a battery 30 node b battery 40 node d mains
                link s -> a, b cost 1 link a -> d cost 1 link b -> d cost 2 }
            session call unicast from s to d
            objective o { maximize lifetime method max_flow }
            """);

    assertThat(Run.of("solve", model).out())
        .contains("Lifetime 50, proved optimal.", "1 max-flow run.");
  }

  @Test
  void ordasSingleAndGreedyPaths() throws IOException {
    List<JsonObject> results =
        solve("orda-2", "maximize lifetime topology single", "maximize lifetime method greedy");

    assertValue(results.get(0), "optimal", 100);
    assertValue(results.get(1), "feasible", 100);
    assertThat(results.get(0).has("critical")).isTrue();
  }

  @Test
  void ordasRingByOneTreeAndByMany() throws IOException {
    List<JsonObject> results =
        solve(
            "orda-5",
            "maximize lifetime topology single",
            "maximize lifetime",
            "maximize lifetime topology at most 2");

    assertValue(results.get(0), "optimal", 1);
    assertValue(results.get(1), "optimal", 1.5);
    assertValue(results.get(2), "optimal", 1);
    JsonObject tree = item(results.get(1), "routes", 0);
    assertThat(tree.get("duration").getAsDouble()).isCloseTo(0.5, withinPercentage(1e-4));
    assertThat(item(tree, "powers", 0).toString()).isEqualTo("{\"node\":\"s\",\"power\":1}");
  }

  private List<JsonObject> solve(String name, String... objectives) throws IOException {
    String text = Files.readString(Path.of("src/test/resources/cases", name + ".net"));
    StringBuilder model = new StringBuilder(text.substring(0, text.indexOf("\nobjective")));
    for (String objective : objectives) {
      model
          .append("\nobjective o")
          .append(model.length())
          .append(" { ")
          .append(objective)
          .append(" }");
    }
    Run run = Run.of("solve", "--json", Files.writeString(folder.resolve("model.net"), model));
    assertThat(run.exit()).as(run.out()).isZero();
    return run.json().get(0).getAsJsonArray("objectives").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static void assertLevel(JsonObject result, int index, double value, String nodes) {
    JsonObject level = item(result, "levels", index);
    assertThat(result.get("status").getAsString()).isEqualTo("optimal");
    assertThat(level.get("value").getAsDouble()).isCloseTo(value, withinPercentage(1e-4));
    assertThat(words(level.getAsJsonArray("nodes"))).isEqualTo(nodes);
    assertThat(level.getAsJsonArray("flows").asList())
        .map(flow -> flow.getAsJsonObject().get("source").getAsString())
        .containsExactly(nodes.split(" ", -1));
  }

  private static void assertValue(JsonObject result, String status, double value) {
    assertThat(result.get("status").getAsString()).isEqualTo(status);
    assertThat(result.get("value").getAsDouble()).isCloseTo(value, withinPercentage(1e-4));
  }

  private static List<String> drops(JsonObject result) {
    return result.getAsJsonArray("drops").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            drop ->
                String.format(
                    Locale.ROOT,
                    "%.4f %s %.1f",
                    drop.get("time").getAsDouble(),
                    words(drop.getAsJsonArray("nodes")),
                    drop.get("rate").getAsDouble()))
        .toList();
  }

  private static JsonObject item(JsonObject result, String list, int index) {
    return result.getAsJsonArray(list).get(index).getAsJsonObject();
  }

  private static String words(JsonArray names) {
    return names.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining(" "));
  }
}
