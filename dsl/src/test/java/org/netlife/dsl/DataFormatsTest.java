package org.netlife.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.solver.Position;

/** The fixtures hold one yard in every format. In the short texts, a ~ stands for a line end. */
class DataFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site.csv",
        "site.json",
        "site.graphml",
        "site.pajek",
        "site.tsp",
        "site.ns2",
        "old.csc",
        "new.csc",
        "site.dot",
        "site.gml",
        "site.md",
        "keyed.json"
      })
  void theSameNodesInEveryFormatHoweverItIsSaved(String name) throws IOException {
    for (byte[] data : saved(Deployment.fixture(name))) {
      CheckedModel checked = new Deployment(folder).check(data, Deployment.NODES);

      assertThat(Deployment.findings(checked)).isEmpty();
      assertThat(Deployment.places(checked))
          .containsExactly("m[1][2.5, -3.0]", "m[2][40.0, 5.0]", "m[3][0.0, 12.0]");
    }
    assertThat(folder.toFile().list()).containsExactly("d");
  }

  /**
   * In the trace, 1 -> 2 delivers all on three channels, and later nothing on any. The other links
   * are silent on some.
   */
  @ParameterizedTest
  @CsvSource({
    "site.edges, ''",
    "site.k7, ''",
    "site.json, ''",
    "site.graphml, ''",
    "site.dot, ''",
    "site.gml, ''",
    "site.edgelist, ''",
    "site.matrix, ''",
    "keyed.json, ''",
    "old.csc, ''",
    "site.pajek, columns delivery = \"weight\""
  })
  void theSameLinksInEveryFormatHoweverItIsSaved(String name, String columns) throws IOException {
    for (byte[] data : saved(Deployment.fixture(name))) {
      CheckedModel checked = new Deployment(folder).check(data, Deployment.LINKS + " " + columns);

      assertThat(Deployment.findings(checked)).isEmpty();
      assertThat(Deployment.links(checked))
          .containsExactly("1>2=2.0", "2>1=2.0", "2>3=4.0", "3>2=4.0");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a b~b c | | a>b=1.0 b>c=1.0",
        "a,b | undirected cost 3 delivery 50% | a>b=6.0 b>a=6.0",
        "Links from sender to receiver~Receiver;PDR (%);Sender~b;12,5;a | | a>b=8.0",
        "a b 50% | | a>b=2.0",
        "source target 0.5 | | source>target=2.0",
        "from,to,pdr (ratio)~1.0,2.0,0.5 | | 1>2=2.0",
        "u,v,q~a,b,25 | columns from = \"v\", to = \"u\", delivery = 3 in % | b>a=4.0",
        "1 2 17 | columns delivery = none | 1>2=1.0",
        "*Vertices 3~*Arcslist~1 2 3 | | 1>2=1.0 1>3=1.0",
        "*Vertices 2~*Matrix~0 1~0.0 0 | | 1>2=1.0",
        "<graphml><graph edgedefault='undirected'><node id='a'/><node id='b'/><edge source='b'"
            + " target='a' directed='true'/></graph></graphml> | | b>a=1.0"
      })
  void linksAmongNodesThatHaveNoPlace(String data, String settings, String links)
      throws IOException {
    CheckedModel checked = check(data, Deployment.LINKS + " " + Objects.toString(settings, ""));

    assertThat(String.join(" ", Deployment.links(checked))).isEqualTo(links);
  }

  @Test
  void linksFollowTheNodesWhenThoseAreNamedByAnotherColumn() throws IOException {
    CheckedModel checked =
        check(
            Deployment.fixture("site.graphml"),
            Deployment.NODES + " columns id = \"label\" links m from \"d\"");

    assertThat(Deployment.links(checked))
        .containsExactly("R&D>gate=2.0", "barn>gate=4.0", "gate>R&D=2.0", "gate>barn=4.0");
  }

  @Test
  void aNodeThatOnlyTheLinksKnowIsAnErrorUntilTheModelLeavesItOut() throws IOException {
    String data = " 1 1 1~ 1 2 0.5~ 2 1 0.25~ 0 1 0.5~ 2 2 1~ 1 2 NA";
    String model =
        "radio { transmit distance^2 } nodes m grid 2 by 1 spacing 3 mains links m from \"d\"";

    assertThat(Deployment.findings(check(data, model)))
        .filteredOn(Diagnostic::isError)
        .map(Diagnostic::message)
        .singleElement()
        .asString()
        .startsWith("d: line 4: m has no member '0'");
    CheckedModel checked = check(data, model + " except 0");
    assertThat(Deployment.links(checked)).containsExactly("1>2=18.0", "2>1=36.0");
    assertThat(Deployment.findings(checked))
        .map(Diagnostic::message)
        .containsExactly(
            "d: line 1 and 1 more: A link from a node to itself is left out.",
            "d: line 6: The row has no delivery ratio, so it is left out.");
  }

  /** The worked example of Vincenty's formulae in Geoscience Australia's datum manual. */
  @Test
  void degreesBecomeMetresOnOneMapForAllFiles() throws IOException {
    Files.writeString(
        folder.resolve("peak.csv"), "Longitude;Latitude\n144,42486788889;-37,95103341667");
    List<Position> at =
        positions(
            check(
                Deployment.fixture("survey.geojson"),
                Deployment.NODES + " nodes again from \"peak.csv\" mains"));

    assertThat(at.get(0).distanceTo(at.get(1))).isCloseTo(54_972.271, within(0.01));
    assertThat(at.get(0).x()).as("the peak is to the south-east").isPositive();
    assertThat(at.get(0).y()).isNegative();
    assertThat(at.get(2).coordinates()).isEqualTo(at.get(0).coordinates());
  }

  /** A degree of the equator is 6378137 m * pi / 180. TSPLIB's 179.30 is 179 degrees and a half. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon~0,179.5~0,-179.5",
        "NAME: g~EDGE_WEIGHT_TYPE: GEO~NODE_COORD_SECTION~1 0 179.30~2 0 -179.30"
      })
  void theDateLineIsNoEdge(String data) throws IOException {
    List<Position> at = positions(check(data, Deployment.NODES));

    assertThat(at.get(1).x() - at.get(0).x()).isCloseTo(111_319.49, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lat,lon~0,0~0,40 | DISTORTED_MAP | km from the centre",
        "$node_(0) set X_ 1~$node_(0) set Y_ 1~$ns_ at 1 \"$node_(0) setdest 5 5 1\" | SKIPPED_DATA"
            + " | line 3: A movement",
        "exec touch ran~$node_(0) set X_ 1~$node_(0) set Y_ 1 | SKIPPED_DATA | line 1: This Tcl is"
            + " not evaluated",
        "$node_(0) set X_ [exec touch ran] | BAD_DATA | line 1: Expected '$node_(NUMBER)",
        "$node_(0) set X_ 1~$node_(0) set X_ 2 | BAD_DATA | line 2: X_ of node 0 is set twice",
        "#~$node_(0) set X_ 1 | BAD_DATA | line 2: Expected a number for y",
        "[~{\"x\": 1, \"y\": 2},~{\"x\": 1, \"y\": true}] | BAD_DATA | line 3: Expected a number"
            + " for y, but found 'true'",
        "[~{\"x\": 1, \"y\": 2}~{\"x\": 1}] | BAD_DATA | line 3: This is not valid JSON",
        "[{\"x\": 1, \"y\": 2}, | BAD_DATA | line 1: The JSON is cut short",
        "[{\"x\": 1, \"y\": 2, \"x\": 3}] | BAD_DATA | line 1: The field 'x' is given twice",
        "[{\"x\": 1, \"y\": 2}]~[{\"x\": 3, \"y\": 4}] | BAD_DATA | line 2: This is not valid JSON",
        "{\"stations\": []} | BAD_DATA | Expected a list of nodes",
        "{\"features\": [~{\"geometry\": {\"type\": \"LineString\"}}]} | BAD_DATA | line 2:"
            + " Expected a Point",
        "{\"crs\": {\"properties\": {\"name\": \"EPSG:2056\"}}, \"features\": [{\"geometry\":"
            + " {\"coordinates\": [1, 2]}}]} | BAD_DATA | 'EPSG:2056'",
        "<?xml version='1.0'?>~<!DOCTYPE g [<!ENTITY e SYSTEM 'model.net'>]><graphml>&e;</graphml>"
            + " | BAD_DATA | line 2: A DOCTYPE with declarations",
        "<!DOCTYPE graphml SYSTEM 'model.net'>~<graphml><graph><node id='&e;'/></graph></graphml> |"
            + " BAD_DATA | line 2: This is not well-formed XML",
        "<graphml><graph>~<node id='a'><graph/></node></graph></graphml> | BAD_DATA | line 2: A"
            + " graph inside a node",
        "<graphml><graph>~<node id='a'><data key='k'/></node></graph></graphml> | BAD_DATA | line"
            + " 2: The key 'k' is not declared",
        "<?xml version='1.0'?><site/> | BAD_DATA | this XML holds 'site'",
        "<simconf><simulation>~<mote/></simulation></simconf> | BAD_DATA | line 2: The id is empty",
        "*Vertices 2~3 a 0 0 | BAD_DATA | line 2: There is no vertex 3",
        "*Vertices 1~1 New York 0 0 | BAD_DATA | line 2: Expected a coordinate",
        "*Vertices 2~1 a 0 0 | MISSING_POSITION | line 1: m[2] has no place",
        "NAME: t~DIMENSION: 2~NODE_COORD_SECTION~1 0 0 | BAD_DATA | line 2: DIMENSION is 2, but the"
            + " file places 1",
        "NAME: t~EDGE_WEIGHT_SECTION~1 2 3 | BAD_DATA | no coordinates"
      })
  void aFaultOrADoubtStandsAtTheFilesName(String data, Code code, String cause) throws IOException {
    assertOnlyFinding(check(data, Deployment.NODES), code, cause);
    assertThat(folder.toFile().list()).containsExactly("d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 0.5~2 1 85 | OUT_OF_RANGE | line 2: Expected a delivery ratio from 0 to 1",
        "1 2 0.5~2 1 -0.5 | OUT_OF_RANGE | line 2: Expected a delivery ratio from 0 to 1",
        "1 2 0.5~2 1 | SKIPPED_DATA | line 2: The row has no delivery ratio",
        "1 2 0.5~2~2 1 1 | BAD_DATA | line 2: Expected 3 values",
        "a b~from to~c d | SKIPPED_DATA | line 1: This is taken as a title",
        "1 2 0 | BAD_DATA | no link that delivers",
        "1 2 3 4 | BAD_DATA | Name the columns",
        "*Vertices 2~*Edges~1 2 7 | IGNORED_COLUMN | not 'weight'"
      })
  void aFaultAmongTheLinks(String data, Code code, String cause) throws IOException {
    assertOnlyFinding(check(data, Deployment.LINKS), code, cause);
  }

  @Test
  void aGzipFileThatIsCutShortIsNotHalfRead() throws IOException {
    byte[] packed = Deployment.gzip("1 2 3\n2 4 5\n".getBytes(UTF_8));

    assertOnlyFinding(
        new Deployment(folder).check(Arrays.copyOf(packed, packed.length - 3), Deployment.NODES),
        Code.BAD_DATA,
        "cut short");
  }

  private static void assertOnlyFinding(CheckedModel checked, Code code, String cause) {
    Diagnostic found = Deployment.onlyFinding(checked, code);
    assertThat(found.message()).startsWith("d: ").contains(cause);

    assertThat(checked.source().text().substring(found.span().offset())).startsWith("\"d\"");
  }

  private CheckedModel check(String data, String statements) throws IOException {
    return new Deployment(folder).check(data.replace('~', '\n'), statements);
  }

  /** Newer JDKs stop at 100,000 entities. Older ones do so with their limits set the same. */
  @Test
  void anXmlFileMayHoldAnyNumberOfEscapes() throws IOException {
    String limit = "jdk.xml.maxGeneralEntitySizeLimit";
    String graph = "<graphml><graph><desc>%s</desc><node id='a'/><node id='b'/></graph></graphml>";
    System.setProperty(limit, "100000");
    try {
      CheckedModel checked =
          check(
              graph.formatted("&amp;".repeat(150_000)),
              "nodes n from \"d\" battery 1 link n[a] -> n[b] cost 1");
      assertThat(Models.compiled(checked).network().nodes()).hasSize(2);
    } finally {
      System.clearProperty(limit);
    }
  }

  private static List<Position> positions(CheckedModel checked) {
    return Models.compiled(checked).network().nodes().stream()
        .map(node -> node.position().orElseThrow())
        .toList();
  }

  private static List<byte[]> saved(String text) throws IOException {
    List<byte[]> ways = new ArrayList<>();
    for (String ended :
        List.of(text, text.replace("\n", "\r\n"), text.replace('\n', '\r').strip())) {
      for (byte[] bytes :
          List.of(
              ended.getBytes(UTF_8),
              ("\uFEFF" + ended).getBytes(UTF_8),
              ended.getBytes(Charset.forName("UTF-16")))) {
        ways.add(bytes);
        ways.add(Deployment.gzip(bytes));
      }
    }
    return ways;
  }
}
