package org.netlife.dsl.ui.tests;

import static org.netlife.dsl.ui.tests.Ui.await;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.Theme;
import org.netlife.dsl.ui.model.OpenModels;
import org.netlife.dsl.ui.view.NetworkView;

/**
 * Acts in the workbench that InstallTest starts, and writes down what it sees. It waits for two
 * models, changes the theme, restarts, and then exits.
 */
public final class InstallProbe implements IStartup {
  static final String REPORT_PROPERTY = "netlife.probe.report";

  @Override
  public void earlyStartup() {
    String report = System.getProperty(REPORT_PROPERTY);
    if (report != null) {
      Jobs.onUiThread(
          () -> {
            try {
              act(Path.of(report));
            } catch (Exception | AssertionError e) {
              Services.log("The probe failed.", new IllegalStateException(e));
              PlatformUI.getWorkbench().close();
            }
          });
    }
  }

  private static void act(Path report) throws Exception {
    if (Files.exists(report)) {
      note(report, "restarted with " + solved("second.net").minings().get(0));
      PlatformUI.getWorkbench().close();
      return;
    }
    Editor first = solved("first.net");
    ((NetworkView) Ui.page().findView(NetworkView.ID)).panel().table().setSelection(1);
    note(report, first.minings().get(0));
    Editor second = solved("second.net");
    second.replace("cost 2", "cost 5");
    PlatformUI.getWorkbench()
        .getService(IThemeEngine.class)
        .setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
    awaitEqual(Theme.DARK, () -> Theme.of(second.viewer().getTextWidget()));
    second.solved().part().doSave(null);
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      note(report, project.getName());
    }
    note(report, helpEntries());
    PlatformUI.getWorkbench().restart(true);
  }

  private static Editor solved(String name) throws Exception {
    await(
        () ->
            OpenModels.in(Ui.page().getActiveEditor())
                .filter(model -> model.path().endsWith(name))
                .isPresent());
    Editor editor = new Editor((ITextEditor) Ui.page().getActiveEditor());
    // On a busy machine the first solve may count as slow.
    OpenModels.in(editor.part()).orElseThrow().live().solve();
    return editor.solved();
  }

  private static String helpEntries() {
    MenuItem[] menus = Ui.page().getWorkbenchWindow().getShell().getMenuBar().getItems();
    return Stream.of(((MenuManager) menus[menus.length - 1].getData()).getItems())
        .filter(item -> !item.isGroupMarker() && !item.isSeparator())
        .map(IContributionItem::getId)
        .filter(id -> String.valueOf(id).matches("(?i).*(help|manual).*"))
        .collect(Collectors.joining(" "));
  }

  private static void note(Path report, String line) throws IOException {
    Files.writeString(report, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
}
