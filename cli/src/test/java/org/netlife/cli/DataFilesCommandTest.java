package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says of data files, and how it writes their ids. */
class DataFilesCommandTest {
  @TempDir Path folder;

  @Test
  void theCheckSaysWhatItReadAlsoWhenTheModelHasAnError() throws IOException {
    Path model = model("name,x (km),y,room\na,1,0,hall\nb,1.5,20,\n", "n[c]");

    assertThat(Run.of("check", model).out().lines())
        .containsExactly(
            model
                + ":1: d: 2 nodes from a table; id = 'name', x = 'x (km)', y = 'y'; 500 m by 20 m;"
                + " not read: 'room'.");
    JsonObject read =
        Run.of("check", model, "--json")
            .json()
            .get(0)
            .getAsJsonArray("data")
            .get(0)
            .getAsJsonObject();
    assertThat(read.get("columns").toString())
        .isEqualTo("{\"id\":\"name\",\"x\":\"x (km)\",\"y\":\"y\"}");
    assertThat(read.get("extent").toString()).isEqualTo("[500.0,20.0]");
    assertThat(read.get("unread").toString()).isEqualTo("[\"room\"]");
  }

  @Test
  void controlsInIdsAreEscapedAndTheIdsStayApart() throws IOException {
    Path model =
        model(
            """
            [{"id": "a\\u009b31m", "x": 1, "y": 0}, {"id": "a\\u008531m", "x": 2, "y": 0},
             {"id": "b\\u202ec", "x": 3, "y": 0}]
            """,
            "n");

    Run run = Run.of("solve", model, "--json", "--out", folder.resolve("out"));

    assertThat(run.out().strip()).matches("[ -~]+");
    assertThat(run.firstObjective().getAsJsonArray("nodes").asList())
        .map(node -> node.getAsJsonObject().get("name").getAsString())
        .containsExactly("base", "n[a\u009b31m]", "n[a\u008531m]", "n[b\u202ec]");
    assertThat(Files.readString(folder.resolve("out/m.nodes.csv")))
        .contains("\"n[a\\u009b31m]\"", "\"n[a\\u008531m]\"", "\"n[b\\u202ec]\"");
    assertThat(Run.of("verify", model, folder.resolve("out/m.json")).exit()).isZero();
  }

  private Path model(String data, String sources) throws IOException {
    Files.writeString(folder.resolve("d"), data);
    return Files.writeString(
        folder.resolve("m.net"),
        ("network N { radio { transmit 1 } node base at (0, 0) mains nodes n from \"d\" battery 100"
                + " }\n"
                + "session g gather from %s to base objective o { maximize lifetime }")
            .formatted(sources));
  }
}
