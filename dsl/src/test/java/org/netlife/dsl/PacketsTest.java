package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.solver.Node;
import org.netlife.solver.Result;

/** Each setting of real radios reaches the result. The expected figures are worked by hand. */
class PacketsTest {
  /** The battery is 1 J, and a packet of 10 B is sent each second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "transmit 5 uJ/packet + 1 uJ/B + 0.25 uJ/bit | a -> b | 35",
        "voltage 2 V transmit 5 uC/packet + 1 uC/B at 3 V header 2 B | a -> b | 46",
        "transmit 1 uJ/packet + 8 mW bitrate 80 kbit/s header 10 B | a -> b | 17",
        "transmit 6 uJ/packet | a -> b delivery 50% | 12",
        "transmit 6 uJ/packet acknowledged | a -> b delivery 50% link b -> a delivery 25% | 48",
        "header 2 B | a -> b cost 3 uJ/packet + 1 uJ/B | 15",
        "voltage 2 V transmit 0 uJ/B idle 1 uW + 2 uA + 3 uC every 0.5 s + 4 uC every 2 s at 3 V |"
            + " a -> b | 23",
        "transmit 1 uJ/packet + max(1 uJ/packet * distance, 0.01 uJ/B * distance^2) | a -> b | 41",
        // A preamble of 100 B, and ten checks a second.
        "transmit 1 uJ/B bitrate 1 kB/s mac lpl(interval = 100 ms, check = 2 uJ) | a -> b | 130",
        // 6 + 12.25 + 15 symbols of 1.024 ms.
        "transmit 1 mW mac lora(spreading = 7, crc = off, preamble = 6) | a -> b | 34.048"
      })
  void whatTheSenderPays(String radio, String link, double microwatts) {
    String text =
        "network N { radio { %s } node a at (0, 0) battery 1 J node b at (20, 0) mains link %s }"
            + " session s unicast from a to b rate 10 B every 1 s";

    assertThat(1e6 / Models.lifetime(text.formatted(radio, link)))
        .isCloseTo(microwatts, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "receive 8 uJ/packet | a -> b delivery 50% | 8",
        // Four attempts, of which two arrive.
        "receive 8 uJ/packet acknowledged | a <-> b delivery 50% | 32",
        "receive 8 uJ/packet acknowledged miss 1 uJ/packet | a <-> b delivery 50% | 18",
        "receive 8 uJ/packet | a -> b receive 2 uJ/packet + 1 uJ/B | 12",
        "overhear 8 uJ/packet | a -> c link a -> b delivery 25% | 2"
      })
  void whatAListenerPays(String radio, String links, double microwatts) {
    String text =
        "network N { radio { transmit 1 uJ/B %s } node a mains node b battery 1 J node c mains link"
            + " %s } session s gather from a to %s rate 10 B every 1 s";

    assertThat(
            1e6 / Models.lifetime(text.formatted(radio, links, links.contains("-> c") ? "c" : "b")))
        .isCloseTo(microwatts, within(1e-6));
  }

  /** The radio draws 1 mA, so 1 Ah at its own 3 V lasts 1,000 h. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "idle 1 mA at 3 V | battery 1 Ah at 3 V usable 80% | 800",
        "idle 1 mA at 3 V | battery 1 Ah at 3 V usable 80% leak 1% every 10 h | 400",
        "idle 1 mA at 3 V | battery 1 Ah at 6 V regulator 80% | 1600",
        "idle 1 mA at 3 V | battery 1 Ah at 6 V regulator 50% leak 1% every 10 h | 500",
        "idle 1 mA at 3 V | battery 1 Ah at 6 V regulator linear leak 1% every 10 h | 500",
        "idle 3 mW voltage 3 V | battery 1 Ah at 6 V regulator linear | 1000",
        "idle 0.5 mA at 2 V + 0.5 mA at 3 V | battery 1 Ah at 6 V regulator linear | 1000",
        "idle 1 mA at 3 V | battery 2 x 1 Ah at 1.5 V regulator linear | 1000",
        "idle 1 mA at 3 V | battery 2 x 1 Ah at 3.6 V regulator linear | 2000",
        "idle 1 mA at 3.3 V | battery 4 x 1 Ah at 1.5 V regulator linear | 1000",
        "idle 1 mA at 3 V | default battery 1 Ah at 6 V regulator linear usable 50% | 500",
        "idle 1 mA at 3 V | usable 25% default battery 1 Ah at 6 V regulator linear usable 50% |"
            + " 250",
        "idle 1 mA at 3 V | battery 1 Ah at 3 V default battery 1 J usable 50% | 1000"
      })
  void whatABatteryGives(String radio, String battery, double hours) {
    String text =
        "network N { radio { transmit 0 J/bit %s } node b mains link a -> b node a %s } session s"
            + " unicast from a to b rate 1 bit/s";

    assertThat(Models.lifetime(text.formatted(radio, battery)) / 3600)
        .isCloseTo(hours, within(1e-6));
  }

  @Test
  void sensingIsPaidForEachPacketOfTheStatedSize() {
    String text =
        "network N { node a battery 1 J node b mains link a -> b cost 0 J/bit } session s unicast"
            + " from a to b rate 100 B every 1 s sensing 1 mJ ";

    assertThat(Models.lifetime(text)).isCloseTo(1000, within(1e-6));
    assertThat(Models.lifetime(text + "packet 25 B")).isCloseTo(250, within(1e-6));
  }

  /** The near level costs 1 mW, and the far one 2 mW. The figures are the nJ of a bit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NEAR bitrate 1 Mbit/s FAR bitrate 250 kbit/s | 1 | 8",
        "bitrate 250 kbit/s NEAR bitrate 1 Mbit/s FAR | 1 | 8",
        "NEAR bitrate 1 Mbit/s; FAR; level 3 mW reaches 99 m; bitrate 250 kbit/s | 1 | 8",
        // As in the first release, a radio's only bitrate serves all its levels.
        "NEAR FAR bitrate 250 kbit/s | 4 | 8"
      })
  void whichBitrateALevelHas(String settings, double near, double far) {
    String radio =
        settings
            .replace("NEAR", "level 1 mW reaches 10 m")
            .replace("FAR", "level 2 mW reaches 30 m")
            .replace(";", "\n");
    String text =
        "network N { radio { %s } node a at (0, 0) battery 1 J node b at (%s, 0) mains } session s"
            + " unicast from a to b rate 1 bit/s";

    assertThat(1e9 / Models.lifetime(text.formatted(radio, 10))).isCloseTo(near, within(1e-6));
    assertThat(1e9 / Models.lifetime(text.formatted(radio, 30))).isCloseTo(far, within(1e-6));
  }

  /**
   * With 25 dB for a decade, each step of 2.5 dB is a tenth of one: SF12 reaches 1,000 m, SF11 794
   * m and SF7 316 m.
   */
  @ParameterizedTest
  @CsvSource({
    "310, '', 7",
    "320, '', 8",
    "790, '', 11",
    "800, '', 12",
    "800, hears -102.5 dBm, 11"
  })
  void aLinkTakesTheLowestSpreadingFactorThatReaches(int metres, String hears, int spreading) {
    String network =
        "network N { radio { %s } radio mast { "
            + hears
            + " } node a at (0, 0) battery 1 J node b at ("
            + metres
            + ", 0) mains using mast } session s unicast from a to b rate 10 B every 1 h";

    assertThat(
            Models.lifetime(
                network.formatted(
                    "level 0 dBm cost 1 mW sensitivity -100 dBm pathloss 25 dB exponent 2.5 mac"
                        + " lora(spreading = 7 .. 12)")))
        .isCloseTo(
            Models.lifetime(
                network.formatted("transmit 1 mW mac lora(spreading = " + spreading + ")")),
            withinPercentage(1e-7));
  }

