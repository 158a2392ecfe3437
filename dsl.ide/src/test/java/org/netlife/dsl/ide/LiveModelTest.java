package org.netlife.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.ide.edit.Hover;
import org.netlife.dsl.ide.live.LiveModel;
import org.netlife.dsl.ide.live.Note;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ide.live.Snapshot.Phase;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.report.map.NetworkMap;
import org.netlife.solver.Solver;
import org.netlife.solver.SolverException;

/** The relay pays 1 mJ for each bit and sends one a second: 36 kJ last for 10,000 hours. */
class LiveModelTest {
  private static final String TEXT =
      """
      network N {
          node a battery 72 kJ
          node relay battery 36 kJ
          node z mains
          link a -> relay cost 1 mJ/bit
          link relay -> z cost 1 mJ/bit
      }
      session s unicast from a to z rate 1 bit/s for 2 years
      objective o { maximize lifetime }
      """;

  private final Chores chores = new Chores();
  private final List<Snapshot> published = new ArrayList<>();
  private Runnable duringSolve = () -> {};
  private int solves;

  @TempDir Path folder;

  @Test
  void resultsStandAtTheirStatementsInPlainWords() {
    Snapshot solved = Texts.solved(TEXT);
    Structure structure = solved.structure().orElseThrow();

    assertThat(solved.notes())
        .map(
            note ->
                structure.source().lineOf(note.statement().start())
                    + " "
                    + note.kind()
                    + " "
                    + note.text())
        .containsExactlyInAnyOrder(
            "2 NODE uses 36 kJ of 72 kJ (50%)",
            "3 NODE uses all 36 kJ, runs out after 416.7 days",
            "3 LIMIT relay is a limit: 1 kJ more here adds up to 11.57 days.",
            "4 NODE on mains, uses 0",
            "8 SESSION 1 flow over 1 route, 1 bit/s in all, for 416.7 days",
            "9 OBJECTIVE Lifetime 416.7 days, proved optimal. Method: lp.");
    assertThat(Hover.at(structure, TEXT.indexOf("relay ->"), solved.results()).orElseThrow().text())
        .contains("node relay battery 36 kJ", "1 kJ more here adds up to 11.57 days");
  }

  /** The relay sends at 1 mW and idles at 3 mW. */
  @Test
  void aNodesHoverHasAStackedBar() {
    String text = TEXT.replace("network N {", "network N { radio { idle 3 mW }");
    Snapshot solved = Texts.solved(text);

    Hover hover =
        Hover.at(solved.structure().orElseThrow(), text.indexOf("relay"), solved).orElseThrow();

    assertThat(hover.text().lines())
        .endsWith(
            "Where the energy of relay goes:",
            "█".repeat(10) + "░".repeat(30),
            "",
            "█ send   9 kJ    25%",
            "░ idle   27 kJ   75%");
  }

  @Test
  void aNoteFollowsTheObjectivesResultAndIsNoFinding() {
    Snapshot solved = Texts.solved(TEXT.replace("1 mJ/bit", "1 uJ/bit"));

    assertThat(solved.notes())
        .filteredOn(note -> note.kind() == Note.Kind.OBJECTIVE)
        .singleElement()
        .matches(note -> note.text().contains("Note: 1142 years is beyond the shelf life"));
    assertThat(solved.findings()).isEmpty();
  }

  @Test
  void whatIsUnmetIsAFindingAtItsLine() {
    Snapshot solved = Texts.solved(TEXT + "objective p { sustain\n expect lifetime >= 2 years }");

    assertThat(solved.findings())
        .map(found -> found.diagnostic().span().line() + " " + found.diagnostic().code().id())
        .containsExactly("10 infeasible-objective", "11 missed-expectation");
  }

  @Test
  void anEditOutdatesEveryResultAtOnceAndAnErrorKeepsThemSo() {
    LiveModel model = open(Long.MAX_VALUE, TEXT);

    model.edit("// new\n" + TEXT);
    Snapshot edited = model.snapshot();
    model.edit("// new\n" + TEXT + "oops");
    chores.runAll();

    assertThat(edited.results()).isEmpty();
    assertThat(edited.notes()).hasSize(5).allMatch(note -> note.text().startsWith("(outdated) "));
    assertThat(edited.notes())
        .allMatch(
            note ->
                edited
                    .draft()
                    .text()
                    .substring(note.statement().start())
                    .matches("(?s)(node|session|objective) .*"));
    assertThat(model.snapshot().phase()).isEqualTo(Phase.INVALID);
    assertThat(model.snapshot().notes())
        .map(Note::text)
        .allMatch(text -> text.matches("\\(outdated\\) [^(].*|.*has errors.*"));
  }

