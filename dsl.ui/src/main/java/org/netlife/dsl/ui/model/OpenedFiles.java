package org.netlife.dsl.ui.model;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IReusableEditor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;

/** Links outside files into the workspace, since only its files can be in the Problems view. */
public final class OpenedFiles {
  private static final String PROJECT = "Opened files";

  private OpenedFiles() {}

  /** The file stays where it is, and nothing is written beside it. */
  public static IFile inWorkspace(Path file) throws CoreException {
    URI location = file.toFile().toURI();
    for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location)) {
      if (known.isAccessible()) {
        return known;
      }
    }
    IProject links = project(PROJECT);
    IFile link = links.getFile(String.valueOf(file.getFileName()));
    for (int copy = 2; link.exists(); copy++) {
      link = links.getFile(copy + " " + file.getFileName());
    }
    link.createLink(location, IResource.NONE, null);
    return link;
  }

  /** Made and opened, if it is not yet. */
  public static IProject project(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  /** Has the editors of a model that File > Open File has opened show its link. */
  static void adopt(OpenModel model) {
    Jobs.chore(
            () -> {
              try {
                IFile link = inWorkspace(model.path());
                Jobs.onUiThread(() -> showLink(model, link));
              } catch (CoreException e) {
                Services.log(model.path() + " cannot be linked into the workspace.", e);
              }
            })
        .schedule();
  }

  /** An editor with unsaved edits keeps them, and marks its problems in the text alone. */
  private static void showLink(OpenModel model, IFile link) {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        for (IEditorReference reference : page.getEditorReferences()) {
          if (reference.getEditor(false) instanceof IReusableEditor editor
              && OpenModels.in(editor).equals(Optional.of(model))
              && !editor.isDirty()) {
            page.reuseEditor(editor, new FileEditorInput(link));
          }
        }
      }
    }
  }
}
