package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.netlife.dsl.ui.tests.Ui.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.netlife.dsl.ide.Example;

/** What is typed is what is saved. */
class TypingTest {
  private static final int KEY_MILLIS = Integer.getInteger("netlife.keyMillis", Person.KEY_MILLIS);

  /** Before Enter: time enough for a list to open, and for the text to be checked. */
  private static final int LINE_END_MILLIS = 130;

  /** Half of the examples' text is comments, in which the editor has nothing to offer. */
  private static final int COMMENT_SPEED_UP = 4;

  @RegisterExtension final Project project = new Project();

  /** Every other example is typed with its indents, and the rest leave those to the editor. */
  @Test
  void eachExampleIsSavedAsItWasTyped() throws Exception {
    Ui.showPerspective();
    project.write("bridge.csv", Example.content("bridge.csv"));
    List<Path> examples;
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      examples = files.filter(file -> file.toString().endsWith(".net")).sorted().toList();
    }
    assertTrue(examples.size() >= Example.ALL.size());

    for (Path example : examples) {
      String text = Files.readString(example);
      IFile file = project.write(example.getFileName().toString(), "");
      Editor editor = Editor.on(file);
      Person.sitDownAt(editor);
      for (String line : text.lines().toList()) {
        Person.type(
            examples.indexOf(example) % 2 == 0 ? line : line.strip(),
            line.strip().startsWith("//") ? KEY_MILLIS / COMMENT_SPEED_UP : KEY_MILLIS);
        Person.pause(line.isEmpty() ? 0 : LINE_END_MILLIS);
        Person.type("\n", KEY_MILLIS);
      }
      Person.press("ctrl+s");

      await(() -> !editor.part().isDirty());
      assertEquals(text, Files.readString(file.getLocation().toPath()));
      Ui.page().closeEditor(editor.part(), false);
    }
  }
}
