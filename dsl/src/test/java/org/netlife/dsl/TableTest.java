package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.netlife.solver.Node;

/** In these files a slash stands for a line end. */
class TableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2.5 -3/2 40 5",
        "  1   2.5   -3 //2\t40\t5/",
        "1\t2.5\t\t-3/2\t40\t5",
        "1,2.5,-3/2,40,5",
        "1, 2.5, −3/2, 4e1, +5",
        "1,\t2.5,\t-3/2,\t40,\t5",
        "1;2,5;-3/2;40;5",
        "1 2,5 -3,0/2 40 5",
        "1 2,5 -3/2 40 5",
        "1\t2,5\t-3/2\t40\t5",
        "# the lab, \"east/1 2.5 -3/# moved/2 40 5",
        "1.0e+00 2.5e+00 -3.0e+00/2.0e+00 4.0e+01 5.0e+00",
        "id x y/1 2.5 -3/2 40 5",
        "id,x,y/1,2.5,-3/id,x,y/2,40,5",
        "1 2.5 -3 # by the gate/2 40 5",
        "\"id\" \"x\" \"y\"/\"1\" 2.5 -3/\"2\" 40 5",
        "\"ID\",\"X\",\"Y\"/\"1\",\"2.5\",\"-3\"/\"2\",\"40\",\"5\"",
        "y,x,node/-3,2.5,1/5,40,2",
        "serial,x,y,/1,2.5,-3,/2,40,5,/,,,",
        ",id,x,y/0,1,2.5,-3/1,2,40,5",
        "x,y/2.5,-3/40,5",
        "x\ty/2.5\t-3/40\t5",
        "# y x id/-3 2.5 1/5 40 2",
        "2.5 -3/40 5",
        "2,5;-3/40;5",
        "\tid\tx\ty/0\t1\t2.5\t-3/1\t2\t40\t5",
        "id\t\tx\ty/1\t2.5\t-3/2\t\t40\t\t5",
        "id\t\tx\ty/1\t\t2.5\t-3/2\tnote\t40\t5",
        "Survey of x and y, May 2024//Node ID,X (m),Y (m)/1,2.5,-3/,,/2,40,5",
        "Survey;;/;;/ID;X [cm];Y [mm]/1;250;-3000/2;4000;5000",
        "Positions in x y/id x (m) y (m)/1 2.5 -3/2 40 5",
        "id,x,y/1,\"2,5\",-3/2,40,5",
        "id,x,y,z,battery/1,2.5,-3,NA,NA/2,40,5,,",
        "pos_y,pos_x,tag_id/-3,2.5,1/5,40,2",
        "% made by a script/1 2.5 -3/2 40 5",
        "sep=;/id;x (km);y_m/1;0,0025;-3/2;0,04;5"
      })
  void theSameTableInManyDialects(String data) throws IOException {
    CheckedModel checked = check(data);

    assertThat(checked.diagnostics()).map(Diagnostic::code).containsExactly(Code.NO_OBJECTIVE);
    assertThat(sites(checked)).containsExactly("m[1][2.5, -3.0]", "m[2][40.0, 5.0]");
  }

  @Test
  void idsStayTextAndOtherColumnsAreNamedAsUnread() throws IOException {
    CheckedModel checked = check("mac,x,y,z,room/\"a, \"\"b\"\"\",1,2,3,\"two/lines\"/007,4,5,6");

    assertThat(sites(checked))
        .containsExactly("m[a, \"b\"][1.0, 2.0, 3.0]", "m[007][4.0, 5.0, 6.0]");
    assertThat(checked.diagnostics())
        .filteredOn(diagnostic -> diagnostic.code() == Code.IGNORED_COLUMN)
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("not 'room'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "/ | BAD_DATA | The file lists no node",
        "id,x,y | BAD_DATA | The file lists no node",
        "1 2 3//2 4 five | BAD_DATA | line 3: Expected a number for y, but found 'five'",
        "1 2 3/2 4 | BAD_DATA | line 2: Expected 3 values",
        "1 2 3 4/2 4 5 | BAD_DATA | line 2: Expected 4 values",
        "1 2 3 4 5/2 4 5 6 7 | BAD_DATA | the rows have 5 values",
        "1,2,3/id,x,y/2,4,5 | BAD_DATA | line 1: This row stands above the header",
        "id,x,y,z/1,2,3,4/2,4,5,NA | BAD_DATA | line 3: This node has no z",
        "id,x,y/1,2,3/2,NA,NA | MISSING_POSITION | line 3: m[2] has no place",
        "id note x y extra/1 2 3 4 | BAD_DATA | line 2: Expected 5 values",
        "id,x,y,battery/1,3,400 | BAD_DATA | line 2: Expected 4 values",
        "id;x;y/1;1.200;350 | BAD_DATA | line 2: Expected a number with one meaning",
        "id\tx\ty/1\t1,200\t350 | BAD_DATA | line 2: Expected a number with one meaning",
        "id,x,y,lat,lon/1,2,3,4,5 | BAD_DATA | Pick a pair",
        "id,x,y,battery (V)/1,2,3,3.1 | BAD_DATA | columns battery = none",
        "id,x,y,battery (mAh)/1,2,3,80 | MISSING_VOLTAGE | columns battery = 4 in mAh at 3 V",
        "id,x,y,battery/1,2,3,0 | OUT_OF_RANGE | line 2: Expected a battery",
        "2.5 3 1/4 5 1 | BAD_DATA | add the header 'x y z'",
        "id,x,y/1,2,5,3,5 | BAD_DATA | line 2: Expected 3 values, as the header has",
        "id,x,y/1,,3 | BAD_DATA | line 2: Expected a number for x",
        "id,x,y/,2,3 | BAD_DATA | line 2: The id is empty",
        "id,x,y/1,\"2,500\",3 | BAD_DATA | found '2,500'",
        "id;x;y/1;1.200;3,5 | BAD_DATA | both points and commas",
        "id,x,y,note/1,2,3,\"open/2,4,5,n | BAD_DATA | line 2: A quoted value is not closed",
        "id,x,y,note/1,2,3,\"a/b\"/2,?,5 | BAD_DATA | line 4: Expected a number for x",
        "id,lat,lon/1,97.3,8.5 | OUT_OF_RANGE | line 2: Expected at most 90 degrees for lat",
        "id,east,north/1,2,3 | BAD_DATA | names columns x and y",
        "id,x,y,X/1,2,3,4 | BAD_DATA | Two columns are named x",
        "id,x [px],y [px]/1,2,3 | BAD_DATA | must be in m, km",
        "1 2 3/1 4 5 | DUPLICATE_NAME | line 2: The id '1' is also on line 1",
        "id,x,y/1,2,3/Total,2,3 | BAD_DATA | looks like a spreadsheet",
        "1 NaN 3 | NON_FINITE_NUMBER | Expected a finite number for x",
        "1 2 1e999 | OUT_OF_RANGE | at most 1e12 m"
      })
  void aFaultIsNamedWithItsLine(String data, Code code, String cause) throws IOException {
    Diagnostic error = Models.onlyDiagnostic(check(data));

    assertThat(error.code()).isEqualTo(code);
    assertThat(error.message()).startsWith("data\\places.txt: ").contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "Survey/tag,Ost,Nord/1,2.5,-3/2,40,5 | x = \"ost\", y = \"Nord\"",
        "tag,Ost,Nord/1,2.5,-3/2,40,5 | x = 2, y = 3",
        "a -3 2.5 1 b/a 5 40 2 b | id = 4, x = 3, y = 2",
        "x,y,z,name/2.5,-3,7,a/40,5,NA,a | z = none, id = none",
        "id,x,y,lat,lon/1,2.5,-3,47,8/2,40,5,47,9 | x = \"x\", y = \"y\"",
        "id,e,n/1,0.0025,-300/2,0.04,500 | x = \"e\" in km, y = \"n\" in cm"
      })
  void theModelNamesTheColumns(String data, String columns) throws IOException {
    CheckedModel checked = check(data, "mains columns " + columns);

    assertThat(checked.diagnostics()).map(Diagnostic::code).containsExactly(Code.NO_OBJECTIVE);
    assertThat(sites(checked)).containsExactly("m[1][2.5, -3.0]", "m[2][40.0, 5.0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "The lab/1 2.5 -3/2 40 5 | line 1: This is taken as a title",
        "1 2.5 -3/#3 7 7/2 40 5 | line 2: This is taken as a comment"
      })
  void aLineThatMightBeARowIsNotSkippedInSilence(String data, String warning) throws IOException {
    CheckedModel checked = check(data);

    assertThat(sites(checked)).hasSize(2);
    assertThat(checked.diagnostics())
        .anyMatch(d -> d.code() == Code.SKIPPED_DATA && d.message().contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "battery (kJ) | 21.6 | ",
        "Battery [mAh at 3 V] | 2000 | ",
        "battery_mah | 2000 | columns battery = 4 in mAh at 3 V",
        "store | 6 | columns battery = 4 in Wh"
      })
  void theFilesBatteriesComeBeforeTheStatements(String title, String cell, String columns)
      throws IOException {
    CheckedModel checked =
        check(
            "id,x,y," + title + "/1,0,0," + cell + "/2,1,0,mains/3,2,0,",
            "using first_order battery 5 J " + Objects.toString(columns, ""),
            "");

    assertThat(Models.compiled(checked).network().nodes())
        .map(Node::battery)
        .containsExactly(21600.0, Double.POSITIVE_INFINITY, 5.0);
  }

  @Test
  void bareBatteriesDoNotPassAsJoules() throws IOException {
    Diagnostic error =
        Models.onlyDiagnostic(check("id,x,y,battery/1,0,0,2500", "using first_order", ""));

    assertThat(error.code()).isEqualTo(Code.MISSING_UNIT);
  }

  private CheckedModel check(String data) throws IOException {
    return check(data, "mains");
  }

  private CheckedModel check(String data, String settings) throws IOException {
    return check(data, settings, "radio { transmit 1 }");
  }

  private CheckedModel check(String data, String settings, String radio) throws IOException {
    Files.createDirectories(folder.resolve("data"));
    Files.writeString(folder.resolve("data/places.txt"), data.replace('/', '\n'));
    return Models.CHECKER.check(
        "network N { " + radio + " nodes m from \"data\\places.txt\" " + settings + " }",
        folder.resolve("model.net"));
  }

  private static List<String> sites(CheckedModel checked) {
    return Models.compiled(checked).network().nodes().stream()
        .map(node -> node.name() + node.position().orElseThrow().coordinates())
        .toList();
  }
}
