package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.compile.CheckedModel;

/**
 * The links that each format's own rules give. A link's cost is 1 over its delivery, and ~ ends a
 * line.
 */
class LinkFormatsTest {
  private static final String MOTES =
      "<mote><interface_config><x>0</x><y>0</y><id>1</id></interface_config></mote>"
          + "<mote><interface_config><x>15</x><y>20</y><id>2</id></interface_config></mote>"
          + "<mote><interface_config><x>15</x><y>20</y><z>50</z><id>3</id></interface_config></mote>";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      value = {
        ",0.5,0~0.5,,1~0,1, | 0>1=2.0 1>0=2.0 1>2=1.0 2>1=1.0",
        "nan 1 0~1 nan 1~0 1 nan | 0>1=1.0 1>0=1.0 1>2=1.0 2>1=1.0",
        ",0,1,2~0,,1,0~1,0,,1~2,0,0, | 0>1=1.0 1>2=1.0",
        "rx/tx,a,b~a,x,50%~b,0,x | b>a=2.0",
        "[[0, 1, 0], [0, 0, 1], [0, 0, 0]] | 0>1=1.0 1>2=1.0",
        "{\"columns\": [\"dst\", \"src\"], \"index\": [0], \"data\": [[\"a\", \"b\"]]} | b>a=1.0",
        "{\"directed\": false, \"elements\": {\"nodes\": [{\"data\": {\"id\": \"b\"}}, {\"data\":"
            + " {\"id\": \"a\"}}], \"edges\": [{\"data\": {\"source\": \"a\", \"target\":"
            + " \"b\"}}]}} | a>b=1.0 b>a=1.0",
        "Source,Target,Type~a,b,Undirected~b,c,Directed | a>b=1.0 b>a=1.0 b>c=1.0",
        "<graphml><key id=\"g\" for=\"edge\" yfiles.type=\"edgegraphics\"/><graph><node"
            + " id=\"a\"/><node id=\"b\"/><edge source=\"a\" target=\"b\"><data"
            + " key=\"g\"><E><Arrows source=\"none\""
            + " target=\"none\"/></E></data></edge></graph></graphml> | a>b=1.0 b>a=1.0",
        "<graphml><key id=\"g\" for=\"edge\" yfiles.type=\"edgegraphics\"/><graph><node"
            + " id=\"a\"/><node id=\"b\"/><edge source=\"a\" target=\"b\"><data"
            + " key=\"g\"><E><Arrows source=\"standard\""
            + " target=\"none\"/></E></data></edge></graph></graphml> | b>a=1.0",
        "(0, 0) (0, 1) | (0, 0)>(0, 1)=1.0",
        "# src dst~1.000000000000000000e+00 2.000000000000000000e+00 | 1>2=1.0",
        "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 directed 1 pdr"
            + " NP.FLOAT64(0.5) ] ] | 1>2=2.0",
        "a,b,1~sum,a,1 | a>b=1.0 sum>a=1.0",
        "strict graph { a -- b [pdr=1]; b -- a [pdr=0.5]; a -- b } | a>b=2.0 b>a=2.0",
        "digraph { a -> b -> c } | a>b=1.0 b>c=1.0",
        "graph { a -- { b c } } | a>b=1.0 a>c=1.0 b>a=1.0 c>a=1.0",
        "DiGraph G { a -> b [dir=back, pdr=1]; b -> c [dir=both, pdr=\"0.5\"] } | b>a=1.0 b>c=2.0"
            + " c>b=2.0",
        "digraph { edge [pdr=0.5] { edge [pdr=0.25] a -> b } b -> c } | a>b=4.0 b>c=2.0",
        "digraph { subgraph s { a b } subgraph s -> c:p:n; \"x\\~y\" -> -1 } | a>c=1.0 b>c=1.0"
            + " xy>-1=1.0",
        "graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 ] directed 1 ] | 2>1=1.0",
        "(0, 0) (0, 1) {} | (0, 0)>(0, 1)=1.0",
        "a,b,{'pdr': 0.5} | a>b=2.0",
        "#x~# GMT Wed May 1~#~a b c~b~c a | a>b=1.0 a>c=1.0 c>a=1.0",
        "0.0e+00 5.0e-01 0.0e+00~0 0 1~0 0 0 | 0>1=2.0 1>2=1.0",
        "1 1 0 0~0 1 1 0~0 0 1 1~0 0 0 1 | 0>1=1.0 1>2=1.0 2>3=1.0",
        "a;b;c~0;0,5;0~0;0;1~0;0;0 | a>b=2.0 b>c=1.0",
        "node,a,b~b,0.5,~a,,1 | a>b=1.0 b>a=2.0",
        "0 1 0.5~1 0 0.5~1 2 0 | 0>1=2.0 1>0=2.0",
        "*Vertices 3 1~*Matrix~0 1 | 1>3=1.0 3>1=1.0",
        "*Partition p~*Vertices 2~1~1~*Network n~*Vertices 2~*Arcs~2 1 | 2>1=1.0",
        "[[1, 2, 0.5], [2, 3, 1]] | 1>2=2.0 2>3=1.0",
        "{\"src\": \"a\", \"dst\": \"b\"}~{\"src\": \"b\", \"dst\": \"c\"} | a>b=1.0 b>c=1.0",
        "{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": 1,"
            + " \"target\": 0}]} | b>a=1.0",
        "{\"nodes\": [{\"name\": \"a\", \"eui\": \"e1\"}, {\"name\": \"b\", \"eui\": \"e2\"}],"
            + " \"links\": [{\"from\": \"e2\", \"to\": \"e1\"}]} | b>a=1.0",
        "{\"graph\": {\"directed\": false, \"nodes\": {\"a\": {}, \"b\": {}}, \"edges\":"
            + " [{\"source\": \"a\", \"target\": \"b\"}]}} | a>b=1.0 b>a=1.0",
        "{\"channels\": [1, 2]}~src,dst,channel,pdr~a,b,1,1~a,b,1,0.5~a,b,1,0~a,b,2,0.5~b,a,2.0,0.5"
            + " | a>b=2.0 b>a=4.0",
        "src,dst,pdr~,,-~a,b,0.5 | a>b=2.0",
        "sum,a,1~a,sum,1~sum,b,1 | a>sum=1.0 sum>a=1.0 sum>b=1.0"
      })
  void aFileGivesItsLinksWithNoWord(String data, String links) throws IOException {
    CheckedModel checked = check(data, Deployment.LINKS);

    assertThat(Deployment.findings(checked)).isEmpty();
    assertThat(String.join(" ", Deployment.links(checked))).isEqualTo(links);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      value = {
        "src,dst,loss~a,b,0.75 | IGNORED_COLUMN | 'columns loss = \"loss\"' | a>b=4.0",
        "[{\"source\": \"a\", \"target\": \"b\", \"source_tq\": 0.5}] | IGNORED_COLUMN | not"
            + " 'source_tq' | a>b=2.0",
        "src,dst,pdr~a,b,~b,c, | BAD_DATA | 'pdr', is empty | a>b=1.0 b>c=1.0",
        "0 50 0~50 0 25~0 25 0 | OUT_OF_RANGE | for percentages | 0>1=2.0 1>0=2.0 1>2=4.0 2>1=4.0",
        "a b {'quality': 0.5} | IGNORED_COLUMN | not 'quality' | a>b=2.0",
        "graph [ directed 1 node [ id 0 label \"1\" ] node [ id 1 label \"2\" ] edge [ source 0"
            + " target 1 ] ] | DOUBTFUL_DATA | To go by the labels | 1>2=1.0",
        "*Vertices 3~*Arcs :1 \"radio\"~1 2~*Arcs :2 \"wire\"~2 3~1: 3 1 | DOUBTFUL_DATA | 'radio'"
            + " and 'wire' | 1>2=1.0 3>1=1.0",
        "{\"nodes\": [1, 2], \"day\": [{\"src\": 1, \"dst\": 2}], \"night\": [{\"src\": 2, \"dst\":"
            + " 1}]} | BAD_DATA | 'day' and 'night' | 1>2=1.0"
      })
  void followingTheAdviceGivesTheLinks(String data, Code code, String cause, String links)
      throws IOException {
    CheckedModel checked = check(data, Deployment.LINKS);
    CheckedModel advised = new Deployment(folder).following(checked);

    assertThat(Deployment.onlyFinding(checked, code).message()).contains(cause);
    assertThat(Deployment.findings(advised)).isEmpty();
    assertThat(String.join(" ", Deployment.links(advised))).isEqualTo(links);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      value = {
        "src,dst,pdr~a,b,0.9~b,c,0.8~Total,,1.7 | BAD_DATA | line 4: The row 'Total' looks like a"
            + " spreadsheet's summary",
        "1,2,0.5~2,3,0.5~Average,2.5,0.5~Sum,5,1 | BAD_DATA | line 3: The row 'Average'",
        "[{\"src\": \"a\", \"dst\": \"b\", \"up\": true}, {\"src\": \"b\", \"dst\": \"a\", \"up\":"
            + " false}] | IGNORED_COLUMN | not 'up'",
        "{\"nodes\": [{\"id\": 1}], \"adjacency\": [[{\"id\": 1}]]} | BAD_DATA | node_link_data",
        "gate BARN~barn well | DOUBTFUL_DATA | line 2: 'barn' is read as another node than 'BARN'",
        "src,dst~,a~,b | BAD_DATA | No row has both a sender",
        "src,dst~a,b~,b | SKIPPED_DATA | line 3: The row has no sender",
        "digraph { a -> b; b -> c [style=invis] } | SKIPPED_DATA | line 1: An invisible edge",
        "graph {~a -> b } | BAD_DATA | line 2: Expected '--', but found '->'",
        "digraph {~a -> \"b } | BAD_DATA | line 2: A quote is not closed",
        "digraph { a -> b }~digraph { b -> a } | BAD_DATA | line 2: Text follows the end of the"
            + " graph",
        "graph [~node [ id 1 ] | BAD_DATA | line 2: Expected a key or ']', but the file ends",
        "*Network a~*Vertices 1~*Network b~*Vertices 1 | BAD_DATA | the networks 'a' and 'b'",
        "{\"channels\": [1, 2]}~src,dst,channel,pdr~a,b,1,1 | DOUBTFUL_DATA | No row is on channel"
            + " 2"
      })
  void aFaultNamesItsCause(String data, Code code, String cause) throws IOException {
    assertThat(Deployment.findings(check(data, Deployment.LINKS)))
        .isNotEmpty()
        .allMatch(found -> found.code() == code && found.message().contains(cause));
  }

  /**
   * Motes 1 and 2 are half the range apart, so UDGM delivers 0.5 (1 - 0.25 * 0.8). Mote 3 is at its
   * edge.
   */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      value = {
        "UDGM | 100 | 1>2=2.5 2>1=2.5 2>3=10.000000000000002 3>2=10.000000000000002",
        "UDGM | 50 | 1>2=2.5 2>1=2.5",
        "UDGMConstantLoss | 0 | 1>2=10.000000000000002 2>1=10.000000000000002"
      })
  void coojasDiskGivesLinksWithinItsRange(String medium, int interference, String links)
      throws IOException {
    String settings =
        "<transmitting_range>50</transmitting_range><interference_range>%s</interference_range>"
                .formatted(interference)
            + "<success_ratio_tx>0.5</success_ratio_tx><success_ratio_rx>0.2</success_ratio_rx>";

    assertThat(
            String.join(
                " ", Deployment.links(check(simulation(medium + settings), Deployment.LINKS))))
        .isEqualTo(links);
  }

  @Test
  void aMoteThatTheModelMovesKeepsItsLinksWithAWord() throws IOException {
    CheckedModel checked = check(simulation("UDGM"), Deployment.LINKS + " node m[2] at (1, 1, 0)");

    assertThat(Deployment.onlyFinding(checked, Code.DOUBTFUL_DATA).message())
        .contains("The model moves m[2]");
  }

  @Test
  void idsThatAreNotTheFilesGetTheirLikelyCause() throws IOException {
    String grid = "radio { transmit 1 } nodes m grid 3 by 1 spacing 1 mains links m from \"d\"";
    String named = "graph [ node [ id 0 label \"gw\" x 0 y 0 ] ]";

    assertThat(Deployment.onlyFinding(check("0 1~1 2", grid), Code.UNKNOWN_NAME).message())
        .contains("seem to count from 0");
    assertThat(
            Deployment.onlyFinding(
                    check(named, Deployment.NODES + " node m[gw] leaf"), Code.UNKNOWN_NAME)
                .message())
        .contains("'columns id = \"label\"'");
  }

  @Test
  void anotherMediumIsNamed() throws IOException {
    assertThat(
            Deployment.onlyFinding(check(simulation("MRM"), Deployment.LINKS), Code.BAD_DATA)
                .message())
        .contains("'MRM'");
  }

  @Test
  void aMatrixWithNoIdsLinksTheMembersInTheirOrder() throws IOException {
    Files.writeString(folder.resolve("n"), "id,x,y\nc,0,0\na,1,0\nb,2,0\n");
    String model = "radio { transmit 1 } nodes m %s mains links m from \"d\"";
    String matrix = "0 1 0~0 0 1~0 0 0";

    assertThat(Deployment.links(check(matrix, model.formatted("from \"n\""))))
        .containsExactly("a>b=1.0", "c>a=1.0");
    assertThat(Deployment.links(check(matrix, model.formatted("grid 3 by 1 spacing 1"))))
        .containsExactly("1>2=1.0", "2>3=1.0");
    assertThat(
            Deployment.onlyFinding(
                    check(matrix, model.formatted("grid 4 by 1 spacing 1")), Code.BAD_DATA)
                .message())
        .contains("3 rows with no ids, but m has 4 members");
  }

  @Test
  void aRowThatIsANodeAndItsLinkKeepsItsPlace() throws IOException {
    CheckedModel checked =
        check(
            "id,x,y,parent~a,0,0,~b,3,4,a",
            Deployment.LINKS.replace("transmit 1", "transmit distance^2")
                + " columns from = \"id\", to = \"parent\"");

    assertThat(Deployment.links(checked)).containsExactly("b>a=25.0");
  }

  @Test
  void namingTheEndsDoesNotHideAColumnOfRatios() throws IOException {
    CheckedModel checked =
        check("u,v,q,n~a,b,0.5,7", Deployment.LINKS + " columns from = 1, to = 2");

    assertThat(Deployment.onlyFinding(checked, Code.IGNORED_COLUMN).message()).contains("not 'q'.");
    assertThat(Deployment.links(new Deployment(folder).following(checked)))
        .containsExactly("a>b=2.0");
  }

  @Test
  void aNodeThatIsLeftOutTakesItsLinksAlong() throws IOException {
    CheckedModel checked = check("a b~b c~c a", Deployment.NODES + " except c links m from \"d\"");

    assertThat(Deployment.findings(checked)).isEmpty();
    assertThat(Deployment.links(checked)).containsExactly("a>b=1.0");
    assertThat(checked.dataFiles().readings().get(1).line()).endsWith("2 of them left out.");
  }

  private static String simulation(String medium) {
    return "<simconf><simulation><radiomedium>org.contikios.cooja.radiomediums.%s</radiomedium>%s</simulation></simconf>"
        .formatted(medium, MOTES);
  }

  private CheckedModel check(String data, String statements) throws IOException {
    return new Deployment(folder).check(data.replace('~', '\n'), statements);
  }
}
