package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.compile.DataFiles;
import org.netlife.solver.Node;

/**
 * Nodes as programs and people save them, and the files that are named for what they are. A ~ ends
 * a line.
 */
class NodeFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '^',
      value = {
        "{\"columns\": [\"name\", \"y\", \"x\"], \"data\": [[\"a\", 4, 3], [\"b\", 6, 50]]} |"
            + " m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "[[\"name\", \"y\", \"x\"], [\"a\", 4, 3], [\"b\", 6, 50]] | m[a][3.0, 4.0] m[b][50.0,"
            + " 6.0]",
        "name,x,y~,m,m~a,3,4~b,50,6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "name;x;y~-;[km];(metres)~a;0,003;4~b;0,05;6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "name x y~- cm m~a 300 4~b 5000 6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "```csv~name,x,y~a,3,4~b,50,6~``` | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "name x y~---- --- ---~a 3 4~b 50 6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "name|x|y~a|3|4~b|50|6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "name x y~a;3;4~b;50;6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "name,\"x~(m)\",y~a,3,4~b,50,6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "```~<?xml version=\"1.0\"?><graphml><key id=\"x\"/><key id=\"y\"/><graph><node"
            + " id=\"a\"><data key=\"x\">3</data><data key=\"y\">4</data></node><node"
            + " id=\"b\"><data key=\"x\">50</data><data"
            + " key=\"y\">6</data></node></graph></graphml>~``` | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "{\"a\": [3, 4], \"b\": [50, 6]} | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "{\"a\": {\"x\": 3, \"y\": 4}, \"b\": {\"x\": 50, \"y\": 6, \"mac\": 7}} | m[a][3.0, 4.0]"
            + " m[b][50.0, 6.0]",
        "{\"run\": 1, \"result\": {\"spots\": [{\"id\": \"a\", \"coords\": [3, 4]}, {\"id\": \"b\","
            + " \"coords\": [50, 6]}], \"log\": [{\"t\": 1}]}} | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "[[\"a\", 3, 4], [\"b\", 50, 6]] | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "[{\"id\": \"a\", \"x\": 3, \"y\": 4, \"z\": NaN}, /* b */ {\"id\": \"b\", \"x\": 50,"
            + " \"y\": 6, \"snr\": -Infinity,},] | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "mac,uid,x,y~,a,3,4~,b,50,6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "{\"crs\": {\"properties\": {\"name\": \"EPSG:32632\"}}, \"features\": [{\"id\": \"a\","
            + " \"geometry\": {\"coordinates\": [3, 4]}}, {\"id\": \"b\", \"geometry\":"
            + " {\"coordinates\": [50, 6]}}]} | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "graph [ node [ id \"a\" pos 3 pos 4 ] node [ id \"b\" pos 50 pos 6 ] ] | m[a][3.0, 4.0]"
            + " m[b][50.0, 6.0]"
      })
  void theSameNodesWithNoWord(String data, String nodes) throws IOException {
    CheckedModel checked = check(data, Deployment.NODES);

    assertThat(Deployment.findings(checked)).isEmpty();
    assertThat(String.join(" ", Deployment.places(checked))).isEqualTo(nodes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '^',
      value = {
        "nodes:~  - id: a~    x: 3~    y: 4 | This is YAML",
        "---~- {id: a, x: 3, y: 4} | This is YAML",
        "[[node]]~id = \"a\"~x = 3 | INI or TOML",
        "[General]~*.host[0].mobility.initialX=5m | INI or TOML",
        "<kml><Document/></kml> | This is KML",
        "<gexf version=\"1.3\"/> | This is GEXF",
        "<!doctype html>~<html><p>Sign in | a web page",
        "<?xml version=\"1.0\"?><Workbook/> | a workbook in XML",
        "<motes>~<mote x=\"1\"/></motes> | this XML holds 'motes'",
        "{'a': (3, 4)} | Python's way",
        "{1: (3, 4)} | Python's way",
        "@startuml~a --> b | PlantUML",
        "graph TD~a --> b | Mermaid",
        "%%MatrixMarket matrix coordinate~2 2 1~1 2 1 | Matrix Market",
        "network N {~} | a Netlife model",
        "%PDF-1.7 | a PDF document",
        "{\"x\": [1, 2, 3], \"y\": [4, 5, 6]} | a field for each column",
        "a -> b~b -> c | This is no table",
        "int main() {~return 0;~} | This is no table",
        "{\"towers\": [{\"x\": 1, \"y\": 1}], \"tags\": [{\"x\": 2, \"y\": 2}]} | 'towers' and"
            + " 'tags'",
        "name,x (m),y~,km,m~a,3,4 | line 2: This row of units",
        "name,x,y~a,3,4~b,50,6~Total,53,10~Mean,26.5,5 | line 4: The row 'Total'",
        "x,y~3,4~Total,4 | line 3: The row 'Total'",
        "name,x,y~a,3 m,4 m | A unit belongs in the column's title",
        "name,lat,lon~a,46.2N,11.5E | Write decimal degrees",
        "```~1 2 3~```~```~4 5 6~``` | line 4: This is a second block"
      })
  void whatIsNotReadIsNamed(String data, String cause) throws IOException {
    assertThat(Deployment.onlyFinding(check(data, Deployment.NODES), Code.BAD_DATA).message())
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '^',
      value = {
        "{\"gateway\": {\"x\": 0, \"y\": 0}, \"nodes\": [{\"x\": 1, \"y\": 1}]} | SKIPPED_DATA |"
            + " not 'gateway'",
        "{\"units\": \"km\", \"nodes\": [{\"x\": 1, \"y\": 1}]} | DOUBTFUL_DATA | the unit 'km'",
        "0,1~2.5,3~4,5~6,9 | DOUBTFUL_DATA | the numbers of the columns",
        "Here you are:~```~name,x,y~a,3,4~``` | SKIPPED_DATA | line 1: This stands outside",
        "name,x,y,\"a~b\"~a,3,4,\"roof~b,50,6,plain~c,9,9,3\" | SKIPPED_DATA | line 4 and 1 more:"
            + " This is part of a value",
        "{\"devices\": [{\"x\": 1, \"y\": 1}], \"masts\": [{\"x\": 2, \"y\": 2}]} | SKIPPED_DATA |"
            + " not 'masts'",
        "[{\"x\": 1, \"y\": 1, \"metrics\": {\"batteryLevel\": 80}}] | IGNORED_COLUMN | not"
            + " 'metrics.batteryLevel'",
        "x,y~1,2~4,8~16,3~21,13 | DOUBTFUL_DATA | line 5: This place is the sum",
        "NAME: t~EDGE_WEIGHT_TYPE: ATT~NODE_COORD_SECTION~1 0 0 | DOUBTFUL_DATA | 'ATT'",
        "<simconf><simulation><mote><interface_config><id>1</id><x>0</x><y>0</y></interface_config></mote></simulation>~<plugin>Mobility</plugin></simconf>"
            + " | SKIPPED_DATA | line 2: A movement"
      })
  void nothingThatCouldMatterIsDroppedInSilence(String data, Code code, String cause)
      throws IOException {
    assertThat(Deployment.findings(check(data, Deployment.NODES)))
        .anyMatch(found -> found.code() == code && found.message().contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '^',
      value = {
        "3.0e+01 4.0e+00 1.0e+00~5.0e+01 6.0e+00 1.0e+00 | m[1][30.0, 4.0, 1.0] m[2][50.0, 6.0,"
            + " 1.0]",
        "7 0.0 3 4~8 0.0 50 6~7 2.5 9 9 | m[7][3.0, 4.0] m[8][50.0, 6.0]",
        "id,time,x,y~a,9,1,1~a,2,3,4~b,5,50,6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "id,x,y~a,3,4~c,,~b,50,6 | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "id,x,y,battery (%)~a,3,4,~c,1,1,0~b,50,6, | m[a][3.0, 4.0] m[b][50.0, 6.0]",
        "id,lat,lon~a,4000,3000 | m[a][3000.0, 4000.0]",
        "{\"towers\": [{\"x\": 1, \"y\": 1}], \"tags\": [{\"x\": 2, \"y\": 2}]} | m[1][1.0, 1.0]"
      })
  void followingTheAdviceGivesTheNodes(String data, String nodes) throws IOException {
    CheckedModel advised = new Deployment(folder).following(check(data, Deployment.NODES));

    assertThat(String.join(" ", Deployment.places(advised))).isEqualTo(nodes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '^',
      value = {
        "battery (%) | 25 | battery 8 | 2",
        "battery% | 25 | battery 8 | 2",
        "battery | 25% | battery 8 | 2",
        "level | 25 | battery 8 columns battery = \"level\" in % | 2",
        "battery (%) | 25 | default battery 4 | 1",
        "battery (%) | 25 | battery 8 node m[a] battery 5 | 5",
        "battery (%) | NA | battery 8 | 8"
      })
  void aBatteryInPercentIsThatShareOfTheStatements(
      String title, String cell, String settings, double energy) throws IOException {
    CheckedModel checked =
        check(
            "id,x,y,%s~a,0,0,%s".formatted(title, cell),
            "radio { transmit 1 } nodes m from \"d\" " + settings);

    assertThat(Deployment.findings(checked)).isEmpty();
    assertThat(Models.compiled(checked).network().nodes())
        .map(Node::battery)
        .containsExactly(energy);
  }

  @Test
  void aShareOfMainsIsRefused() throws IOException {
    assertThat(
            Deployment.onlyFinding(
                    check("id,x,y,battery (%)~a,0,0,25", Deployment.NODES), Code.MISSING_SUPPLY)
                .message())
        .contains("a share of this statement's");
  }

  @Test
  void aRowThatIsLeftOutMayBeFaultyAndKeepsTheOthersNumbers() throws IOException {
    CheckedModel checked =
        check("x,y~3,4~?,?~50,6", Deployment.NODES + " except 2, 9 group g = m except m[2]");

    assertThat(Deployment.places(checked)).containsExactly("m[1][3.0, 4.0]", "m[3][50.0, 6.0]");
    assertThat(Deployment.onlyFinding(checked, Code.INEFFECTIVE_SETTING).message()).contains("'9'");
    assertThat(
            Deployment.onlyFinding(
                    check("x,y~3,4~5,6", Deployment.NODES + " except 2 node m[2] leaf"),
                    Code.UNKNOWN_NAME)
                .message())
        .isEqualTo("Line 1 leaves '2' out of m.");
  }

  @Test
  void theCheckSaysWhatItRead() throws IOException {
    CheckedModel checked =
        check("Tag,x (km),y,room~a,0,0,hall~b,1.5,20,~c,,,", Deployment.NODES + " except c");

    assertThat(checked.dataFiles().readings())
        .map(DataFiles.Reading::line)
        .containsExactly(
            "d: 2 nodes from a table; id = 'Tag', x = 'x (km)', y = 'y'; 1500 m by 20 m; 1 left"
                + " out; not read: 'room'.");
  }

  private CheckedModel check(String data, String statements) throws IOException {
    return new Deployment(folder).check(data.replace('~', '\n'), statements);
  }
}
