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
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.Diagnostic;

/** In these files a slash stands for a line end. */
class PositionFileTest {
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
        "\"id\" \"x\" \"y\"/\"1\" 2.5 -3/\"2\" 40 5",
        "\"ID\",\"X\",\"Y\"/\"1\",\"2.5\",\"-3\"/\"2\",\"40\",\"5\"",
        "y,x,node/-3,2.5,1/5,40,2",
        "serial,x,y,/1,2.5,-3,/2,40,5,/,,,",
        ",id,x,y/0,1,2.5,-3/1,2,40,5",
        "x,y/2.5,-3/40,5",
        "x\ty/2.5\t-3/40\t5",
        "# y x id/-3 2.5 1/5 40 2",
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
        "2.5 3/4 5 | BAD_DATA | line 1: Expected 'id x y' or 'id x y z', but found 2 values",
        "2.5 3 1/4 5 1 | BAD_DATA | add the header 'x y z'",
        "id,x,y/1,2,5,3,5 | BAD_DATA | line 2: Expected 3 values, as the header has",
        "\tid\tx\ty/0\t1\t2\t3 | BAD_DATA | line 2: Expected 3 values, as the header has",
        "id,x,y/1,,3 | BAD_DATA | line 2: Expected a number for x",
        "id,x,y/,2,3 | BAD_DATA | line 2: The id is empty",
        "id,x,y/1,\"2,500\",3 | BAD_DATA | found '2,500'",
        "id;x;y/1;1.200;3,5 | BAD_DATA | both points and commas",
        "id,x,y,note/1,2,3,\"open/2,4,5,n | BAD_DATA | line 2: A quoted value is not closed",
        "id,x,y,note/1,2,3,\"a/b\"/2,?,5 | BAD_DATA | line 4: Expected a number for x",
        "id,lat,lon/1,47.3,8.5 | BAD_DATA | Latitude and longitude are not read",
        "id,east,north/1,2,3 | BAD_DATA | names columns x and y",
        "id,x,y,X/1,2,3,4 | BAD_DATA | Two columns are named x",
        "id,x [ft],y [ft]/1,2,3 | BAD_DATA | must be in m or km",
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

  private CheckedModel check(String data) throws IOException {
    Files.createDirectories(folder.resolve("data"));
    Files.writeString(folder.resolve("data/places.txt"), data.replace('/', '\n'));
    return Models.CHECKER.check(
        "network N { radio { transmit 1 } nodes m from \"data\\places.txt\" mains }",
        folder.resolve("model.net"));
  }

  private static List<String> sites(CheckedModel checked) {
    return Models.compiled(checked).network().nodes().stream()
        .map(node -> node.name() + node.position().orElseThrow().coordinates())
        .toList();
  }
}
