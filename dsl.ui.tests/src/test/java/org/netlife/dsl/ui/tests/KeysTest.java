package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.netlife.dsl.ui.tests.Ui.await;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ui.editor.Minings;
import org.netlife.dsl.ui.help.ManualView;
import org.netlife.dsl.ui.view.NetworkView;

/** The editor's commands, taken by their keys. */
class KeysTest {
  private static final String LAB =
      """
      network IntelLab {
      radio {
      transmit 17,4 mA at 3 V
      recieve 18.8 mA at 3 V
      idle 20 uA
      bitrate 250 Kbps
      range 8.2 m
      }
      nodes motes from "motes.txt" battery 2 x 2500 mAh at 1.5 V
      node motes[1] mains
      }
      session readings gather from mote to motes[1] rate 36 bytes every second
      objective life { maximise lifetime }
      """;

  @RegisterExtension final Project project = new Project();

  /**
   * The Intel lab's real places are no part of the project, and give 379.3 days. Without them there
   * are three motes in a line. The middle one sends 576 bit/s at 52.2 mW and receives 288 at 56.4
   * mW, on a channel of 250 kbit/s, and idles at 60 uW: 27 kJ last 1,274 days.
   */
  @Test
  void aModelIsTypedWithSlipsAndMendedWithQuickFixes() throws Exception {
    Path places = Path.of("../../shared/data/intel-mote_locs.txt");
    boolean real = Files.exists(places);
    project.write("motes.txt", real ? Files.readString(places) : "1 0 0\n2 8 0\n3 16 0\n");
    NetworkView view = Ui.showPerspective();
    Editor editor = sitDownAt("");

    Person.type(LAB);
    List<String> slips =
        List.of(
            "12: unknown-name",
            "13: syntax-error",
            "3: syntax-error",
            "4: syntax-error",
            "5: missing-voltage",
            "6: unknown-unit");
    awaitEqual(slips, project::problems);
    await(() -> view.panel().map().placeOf("motes[3]").isPresent());
    Person.press("ctrl+Home");
    for (int left = slips.size() - 1; left >= 0; left--) {
      Person.press("ctrl+period");
      Person.choose("ctrl+1", "Change to");
      awaitEqual(left, () -> project.problems().size());
      editor.reach(left == 0 ? Snapshot.Phase.SOLVED : Snapshot.Phase.INVALID);
    }

    String lifetime = "Lifetime " + (real ? "379.3 days" : "3.491 years") + ", proved optimal.";
    awaitEqual(lifetime, view.panel()::headline);
    assertTrue(editor.minings().get(0).startsWith("13: " + lifetime), editor.minings().toString());
  }

  @Test
  void aListOpensOnlyOnDemandAndEnterTakesItsProposal() throws Exception {
    Editor editor = sitDownAt("");

    Person.type("net");
    Person.pause(500);
    assertEquals(List.of(), Ui.inPopUps(Table.class));
    Person.choose("ctrl+space", "network");
    Person.type(" N {\nnode a mai");
    Person.choose("ctrl+space", "mains");
    Person.type("\n\n}");

    awaitEqual("network N {\n    node a mains\n\n}", editor::text);
  }

  @Test
  void aTemplateIsFilledInWithTab() throws Exception {
    Editor editor = sitDownAt("network N {\n}");

    Person.press("ctrl+Home", "End", "Return");
    Person.type("nod");
    Person.choose("ctrl+space", "node: on mains");
    Person.type("hut\t12\t-3\n");
    Person.type(" leaf");

    awaitEqual("network N {\n    node hut at (12, -3) mains leaf\n}", editor::text);
  }

  @Test
  void aRenameIsUndoneInOneStep() throws Exception {
    Editor editor = sitDownAt(Project.CHAIN).solved();
    editor.caretAt("node re|lay");

    Person.typeOnceADialogOpens("hop\n");
    Person.press("alt+shift+r");
    awaitEqual(Project.CHAIN.replace("relay", "hop"), editor::text);
    await(editor.viewer().getTextWidget()::isFocusControl);
    Person.press("ctrl+z");

    awaitEqual(Project.CHAIN, editor::text);
  }

  @Test
  void f1OpensTheManualAtTheKeyword() throws Exception {
    Editor editor = sitDownAt(Project.CHAIN).solved();
    editor.caretAt("base ma|ins");

    Person.press("F1");

    await(() -> Ui.page().getActivePart() instanceof ManualView);
    awaitEqual(
        "mains", () -> ((StyledText) Display.getCurrent().getFocusControl()).getSelectionText());
    Ui.page().hideView(Ui.page().findView(ManualView.ID));
  }

  /** The relay sends at 2 and idles at 2. The platform must add no hover of its own. */
  @Test
  void pointingAtALimitShowsItsPriceOnceAndItsBarInColour() throws Exception {
    Editor editor =
        sitDownAt(Project.CHAIN.replace("node source", "radio { idle 2 } node source")).solved();
    StyledText text = editor.viewer().getTextWidget();
    await(() -> text.getLineVerticalIndent(2) > 0);
    Point name = text.getLocationAtOffset(text.getText().indexOf("relay battery") + 2);

    Person.pointAt(text, new Point(name.x, name.y + text.getLineHeight() / 2));

    await(() -> !Ui.inPopUps(StyledText.class).isEmpty());
    List<StyledText> hovers = Ui.inPopUps(StyledText.class);
    assertEquals(1, hovers.size());
    String shown = hovers.get(0).getText();
    assertTrue(shown.contains("relay is a limit"), shown);
    assertEquals(20, hovers.get(0).getStyleRanges()[0].length, shown);
    Person.press("Escape");
  }

  @Test
  void aLongResultEndsAtTheEdgeAndItsTooltipHasTheRest() throws Exception {
    String name = "a_long_name_".repeat(20);
    Editor editor =
        sitDownAt(Project.CHAIN + "objective " + name + " { maximize lifetime }").solved();
    StyledText text = editor.viewer().getTextWidget();
    await(() -> text.getLineVerticalIndent(2) > 0);

    Person.pointAt(text, new Point(60, text.getLinePixel(2) + 3));

    awaitEqual(
        "life: uses all 100, runs out after 50\n" + name + ": uses all 100, runs out after 50",
        () -> String.valueOf(text.getToolTipText()));
    GC gc = new GC(text);
    for (ICodeMining line : new Minings().provideCodeMinings(editor.viewer(), null).get()) {
      assertTrue(
          30 + line.draw(gc, text, text.getForeground(), 30, 0).x <= text.getClientArea().width);
    }
    gc.dispose();
  }

  private Editor sitDownAt(String text) throws Exception {
    Editor editor = project.open(text);
    Person.sitDownAt(editor);
    return editor;
  }
}
