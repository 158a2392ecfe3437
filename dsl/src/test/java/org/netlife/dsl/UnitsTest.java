package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netlife.data.units.UnitSlips;
import org.netlife.dsl.compile.CompiledModel;
import org.netlife.solver.Node;
import org.netlife.solver.Radio;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "2 pJ, 2e-12",
    "2 nJ, 2e-9",
    "2 uJ, 2e-6",
    "2 \u00B5J, 2e-6",
    "2 \u03BCJ, 2e-6",
    "2 mJ, 0.002",
    "2J, 2",
    "1.1 kJ, 1100",
    "2 mWh, 7.2",
    "2 Wh, 7200",
    "2500 mAh at 3 V, 27000",
    "2.5Ah at 3000mV, 27000",
    ".5 J, 0.5",
    "5. J, 5",
    "5e-08J, 5e-8",
    "1.3E+3 J, 1300",
    "7200 mAs at 3 V, 21.6",
    "2 As at 3 V, 6",
    "2 C at 3 V, 6",
    "2 x 2500 mAh at 1.5 V, 27000",
    "2x2500mAh at 1.5V, 27000",
    "3 \u00D7 2 Wh, 21600"
  })
  void energies(String typed, double joules) {
    assertThat(model("", typed, "1 bit/s").network().nodes().get(0).battery()).isEqualTo(joules);
  }

  @ParameterizedTest
  @CsvSource({
    "2 nW, 2e-9",
    "2 uW, 2e-6",
    "2 \u00B5W, 2e-6",
    "2 mW, 0.002",
    "2 W, 2",
    "2 A at 3 V, 6",
    "17.4 mA at 3 V, 0.0522",
    "20 uA at 3 V, 6e-5",
    "20 \u03BCA at 3 V, 6e-5",
    "5 nA at 2 V, 1e-8",
    "36 J/h, 0.01",
    "24 mAh/day at 3 V, 0.003"
  })
  void powers(String typed, double watts) {
    assertThat(radio("idle " + typed).idlePower()).isEqualTo(watts);
  }

  @ParameterizedTest
  @CsvSource({
    "transmit 50 nJ/bit, 5e-8",
    "transmit 50nJ / bit + 0.0013 pJ/bit * distance^4, 1.8e-7",
    "transmit 10 pJ/bit/m^2 * distance^2 + 50 nJ/bit, 1.5e-7",
    "transmit distance * 1 uJ/bit/m, 1e-4",
    "transmit 1 J/bit * distance^0.5, 10",
    "transmit 2 uJ/byte, 2.5e-7",
    "transmit 8 mJ/kB, 1e-6",
    "transmit 8 uC/B at 3 V, 3e-6",
    "transmit 10 pJ/bit/m² * distance², 1e-7",
    "transmit 10 pJ/bit/m2 * distance^2, 1e-7",
    "transmit 8 pJ/m⁴/B * distance⁴, 1e-4",
    "level 1 J/bit reaches 328 ft level 2 J/bit reaches 329 feet, 2",
    "level 1 J/bit reaches 0.0621 mi level 2 J/bit reaches 0.0622 mi, 2",
    "level 1 J/bit reaches 9999 cm level 2 J/bit reaches 10000 cm, 2",
    "transmit 17.4 mA at 3 V bitrate 250 kbit/s, 2.088e-7",
    "bitrate 1 kbit/s transmit 1 mW + 1 uW * distance^2, 1.1e-5",
    "level 3 J/bit reaches 1 km level 1 J/bit reaches 99 level 2 J/bit reaches 100 m, 2"
  })
  void costsOverAHundredMetres(String settings, double joulesPerBit) {
    assertThat(radio(settings).transmitCost(100)).isCloseTo(joulesPerBit, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "2 bit/s, 2",
    "0.2 kbit/s, 200",
    "2 Mbit/s, 2e6",
    "2 B/s, 16",
    "2 kB/s, 16000",
    "32 B every 10 s, 25.6",
    "3 kbit every 1 min, 50",
    "1 bit every 250 ms, 4",
    "900 B/h, 2",
    "21.6 kB/day, 2",
    "120 bits/minute, 2",
    "2 bps, 2",
    "2 kbps, 2000",
    "2 Mbps, 2e6",
    "900 bytes every hour, 2",
    "21600 B every day, 2"
  })
  void rates(String typed, double bitsPerSecond) {
    assertThat(model("", "1 J", typed).objectives().get(0).problem().sessions().get(0).rate())
        .isEqualTo(bitsPerSecond);
  }

  @ParameterizedTest
  @CsvSource({
    "2 ms, 0.002",
    "2 s, 2",
    "2 min, 120",
    "2 h, 7200",
    "1 day, 86400",
    "2 days, 172800",
    "1 week, 604800",
    "2 weeks, 1209600",
    "1 year, 31536000",
    "2 years, 63072000",
    "2 sec, 2",
    "2 seconds, 2",
    "2 minutes, 120",
    "2 hr, 7200",
    "2 hours, 7200",
    "12 months, 31536000",
    "2 yrs, 63072000"
  })
  void times(String typed, double seconds) {
    CompiledModel model = model("", "1 J", "1 bit/s for " + typed);

    assertThat(model.objectives().get(0).problem().sessions().get(0).duration()).hasValue(seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "param day = 8 s, 2 B every day, 2",
    "param r = 900 B every hour, r, 2",
    "param size = 900 B, size every hour, 2"
  })
  void aParameterComesBeforeAUnitOfItsName(String parameter, String rate, double bitsPerSecond) {
    CompiledModel model = model("", "1 J", rate + " " + parameter);

    assertThat(model.objectives().get(0).problem().sessions().get(0).rate())
        .isEqualTo(bitsPerSecond);
  }

  @ParameterizedTest
  @CsvSource({
    "param x = 2, x x 3 J, 6",
    "param cell = 5 mAh at 2 V, 2 x cell, 72",
    "param pack = 2 x 5 mAh at 2 V, pack, 72"
  })
  void cellsAndTheirCountMayBeParameters(String parameter, String battery, double joules) {
    assertThat(model("", battery, "1 bit/s " + parameter).network().nodes().get(0).battery())
        .isEqualTo(joules);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 x 1 Ah .. 2 Ah at 1 V", "2 x 1 Ah at 1 V .. 4 x 1 Ah at 1 V"})
  void theCountOfCellsServesBothEndsOfARange(String range) {
    String family = "nodes m grid 5 by 1 spacing 1 battery ";

    assertThat(batteries(family + range)).isEqualTo(batteries(family + "7200 J .. 14400 J"));
  }

  /** The second is the same unit, or empty where the first could be one of another size. */
  @ParameterizedTest
  @CsvSource({
    "kj, kJ",
    "mah, mAh",
    "mhA, mAh",
    "Kbps, kbps",
    "kb/s, kbit/s",
    "yeers, years",
    "nJ/bti, nJ/bit",
    "B/d, B/day",
    "MJ,",
    "MAh,",
    "PJ,",
    "MW,",
    "Mm,",
    "nm,",
    "nmi,",
    "yd,",
    "kWh,",
    "GB,",
    "KB,",
    "KBps,",
    "Gbps,",
    "mb/s,",
    "mmeters,",
    "gbytes,",
    "decades,",
    "dBW,",
    "mils,",
    "ns,"
  })
  void aHintNamesOnlyTheSameUnit(String typed, String meant) {
    assertThat(UnitSlips.meantBy(typed)).isEqualTo(Optional.ofNullable(meant));
  }

  private static List<Double> batteries(String statement) {
    return Models.compile("network N { radio { transmit 1 nJ/bit } " + statement + " }")
        .network()
        .nodes()
        .stream()
        .map(Node::battery)
        .toList();
  }

  private static Radio radio(String settings) {
    return model(settings, "1 J", "1 bit/s").network().nodes().get(0).radio();
  }

  private static CompiledModel model(String radio, String battery, String rate) {
    return Models.compile(
        """
        network N { radio { %s } node a battery %s node b mains link a -> b cost 1 nJ/bit }
        session s unicast from a to b rate %s
        objective o { maximize lifetime }
        """
            .formatted(radio, battery, rate));
  }
}
