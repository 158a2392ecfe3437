package org.netlife.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.netlife.data.text.Words;
import org.netlife.report.export.CsvTable;
import org.netlife.report.plan.Spending;
import org.netlife.runner.Answer;
import org.netlife.solver.Result;
import org.netlife.solver.Session;

class CsvTableTest {
  @Test
  void theTablesOfTwoRelaysAreAsWorkedOutByHand() throws IOException {
    Answer answer = Samples.first(Samples.withFailures(Samples.example("two-relays")));

    assertThat(rounded(CsvTable.NODES, answer))
        .containsExactly(
            "best source source     50  0 50 0 0 0 0 0",
            "best near relay    30 30 50 1 30 0 0 0 0 0",
            "best far relay    40 40 50 0.5 40 0 0 0 0 0",
            "best sink sink     0  0 0 0 0 0 0 0");
    assertThat(rounded(CsvTable.FLOWS, answer)).containsExactly("best call source 1 50 2");
    assertThat(rounded(CsvTable.LINKS, answer))
        .containsExactly(
            "best source near 1 30 0.6",
            "best source far 1 20 0.4",
            "best near sink 1 30 0.6",
            "best far sink 2 20 0.4");
    assertThat(rounded(CsvTable.FORWARDING, answer))
        .containsExactly(
            "best source call 0 50 near 0.6",
            "best source call 0 50 far 0.4",
            "best near call 0 50 sink 1",
            "best far call 0 50 sink 1");
    assertThat(rounded(CsvTable.FAILURES, answer))
        .startsWith("best sink infeasible 0 0 true 1 false")
        .endsWith("best near optimal 20 20 false 0 false", "best far optimal 30 30 false 0 false");
  }

  /**
   * Packets are passed from hop to hop by the tables alone, and the replayed energy must follow.
   */
  @Test
  void devicesThatFollowTheForwardingTablesUseThePlansEnergy() throws IOException {
    List<Answer> answers = new ArrayList<>(Samples.published());
    for (int seed = 0; seed < 100; seed++) {
      Samples.random(seed).ifPresent(answers::add);
    }
    answers.removeIf(
        each ->
            each.result().value() == 0
                || each.result().flows().stream()
                    .anyMatch(flow -> Double.isInfinite(flow.lifetime() + flow.rate())));
    assertThat(answers).hasSizeGreaterThan(50);
    for (Answer answer : answers) {
      Map<List<String>, Double> bits = follow(answer);
      Map<String, Double> sent = new HashMap<>();
      Map<String, Double> received = new HashMap<>();
      for (CSVRecord link : read(CsvTable.LINKS, answer)) {
        double carried = bits.remove(List.of(link.get("from"), link.get("to")));
        assertThat(number(link, "bits"))
            .as(answer.objective().name())
            .isCloseTo(carried, within(1e-6 * carried + 1e-3));
        sent.merge(link.get("from"), carried * number(link, "cost"), Double::sum);
        received.merge(link.get("to"), carried, Double::sum);
      }
      assertThat(bits).isEmpty();
      // A tree pays once for several links.
      if (answer.objective().problem().sessions().stream().anyMatch(Session::isTree)) {
        continue;
      }
      double end =
          answer.result().flows().stream().mapToDouble(Result.Flow::lifetime).max().orElseThrow();
      // With packets, the tables give only the sender's cost.
      boolean byTheBit = answer.objective().problem().network().isByTheBit();
      for (Result.NodeUse use : answer.result().nodes()) {
        String name = use.node().name();
        double energy =
            sent.getOrDefault(name, 0.0)
                + (byTheBit
                    ? received.getOrDefault(name, 0.0) * use.node().radio().receiveCost()
                        + end * use.node().radio().idlePower()
                    : use.used() - new Spending(use).energy(Result.Drain.SEND));
        assertThat(energy)
            .as("%s: %s", answer.objective().name(), name)
            .isCloseTo(use.used(), within(1e-6 * use.used() + 1e-9));
      }
    }
  }

