package org.netlife.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.ide.edit.Completion;
import org.netlife.dsl.ide.edit.Formatter;
import org.netlife.dsl.ide.edit.Hover;
import org.netlife.dsl.ide.edit.Proposal;
import org.netlife.dsl.ide.edit.Rename;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.source.Statement;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ide.source.TextEdit;

/** Parameters, ready-made radios and the keywords that are not reserved. A | marks the caret. */
class ParameterEditingTest {
  private static final String MODEL =
      """
      param x = 2
      param links = 5 J

      network N {
          radio r using CC2420 { pathloss 40 dB exponent x }
          radio { transmit 1 nJ/bit * distance^x }
          node x at (x, x) battery links using nRF52840
          node study at (0, 0) mains using r
          nodes m from "bridge.csv" columns x = 2, y = 3 mains
          link x -> study
      }

      study {
          sweep x = 2 .. 4 step 1
      }
      """;

  @Test
  void renamingAParameterLeavesTheNodeAndTheColumnOfThatName() {
    Structure structure = Texts.structure(MODEL);
    Rename rename =
        new Rename(
            Texts.LANGUAGE.reader(), structure, structure.nameAt(MODEL.indexOf("x")).orElseThrow());

    assertThat(TextEdit.apply(rename.edits("k"), MODEL))
        .isEqualTo(MODEL.replaceAll("(?<!node |columns |link )\\bx\\b", "k"));
    assertThat(rename.objection("7")).isPresent();
    assertThat(rename.objection("links")).isPresent();
  }

  @Test
  void aParameterNamedMaxIsRenamedAndTheFunctionIsNot() {
    String text =
        "param max = 2 network N { radio { transmit max + max(distance, max * distance^2) } }";
    Structure structure = Texts.structure(text);
    Rename rename =
        new Rename(
            Texts.LANGUAGE.reader(),
            structure,
            structure.nameAt(text.indexOf("max")).orElseThrow());

    assertThat(TextEdit.apply(rename.edits("k"), text)).isEqualTo(text.replace("max ", "k "));
  }

  @Test
  void aKeywordThatIsANameOpensNoStatement() {
    Structure structure = Texts.structure(MODEL);

    assertThat(structure.top())
        .map(Statement::keyword)
        .containsExactly("param", "param", "network", "study");
    assertThat(structure.occurrences(structure.nameAt(MODEL.indexOf("study")).orElseThrow()))
        .hasSize(2);
    assertThat(Formatter.edits(Texts.LANGUAGE, structure)).contains(List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "CC2420, level -25 dBm cost 29.04 mW",
    "nRF52840, second-hand",
    "links using, param links = 5 J",
    "sweep, every one of these values"
  })
  void hover(String word, String said) {
    assertThat(
            Hover.at(Texts.structure(MODEL), MODEL.indexOf(word), Optional.empty())
                .orElseThrow()
                .text())
        .contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "param reach = 5 network N { radio { range r|; reach",
        "param reach = 5 network N { } study { sweep |; reach",
        "network N { node a using c|; CC2420",
        "network N { radio mine { } radio using |; first_order, first_order_short, CC2420,"
            + " nRF52840, nRF52840_chip, leach, tsch, lorawan, thread, meshtastic",
        "network N { radio { sensitivity -95 dB|; dBm",
        "network N { links m from 'f' columns |; from, to, delivery, loss",
        "network N { } objective o { } study { baseline |; o"
      })
  void completion(String marked, String labels) {
    List<Proposal> proposals =
        Completion.at(
            Texts.LANGUAGE.reader(),
            Texts.structure(marked.replace("|", "")),
            marked.indexOf('|'),
            List.of());

    assertThat(proposals.stream().map(Proposal::label).distinct())
        .containsExactly(labels.split(", ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network N { default battery store }",
        "param store = 5 network N { default battery stoer }",
        "param store = 5 kj network N { default battery store }",
        "param store = 5 mAh network N { default battery store }",
        "param spare = 5 network N { }",
        "network N { radio { level 0 dBm cost 1 } }",
        "network N { radio using CC2402 }",
        "network N { node a at (0, 0) mains using nRF5284 }"
      })
  void theFirstQuickFixCuresIt(String text) {
    List<TextEdit> edits = findings(text).get(0).fixes().get(0).edits();

    assertThat(findings(TextEdit.apply(edits, text))).isEmpty();
  }

  private static List<Finding> findings(String text) {
    return Texts.findings(text).stream()
        .filter(found -> found.diagnostic().code() != Code.NO_OBJECTIVE)
        .toList();
  }
}
