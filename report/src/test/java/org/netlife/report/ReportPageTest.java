package org.netlife.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netlife.report.html.Report;
import org.netlife.runner.Outcome;

class ReportPageTest {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 360;
  private static final String PAIR =
      """
      network N {
          radio { transmit 1 bitrate 10 }
          node a at (0, 0) battery 100
          node b at (5, 0) mains
      }
      session s unicast from a to b rate 1 for 50
      objective o { maximize lifetime }
      """;

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theAnswerComesFirstAndThePageNeedsNothingElse() throws Exception {
    Path page = open(Samples.example("two-relays"), DESKTOP);

    assertThat(browser.evaluate("return document.body.innerText").getAsString())
        .startsWith("The network lives for 50, which is proved optimal.\n");
    assertThat(browser.texts(".limits tbody tr")).containsExactly("near 30 50 1", "far 40 50 0.5");
    assertThat(browser.texts(".labels.wide text"))
        .containsExactlyInAnyOrder("source", "near", "far", "sink");
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
    assertThat(browser.log("browser")).isEmpty();
    assertThat(browser.texts("script, [src], .outages")).isEmpty();
  }

  @Test
  void theMapShowsTrafficAsWidthAndEnergyAsShade() throws Exception {
    open(Samples.example("two-relays"), DESKTOP);

    // 30 bits go by near, over two links, and 20 by far.
    List<String> widths =
        browser.strings(
            """
            const middle = name => [...document.querySelectorAll('.nodes title')]
                .find(title => title.textContent.startsWith(name)).parentNode;
            return ['near', 'far'].map(middle).map(node => [...document.querySelectorAll('.map > svg .traffic')]
                .find(path => path.isPointInStroke(new DOMPoint(node.cx.baseVal.value, node.cy.baseVal.value)))
                .getAttribute('stroke-width'))
            """);
    assertThat(Double.valueOf(widths.get(0))).isGreaterThan(Double.valueOf(widths.get(1)));
    assertThat(browser.texts(".nodes .used4"))
        .containsExactly("near: uses 30 of 30", "far: uses 40 of 40");
    assertThat(browser.texts(".nodes rect.mains")).containsExactly("sink: on mains");
  }

  /** For 10 s, a sends at 1 W and b at 0.5 W, and both idle at 29 W. */
  @Test
  void eachBatteryIsAStackedBarAndANoteStandsUnderTheAnswer() throws Exception {
    open(
        Samples.solve(
            """
            network N {
                radio { idle 29 }
                node a battery 300 node b battery 590 node z mains
                link a -> z cost 1 link b -> z cost 0.5
            }
            session s gather from a, b to z
            objective o { maximize lifetime }
            """),
        DESKTOP);

    assertThat(browser.texts(".spending tr"))
        .containsExactly("node used send idle", "a 300 3.3% 96.7%", "b 295 1.7% 98.3%");
    assertThat(
            browser.strings(
                "return [...document.querySelectorAll('.stack span')].map(e => e.title + ' ' +"
                    + " Math.round(100 * e.offsetWidth / e.parentNode.offsetWidth))"))
        .containsExactly("send: 10 3", "idle: 290 97", "send: 5 1", "idle: 290 49");
    assertThat(browser.texts(".opening .note").get(0)).contains("routing hardly matters");
  }

  @Test
  void aBaselineStandsNextToTheOptimum() throws Exception {
    open(Samples.withFailures(Samples.example("valley")), DESKTOP);

    List<String> rows = browser.texts(".overview tbody tr");
    assertThat(rows.get(0)).startsWith("fair_lifetimes").endsWith("proved optimal");
    assertThat(rows.get(1)).startsWith("cheapest_routes").endsWith("baseline");
    assertThat(browser.texts(".nodes-alive figcaption .key"))
        .containsExactly("fair_lifetimes", "cheapest_routes");
    // The optimum has four levels, and so four steps.
    assertThat(
            browser
                .strings(
                    "return [...document.querySelectorAll('.curves > svg .line')].map(e =>"
                        + " e.getAttribute('d'))")
                .get(0))
        .matches("M[\\d. ]+(H[\\d.]+V[\\d.]+){4}");
    assertThat(browser.texts("#objective-1 .outages p"))
        .containsExactly("Single point of failure: hut.");
  }

