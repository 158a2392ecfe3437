package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.netlife.dsl.ui.tests.Ui.await;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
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
    view = Ui.showPerspective();
    panel = view.panel();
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
    awaitEqual("The model has errors. The results are outdated.", panel::headline);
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
  void theMapFollowsAModelThatIsStillBeingWritten() throws Exception {
    Editor editor = project.open("network N {\n  node a at (0, 0) mains\n  node b at (5,");
    await(() -> panel.map().placeOf("a").isPresent());
    assertEquals(Optional.empty(), panel.map().placeOf("b"));

    editor.replace("(5,", "(5, 0) batery");

    await(() -> panel.map().placeOf("b").isPresent());
    assertTrue(place("a").x < place("b").x);
  }

  /** GTK reads a row while it removes others, if it has a cursor. A click gives it one. */
  @Test
  void theTableShrinksAndEmptiesUnderItsCursor() throws Exception {
    String grid =
        "network N { radio { transmit 1 } nodes m grid 6 by 1 spacing 1 battery 1 }\n"
            + "session s gather from m to m[1] objective o { maximize lifetime }";
    Editor editor = project.open(grid).solved();
    Person.sitDownAt(editor);
    Table table = panel.table();

    for (int size : List.of(2, 0)) {
      Person.click(table, new Point(20, table.getItem(table.getItemCount() / 2).getBounds().y + 5));
      awaitEqual(true, () -> table.isFocusControl() && table.getSelectionCount() > 0);
      editor.viewer().getDocument().set(size == 0 ? "network N { }" : grid.replace("6", "2"));
      awaitEqual(size, table::getItemCount);
    }
    editor.viewer().getDocument().set(Project.CHAIN);

    awaitEqual(List.of("relay", "source", "base"), this::names);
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
