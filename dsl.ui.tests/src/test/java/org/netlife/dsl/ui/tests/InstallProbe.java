package org.netlife.dsl.ui.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.OpenModel;
import org.netlife.dsl.ui.model.OpenModels;

/**
 * In the workbench that InstallTest starts: writes down what the opened editor shows, and exits.
 */
public final class InstallProbe implements IStartup {
  static final String REPORT_PROPERTY = "netlife.probe.report";

  @Override
  public void earlyStartup() {
    String report = System.getProperty(REPORT_PROPERTY);
    if (report != null) {
      Jobs.onUiThread(
          () -> {
            OpenModels.listen(model -> look(model, Path.of(report)));
            OpenModels.in(Ui.page().getActiveEditor())
                .ifPresent(model -> look(model, Path.of(report)));
          });
    }
  }

  private static void look(OpenModel model, Path report) {
    Snapshot.Phase phase = model.snapshot().phase();
    if (phase != Snapshot.Phase.SOLVED
        && phase != Snapshot.Phase.FAILED
        && phase != Snapshot.Phase.INVALID) {
      // On a busy machine the first solve may count as slow.
      model.live().solve();
      return;
    }
    try {
      List<String> lines =
          new ArrayList<>(new Editor((ITextEditor) Ui.page().getActiveEditor()).minings());
      Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
          .forEach(each -> lines.add(each.getName()));
      Files.write(report, lines);
    } catch (Exception e) {
      Services.log("The probe failed.", e);
    }
    Display.getCurrent().asyncExec(() -> PlatformUI.getWorkbench().close());
  }
}
