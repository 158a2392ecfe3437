package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.solver.Node;

class SeveralSlipsTest {
  private static final int ROUNDS = Integer.getInteger("netlife.rounds", 150);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "orchard",
        "two-relays",
        "warehouse",
        "bridge",
        "factory",
        "farm",
        "valley",
        "tunnel",
        "heuristics"
      })
  void eachSlipIsMarkedAtItsLineAndNoOtherLineIs(String example) throws IOException {
    Path file = Path.of("../examples", example + ".net");
    String model = Files.readString(file);
    for (int seed = 0; seed < ROUNDS; seed++) {
      Slips.Planted planted = Slips.plant(model, 2 + seed % 6, new Random(seed));

      List<Diagnostic> found = Models.CHECKER.check(planted.text(), file).diagnostics();

      assertThat(found.stream().map(each -> each.span().line()).distinct())
          .as("seed %d, %s in%n%s%n%s", seed, planted.kindsByLine(), planted.text(), found)
          .containsExactlyElementsOf(planted.kindsByLine().keySet());
      assertThat(found)
          .as("no message is a long list of keywords")
          .noneMatch(each -> each.message().matches(".*('\\S+', ){4}.*"));
    }
  }

  @Test
  void theChecksAcrossStatementsRunBesideSlipsThatTheyDoNotRead() {
    CheckedModel checked =
        Models.check(
            """
            network N {
                radio { transmit 1 range 5 }
                node a at (0, 0) battery -1
                node b at (9, 0) mains
            }
            session s unicast from a to b
            session t unicast form a to b
            objective o { maximise lifetime }
            """);

    assertThat(checked.diagnostics())
        .map(each -> each.span().line() + " " + each.code().id())
        .containsExactly(
            "3 negative-number", "6 unreachable-sink", "7 syntax-error", "8 syntax-error");
  }

  @Test
  void eachLineOfALongStatementGetsItsOwnError() {
    CheckedModel checked =
        Models.check(
            """
            network N {
                radio { transmit 1 }
                nodes m grid 2 by 2 spacing 1 and so on
                    battery 5 zork
                    seed: 1
                    leaf
                group g = m[1] m[2],
                    m[3] $,
                    m[4]
            }
            session s
                gather form g
                to nowhere
                rate 1
            """);

    assertThat(checked.diagnostics())
        .map(each -> each.span().line())
        .containsExactly(3, 4, 5, 7, 8, 12, 13);
  }

  @Test
  void theSketchHasTheNodesWhoseNameAndPlaceCanBeRead() {
    CheckedModel checked =
        Models.check(
            """
            network N {
                node a at (0, 0) mains
                node b at (1, 0) batery 5
                node c at (2, 0 zork) mains
                node d at (3,
                node at (4, 0) mains
                nodes m grid 2 by 1 spacing 5
                nodes r random 5 in
            """);

    assertThat(checked.sketch().network().nodes())
        .map(Node::name)
        .containsExactly("a", "b", "m[1]", "m[2]");
  }

  @Test
  void aTextOfNothingButSlipsEndsAtTheLimit() {
    List<Diagnostic> found =
        Models.check("network N {\n" + "node a (\n".repeat(50_000) + "}").diagnostics();

    assertThat(found)
        .hasSize(101)
        .last()
        .extracting(Diagnostic::code)
        .isEqualTo(Code.LIMIT_EXCEEDED);
  }
}