  @Test
  void treesTakeTurnsAndEachReachesEveryTargetOnce() throws IOException {
    Answer answer = Samples.first(Samples.example("tunnel"));
    List<CSVRecord> rules = read(CsvTable.FORWARDING, answer);
    List<Result.Route> trees = answer.result().flows().get(0).routes();
    assertThat(trees).hasSizeGreaterThan(1);

    double start = 0;
    for (Result.Route tree : trees) {
      double duration = tree.share() * answer.result().value();
      double middle = start + duration / 2;
      assertThat(rules)
          .filteredOn(rule -> number(rule, "from") < middle && middle < number(rule, "until"))
          .allMatch(rule -> number(rule, "share") == 1)
          .map(rule -> rule.get("node") + " -> " + rule.get("next_hop"))
          .containsExactlyInAnyOrderElementsOf(
              tree.links().stream().map(Object::toString).toList());
      start += duration;
    }
  }

  @Test
  void noRuleSendsToANodeThatHasRunOut() throws IOException {
    for (Answer answer : Samples.example("valley").answers().orElseThrow()) {
      Map<String, Double> ends = new HashMap<>();
      answer
          .result()
          .nodes()
          .forEach(use -> ends.put(use.node().name(), use.exhausted().orElse(1e99)));

      assertThat(read(CsvTable.FORWARDING, answer))
          .isNotEmpty()
          .allMatch(rule -> number(rule, "until") <= ends.get(rule.get("next_hop")));
    }
  }

  @Test
  void namesStayTextAndNoneIsAFormula() throws IOException {
    Answer answer = Samples.first(Samples.withFailures(Samples.oddlyNamed(Samples.ODD_NAMES)));

    assertThat(read(CsvTable.NODES, answer))
        .map(row -> row.get("node"))
        .contains("<img src=x>", "a\"b'c, d", "\\N\\", "'=1+1", "'@A1", "'-2", "'+3", "節點");
    for (CsvTable table : CsvTable.values()) {
      assertThat(read(table, answer))
          .isNotEmpty()
          .allMatch(CSVRecord::isConsistent)
          .flatMap(CSVRecord::toList)
          .noneMatch(cell -> cell.matches("[=+@-].*"));
    }
  }

  /** The bits on each link. */
  private static Map<List<String>, Double> follow(Answer answer) throws IOException {
    List<CSVRecord> rules = read(CsvTable.FORWARDING, answer);
    List<CSVRecord> flows = read(CsvTable.FLOWS, answer);
    TreeSet<Double> times = new TreeSet<>(List.of(0.0));
    rules.forEach(rule -> times.add(number(rule, "until")));
    flows.forEach(flow -> times.add(number(flow, "lifetime")));
    Map<List<String>, Double> bits = new HashMap<>();
    for (double end : times.tailSet(0.0, false)) {
      double start = times.lower(end);
      Map<List<String>, Double> waiting = new HashMap<>();
      flows.stream()
          .filter(flow -> number(flow, "lifetime") >= end)
          .forEach(
              flow ->
                  waiting.put(
                      List.of(flow.get("session"), flow.get("source")),
                      number(flow, "rate") * (end - start)));
      List<CSVRecord> inForce =
          rules.stream()
              .filter(rule -> number(rule, "from") <= start && number(rule, "until") >= end)
              .toList();
      for (int hop = 0; hop < 1000 && !waiting.isEmpty(); hop++) {
        Map<List<String>, Double> held = new HashMap<>(waiting);
        waiting.clear();
        for (CSVRecord rule : inForce) {
          double passed =
              number(rule, "share")
                  * held.getOrDefault(List.of(rule.get("session"), rule.get("node")), 0.0);
          if (passed > 0) {
            bits.merge(List.of(rule.get("node"), rule.get("next_hop")), passed, Double::sum);
            waiting.merge(List.of(rule.get("session"), rule.get("next_hop")), passed, Double::sum);
          }
        }
      }
    }
    return bits;
  }

  static List<CSVRecord> read(CsvTable table, Answer answer) throws IOException {
    StringWriter out = new StringWriter();
    table.write(List.of(answer), out);
    try (CSVParser parser =
        CSVParser.parse(out.toString(), CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }

  static List<String> rounded(CsvTable table, Answer answer) throws IOException {
    return read(table, answer).stream()
        .map(
            row ->
                row.stream()
                    .map(
                        cell ->
                            cell.matches("\\d+\\.\\d+")
                                ? Words.number(Double.parseDouble(cell))
                                : cell)
                    .toList())
        .map(cells -> String.join(" ", cells))
        .toList();
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
