package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.netlife.dsl.ui.help.ManualView;

class ManualTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void everyPageIsShownAndTheSearchGoesThroughThem() throws Exception {
    ManualView view = (ManualView) Ui.page().showView(ManualView.ID);
    Text search =
        Ui.all(Text.class, Ui.page().getWorkbenchWindow().getShell()).stream()
            .filter(each -> each.getMessage().startsWith("Search;"))
            .findFirst()
            .orElseThrow();
    Combo titles = Ui.all(Combo.class, search.getParent()).get(0);
    StyledText page = Ui.all(StyledText.class, search.getParent()).get(0);

    Set<String> shown = new HashSet<>();
    for (int index = 0; index < titles.getItemCount(); index++) {
      titles.select(index);
      titles.notifyListeners(SWT.Selection, new Event());
      shown.add("# " + page.getLine(0));
      assertFalse(page.getText().contains("|---"), page.getLine(0));
    }
    search.setText("splitmix");
    search.notifyListeners(SWT.DefaultSelection, new Event());

    Set<String> written = new HashSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("../docs"), "*.md")) {
      for (Path file : files) {
        written.add(Files.readAllLines(file).get(0));
      }
    }
    assertEquals(written, shown);
    assertEquals("The language: SplitMix", titles.getText() + ": " + page.getSelectionText());
    Ui.page().hideView(view);
  }
}