  @Test
  void theFlowLifeCurveIsInRatesAndHasTheNodeLifeCurveBesideIt() throws Exception {
    open(Samples.solve(LifeCurveTest.BROWN), DESKTOP);

    assertThat(browser.texts(".flows-alive .key"))
        .containsExactly("best, volume 10.23", "cheapest, volume 7.934");
    assertThat(browser.texts(".flows-alive text[text-anchor=end]"))
        .containsExactly("0", "1", "2", "3");
    assertThat(browser.texts(".nodes-alive text[text-anchor=end]")).endsWith("4");
    assertThat(
            browser.strings(
                "return [...document.querySelectorAll('.alive h3')].map(e => '' + e.offsetTop)"))
        .hasSize(2)
        .satisfies(tops -> assertThat(tops.get(0)).isEqualTo(tops.get(1)));
  }

  /** The trickle would last 12 if the relay could be emptied. */
  @Test
  void aLevelThatIsOnlyApproachedDiffersFromItsBound() throws Exception {
    open(
        Samples.solve(
            """
            network N {
                radio { receive 1 }
                node s battery 12 node relay battery 24 node near battery 6 node far mains
                link s -> relay, far cost 1 link s -> near cost 2 link relay -> near cost 3
            }
            session burst unicast from s to near rate 10
            session trickle unicast from s to far rate 0.5
            objective o { maximize fair lifetimes of nodes }
            """),
        DESKTOP);

    assertThat(String.join("; ", browser.texts(".levels tbody tr")))
        .matches("0.6 s yes; 11.99\\d+ s no, at most 12");
  }

  @Test
  void theScheduleHasEachTreeInTurnWithItsPicture() throws Exception {
    Outcome tunnel = Samples.example("tunnel");
    int trees = Samples.first(tunnel).result().flows().get(0).routes().size();
    open(tunnel, DESKTOP);

    List<String> times = browser.texts("#objective-1 .schedule td:nth-child(2)");
    assertThat(times).hasSize(trees);
    String end = "0";
    for (String time : times) {
      assertThat(time).startsWith(end + " to ");
      end = time.substring(time.indexOf(" to ") + 4);
    }
    assertThat(browser.texts("h1").get(0)).contains("lives for " + end + ",");
    assertThat(browser.texts("#objective-1 .tree figcaption"))
        .hasSize(Math.min(trees, 8))
        .startsWith("clock 1");
    assertThat(browser.texts("#objective-2 .tree circle")).hasSize(12);
  }

  @Test
  void anObjectiveThatFailsHasTheFirstWord() throws Exception {
    open(Samples.solve(PAIR + "objective p { sustain expect lifetime >= 101 }"), DESKTOP);

    assertThat(browser.texts("header").get(0))
        .startsWith("The batteries last 2 times as long as the sessions need")
        .contains("The expectation is missed.", "Objective p of");
  }

