package org.netlife.dsl.ui.tests;

import static org.netlife.dsl.ui.tests.Ui.await;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.netlife.dsl.ui.view.NetworkView;

/** Drives the workbench from its own thread. */
final class Ui {
  /** Only a hang lasts this long. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

  private Ui() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** As netlife-ide lays it out. */
  static NetworkView showPerspective() throws Exception {
    page().getWorkbenchWindow().getShell().setBounds(0, 0, 1400, 900);
    PlatformUI.getWorkbench()
        .showPerspective("org.netlife.dsl.ui.perspective", page().getWorkbenchWindow());
    NetworkView view = (NetworkView) page().showView(NetworkView.ID);
    await(() -> view.panel().map().getSize().x > 200);
    return view;
  }

  static void await(Callable<Boolean> condition) throws Exception {
    awaitEqual(true, condition);
  }

  /** Runs the event loop until the two are equal. */
  static <T> void awaitEqual(T expected, Callable<T> actual) throws Exception {
    long start = System.nanoTime();
    for (T seen = actual.call(); !expected.equals(seen); seen = actual.call()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new AssertionError("expected " + expected + " but still saw " + seen);
      }
      if (!Display.getCurrent().readAndDispatch()) {
        Thread.sleep(2);
      }
    }
  }

  static void drain() throws Exception {
    await(() -> !Display.getCurrent().readAndDispatch());
  }

  /** Eclipse's own reconciler logs an error if its document goes in the instant that it starts. */
  static void awaitReconcilers() throws Exception {
    await(
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith("Delayed Reconciler")));
  }

  /** Among the root's descendants, depth first. */
  static <T> List<T> all(Class<T> type, Control root) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(type, child)));
    }
    return found;
  }

  /** In the open pop-ups and dialogs. */
  static <T> List<T> inPopUps(Class<T> type) {
    return Stream.of(page().getWorkbenchWindow().getShell().getShells())
        .filter(Shell::isVisible)
        .flatMap(shell -> all(type, shell).stream())
        .toList();
  }

  /** Waits for a pop-up list with a row that starts so, and chooses that row. */
  static void choose(String start) throws Exception {
    await(() -> row(start).isPresent());
    TableItem row = row(start).orElseThrow();
    row.getParent().setSelection(row);
    row.getParent().notifyListeners(SWT.Selection, new Event());
    row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** For a modal dialog, whose own event loop runs until the user has acted. */
  static void onceShown(Class<?> control, Runnable action) {
    Display.getCurrent()
        .timerExec(
            20,
            () -> {
              if (inPopUps(control).stream().allMatch(Ui::isEmptyTable)) {
                onceShown(control, action);
              } else {
                action.run();
              }
            });
  }

  private static boolean isEmptyTable(Object control) {
    return control instanceof Table table && table.getItemCount() == 0;
  }

  static Optional<TableItem> row(String start) {
    return inPopUps(Table.class).stream()
        .flatMap(table -> Stream.of(table.getItems()))
        .filter(item -> item.getText().startsWith(start))
        .findFirst();
  }
}
