package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.netlife.dsl.ui.tests.Ui.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Assumptions;

/**
 * Presses keys and clicks through the X server, so that the workbench gets them as from a person.
 */
final class Person {
  /** Between two keys of a quick typist. */
  static final int KEY_MILLIS = 50;

  private Person() {}

  /**
   * Skips the test on a display that somebody may be using. Otherwise gives the editor the keys.
   */
  static void sitDownAt(Editor editor) throws Exception {
    Assumptions.assumeTrue(System.getenv("NETLIFE_OWN_DISPLAY") != null, "run it with bin/test");
    StyledText text = editor.viewer().getTextWidget();
    text.getShell().forceActive();
    await(() -> text.getShell().equals(Display.getCurrent().getActiveShell()));
    Ui.drain();
    click(text, new Point(text.getSize().x / 2, text.getSize().y / 2));
    await(text::isFocusControl);
  }

  static void type(String text) throws Exception {
    type(text, KEY_MILLIS);
  }

  static void type(String text, int keyMillis) throws Exception {
    xdotool(typing(text, keyMillis));
  }

  /** Named as xdotool names them: "ctrl+1", "Return". */
  static void press(String... keys) throws Exception {
    for (String key : keys) {
      xdotool("key", "--delay", String.valueOf(KEY_MILLIS), key);
    }
  }

  /** Returns at once, since a dialog's own event loop runs until it has had its keys. */
  static void typeOnceADialogOpens(String text) {
    Display display = Display.getCurrent();
    if (display.getFocusControl() instanceof Text) {
      try {
        start(typing(text, KEY_MILLIS));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else {
      display.timerExec(KEY_MILLIS, () -> typeOnceADialogOpens(text));
    }
  }

  static void pause(int millis) throws Exception {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    await(() -> System.nanoTime() >= end);
  }

  static void pointAt(Control control, Point at) throws Exception {
    Point onScreen = control.toDisplay(at);
    xdotool("mousemove", String.valueOf(onScreen.x), String.valueOf(onScreen.y));
  }

  static void click(Control control, Point at) throws Exception {
    pointAt(control, at);
    xdotool("click", "1");
  }

  /** Opens a list with one key, goes down to the row that starts so, and takes it with Enter. */
  static void choose(String key, String start) throws Exception {
    press(key);
    await(() -> Ui.row(start).isPresent());
    TableItem row = Ui.row(start).orElseThrow();
    for (int above = row.getParent().indexOf(row); above > 0; above--) {
      press("Down");
    }
    press("Return");
    await(() -> Ui.inPopUps(Table.class).isEmpty());
  }

  /** Xdotool waits half of its delay for each key, and its Enter is the carriage return. */
  private static String[] typing(String text, int keyMillis) {
    return new String[] {
      "type", "--delay", String.valueOf(2 * keyMillis), "--", text.replace('\n', '\r')
    };
  }

  private static void xdotool(String... arguments) throws Exception {
    Process process = start(arguments);
    await(() -> !process.isAlive());
    assertEquals(0, process.exitValue(), String.join(" ", arguments));
    Ui.drain();
  }

  private static Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("xdotool"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).inheritIO().start();
  }
}
