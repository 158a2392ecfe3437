package org.netlife.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.fix.Fix;
import org.netlife.dsl.ide.source.TextEdit;

class QuickFixTest {
  private static final String SOUND =
      """
      network N {
          radio {
              transmit 50 nJ/bit
              range 15 m
          }
          node base at (0, 0) mains // the shed
          node a at (10, 0) battery 5 J
      }

      session s unicast from a to base rate 1 bit/s

      objective o {
          maximize lifetime
      }
      """;

  /** Breaks the sound model, applies the named fix, and wants a model with no diagnostic. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "to base | to bsae | Change to 'base' | to base rate",
        "5 J | 5 | Change to '5 kJ' | battery 5 kJ",
        "lifetime | lifetime method slp_pa | Change to 'lp' | method lp",
        "lifetime | lifetime method maxflow | Change to 'max_flow' | method max_flow",
        "5 J | 5 kj | Change to 'kJ' | battery 5 kJ",
        "5 J | 5 mW | Change to 'mWh' | battery 5 mWh",
        "5 J | 5 J at 3 V | Remove 'at 3 V' | battery 5 J¶",
        "(10, 0) | (10 0) | Insert ',' | at (10, 0) battery",
        "at (10, 0) | (10, 0) | Insert 'at' | node a at (10, 0)",
        "node a | a | Insert 'node' | ¶    node a at",
        "15 m¶    } | 15 m // far¶ | Insert '}' | 15 m // far¶    }¶",
        "1 bit/s | 1 B per 10 s | Change to 'every' | 1 B every 10 s",
        "50 nJ/bit | 5*10^-8 J/bit | Change to '5e-8' | transmit 5e-8 J/bit",
        "nJ/bit | nJ | Change to 'nJ/bit' | 50 nJ/bit",
        "5 J | 5 mAh | Change to '5 mAh at 3 V' | battery 5 mAh at 3 V",
        "battery 5 J | leaf | Add 'battery 2500 mAh at 3 V' | leaf battery 2500 mAh at 3 V",
        "battery 5 J | leaf | Add 'default battery 2500 mAh at 3 V' | {¶    default battery 2500",
        "rate 1 bit/s | for 1 h | Add 'rate 32 B every 10 s' | for 1 h rate 32 B every 10 s",
        "(10, 0) | (20, 20) | Raise the range to 28.29 m | range 28.29 m",
        "session s | session range | Change to '^range' | session ^range",
        "objective o { | objective o { maximize lifetime } objective o { | Rename this one to 'o2'"
            + " | o2 {",
        "5 J | 5 J¶    node far at (99, 0) mains | Remove node far | battery 5 J¶}",
        "¶objective o {¶    maximize lifetime¶}¶ | // end | Add an objective | lifetime¶}¶// end",
        "session s unicast from a to base rate 1 bit/s | // none | Add a session | session report"
            + " gather from a to base",
        "5 J | 5 J group g = a, g | Remove 'g' from this list | group g = a¶",
        "50 nJ/bit | 17.4 mA at 3 V | Add 'bitrate 250 kbit/s' | {¶        bitrate 250 kbit/s¶",
        "at (10, 0) | leaf | Add 'at (0, 0)' | 5 J at (0, 0)"
      })
  void aFixMendsTheModel(String sound, String broken, String label, String mended) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      String text =
          SOUND
              .replace("(0, 0)", "(0, 0.001)")
              .replace(sound.replace('¶', '\n'), broken.replace('¶', '\n'))
              .replace("\n", lineEnd);

      String fixed = apply(label, text);

      assertThat(fixed).contains(mended.replace("¶", lineEnd));
      assertThat(Texts.findings(fixed)).isEmpty();
    }
  }

  /** Whatever would make these parse would be another quantity, or another network. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "15 m | 15 yd",
        "15 m | 15 s",
        "15 m | 10 - 20 m",
        "15 m | m",
        "15 m | 15 m indoors",
        "5 J | 5 MJ",
        "5 J | 2 x AA",
        "1 bit/s | 1 KB/s",
        "1 bit/s | 1 B hourly",
        "1 bit/s | 1 B every fortnight",
        "5 J | 5 J link a -> base -> a",
        "5 J | 5 J link base <- a",
        "maximize lifetime | maximize lifetime expect lifetime <= 1 h"
      })
  void noFixIsOfferedThatWouldChangeTheMeaning(String sound, String broken) {
    assertThat(Texts.findings(SOUND.replace(sound, broken)))
        .isNotEmpty()
        .flatMap(Finding::fixes)
        .isEmpty();
  }

  @Test
  void aFixStaysOnItsLineThoughTheNextHasASyntaxError() {
    String text = SOUND.replace("battery 5 J", "leaf\n    nod c at (1, 1) mains");

    assertThat(apply("Add 'mains'", text)).contains("leaf mains\n    nod c at (1, 1) mains\n");
  }

  @Test
  void aMissingNodeIsDeclaredAfterTheOthers() {
    String text = SOUND.replace("(0, 0)", "(5, 5)").replace("from a", "from newcomer");

    String fixed = apply("Declare 'node newcomer at (0, 0) battery 2500 mAh at 3 V'", text);

    assertThat(fixed).contains("5 J\n    node newcomer at (0, 0) battery 2500 mAh at 3 V\n}");
    assertThat(Texts.findings(fixed)).isEmpty();
  }

  @Test
  void anUnusedNodeTakesItsLinksAndGroupEntriesAlong() {
    String traffic = "session s unicast from a to z objective o { maximize lifetime }";
    String text =
        """
        network N {
            default battery 1
            node a node z
            node x // a spare
            group g = x, a
            link a -> z, x cost 1
            link z -> x cost 1
        }
        """;

    assertThat(apply("Remove node x", text + traffic))
        .isEqualToIgnoringWhitespace(
            "network N { default battery 1 node a node z // a spare group g = a link a -> z cost 1"
                + " }"
                + traffic);
  }

  @Test
  void aBareNetworkGetsASessionAndAnObjective() {
    String text =
        "network N { radio { transmit 1 } nodes m grid 2 by 2 spacing 1 battery 1 node m[4] mains"
            + " }";

    String fixed = apply("Add a session and an objective", text);

    assertThat(fixed).contains("session report gather from m to m[4]\n");
    assertThat(Texts.findings(fixed)).isEmpty();
  }

  /** Over the language's own samples of mistakes. */
  @Test
  void everyFixRemovesItsDiagnosticAndBreaksNoSyntax() throws IOException {
    Set<Code> fixable = new HashSet<>();
    for (String text : samples()) {
      Finding finding = Texts.findings(text).get(0);
      for (Fix fix : finding.fixes()) {
        fixable.add(finding.diagnostic().code());
        assertThat(Texts.findings(TextEdit.apply(fix.edits(), text)))
            .as("%s in %s", fix.label(), text)
            .map(Finding::diagnostic)
            .noneMatch(left -> left.code() == finding.diagnostic().code())
            .noneMatch(left -> left.code() == Code.SYNTAX_ERROR);
      }
    }
    assertThat(fixable)
        .map(Code::id)
        .containsExactlyInAnyOrder(
            """
            syntax-error keyword-as-name unknown-name duplicate-name repeated-setting misplaced-setting
            unknown-unit wrong-unit missing-unit missing-voltage missing-bitrate negative-number
            missing-seed missing-supply missing-position missing-transmit self-link link-too-long
            missing-rate missing-duration unreachable-sink missing-goal unused-node duplicate-link
            unknown-method inapplicable-method unsound-objective
            missing-link-budget unused-parameter bad-formula doubtful-number lost-setting
            missing-packet packet-too-long missing-mac-figure one-way-link unlike-voltages
            """
                .strip()
                .split("\\s+"));
  }

  private static List<String> samples() throws IOException {
    List<String> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../dsl/src/test/resources/diagnostics"))) {
      for (Path file : files.toList()) {
        Pattern.compile("(?m)^== .*\n")
            .splitAsStream(Files.readString(file).replaceAll("[«»]", ""))
            .filter(sample -> !sample.isEmpty() && !sample.contains("\\u"))
            .forEach(samples::add);
      }
    }
    return samples;
  }

  private static String apply(String label, String text) {
    List<Fix> fixes =
        Texts.findings(text).stream().flatMap(found -> found.fixes().stream()).toList();
    assertThat(fixes).map(Fix::label).contains(label);
    return TextEdit.apply(
        fixes.stream().filter(fix -> fix.label().equals(label)).findFirst().orElseThrow().edits(),
        text);
  }
}
