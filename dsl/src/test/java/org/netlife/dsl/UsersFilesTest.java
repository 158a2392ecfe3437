package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.solver.Solver;

/**
 * Models with files as people bring them, one to a folder. Each lifetime is that of the same
 * network written plainly, worked by hand or known to four digits.
 */
class UsersFilesTest {
  private static final Path FOLDERS = Path.of("src/test/resources/files");

  /**
   * @param code of the first diagnostic, or empty if there must be none
   * @param lifetime as the model stands, or 0 if it is refused or misleads
   * @param advised after the first quick fix, which must leave no error; 0 if there is none to try
   */
  record Case(String folder, String code, String cause, double lifetime, double advised) {}

  private static final double DAY = 86_400;

  /** Two hops at 1 uJ/bit and 1 kbit/s: the relay sends twice, and receives once at 50 nJ/bit. */
  private static final double LINE = 1000 / 2.05e-3;

  static List<Case> cases() {
    return List.of(
        clean("csv-multiline-header", 1000 / 60e-6),
        new Case("csv-quoted-hash-swallows-rows", "ignored-column", "'note'", 1000 / 60e-6, 0),
        new Case(
            "degrees-read-as-metres",
            "doubtful-data",
            "'columns lon = \"X\", lat = \"Y\"'",
            0,
            15.40 * 3600),
        clean("edgelist-braces", LINE),
        clean("geojson-crs-degrees-advice", 1538328),
        clean("geojson-null-id-property", 1538328),
        clean("geojson-web-mercator", 771929),
        clean("gml-taken-for-table", 1e6),
        clean("graphml-networkx-mixed-advice", 550_000),
        clean("graphml-networkx-mixed-types", 500_000),
        new Case(
            "graphml-yed", "doubtful-data", "places of a drawing", 1000 / 1.05e-3, 1000 / 1.05e-3),
        clean("header-spaces-rows-commas", 98.74 * DAY),
        refused("ini-taken-for-table", "bad-data", "settings, in INI"),
        clean("json-networkx-nan", 500_000),
        refused("json-networkx-tuple-ids", "unknown-name", "It has 4, from '(0, 0)' to '(1, 1)'"),
        clean("k7-absent-channels", 250_000),
        clean("k7-channel-lists", 800_000),
        new Case("k7-empty-ends", "skipped-data", "line 4: The row has no receiver", 1e6, 0),
        refused("link-id-case-no-hint", "unknown-name", "Did you mean 'pond'?"),
        clean("matrix-read-as-edges", LINE),
        // A thousandth of a degree north, at 46.2 degrees, is 111.156 m.
        new Case(
            "no-fix-at-zero-zero",
            "doubtful-data",
            "line 4: '!a3' is at 0, 0",
            0,
            1 / (50e-9 + 1e-10 * 111.156 * 111.156)),
        clean("pajek-phantom-weight", LINE),
        clean("pajek-project", 1e6),
        clean("pajek-relation-prefix", LINE),
        new Case("pajek-time", "skipped-data", "A time interval", 1e6, 0),
        new Case("pajek-unit-square", "doubtful-data", "0.8 m wide", 0, 1 / (50e-9 + 64e-12)),
        clean("sparse-mac-taken-as-id", 164.6 * DAY),
        new Case("tossim-noise-rows", "skipped-data", "line 3 and 1 more: A node's noise", LINE, 0),
        clean("tsplib-geom", 1538328),
        refused("xls-called-bad-encoding", "bad-data", "a workbook"),
        new Case("xyz-read-as-id-x-y", "doubtful-data", "it may be x", 0, 4.207 * DAY),
        new Case("zigbee-map-wrong-cause", "ignored-column", "not 'lqi'", LINE, LINE),
        new Case("cooja-range-ignored", "skipped-data", "reaches 50 m", 0, 20),
        clean("cooja-edges-ignored", 20),
        // The hall has 54% of 2376 J, and sends 160 bit a minute: a share through the door, the
        // rest straight.
        new Case("battery-percent-called-joules", "missing-unit", "in %", 0, hallAndDoor()),
        new Case("dot-blank-message", "ignored-column", "not 'label'", 100.0 / 3, 100.0 / 3),
        new Case(
            "short-link-row",
            "skipped-data",
            "line 3: The row has no delivery",
            100 / (2 / 0.9 + 1),
            0),
        new Case("json-fields-dropped-silently", "ignored-column", "not 'link_quality'", 0, 1250),
        clean("json-edges-become-nodes", 1250),
        clean("json-list-under-other-key", 2500),
        new Case(
            "unplaced-row-cannot-be-left-out", "missing-position", "'except \"pocket\"'", 0, 5000),
        new Case("waypoints-read-as-nodes", "bad-data", "a node at some time", 0, 1));
  }

  /**
   * In nJ/bit, the hall pays 90 - 30 s and the door 60 + 110 s, for the share s through the door.
   */
  private static double hallAndDoor() {
    double share = (87 * 90 - 54 * 60) / (54 * 110 + 87 * 30.0);
    return 0.54 * 2376 / ((90 - 30 * share) * 1e-9 * 160 / 60);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theResultIsRightOrTheAdviceLeadsToIt(Case expected) {
    Path folder = FOLDERS.resolve(expected.folder());
    CheckedModel checked = Models.CHECKER.check(folder.resolve("model.net"));

    assertThat(checked.diagnostics().stream().limit(1).map(found -> found.code().id()))
        .containsExactlyElementsOf(
            expected.code().isEmpty() ? List.of() : List.of(expected.code()));
    checked.diagnostics().stream()
        .findFirst()
        .ifPresent(found -> assertThat(found.message()).contains(expected.cause()));
    if (expected.lifetime() > 0) {
      assertThat(lifetime(checked)).isCloseTo(expected.lifetime(), withinPercentage(0.04));
    }
    if (expected.advised() > 0) {
      CheckedModel advised = new Deployment(folder).following(checked);
      assertThat(lifetime(advised)).isCloseTo(expected.advised(), withinPercentage(0.04));
      assertThat(advised.diagnostics())
          .map(Diagnostic::message)
          .noneMatch(message -> message.equals(checked.diagnostics().get(0).message()));
    }
  }

  @Test
  void everyFolderIsACase() {
    assertThat(FOLDERS.toFile().list())
        .containsExactlyInAnyOrderElementsOf(cases().stream().map(Case::folder).toList());
  }

  private static double lifetime(CheckedModel checked) {
    return Solver.create().solve(Models.compiled(checked).objectives().get(0).problem()).value();
  }

  private static Case clean(String folder, double lifetime) {
    return new Case(folder, "", "", lifetime, 0);
  }

  private static Case refused(String folder, String code, String cause) {
    return new Case(folder, code, cause, 0, 0);
  }
}
