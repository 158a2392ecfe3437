package org.netlife.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.plan.LinkLoad;
import org.netlife.report.text.AnswerText;
import org.netlife.report.text.ResultNotes;
import org.netlife.report.text.UnmetObjectives;
import org.netlife.runner.Answer;
import org.netlife.runner.Outcome;

/** What the text says of where the energy goes, and its notes. Values are worked by hand. */
class SpendingTest {
  /** A bit a second at 1 mJ, and whatever the test adds to the radio and to the node. */
  private static final String PAIR =
      """
      network N {
          radio { %s }
          node a battery %s
          node z mains
          link a -> z cost 1 mJ/bit
      }
      session s unicast from a to z rate 1 bit/s
      objective o { %s }
      """;

  private static final String LIFETIME = "maximize lifetime";

  /** Idling alone would last 27000 J / 56.4 mW = 5.541 days. */
  @Test
  void aRadioThatNeverSleepsIsToldThatRoutingHardlyMatters() {
    assertThat(
            text(
                """
                network Site {
                    radio using CC2420 { idle 18.8 mA at 3 V }
                    node base at (0, 0) mains
                    node a at (40, 0) battery 2500 mAh at 3 V
                    node b at (80, 0) battery 2500 mAh at 3 V
                }
                session readings gather from a, b to base rate 32 B every 60 s
                objective life { maximize lifetime }
                """))
        .startsWith(
            "  Lifetime 5.541 days, proved optimal.",
            "  Note: Idle power takes over 99.9% of the battery of a, so routing hardly matters:"
                + " with no traffic at all it would last 5.541 days. To last longer, lower the idle"
                + " power or use a larger battery.");
  }

  @Test
  void aTschMoteIsToldOfItsControlTraffic() {
    assertThat(
            text(
                """
                network N {
                    radio using tsch
                    node a battery 2500 mAh at 3 V node root mains link a <-> root
                }
                session s gather from a to root rate 90 B every 1 h
                objective o { maximize lifetime }
                """))
        .anyMatch(
            line -> line.matches(".*control traffic.*the routes of the data hardly matter.*"));
  }

  /** 1% of 240 J in 100 s is 24 mW. */
  @Test
  void leakageIsNotCuredByALargerBattery() {
    assertThat(notes("", "240 J leak 1% every 100 s", LIFETIME))
        .singleElement()
        .asString()
        .startsWith("Leakage takes 96% of the battery of a")
        .endsWith("it would last 2.778 h. To last longer, use a cell that leaks less.");
    assertThat(notes("idle 25 mW", "240 J leak 1% every 100 s", LIFETIME))
        .singleElement()
        .asString()
        .startsWith("Idle power and leakage take 98% ");
  }

  @Test
  void routingMattersWhereTrafficTakesATenthOrGetsWhatIsLeft() {
    assertThat(notes("idle 9 mW", "100 J", LIFETIME)).isEmpty();
    assertThat(notes("idle 99 mW", "100 J", "maximize total rate for 1000 s")).isEmpty();
  }

  /** The first flow ends by idling, but the second by what it sends. */
  @Test
  void routingMattersIfItDoesAtALaterLevel() {
    assertThat(
            text(
                """
                network N {
                    radio { receive 1 } radio awake { idle 99 receive 1 }
                    node a battery 100 using awake node b battery 100 node z mains
                    link a, b -> z cost 1
                }
                session s gather from a, b to z
                objective o { maximize fair lifetimes }
                """))
        .startsWith("  Lifetimes from 1 to 100, proved optimal.", "");
  }

  /** A year at 1 mW is 31.536 kJ. */
  @Test
  void aLifetimeBeyondShelfLifeIsNotedUnlessIdleOrLeakIsStated() {
    assertThat(notes("", "946.08 kJ", LIFETIME))
        .singleElement()
        .asString()
        .startsWith("30 years is beyond the shelf life of most cells");
    assertThat(notes("", "300 kJ", LIFETIME)).isEmpty();
    assertThat(notes("idle 1 uW", "946.08 kJ", LIFETIME)).isEmpty();
    assertThat(notes("", "946.08 kJ leak 1% every 1 year", LIFETIME)).isEmpty();
  }

  @Test
  void bareNumbersAreNoYears() {
    String bare = PAIR.formatted("", "1e12", LIFETIME).replace(" mJ/bit", "").replace(" bit/s", "");

    assertThat(text(bare)).noneMatch(line -> line.contains("Note"));
  }

  @Test
  void theTextListsThePartsOnlyWhereNotAllIsTraffic() {
    assertThat(text(PAIR.formatted("idle 3 mW", "100 J", LIFETIME)))
        .containsSequence("  Where the energy goes:", "    a   idle 75%, send 25%");
    assertThat(text(PAIR.formatted("", "100 J", LIFETIME)))
        .doesNotContain("  Where the energy goes:");
  }

  /** Each session sends 1 bit/s. A bit costs 8 J / 8 in one, and 8 J / 2 in the other. */
  @Test
  void aLinkHasTheMeanCostOfItsPacketSizes() {
    Answer answer =
        Samples.first(
            Samples.solve(
                """
                network N { node a battery 100 J node z mains link a -> z cost 8 J/packet }
                session large unicast from a to z rate 8 bit every 8 s
                session small unicast from a to z rate 2 bit every 2 s
                objective o { maximize lifetime }
                """));

    LinkLoad load = LinkLoad.all(answer.objective().problem().network(), answer.result()).get(0);

    assertThat(load.cost()).isCloseTo(2.5, within(1e-12));
    assertThat(load.cost() * load.bits()).isCloseTo(100, within(1e-9));
  }

  private static List<String> notes(String radio, String battery, String goal) {
    Answer answer = Samples.first(Samples.solve(PAIR.formatted(radio, battery, goal)));
    return new ResultNotes(answer, new QuantityFormat(true)).all();
  }

  private static List<String> text(String model) {
    Outcome outcome = Samples.solve(model);
    return new AnswerText(Samples.first(outcome), UnmetObjectives.figuresOf(outcome)).body(false);
  }
}
