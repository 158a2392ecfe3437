package org.netlife.dsl.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.netlife.dsl.ui.tests.Ui.await;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.model.Markers;

/** A fresh project for each test, which fails if anything reaches the error log. */
final class Project implements BeforeEachCallback, AfterEachCallback {
  /**
   * The relay sends 1 unit a second at a cost of 2, so its 100 units last 50 seconds. The source
   * spends 1 a second, half of its battery by then.
   */
  static final String CHAIN =
      """
      network Chain {
          node source battery 100
          node relay battery 100
          node base mains
          link source -> relay cost 1
          link relay -> base cost 2
      }

      session data unicast from source to base rate 1

      objective life {
          maximize lifetime
      }
      """;

  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("models");
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    Platform.addLogListener(log);
    project.create(null);
    project.open(null);
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    Ui.awaitReconcilers();
    Ui.page().closeAllEditors(false);
    await(() -> Job.getJobManager().find(Jobs.FAMILY).length == 0);
    for (IProject each : project.getWorkspace().getRoot().getProjects()) {
      each.delete(true, null);
    }
    Ui.drain();
    Platform.removeLogListener(log);
    assertEquals(List.of(), logged);
  }

  IProject resource() {
    return project;
  }

  IFile write(String name, String text) throws CoreException {
    return write(name, text.getBytes(UTF_8));
  }

  IFile write(String name, byte[] bytes) throws CoreException {
    IFile file = project.getFile(name);
    file.write(bytes, true, false, false, null);
    return file;
  }

  Editor open(String text) throws CoreException {
    return Editor.on(write("model.net", text));
  }

  List<IMarker> markers() throws CoreException {
    return List.of(
        project.getWorkspace().getRoot().findMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE));
  }

  /** Each as "line: code". */
  List<String> problems() throws CoreException {
    return markers().stream()
        .map(
            marker ->
                marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(Markers.CODE, ""))
        .sorted()
        .toList();
  }
}
