package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netlife.dsl.compile.CompiledModel;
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
    "1.3E+3 J, 1300"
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
    "5 nA at 2 V, 1e-8"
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
    "1 bit every 250 ms, 4"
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
    "2 years, 63072000"
  })
  void times(String typed, double seconds) {
    CompiledModel model = model("", "1 J", "1 bit/s for " + typed);

    assertThat(model.objectives().get(0).problem().sessions().get(0).duration()).hasValue(seconds);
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