  static Stream<Outcome> pages() throws Exception {
    List<Outcome> pages = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".net"))
          .sorted()
          .forEach(name -> pages.add(Samples.example(name.replace(".net", ""))));
    }
    pages.add(Samples.withFailures(Samples.solve(Samples.field(10))));
    pages.add(Samples.solve(Files.readString(Path.of("../cli/src/test/resources/packets.net"))));
    pages.add(
        Samples.withFailures(
            Samples.oddlyNamed(List.of("w".repeat(200), "m".repeat(200), "節".repeat(90)))));
    // Unbounded, infeasible with and without a plan, all in one place, and no objective.
    pages.add(Samples.withFailures(Samples.solve(PAIR.replace("battery 100", "mains"))));
    pages.add(
        Samples.solve(PAIR.replace("for 50", "for 500").replace("maximize lifetime", "sustain")));
    pages.add(
        Samples.withFailures(
            Samples.solve(
                PAIR.replace("session s", "session t unicast from a to b rate 10 session s"))));
    pages.add(Samples.solve(PAIR.replace("(5, 0)", "(0, 0)").replace("100", "1e12")));
    pages.add(Samples.solve(PAIR.replace("objective o { maximize lifetime }", "")));
    return pages.stream();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pages")
  void itIsReadableOnADesktopAndOnAPhone(Outcome outcome) throws Exception {
    assertReadable(outcome);
  }

  @Test
  void twoThousandNodesAreAllDrawnAndTheLimitsGetACloseUp() throws Exception {
    Path page = assertReadable(Samples.solve(Samples.field(2000)));

    assertThat(Files.size(page)).isLessThan(5_000_000);
    assertThat(browser.texts(".map:first-child .nodes > *")).hasSize(2001);
    assertThat(browser.texts(".map:last-child > svg .ring")).hasSize(10);
    assertThat(browser.texts(".map:last-child .narrow text"))
        .contains("gateway", browser.texts(".limits td").get(0));
  }

  @Test
  void inPrintNothingIsLost() throws Exception {
    open(Samples.withFailures(Samples.example("valley")), DESKTOP);
    List<String> cells = browser.texts(".objective td:not(:last-child), h2, h3");

    String printed =
        Tool.run(
            "pdftotext",
            "-enc",
            "UTF-8",
            "-raw",
            Files.write(folder.resolve("r.pdf"), browser.pdf()),
            "-");

    assertThat(cells).hasSizeGreaterThan(100);
    assertThat(printed.replaceAll("\\s+", " ")).contains(cells).contains("time, in years", "100 m");
  }

  /** Lightness survives every kind of colour blindness, and a grey printer. */
  @Test
  void noMeaningRestsOnHueAlone() throws Exception {
    StringBuilder six = new StringBuilder(PAIR);
    for (int count = 1; count < 6; count++) {
      six.append("objective o" + count + " { maximize lifetime }\n");
    }
    open(Samples.solve(six.toString()), DESKTOP);

    List<Double> luminances =
        browser
            .strings(
                "return [...document.querySelectorAll('#objective-1 .key [class^=used]')].map(e =>"
                    + " getComputedStyle(e).fill)")
            .stream()
            .map(ReportPageTest::luminance)
            .toList();
    assertThat(luminances).hasSize(5).isSortedAccordingTo(Comparator.reverseOrder());
    for (int shade = 1; shade < 5; shade++) {
      assertThat((luminances.get(shade - 1) + 0.05) / (luminances.get(shade) + 0.05))
          .isGreaterThan(1.3);
    }
    assertThat(
            browser.strings(
                "return [...document.querySelectorAll('.flows-alive > svg .line')].map(e =>"
                    + " getComputedStyle(e).strokeDasharray)"))
        .hasSize(6)
        .doesNotHaveDuplicates();
  }

  @Test
  void namesStayText() throws Exception {
    Outcome outcome = Samples.withFailures(Samples.oddlyNamed(Samples.ODD_NAMES));
    Path page = folder.resolve("page.html");
    Files.writeString(page, new Report("</title><b>", "<i>.net", outcome).html());

    browser.open(page, DESKTOP);

    assertThat(browser.texts("#objective-1 .limits td:first-child"))
        .containsExactlyElementsOf(Samples.ODD_NAMES);
    assertThat(browser.texts("#objective-1 .wide text")).containsAll(Samples.ODD_NAMES);
    assertThat(browser.evaluate("return document.title").getAsString()).startsWith("</title><b>");
    assertThat(browser.evaluate("return document.querySelectorAll('img, b, i').length").getAsInt())
        .isZero();
  }

  private Path assertReadable(Outcome outcome) throws Exception {
    Path page = null;
    for (int width : new int[] {DESKTOP, PHONE}) {
      page = open(outcome, width);
      assertThat(browser.evaluate("return document.documentElement.clientWidth").getAsInt())
          .isBetween(width - 20, width);
      assertThat(browser.strings(Files.readString(Path.of("src/test/resources/layout-faults.js"))))
          .as("at %s pixels", width)
          .isEmpty();
      assertThat(browser.log("browser")).isEmpty();
    }
    return page;
  }

  private Path open(Outcome outcome, int width) throws Exception {
    Path page =
        Files.writeString(
            folder.resolve(width + ".html"), new Report("model", "model.net", outcome).html());
    browser.open(page, width);
    return page;
  }

  /** As WCAG defines it, of {@code rgb(r, g, b)}. */
  private static double luminance(String colour) {
    double[] linear =
        Stream.of(colour.replaceAll("[^\\d,]", "").split(",", -1))
            .mapToDouble(channel -> Integer.parseInt(channel) / 255.0)
            .map(
                channel ->
                    channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4))
            .toArray();
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
  }
}
