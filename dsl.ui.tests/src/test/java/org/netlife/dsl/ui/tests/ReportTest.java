package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.netlife.dsl.ui.tests.Ui.await;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReportTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void theReportIsOfTheTextInTheEditorAndAppearsInTheProject() throws Exception {
    Editor editor = project.open(Project.CHAIN).solved();
    editor.replace("relay battery 100", "relay battery 80");

    String told = writeReport(editor);

    assertTrue(told.contains("model.html"), told);
    assertEquals(
        List.of(
            "model.flows.csv",
            "model.forwarding.csv",
            "model.html",
            "model.json",
            "model.links.csv",
            "model.nodes.csv"),
        Stream.of(results().members()).map(IResource::getName).sorted().toList());
    assertTrue(
        results().getFile("model.html").readString().contains("<h1>The network lives for 40,"));
    assertTrue(results().getFile("model.links.csv").readString().contains("\"relay\",\"base\",2,"));
  }

  @Test
  void aModelWithAnErrorGetsNoReport() throws Exception {
    String told = writeReport(project.open(Project.CHAIN.replace("to base", "to nowhere")));

    assertTrue(told.contains("No report was written: line 9 has an error."), told);
    assertFalse(results().getLocation().toFile().exists());
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() throws Exception {
    project.write("netlife-results", "in the way");

    String told = writeReport(project.open(Project.CHAIN));

    assertTrue(told.contains("netlife-results is a file, not a folder"), told);
  }

  private IFolder results() {
    return project.resource().getFolder("netlife-results");
  }

  /** Returns the words of the dialog that follows, which it closes. */
  private static String writeReport(Editor editor) throws Exception {
    List<String> words = new ArrayList<>();
    Ui.onceShown(
        Button.class,
        () -> {
          Ui.inPopUps(Label.class).forEach(label -> words.add(label.getText()));
          Ui.inPopUps(Button.class).get(0).getShell().close();
        });
    editor.command("org.netlife.dsl.ui.report");
    await(() -> !words.isEmpty());
    return String.join(" ", words);
  }
}
