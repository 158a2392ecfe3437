package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.CheckedModel;

/** A doubt is raised where it would mislead, and nowhere else. A ~ ends a line. */
class DoubtfulPlacesTest {
  private static final String BY_DISTANCE = "transmit 1 nJ/bit * distance^2";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      value = {
        "x,y~5,5~-9999,-9999~9,5 | '2' is at -9999, -9999",
        "lat,lon,z~46.2,11.5,1250~46.21,11.5,0 | '2' is at height 0",
        "46.2,11.5~46.21,11.52 | 'columns lat = 1, lon = 2'",
        "{\"nodes\": [{\"id\": 1, \"pos\": [-122.41, 37.77]}, {\"id\": 2, \"pos\": [-122.40,"
            + " 37.78]}]} | 'columns lon = \"x\", lat = \"y\"'. If",
        "x,y~6.1432,46.2044~9.3767,47.4245 | look like degrees",
        "x,y~11.5,46.2~0,0~11.51,46.2 | line 3: '2' is at 0, 0",
        "x,y~0.25,0.5~0.75,-0.5 | a unit square",
        "x,y~683000,5247000~683050,5247000~0,0 | line 4: '3' is at 0, 0",
        "graph { a [pos=\"27,18\"] b [pos=\"99,90!\"] } | a drawing",
        "graph [ node [ id 1 graphics [ x 5 y 5 ] ] node [ id 2 graphics [ x 50 y 5 ] ] ] | a"
            + " drawing"
      })
  void aDoubtNeedsARadioThatReadsThePlaces(String data, String cause) throws IOException {
    assertThat(doubts(data, BY_DISTANCE, "")).anyMatch(message -> message.contains(cause));
    assertThat(doubts(data, "transmit 1 nJ/bit range 50 m", ""))
        .anyMatch(message -> message.contains(cause));
    assertThat(doubts(data, "transmit 1 nJ/bit", "")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x (m),y (m)~11.5,46.2~11.51,46.2",
        "x,y~0,0~1,0~0,1~1,1",
        "x,y~0,0~10,0~0,10~10,10",
        "x,y~21.5,23~24.5,20~19.5,19",
        "x,y~0,0~500,300~900,40",
        "x,y~683000.25,5247000.5~683000.75,5247000.5",
        "lat,lon~0,0~0.001,0.001",
        "1 21.5 23~2 24.5 20~4 19.5 19",
        "101 0 0~102 5 0~201 0 5~202 5 5",
        "*Vertices 2~1 a 0 0~2 b 40 0"
      })
  void ordinaryPlacesRaiseNone(String data) throws IOException {
    assertThat(doubts(data, BY_DISTANCE, "")).isEmpty();
  }

  @Test
  void aPaperMayMeanTheUnitSquareAndANodeMayBeMoved() throws IOException {
    assertThat(doubts("x,y~0.25,0.5~0.75,0.5", "transmit distance^2", "")).isEmpty();
    assertThat(doubts("lat,lon~46.2,11.5~0,0", BY_DISTANCE, "node m[2] at (5, 5)")).isEmpty();
  }

  @Test
  void aScaleTurnsADrawingIntoMetres() throws IOException {
    CheckedModel checked =
        check("x,y~0.25,0.5~0.75,0.5", BY_DISTANCE, "columns x = 1 in 200 m, y = 2 in 0.1 km");

    assertThat(Deployment.findings(checked)).isEmpty();
    assertThat(Deployment.places(checked)).containsExactly("m[1][50.0, 50.0]", "m[2][150.0, 50.0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      value = {
        "site.graphml | transmit 1 | true",
        "site.graphml | transmit 1 range 60 | false",
        "site.csv | transmit 1 | false",
        "new.csc | transmit 1 range 40 | true",
        "old.csc | transmit 1 range 60 | true"
      })
  void linksThatNoStatementReadsAreNotDroppedInSilence(String sample, String radio, boolean warns)
      throws IOException {
    Files.writeString(folder.resolve("d"), Deployment.fixture(sample));
    CheckedModel checked =
        Models.CHECKER.check(
            "network N { radio { %s } nodes m from \"d\" mains } session s gather from m to m[1]"
                .formatted(radio),
            folder.resolve("model.net"));

    assertThat(Deployment.findings(checked))
        .map(Diagnostic::code)
        .isEqualTo(warns ? List.of(Code.SKIPPED_DATA) : List.of());
  }

  private List<String> doubts(String data, String radio, String more) throws IOException {
    return check(data, radio, more).diagnostics().stream()
        .filter(found -> found.code() == Code.DOUBTFUL_DATA)
        .map(Diagnostic::message)
        .toList();
  }

  private CheckedModel check(String data, String radio, String more) throws IOException {
    return new Deployment(folder)
        .check(
            data.replace('~', '\n'),
            "radio { %s } nodes m from \"d\" mains %s".formatted(radio, more));
  }
}
