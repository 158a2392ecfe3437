package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.netlife.dsl.ui.tests.Ui.await;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.model.Editors;

class MarkersTest {
  private static final String MISSPELT = Project.CHAIN.replace("to base", "to bsae");
  private static final List<String> UNKNOWN = List.of("9: unknown-name");

  @RegisterExtension final Project project = new Project();

  @Test
  void aMistakeIsMarkedAsItIsTypedAndGoesWithItsEditor() throws Exception {
    Editor editor = project.open(Project.CHAIN).solved();
    assertEquals(Editors.ID, editor.part().getSite().getId());

    editor.replace("to base", "to bsae");

    awaitEqual(UNKNOWN, project::problems);
    IMarker marker = project.markers().get(0);
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY));
    assertEquals(
        "bsae",
        editor
            .text()
            .substring(
                marker.getAttribute(IMarker.CHAR_START, 0),
                marker.getAttribute(IMarker.CHAR_END, 0)));
    Ui.page().closeAllEditors(false);
    awaitEqual(List.of(), project::problems);
  }

  @Test
  void quickFixWorksOnTheWordAndAnywhereOnItsLine() throws Exception {
    Editor editor = project.open(MISSPELT);
    for (String caret : List.of("bs|ae", "|session data")) {
      awaitEqual(1, () -> editor.annotations("org.eclipse.ui.workbench.texteditor.error").size());
      editor.reach(Snapshot.Phase.INVALID).caretAt(caret);

      editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
      Ui.choose("Change to 'base'");

      assertEquals(Project.CHAIN, editor.text());
      awaitEqual(List.of(), () -> editor.annotations("org.eclipse.ui.workbench.texteditor.error"));
      editor.viewer().doOperation(ITextOperationTarget.UNDO);
      assertEquals(MISSPELT, editor.text());
    }
  }

  @Test
  void aClosedFileIsMarkedAndCanBeFixedFromItsMarker() throws Exception {
    project.write("closed.net", MISSPELT);
    awaitEqual(UNKNOWN, project::problems);
    IMarker marker = project.markers().get(0);
    await(() -> IDE.getMarkerHelpRegistry().hasResolutions(marker));

    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);

    assertEquals(Project.CHAIN, new Editor((ITextEditor) Ui.page().getActiveEditor()).text());
    awaitEqual(List.of(), project::problems);
  }

  @Test
  void aFixForAnOlderTextChangesNothing() throws Exception {
    Editor editor = project.open(MISSPELT);
    awaitEqual(UNKNOWN, project::problems);
    IMarker marker = project.markers().get(0);
    await(() -> IDE.getMarkerHelpRegistry().hasResolutions(marker));
    IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];

    editor.replace("network", "// moved\nnetwork");
    fix.run(marker);

    assertEquals("// moved\n" + MISSPELT, editor.text());
  }

  @Test
  void changingADataFileChecksItsModelsAgainClosedOrOpen() throws Exception {
    IFile model =
        project.write(
            "site.net",
            """
            network N { radio { transmit 1 } nodes m from "m.csv" battery 9 node m[b] mains }
            session s gather from m to m[b] objective o { maximize lifetime }
            """);
    awaitEqual(List.of("1: unreadable-file"), project::problems);

    project.write("m.csv", "id,x,y\na,0,0\nb,1,0\n");
    awaitEqual(List.of(), project::problems);

    Editor.on(model).solved();
    project.write("m.csv", "id,x,y\na,0,0\nb,east,0\n");
    awaitEqual(List.of("1: bad-data"), project::problems);
  }

  @Test
  void anotherProgramsFileIsMarkedOnlyWhenOpened() throws Exception {
    IFile pajek = project.write("pajek.net", "*Vertices 2\n1 \"a\"\n2 \"b\"\n");
    await(() -> Job.getJobManager().find(Jobs.FAMILY).length == 0);
    assertEquals(List.of(), project.problems());

    Editor.on(pajek);

    awaitEqual(List.of("1: foreign-format"), project::problems);
  }

  @Test
  void aFileOutsideTheWorkspaceGetsItsProblemsListedAndFixed(@TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("outside.net"), MISSPELT);
    Editor editor =
        new Editor((ITextEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
    awaitEqual(UNKNOWN, project::problems);
    assertEquals(file, project.markers().get(0).getResource().getLocation().toPath());
    awaitEqual(1, () -> editor.annotations("org.eclipse.ui.workbench.texteditor.error").size());

    editor.caretAt("bs|ae");
    editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
    Ui.choose("Change to 'base'");

    editor.solved().part().doSave(null);
    assertEquals(Project.CHAIN, Files.readString(file));
    awaitEqual(List.of(), () -> editor.annotations("org.eclipse.ui.workbench.texteditor.error"));
  }

  @Test
  void aRenamedFileKeepsBeingChecked() throws Exception {
    Editor editor = project.open(Project.CHAIN).solved();
    Ui.awaitReconcilers();
    IFile renamed = project.resource().getFile("renamed.net");

    project.resource().getFile("model.net").move(renamed.getFullPath(), true, null);
    awaitEqual("renamed.net", () -> editor.part().getEditorInput().getName());
    editor.replace("to base", "to bsae");

    awaitEqual(UNKNOWN, project::problems);
    assertEquals(renamed, project.markers().get(0).getResource());
  }
}
