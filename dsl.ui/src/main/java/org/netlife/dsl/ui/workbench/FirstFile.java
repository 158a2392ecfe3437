package org.netlife.dsl.ui.workbench;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;

import java.io.File;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.netlife.dsl.ide.Example;

/** Opens the file that netlife-ide was given, or an example in a new workspace. */
public final class FirstFile implements IStartup {
  private static final String PRODUCT = Services.BUNDLE + ".workbench";
  private static final String FILE_PROPERTY = "netlife.open";

  @Override
  public void earlyStartup() {
    // Somebody's own Eclipse gets no projects that they did not ask for.
    if (Platform.getProduct() == null || !Platform.getProduct().getId().equals(PRODUCT)) {
      return;
    }
    try {
      Optional<IFile> first = Optional.empty();
      if (root().getProjects().length == 0) {
        IProject examples = project("Examples");
        Examples.copyAll(examples);
        first = Optional.of(examples.getFile(Example.ALL.get(0).file()));
      }
      String given = System.getProperty(FILE_PROPERTY);
      if (given != null) {
        first = Optional.of(inWorkspace(new File(given)));
      }
      first.ifPresent(file -> Jobs.onUiThread(() -> open(file)));
    } catch (CoreException e) {
      Services.log("The workspace cannot be set up.", e);
    }
  }

  /** As a link, so that the file stays where it is and nothing is written beside it. */
  private static IFile inWorkspace(File file) throws CoreException {
    for (IFile known : root().findFilesForLocationURI(file.toURI())) {
      if (known.isAccessible()) {
        return known;
      }
    }
    IProject links = project("Opened files");
    IFile link = links.getFile(file.getName());
    for (int copy = 2; link.exists(); copy++) {
      link = links.getFile(copy + " " + file.getName());
    }
    link.createLink(file.toURI(), IResource.NONE, null);
    return link;
  }

  private static IProject project(String name) throws CoreException {
    IProject project = root().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  private static void open(IFile file) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    try {
      BasicNewResourceWizard.selectAndReveal(file, window);
      IDE.openEditor(window.getActivePage(), file);
    } catch (PartInitException e) {
      Services.log(file.getName() + " cannot be opened.", e);
    }
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