  @Test
  void aPlanThatBreaksTheDutyLimitIsInfeasible() {
    String text =
        "network N { radio { transmit 1 mW bitrate 1 kbit/s duty %s } node a battery 1 J node b"
            + " mains link a -> b delivery 50%% } session s unicast from a to b rate 10 bit/s"
            + " objective o { maximize lifetime }";

    assertThat(Models.solve(text.formatted("2.1%")).result().status())
        .isEqualTo(Result.Status.OPTIMAL);
    assertThat(Models.solve(text.formatted("1.9%")).result().status())
        .isEqualTo(Result.Status.INFEASIBLE);
  }

  @Test
  void aSleepyNodeForwardsOnlyOnMains() {
    List<Node> nodes =
        Models.compile(
                "network N { radio using thread node a at (0, 0) mains node b at (1, 0) battery 1 J"
                    + " }")
            .network()
            .nodes();

    assertThat(nodes).map(Node::isLeaf).containsExactly(false, true);
  }

  /** The near node pays 50 + 25 nJ for a bit, and the far one 50 + 130. */
  @ParameterizedTest
  @CsvSource({"50, 1666.667", "100, 694.444"})
  void leachHasTwoSlopes(int metres, double seconds) {
    String text =
        "network N { radio using leach node a at (%s, 0) battery 0.5 J node b at (0, 0) mains }"
            + " session s unicast from a to b rate 4000 bit every 1 s";

    assertThat(Models.lifetime(text.formatted(metres))).isCloseTo(seconds, within(1e-3));
  }

