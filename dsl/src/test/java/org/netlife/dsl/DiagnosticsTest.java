package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.CheckedModel;

/**
 * Each sample in the diagnostics folder is a line "== code | part of the message" and a model with
 * one mistake, which stands between « and ». It must give that diagnostic and no other.
 */
class DiagnosticsTest {
  record Sample(String code, String fragment, String marked) {}

  static List<Sample> samples() throws IOException {
    List<Sample> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/diagnostics"))) {
      for (Path file : files.sorted().toList()) {
        Pattern.compile("(?ms)^== (\\S+) \\| (.*?)\n(.*?)\n(?=== |\\z)")
            .matcher(Files.readString(file))
            .results()
            .forEach(m -> samples.add(new Sample(m.group(1), m.group(2), unescape(m.group(3)))));
      }
    }
    return samples;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void oneMistakeGivesOneDiagnosticAtItsPlace(Sample sample) {
    String text = sample.marked().replaceAll("[«»]", "");

    CheckedModel checked = Models.check(text);

    Diagnostic found = Models.onlyDiagnostic(checked);
    int start = found.span().offset();
    int end = start + found.span().length();
    assertThat(found.message()).contains(sample.fragment());
    assertThat(found.code().id()).isEqualTo(sample.code());
    assertThat(new StringBuilder(text).insert(end, '»').insert(start, '«').toString())
        .isEqualTo(sample.marked());
    assertThat(checked.compiled().isEmpty()).isEqualTo(found.isError());
  }

  @Test
  void everyCodeThatATextCanCauseHasASample() throws IOException {
    List<String> sampled = samples().stream().map(Sample::code).toList();

    assertThat(Arrays.stream(Code.values()).filter(code -> !sampled.contains(code.id())))
        .containsExactlyInAnyOrder(
            Code.BAD_ENCODING,
            Code.BAD_DATA,
            Code.IGNORED_COLUMN,
            Code.SKIPPED_DATA,
            Code.DISTORTED_MAP,
            Code.DOUBTFUL_DATA,
            Code.NO_STUDY,
            Code.UNKNOWN_PARAMETER,
            Code.BAD_TABLE,
            Code.BAD_RESULT,
            Code.MISSING_CERTIFICATE,
            Code.UNKNOWN_OBJECTIVE,
            Code.NOT_EXPORTABLE,
            Code.SOLVER_FAILED,
            Code.INTERNAL_ERROR,
            Code.INFEASIBLE_OBJECTIVE,
            Code.MISSED_EXPECTATION);
  }

  @Test
  void separateMistakesAreAllReportedInFileOrder() {
    CheckedModel checked =
        Models.check(
            """
            network N {
                group g = nobody
            \tnode 𝒶 at (0, 0) battery 5 mAh
                radio { range -1 }
            }
            """
                .replace("\n", "\r"));

    assertThat(checked.diagnostics())
        .map(d -> d.span().line() + ":" + d.span().column() + " " + d.code().id())
        .containsExactly("2:15 unknown-name", "3:27 missing-voltage", "4:19 negative-number");
  }

  @Test
  void theRangeThatIsAdvisedConnectsTheNetworkAndALittleLessDoesNot() {
    for (int seed = 1; seed <= 20; seed++) {
      String model =
          "network N { radio { transmit 1 range %s } nodes m random 30 in 90 by 90 mains seed "
              + seed
              + " } session s gather from m to m[1] objective o { maximize lifetime }";
      String message = Models.onlyDiagnostic(Models.check(model.formatted(3))).message();
      double advised = Double.parseDouble(message.replaceAll(".*range to (\\S+) m.*", "$1"));

      assertThat(Models.check(model.formatted(advised)).diagnostics()).isEmpty();
      assertThat(Models.onlyDiagnostic(Models.check(model.formatted(advised - 0.011))).code())
          .isEqualTo(Code.UNREACHABLE_SINK);
    }
  }

  private static String unescape(String text) {
    return Pattern.compile("\\\\u(\\p{XDigit}{4})")
        .matcher(text)
        .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
  }
}
