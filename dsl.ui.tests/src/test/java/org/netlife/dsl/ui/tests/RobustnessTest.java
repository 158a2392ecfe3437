package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.netlife.dsl.ui.tests.Ui.await;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ui.view.NetworkView;

/** The project fails each of these if anything is thrown. */
class RobustnessTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void aModelIsTypedFromNothingAndDeletedAgain() throws Exception {
    Ui.page().showView(NetworkView.ID);
    Ui.page().showView(IPageLayout.ID_OUTLINE);
    Editor editor = project.open("").reach(Snapshot.Phase.INVALID);
    IDocument document = editor.viewer().getDocument();

    for (int end = 1; end <= Project.CHAIN.length(); end++) {
      document.replace(end - 1, 0, Project.CHAIN.substring(end - 1, end));
      settle(editor, end);
    }
    assertTrue(editor.solved().minings().get(0).startsWith("11: Lifetime 50,"));
    for (int left = document.getLength(); left > 0; left--) {
      document.replace(0, 1, "");
      settle(editor, left);
    }

    awaitEqual(List.of("1: syntax-error"), project::problems);
    assertEquals(List.of(), editor.reach(Snapshot.Phase.INVALID).minings());
  }

  @Test
  void aHugeFileIsRefusedWithOneMarker() throws Exception {
    String nodes =
        IntStream.range(0, 150_000)
            .mapToObj(i -> "node n" + i + " battery 1\n")
            .collect(Collectors.joining());

    project.open("network Huge {\n" + nodes + "}\n").reach(Snapshot.Phase.INVALID);

    await(() -> project.problems().size() == 1);
    assertTrue(project.problems().get(0).endsWith("limit-exceeded"));
  }

  @Test
  void aBinaryFileGetsAMarker() throws Exception {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);

    Editor.on(project.write("noise.net", noise)).reach(Snapshot.Phase.INVALID);

    awaitEqual(1, () -> project.problems().size());
  }

  /** Now and then a pause, long enough for a check. */
  private static void settle(Editor editor, int keystroke) throws Exception {
    await(() -> keystroke % 11 != 0 || editor.phase() != Snapshot.Phase.EDITED);
    Ui.drain();
  }
}