  /** With no beacons and next to no control traffic, a relay pays 6.4 uC a second for each cell. */
  @ParameterizedTest
  @CsvSource({
    "1, 100, 3",
    "3, 100, 5",
    // MSF keeps the use of a child's cells under 75%.
    "1, 1.25, 4"
  })
  void aTschMoteListensInACellForEachChild(int children, double period, int cells) {
    double lifetime =
        Models.lifetime(
            """
            network N {
              radio using tsch { mac tsch(slotframe = 100, beacons = 0%%, dao = 1e9 s, keepalive = 1e9 s) }
              node root mains node relay battery 1 C at 3 V nodes m grid %s by 1 spacing 1 m mains
              link root, m <-> relay
            }
            session s gather from m to root rate 90 B every %s s
            """
                .formatted(children, period));

    assertThat(1e6 / lifetime)
        .isCloseTo(cells * 6.4 + children * (54.5 + 32.6 - 6.4) / period, within(1e-4));
  }

  /** Each battery gives 500 mAh, of which the radio draws 1 mA. */
  @ParameterizedTest
  @CsvSource({"battery (mAh at 6 V), 1000, ''", "battery (%), 50, battery 2 Ah at 6 V"})
  void aBatteryFromAFileHasItsVoltageToo(
      String title, int cell, String battery, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("n.csv"), "id,x,y,%s\n1,0,0,%s\n".formatted(title, cell));
    String text =
        "network N { radio { transmit 0 J/bit idle 1 mA at 3 V } node b at (1, 0) mains nodes n"
            + " from \"%s\" %s usable 50%% regulator linear } session s gather from n to b rate 1"
            + " bit/s";

    assertThat(Models.lifetime(text.formatted(folder.resolve("n.csv"), battery)) / 3600)
        .isCloseTo(500, within(1e-6));
  }

  @Test
  void everyNewKeywordNamesAParameterInTheNewSettings() {
    assertThat(
            Models.lifetime(
                """
                param voltage = 2 V  param header = 2 B  param max = 1 uC/B  param packet = 8 B
                param usable = 50%  param leak = 1% every 10000 s  param linear = 50%  param miss = 4 uC every 1 s
                network N {
                  radio { voltage voltage header header transmit max idle miss }
                  node a battery 1 J usable usable leak leak regulator ^linear node b mains link a -> b
                }
                session s unicast from a to b rate 8 B/s packet packet
                """))
        .isCloseTo(0.5 / (2 * (20e-6 + 8e-6) + 1e-6), withinPercentage(1e-7));
  }
}
