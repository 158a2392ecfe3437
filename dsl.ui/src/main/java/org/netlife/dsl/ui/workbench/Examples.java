package org.netlife.dsl.ui.workbench;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

import org.netlife.dsl.ide.Example;

/** Copies the examples into the workspace. A file that is there already is never overwritten. */
final class Examples {
  private Examples() {}

  static InputStream model(Example example) {
    return new ByteArrayInputStream(Example.content(example.file()));
  }

  static void copyData(Example example, IContainer folder) throws CoreException {
    for (String name : example.dataFiles()) {
      copy(name, folder);
    }
  }

  static void copyAll(IContainer folder) throws CoreException {
    for (Example example : Example.ALL) {
      copyData(example, folder);
      copy(example.file(), folder);
    }
  }

  private static void copy(String name, IContainer folder) throws CoreException {
    IFile file = folder.getFile(IPath.fromOSString(name));
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists()) {
      file.create(new ByteArrayInputStream(Example.content(name)), false, null);
    }
  }
}
