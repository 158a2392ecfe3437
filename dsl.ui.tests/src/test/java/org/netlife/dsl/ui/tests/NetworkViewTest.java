package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.netlife.dsl.ui.tests.Ui.await;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.netlife.dsl.ui.view.NetworkView;
import org.netlife.dsl.ui.view.ResultPanel;

class NetworkViewTest {
  @RegisterExtension final Project project = new Project();

  private NetworkView view;
  private ResultPanel panel;

  @BeforeEach
  void showView() throws Exception {
    Ui.page().getWorkbenchWindow().getShell().setSize(1200, 900);
    PlatformUI.getWorkbench()
        .showPerspective("org.netlife.dsl.ui.perspective", Ui.page().getWorkbenchWindow());
    view = (NetworkView) Ui.page().showView(NetworkView.ID);
    panel = view.panel();
    await(() -> panel.map().getSize().x > 200);
  }

  @AfterEach
  void hideView() {
    Ui.page().hideView(view);
  }

  @Test
  void itFollowsTheEditorAndItsObjectives() throws Exception {
    assertEquals("Open a .net model to see its network.", panel.headline());
    Editor editor =
        project.open(
            Project.CHAIN
                + "session near unicast from relay to base rate 1 objective alone { maximize"
                + " lifetime sessions data }");
    awaitEqual("Lifetime 25, proved optimal.", panel::headline);

    panel.objectives().select(1);
    panel.objectives().notifyListeners(SWT.Selection, new Event());
    assertEquals("Lifetime 50, proved optimal.", panel.headline());

    editor.replace("cost 2", "cost");
    awaitEqual("The model has errors. What follows is outdated.", panel::headline);
    editor.replace("base cost", "base cost 5");
    awaitEqual("Lifetime 20, proved optimal.", panel::headline);

    Ui.page().closeAllEditors(false);
    awaitEqual(List.of(), this::names);
  }

  @Test
  void itStepsThroughTheTreesOfASchedule() throws Exception {
    project
        .open(
            """
            network N {
                node s mains node a battery 3 node b battery 1 node t mains
                link s -> a, b cost 1 link a, b -> t cost 1
            }
            session news multicast from s to t
            objective o { maximize lifetime }
            """)
        .solved();
    awaitEqual(
        List.of("All trees", "news, tree 1 of 2: 3 (75%)", "news, tree 2 of 2: 1 (25%)"),
        () -> List.of(panel.trees().getItems()));
    assertEquals(4, panel.map().busyLines().size());

    panel.trees().select(2);
    panel.trees().notifyListeners(SWT.Selection, new Event());

    assertEquals(
        List.of("s>b", "b>t"),
        panel.map().busyLines().stream()
            .map(line -> line.from().name() + ">" + line.to().name())
            .toList());
  }

  @Test
  void theTableSortsByAColumnInBothDirections() throws Exception {
    project.open(Project.CHAIN).solved();
    assertEquals(List.of("relay", "source", "base"), names());
    assertEquals(
        List.of("relay", "100", "100%", "50", "+10: up to 5"),
        IntStream.range(0, 5).mapToObj(panel.table().getItem(0)::getText).toList());

    panel.table().getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("base", "relay", "source"), names());
    panel.table().getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("source", "relay", "base"), names());
  }

  @Test
  void selectionIsLinkedBothWays() throws Exception {
    Editor editor = project.open(Project.CHAIN).solved();

    editor.caretAt("from sou|rce");
    awaitEqual(List.of("source"), this::selectedNames);

    mouse(SWT.MouseDown, place("relay"), 1);
    assertEquals("relay", editor.selectedText());
    assertEquals(List.of("relay"), selectedNames());
  }

  @Test
  void theMapIsColouredByUseAndCanBeZoomedAndPanned() throws Exception {
    project.open(Project.CHAIN).solved();
    Point relay = place("relay");
    Point base = place("base");
    await(() -> isRed(colourAt(relay)));
    assertFalse(isRed(colourAt(place("source"))));

    mouse(SWT.MouseWheel, relay, 3);
    assertTrue(distance(relay, place("relay")) < 2);
    assertTrue(distance(relay, place("base")) > 1.2 * distance(relay, base));

    mouse(SWT.MouseDoubleClick, new Point(1, 1), 2);
    mouse(SWT.MouseDown, new Point(1, 1), 1);
    mouse(SWT.MouseMove, new Point(31, 11), 0);
    assertTrue(distance(new Point(base.x + 30, base.y + 10), place("base")) < 2);
  }

  @Test
  void everyKindOfOutcomeIsDrawn() throws Exception {
    Editor editor = project.open(Project.CHAIN.replace("battery 100", "mains"));
    await(() -> panel.headline().toLowerCase(Locale.ROOT).contains("unbounded"));
    Ui.drain();

    editor
        .viewer()
        .getDocument()
        .set(
            Project.CHAIN
                .replace("rate 1", "rate 1 for 51")
                .replace("maximize lifetime", "sustain"));
    await(() -> panel.headline().toLowerCase(Locale.ROOT).contains("infeasible"));
    Ui.drain();

    editor.viewer().getDocument().set("network N { }");
    awaitEqual("The model has no objective.", panel::headline);
  }

  private List<String> names() {
    return Stream.of(panel.table().getItems()).map(TableItem::getText).toList();
  }

  private List<String> selectedNames() {
    return Stream.of(panel.table().getSelection()).map(TableItem::getText).toList();
  }

  private Point place(String node) {
    return panel.map().placeOf(node).orElseThrow();
  }

  private void mouse(int type, Point at, int count) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.count = count;
    panel.map().notifyListeners(type, event);
  }

  private RGB colourAt(Point at) {
    Image picture = new Image(panel.getDisplay(), panel.map().getSize().x, panel.map().getSize().y);
    GC gc = new GC(picture);
    Event paint = new Event();
    paint.gc = gc;
    panel.map().notifyListeners(SWT.Paint, paint);
    gc.dispose();
    ImageData pixels = picture.getImageData();
    picture.dispose();
    return pixels.palette.getRGB(pixels.getPixel(at.x, at.y));
  }

  private static boolean isRed(RGB colour) {
    return colour.red > 150 && colour.green < 60 && colour.blue < 60;
  }

  private static double distance(Point one, Point other) {
    return Math.hypot(one.x - other.x, one.y - other.y);
  }
}
