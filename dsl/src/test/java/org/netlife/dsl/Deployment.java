package org.netlife.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Span;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.solver.Position;

/** Checks a model beside one data file, named "d". */
record Deployment(Path folder) {
  static final String NODES = "radio { transmit 1 } nodes m from \"d\" mains";
  static final String LINKS = NODES + " links m from \"d\"";

  static String fixture(String name) throws IOException {
    return Files.readString(Path.of("../data/src/test/resources/samples", name));
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static List<String> places(CheckedModel checked) {
    return Models.compiled(checked).network().nodes().stream()
        .map(node -> node.name() + node.position().map(Position::toString).orElse(""))
        .toList();
  }

  /** As "1>2=COST". */
  static List<String> links(CheckedModel checked) {
    return Models.compiled(checked).network().statedLinks().orElseThrow().stream()
        .map(
            link ->
                (link.from() + ">" + link.to()).replaceAll("m\\[(.*?)]", "$1") + "=" + link.cost())
        .sorted()
        .toList();
  }

  /** All but the warning that the model has no objective. */
  static List<Diagnostic> findings(CheckedModel checked) {
    return checked.diagnostics().stream()
        .filter(found -> found.code() != Code.NO_OBJECTIVE)
        .toList();
  }

  static Diagnostic onlyFinding(CheckedModel checked, Code code) {
    assertThat(findings(checked))
        .extracting(Diagnostic::code)
        .as("%s", findings(checked))
        .containsExactly(code);
    return findings(checked).get(0);
  }

  /** The model's text after the first quick fix of the first diagnostic that has one. */
  static String fixed(CheckedModel checked) {
    Diagnostic.Suggestion fix =
        checked.diagnostics().stream()
            .flatMap(found -> found.suggestions().stream())
            .findFirst()
            .orElseThrow();
    Span span = fix.spans().get(0);
    return new StringBuilder(checked.source().text())
        .replace(span.offset(), span.offset() + span.length(), fix.text())
        .toString();
  }

  CheckedModel following(CheckedModel checked) {
    return Models.CHECKER.check(fixed(checked), folder.resolve("model.net"));
  }

  CheckedModel check(String data, String statements) throws IOException {
    return check(data.getBytes(UTF_8), statements);
  }

  CheckedModel check(byte[] data, String statements) throws IOException {
    Files.write(folder.resolve("d"), data);
    return Models.CHECKER.check("network N { " + statements + " }", folder.resolve("model.net"));
  }
}
