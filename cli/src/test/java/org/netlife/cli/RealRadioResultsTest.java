package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command stores of a model with real radios, and what {@code verify} makes of it. */
class RealRadioResultsTest {
  private static final Path MODEL = Path.of("src/test/resources/packets.net");

  /**
   * In a second the relay sends 2 packets for 8 mJ. It gets one of two attempts for 2 + 1 mJ, and
   * hears half of 5 packets for 1.25 mJ. With sensing, idling and leaking that is 18 mJ.
   */
  private static final Map<String, Double> MILLIWATTS =
      Map.of(
          "send", 8.0, "receive", 3.0, "overhear", 1.25, "sensing", 3.75, "idle", 1.0, "leak", 1.0);

  private static final double LIFETIME = 25 / 0.018;

  @TempDir Path folder;

  @Test
  void theJsonAndTheTableHaveWhatEachNodeSpends() throws IOException {
    Run run = Run.of("solve", MODEL, "--json", "--out", folder);

    JsonObject spent = spentOfRelay(run.json().get(0));
    List<String> table = Files.readAllLines(folder.resolve("packets.nodes.csv"));
    List<String> columns = List.of(table.get(0).split(",", -1));
    assertThat(spent.keySet()).isEqualTo(MILLIWATTS.keySet());
    MILLIWATTS.forEach(
        (part, power) -> {
          double cell = Double.parseDouble(table.get(2).split(",", -1)[columns.indexOf(part)]);
          assertThat(spent.get(part).getAsDouble())
              .isCloseTo(power / 1000 * LIFETIME, within(1e-9))
              .isEqualTo(cell);
        });
  }

  @Test
  void verifyHoldsEachPartToTheReplay() throws IOException {
    JsonObject result = Run.of("solve", MODEL, "--json", "--certificate").json().get(0);
    assertThat(verify(MODEL, result).out()).contains("Verified.").doesNotContain("Not checked");

    JsonObject spent = spentOfRelay(result);
    JsonElement sent = spent.get("send");
    spent.add("send", spent.get("overhear"));
    spent.add("overhear", sent);
    Run swapped = verify(MODEL, result);
    spent.remove("leak");

    assertThat(swapped.out()).contains("REJECTED. A figure is wrong", "spent.send");
    assertThat(swapped.exit()).isEqualTo(1);
    assertThat(verify(MODEL, result).err()).contains("spent.leak is missing");
  }

  /** The fingerprint is taken out, so that only the replay can give the result away. */
  @ParameterizedTest
  @CsvSource({
    "transmit 4 mJ, transmit 3.9 mJ",
    "miss 1 mJ, miss 0.9 mJ",
    "overhear 0.5 mJ/packet, ''",
    "acknowledged, ''",
    "every 250 s, every 251 s",
    "sensing 3.75 mJ, ''"
  })
  void aResultForLowerCostsIsRejectedAndHasAnotherFingerprint(String stated, String lower)
      throws IOException {
    JsonObject honest = Run.of("solve", MODEL, "--json", "--certificate").json().get(0);
    JsonObject flattering =
        Run.of("solve", changed(stated, lower), "--json", "--certificate").json().get(0);

    assertThat(flattering.remove("fingerprint")).isNotEqualTo(honest.get("fingerprint"));
    Run run = verify(MODEL, flattering);
    assertThat(run.out()).contains("REJECTED");
    assertThat(run.exit()).isEqualTo(1);
  }

  /** Five frames of 20 B take a tenth of each second at 8 kbit/s. */
  @Test
  void aBrokenDutyLimitNamesItsNodeEverywhere() throws IOException {
    Path model = changed("duty 10%", "duty 4%");
    String headline = "Infeasible: no plan keeps other within its duty limit.";

    Run text = Run.of("solve", model, "--out", folder);
    Run json = Run.of("solve", model, "--json", "--certificate");

    assertThat(text.out()).contains(headline, "other would need 2.5 times");
    assertThat(text.exit()).isEqualTo(1);
    assertThat(folder.resolve("changed.html")).content().contains(headline);
    assertThat(Run.of("failures", model).out()).contains(headline);
    assertThat(json.firstObjective().get("shortfall").toString())
        .startsWith("{\"kind\":\"duty\",\"nodes\":[\"other\"]");
    Run verified = verify(model, json.json().get(0));
    assertThat(verified.out()).contains(headline, "Verified.");
    assertThat(verified.exit()).isZero();
    assertThat(verify(MODEL, json.json().get(0)).exit()).isEqualTo(1);
  }

  @Test
  void aNoteIsInTheJsonAndIsNoWarning() throws IOException {
    Path model = changed("idle 1 mW", "idle 1 W");

    Run run = Run.of("solve", model, "--json", "--certificate");

    assertThat(run.firstObjective().getAsJsonArray("notes").get(0).getAsString())
        .contains("of the battery of relay, so routing hardly matters");
    assertThat(run.json().get(0).getAsJsonArray("diagnostics").toString())
        .doesNotContain("routing");
    assertThat(run.exit()).isZero();
    assertThat(verify(model, run.json().get(0)).out()).doesNotContain("Not checked");
  }

  private static JsonObject spentOfRelay(JsonObject result) {
    JsonObject objective = result.getAsJsonArray("objectives").get(0).getAsJsonObject();
    return objective.getAsJsonArray("nodes").get(1).getAsJsonObject().getAsJsonObject("spent");
  }

  private Path changed(String stated, String other) throws IOException {
    return Files.writeString(
        folder.resolve("changed.net"), Files.readString(MODEL).replace(stated, other));
  }

  private Run verify(Path model, JsonObject result) throws IOException {
    return Run.of("verify", model, Files.writeString(folder.resolve("r.json"), result.toString()));
  }
}
