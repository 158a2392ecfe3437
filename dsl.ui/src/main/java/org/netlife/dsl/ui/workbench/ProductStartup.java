package org.netlife.dsl.ui.workbench;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.netlife.dsl.ide.Example;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.OpenedFiles;

/** Sets up the workbench of netlife-ide. Somebody's own Eclipse is left as it is. */
public final class ProductStartup implements IStartup {
  private static final String PRODUCT = Services.BUNDLE + ".workbench";

  /** In pixels: room for the text and the map side by side. */
  private static final Point WANTED_SIZE = new Point(1600, 1000);

  @Override
  public void earlyStartup() {
    if (Platform.getProduct() == null || !Platform.getProduct().getId().equals(PRODUCT)) {
      return;
    }
    Jobs.onUiThread(PlatformHelp::hide);
    Optional<IFile> example = Optional.empty();
    if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      Jobs.onUiThread(ProductStartup::enlargeWindow);
      example = addExamples();
    }
    Inbox.start(example);
  }

  private static Optional<IFile> addExamples() {
    try {
      IProject examples = OpenedFiles.project("Examples");
      Examples.copyAll(examples);
      return Optional.of(examples.getFile(Example.ALL.get(0).file()));
    } catch (CoreException e) {
      Services.log("The workspace cannot be set up.", e);
      return Optional.empty();
    }
  }

  private static void enlargeWindow() {
    Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    int width = Math.min(screen.width, WANTED_SIZE.x);
    int height = Math.min(screen.height, WANTED_SIZE.y);
    shell.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }
}
