package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ui.editor.Annotations;
import org.netlife.dsl.ui.model.Editors;

class ResultsTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void resultsStandAboveTheirStatements() throws Exception {
    Editor editor = project.open(Project.CHAIN).solved();

    List<String> minings = editor.minings();

    assertTrue(
        minings.get(0).startsWith("11: Lifetime 50, proved optimal. Method: "), minings.get(0));
    assertEquals(
        List.of(
            "9: 1 flow over 1 route, 1 in all, for 50",
            "2: uses 50 of 100 (50%)",
            "3: uses all 100, runs out after 50",
            "4: on mains, uses 0"),
        minings.subList(1, minings.size()));
    // The viewer has made room for them.
    StyledText text = editor.viewer().getTextWidget();
    awaitEqual(
        List.of(2, 3, 4, 9, 11),
        () ->
            IntStream.rangeClosed(1, 13)
                .filter(line -> text.getLineVerticalIndent(line - 1) > 0)
                .boxed()
                .toList());
  }

  @Test
  void theLimitIsAnnotatedWithItsPrice() throws Exception {
    Editor editor = project.open(Project.CHAIN).solved();
    assertEquals(
        List.of("3: relay is a limit: 10 more here adds up to 5."),
        editor.annotations(Annotations.LIMIT));

    editor.replace("relay battery 100", "relay battery 900");

    awaitEqual(
        List.of("2: source is a limit: 10 more here adds up to 10."),
        () -> editor.annotations(Annotations.LIMIT));
  }

  @Test
  void aStaleResultSaysSo() throws Exception {
    Editor editor = project.open(Project.CHAIN).solved();

    editor.replace("cost 2", "cost");

    assertEquals(5, editor.minings().stream().filter(text -> text.contains("(outdated)")).count());
    editor.reach(Snapshot.Phase.INVALID);
    assertTrue(editor.minings().contains("11: The model has errors."));
    assertEquals(List.of(), editor.annotations(Annotations.LIMIT));
  }

  @Test
  void aMissedExpectationAndAnInfeasibleObjectiveAreMarked() throws Exception {
    Editor editor =
        project.open(
            Project.CHAIN.replace("maximize lifetime", "maximize lifetime\nexpect lifetime >= 51"));
    awaitEqual(List.of("13: missed-expectation"), project::problems);

    editor.replace("maximize lifetime\nexpect lifetime >= 51", "sustain");
    editor.replace("rate 1", "rate 1 for 51");

    awaitEqual(List.of("11: infeasible-objective"), project::problems);
  }

  @Test
  void aSecondEditorSharesTheResultsAndOutlivesTheFirst() throws Exception {
    Editor first = project.open(Project.CHAIN).solved();
    Editor second =
        new Editor(
            (ITextEditor)
                Ui.page()
                    .openEditor(
                        first.part().getEditorInput(),
                        Editors.ID,
                        true,
                        IWorkbenchPage.MATCH_NONE));
    assertEquals(1, second.solved().annotations(Annotations.LIMIT).size());

    Ui.page().closeEditor(first.part(), false);
    second.replace("cost 2", "cost 4");

    assertTrue(second.solved().minings().get(0).startsWith("11: Lifetime 25,"));
  }
}
