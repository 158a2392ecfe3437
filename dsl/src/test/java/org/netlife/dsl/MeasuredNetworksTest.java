package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table "How close it comes" of docs/radios.md. Every expected figure is another's. */
class MeasuredNetworksTest {
  private static final double DAY = 86_400;
  private static final double YEAR = 365 * DAY;

  /**
   * Runs of the 6TiSCH simulator with MSF on perfect links: 2821.5 mAh over the busiest mote's
   * current.
   */
  @ParameterizedTest
  @CsvSource({
    "line, 5, 60, 101, 7.63",
    "line, 5, 10, 101, 4.51",
    "line, 2, 600, 101, 9.19",
    "line, 3, 60, 47, 4.75",
    "star, 5, 60, 101, 12.59"
  })
  void tschAsSimulated(String shape, int motes, int period, int slots, double years) {
    boolean line = shape.equals("line");
    double lifetime =
        Models.lifetime(
            """
            network N {
              radio using tsch { mac tsch(slotframe = %s) %s }
              nodes m grid %s by 1 spacing 10 m battery 2821.5 mAh at 3 V
              node m[1] mains
              %s
            }
            session s gather from m to m[1] rate 90 B every %s s
            """
                .formatted(
                    slots,
                    line ? "range 10 m" : "",
                    motes + 1,
                    line ? "" : "link m[1] <-> m",
                    period));

    assertThat(lifetime / YEAR).isCloseTo(years, withinPercentage(10));
  }

  /** The times that the tests of ns-3's LoRaWAN module expect. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 | spreading = 7 | 0.041216",
        "10 | spreading = 8, crc = on, header = explicit | 0.072192",
        "10 | spreading = 8, coding = 4/6, header = implicit | 0.078336",
        "10 | spreading = 12, bandwidth = 500 kHz, coding = 4/6 | 0.264192",
        "50 | spreading = 12, bandwidth = 125 kHz, coding = 4/6, preamble = 8 | 2.629632"
      })
  void loraTimeOnAir(int bytes, String settings, double seconds) {
    // At 1 W, a packet costs as many joules as it takes seconds.
    double packets =
        Models.lifetime(
                """
                network N { radio { mac lora(%s) transmit 1 W } node a battery 1 J node b mains link a -> b }
                session s unicast from a to b rate %s B every 100 s
                """
                    .formatted(settings, bytes))
            / 100;

    assertThat(1 / packets).isCloseTo(seconds, within(1e-9));
  }

  /** Casals et al., Sensors 17(10):2364, 2017. */
  @ParameterizedTest
  @CsvSource({"12, 51, 5, 0.26", "12, 51, 60, 2.13", "7, 242, 60, 3.76"})
  void lorawanAsMeasured(int spreading, int bytes, int minutes, double years) {
    double lifetime =
        Models.lifetime(
            """
            network N {
              radio using lorawan { mac lora(spreading = %s) }
              node a battery 2400 mAh at 3.6 V node b mains link a -> b
            }
            session s unicast from a to b rate %s B every %s min
            """
                .formatted(spreading, bytes, minutes));

    assertThat(lifetime / YEAR).isCloseTo(years, withinPercentage(2));
  }

  /** Nordic's figure is for a device that only polls, so this one sends very little. */
  @Test
  void threadAsNordicGivesIt() {
    double lifetime =
        Models.lifetime(
            """
            network N { radio using thread node a battery 220 mAh at 3 V node b mains link a <-> b }
            session s unicast from a to b rate 10 B every hour
            """);

    assertThat(lifetime / DAY).isCloseTo(435, withinPercentage(2));
  }

  /** The Mica2 of the B-MAC paper. The optima are those of HiGHS. */
  @ParameterizedTest
  @CsvSource({"'', 230.1", "overhear 0 mA, 380.4"})
  void aGridUnderLowPowerListening(String overhearing, double days) {
    double lifetime =
        Models.lifetime(
            """
            network N {
              radio {
                voltage 3 V bitrate 1 B every 416 us transmit 20 mA receive 15 mA idle 30 uA range 15 m
                mac lpl(interval = 100 ms, check = 17.3 uJ, preamble = 271 B) %s
              }
              nodes m grid 5 by 5 spacing 10 m battery 2500 mAh at 3 V
              node m[1] mains
            }
            session s gather from m to m[1] rate 36 B every 300 s sensing 22 mC at 3 V
            """
                .formatted(overhearing));

    assertThat(lifetime / DAY).isCloseTo(days, within(0.05));
  }

  /** A trace of FIT IoT-LAB, which is not part of the repository. The optima are those of HiGHS. */
  @ParameterizedTest
  @CsvSource({
    "'', 720763111",
    "acknowledged miss 6.4 uC/packet, 554558595",
    "acknowledged miss 6.4 uC/packet idle 20 uA, 265094214"
  })
  void theGrenobleTrace(String settings, double seconds) {
    Path trace = RealDataTest.DATA.resolve("grenoble.k7.gz");
    assumeTrue(Files.exists(trace), "the trace is not in " + RealDataTest.DATA);

    double lifetime =
        Models.lifetime(
            """
            network N {
              radio { voltage 3 V transmit 54.5 uC/packet receive 32.6 uC/packet %1$s }
              nodes n from "%2$s" battery 2821.5 mAh at 3 V
              node n[0] mains
              links n from "%2$s"
            }
            session s gather from n to n[0] rate 90 B every 1 min
            """
                .formatted(settings, trace));

    assertThat(lifetime).isCloseTo(seconds, withinPercentage(1e-3));
  }
}
