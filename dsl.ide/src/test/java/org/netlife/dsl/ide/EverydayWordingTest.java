package org.netlife.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.source.TextEdit;
import org.netlife.runner.ModelSolver;
import org.netlife.solver.Solver;

/** Models as people wrote them. Each is read as it was meant, or its first fix makes it so. */
class EverydayWordingTest {
  private static final Path FOLDER = Path.of("src/test/resources/wording");

  /** Each lifetime is the limiting battery over its power, in seconds. */
  static Stream<Arguments> models() {
    return Stream.of(
        Arguments.of("unit-hint-changes-value", "", "", 21.6 / (2e-6 * 100 / 3600)),
        Arguments.of("everyday-wording-wrong-cause", "", "", 27e3 / (60e-9 * 400 / 86400)),
        Arguments.of(
            "per-square-metre-wrong-cause", "3 ineffective-setting", "No node has", 1 / 60e-6),
        Arguments.of(
            "product-in-number",
            "2 syntax-error",
            "no arithmetic. Write '50*10^-9' as 50e-9",
            0.5 / (150e-9 * 4000)),
        Arguments.of(
            "amplifier-term-merge-advice", "2 bad-formula", "Add '* distance^2'", 1 / 450e-6),
        // 40 m lose 88 dB, so the level of -5 dBm and 46.2 mW is the weakest that reaches.
        Arguments.of(
            "positive-sensitivity-wrong-cause",
            "2 unreachable-sink",
            "'-95 dBm'",
            1 / (46.2e-3 / 250)),
        Arguments.of("member-name-printed-unquoted", "4 syntax-error", "n[\"m3-1\"]", 1 / 200e-6),
        Arguments.of(
            "one-link-turns-off-range",
            "8 unreachable-sink",
            "The 'link' on line 6 turns off",
            1 / 400e-6),
        Arguments.of(
            "comma-in-coordinate",
            "4 doubtful-number",
            "1200",
            1 / (1e3 * (50e-9 + 1e-12 * 1300 * 1300))),
        // Near sends both flows over 45 m at -5 dBm, and receives one at 62 mW.
        Arguments.of(
            "range-above-levels-silent",
            "2 ineffective-setting",
            "68.13 m. That follows from 'pathloss' and 'sensitivity'",
            250 / (2 * 46.2e-3 + 62e-3)),
        Arguments.of(
            "named-radio-loses-idle",
            "3 lost-setting",
            "strong has no 'idle'",
            2700 / (1e-3 + 40 * 400e-9)),
        // 1000 mAh over 10 uA, and 20 mA for 0.8 ms in 80 s.
        Arguments.of(
            "mixed-voltages-silent", "4 unlike-voltages", "'regulator linear'", 3600 / 10.2e-6),
        Arguments.of(
            "receiver-sensitivity-ignored", "3 ineffective-setting", "'hears -142 dBm'", 1e9),
        Arguments.of("two-slope-radio", "", "", 0.5 / (4000 * 180e-9)),
        // The relay sends and receives for a fifth of the time each.
        Arguments.of(
            "idle-added-to-receive", "3 doubtful-number", "is charged 124 mW", 18720 / 85.884e-3),
        Arguments.of("per-link-receive", "", "", 10.0 / (1 + 4)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theCauseIsNamedAndTheLifetimeIsRight(String name, String first, String cause, double seconds)
      throws IOException {
    Path file = FOLDER.resolve(name + ".net");
    String text = Files.readString(file);

    Optional<Diagnostic> found =
        Texts.findings(text, file).stream().findFirst().map(Finding::diagnostic);

    assertThat(found.map(each -> each.span().line() + " " + each.code().id()).orElse(""))
        .isEqualTo(first);
    assertThat(found.map(Diagnostic::message).orElse("")).contains(cause);
    CheckedModel mended = Texts.LANGUAGE.checker().check(mended(text, file), file);
    assertThat(
            new ModelSolver(Solver.create())
                .solveAll(mended)
                .answers()
                .orElseThrow()
                .get(0)
                .result()
                .value())
        .isCloseTo(seconds, withinPercentage(1e-6));
  }

  @Test
  void whatAFileOrAGoalOverridesIsNotPassedOver(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("n.csv"), "id,x,y,battery\n1,0,0,5\n2,1,0,7\n");
    Files.writeString(folder.resolve("l.csv"), "from,to\n1,2\n2,3\n");
    String text =
        """
        network N { radio { transmit 1 }
            nodes n from "n.csv" mains
            links n from "l.csv" except 3, 33
        }
        session s unicast from n[1] to n[2] rate 1
        session t unicast from n[1] to n[2] rate 2
        objective o { maximize fair rates for 1 }
        """;

    assertThat(Texts.findings(text, folder.resolve("m.net")))
        .map(Finding::diagnostic)
        .allMatch(each -> each.code() == Code.INEFFECTIVE_SETTING)
        .map(
            each ->
                text.substring(each.span().offset(), each.span().offset() + each.span().length()))
        .containsExactly("mains", "except 3, 33", "rate 1", "rate 2");
  }

  private static String mended(String text, Path file) {
    return Texts.findings(text, file).stream()
        .flatMap(finding -> finding.fixes().stream())
        .findFirst()
        .map(fix -> mended(TextEdit.apply(fix.edits(), text), file))
        .orElse(text);
  }
}
