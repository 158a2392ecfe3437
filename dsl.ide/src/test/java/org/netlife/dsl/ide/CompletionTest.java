package org.netlife.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.dsl.ide.edit.Completion;
import org.netlife.dsl.ide.edit.Proposal;
import org.netlife.dsl.ide.source.TextEdit;

/** The caret is the bar. */
class CompletionTest {
  private static final String REST =
      " radio fast { } node base node ^range nodes m from \"f\" group g = m } session up unicast"
          + " from base to g";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|; param, network, network: a whole model, param: a named value",
        "network N { gr|; group",
        "network N { node a at (1, 2) m|; mains",
        "network N { radio { re|; receive",
        "network N { link base -> |; base, range, m, g",
        "network N { link base -> B|; base",
        "network N { node a using |; fast, first_order, first_order_short, CC2420, nRF52840,"
            + " nRF52840_chip, leach, tsch, lorawan, thread, meshtastic",
        "network N { node |; ''",
        "network N { node a battery 5 k|; kJ",
        "network N { node a battery 5m|; mJ, mWh, mAh at 3 V, mains",
        "network N { radio { transmit 5 nJ/|; nJ/bit",
        "network N { radio { transmit 5 nJ/b|; nJ/bit",
        "network N { radio { level 5 mA at 3 V reaches 9 k|; km",
        "network N { node a battery 5 mAh at 3 V|; V",
        "network N { } session s unicast from a to b rate 5 B every h|; hour",
        "network N { link m[|; 7, a-b",
        "network N { radio { mac |; lora, tsch, lpl",
        "network N { radio { mac lpl(|; interval, check, preamble",
        "network N { radio { mac lora(bandwidth = 125 k|; kHz",
        "network N { radio { miss 5 uC|; uC/B at 3 V, uC/packet at 3 V",
        "network N { radio using tsch { miss 5 uC/p|; uC/packet",
        "network N { radio { voltage 3 V idle 5 uA + 9 uC|; uC",
        "network N { node a battery 5 J regulator l|; linear",
        "network N { link base -> g recei|; receive",
        "network N { // no|; ''",
        "network N { node ) ) link base -> ba|; base",
        "network N { } session x |; unicast, gather, multicast, broadcast",
        "network N { } objective o { sessions |; up",
        "network N { } objective o { method sl|; slp_pa, slp_sv, slp_er",
        "network N { } objective o { maximize fair |; lifetimes, rates",
        "network N { } objective o { maximize fair lifetimes o|; of",
        "network N { } objective o { maximize fair lifetimes of |; nodes",
        "network N { } objective o { method ml|; mlba, mlma",
        "network N { } objective o { method iterative(to|; tolerance",
        "network N { } objective o { method iterative(tolerance = 1|; %",
        "network N { } objective o { method mlma(de|; depth",
        "network N { } objective o { expect lifetime >= 2 y|; year, years"
      })
  void whatIsOffered(String marked, String labels) {
    assertThat(String.join(", ", proposals(marked + REST).stream().map(Proposal::label).toList()))
        .isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "network N { link base -> ra|; -> ^range",
        "network N { node a battery 5k|; battery 5 kJ",
        "network N { radio { transmit 5 nJ/b|; transmit 5 nJ/bit",
        "network N { link m[a|; m[\"a-b\""
      })
  void whatIsWritten(String marked, String written) {
    TextEdit edit = proposals(marked + REST).get(0).edit();

    assertThat(TextEdit.apply(List.of(edit), marked.replace("|", ""))).endsWith(written);
  }

  @Test
  void theTemplateOfAModelSolves() {
    Proposal template = proposals("n|").get(1);
    String text = template.edit().text();

    assertThat(Texts.solved(text).findings()).isEmpty();
    assertThat(Texts.structure(text).text(template.fields().get(0))).isEqualTo("Field");
  }

  @ParameterizedTest
  @CsvSource({
    "network N { | }",
    "network N { radio { | } }",
    "network N { } |",
    "network N { } objective o { | }"
  })
  void everyTemplateFitsWhereItIsOffered(String marked) {
    assertThat(proposals(marked))
        .filteredOn(proposal -> proposal.kind() == Proposal.Kind.TEMPLATE)
        .isNotEmpty()
        .map(template -> TextEdit.apply(List.of(template.edit()), marked.replace("|", "")))
        .allMatch(
            text ->
                Texts.LANGUAGE.checker().syntaxErrors(Texts.structure(text).source()).isEmpty());
  }

  private static List<Proposal> proposals(String marked) {
    return Completion.at(
        Texts.LANGUAGE.reader(),
        Texts.structure(marked.replace("|", "")),
        marked.indexOf('|'),
        List.of("base", "m[7]", "m[a-b]"));
  }
}