  @Test
  void aBurstOfEditsIsSolvedOnce() {
    LiveModel model = open(Long.MAX_VALUE, TEXT);

    List.of(" ", "  ", "   ").forEach(more -> model.edit(TEXT + more));
    chores.runAll();

    assertThat(solves).isEqualTo(2);
  }

  @Test
  void anEditCancelsTheRunningSolveAndItsResultIsNeverPublished() {
    LiveModel model = open(Long.MAX_VALUE, "");
    duringSolve = () -> model.edit(TEXT.replace("36 kJ", "18 kJ"));

    model.edit(TEXT);
    chores.runAll();
    duringSolve = () -> {};
    chores.runAll();

    assertThat(published)
        .filteredOn(snapshot -> snapshot.results().isPresent())
        .singleElement()
        .satisfies(
            only -> assertThat(only.notes().get(0).text()).startsWith("Lifetime 208.3 days"));
  }

  @Test
  void aSlowModelWaitsToBeAsked() {
    LiveModel model = open(-1, TEXT);
    assertThat(model.snapshot().phase()).isEqualTo(Phase.WAITING);
    assertThat(model.snapshot().notes()).map(Note::text).containsExactly(Phase.WAITING.words());

    model.solve();
    chores.runAll();

    assertThat(model.snapshot().results()).isPresent();
  }

  @Test
  void theUserCanCancelAndStartAgain() {
    duringSolve = () -> chores.cancelled = true;
    LiveModel model = open(Long.MAX_VALUE, TEXT);
    assertThat(model.snapshot().phase()).isEqualTo(Phase.CANCELLED);

    duringSolve = () -> {};
    chores.cancelled = false;
    model.solve();
    chores.runAll();

    assertThat(model.snapshot().results()).isPresent();
  }

  @Test
  void theMapShowsWhatCanBeReadUntilThereIsAPlan() {
    String unfinished = "network N { node a at (0, 0) mains node b at (3, 4) batt";
    LiveModel model = open(Long.MAX_VALUE, unfinished);

    assertThat(model.snapshot().sketch().orElseThrow().dots())
        .map(NetworkMap.Dot::name)
        .containsExactly("a", "b");
    model.edit(unfinished + "e");
    assertThat(model.snapshot().sketch()).isPresent();
    assertThat(Texts.solved("network N { radio { transmit 1 } node a at (0, 0) mains }").sketch())
        .isPresent();
    assertThat(Texts.solved(TEXT).sketch()).isEmpty();
  }

  @Test
  void aFailureIsAFindingAndNoResult() {
    duringSolve =
        () -> {
          throw new SolverException("no plan");
        };

    Snapshot failed = open(Long.MAX_VALUE, TEXT).snapshot();

    assertThat(failed.results()).isEmpty();
    assertThat(failed.findings())
        .map(found -> found.diagnostic().code())
        .containsExactly(Code.SOLVER_FAILED);
  }

  @Test
  void aChangedDataFileIsReadAgain() throws IOException {
    LiveModel model =
        open(Long.MAX_VALUE, "network N { radio { transmit 1 } nodes m from \"m.txt\" mains }");
    assertThat(model.snapshot().phase()).isEqualTo(Phase.INVALID);

    Files.writeString(folder.resolve("m.txt"), "7 0 0");
    chores.runAll();
    chores.runAll();

    assertThat(model.nodeNames()).containsExactly("m[7]");
    Snapshot read = model.snapshot();
    assertThat(Hover.at(read.structure().orElseThrow(), read.draft().text().indexOf("m.txt"), read))
        .map(Hover::text)
        .contains(
            "m.txt: 1 node from a table with no header; id = column 1, x = column 2, y = column 3;"
                + " 0 m by 0 m.");
  }

  private LiveModel open(long quickMillis, String text) {
    Solver watched =
        (problem, options) -> {
          solves++;
          duringSolve.run();
          return Solver.create().solve(problem, options);
        };
    LiveModel model =
        new LiveModel(chores.host(watched, quickMillis), folder.resolve("m.net"), published::add);
    model.edit(text);
    chores.runAll();
    return model;
  }
}
