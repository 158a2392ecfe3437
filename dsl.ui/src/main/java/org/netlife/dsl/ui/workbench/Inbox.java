package org.netlife.dsl.ui.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.OpenedFiles;

/**
 * Opens the files that netlife-ide is given, at the start and later. The script leaves each path in
 * a file of a folder, and knows that it has arrived when that file is gone.
 */
final class Inbox {
  private static final String FOLDER_PROPERTY = "netlife.inbox";
  private static final long POLL_MILLIS = 300;

  private Inbox() {}

  /** {@code otherwise} is opened if no file waits. */
  static void start(Optional<IFile> otherwise) {
    Optional<Path> folder = Optional.ofNullable(System.getProperty(FOLDER_PROPERTY)).map(Path::of);
    if (folder.isEmpty() || !poll(folder.get())) {
      otherwise.ifPresent(file -> Jobs.onUiThread(() -> open(file)));
    }
  }

  /** Whether it has opened a file. */
  private static boolean poll(Path folder) {
    boolean opened = false;
    try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.open")) {
      for (Path request : requests) {
        String name = new String(Files.readAllBytes(request), UTF_8);
        Files.delete(request);
        Jobs.onUiThread(Inbox::comeToFront);
        opened |= !name.isEmpty() && link(name);
      }
      new Jobs().later(POLL_MILLIS, () -> poll(folder));
    } catch (IOException e) {
      Services.log("Files from netlife-ide can no longer be opened.", e);
    }
    return opened;
  }

  private static boolean link(String name) {
    try {
      IFile file = OpenedFiles.inWorkspace(Path.of(name));
      Jobs.onUiThread(() -> open(file));
      return true;
    } catch (CoreException | InvalidPathException e) {
      Services.log(name + " cannot be opened.", e);
      return false;
    }
  }

  private static void comeToFront() {
    window().getShell().setMinimized(false);
    window().getShell().forceActive();
  }

  private static void open(IFile file) {
    try {
      BasicNewResourceWizard.selectAndReveal(file, window());
      IDE.openEditor(window().getActivePage(), file);
    } catch (PartInitException e) {
      Services.log(file.getName() + " cannot be opened.", e);
    }
  }

  private static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }
}
