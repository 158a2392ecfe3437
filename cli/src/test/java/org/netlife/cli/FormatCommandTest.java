package org.netlife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest {
  private static final String MESSY = "network  Forêt{\r\nnode a mains}";
  private static final String TIDY = "network Forêt {\r\n    node a mains\r\n}\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void aFileKeepsItsEncodingLineEndsAndLinks(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Path file = Files.writeString(folder.resolve("m.net"), mark + MESSY, charset);
    Path link = Files.createSymbolicLink(folder.resolve("link.net"), file);

    assertThat(Run.of("format", link).exit()).isZero();

    assertThat(file).hasBinaryContent((mark + TIDY).getBytes(charset));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.net", "link.net");
    assertThat(Run.of("format", "--check", file)).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void aCheckAndASyntaxErrorChangeNothing() throws IOException {
    Path messy = Files.writeString(folder.resolve("messy.net"), MESSY);
    Path broken = Files.writeString(folder.resolve("broken.net"), MESSY + ")");

    Run checked = Run.of("format", "--check", messy);
    Run refused = Run.of("format", broken);

    assertThat(checked.exit()).isEqualTo(1);
    assertThat(checked.out()).contains("messy.net: not formatted");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("broken.net:2:14: error:");
    assertThat(Files.readString(messy) + ")")
        .isEqualTo(Files.readString(broken))
        .isEqualTo(MESSY + ")");
  }
}
