package org.netlife.dsl.ui.workbench;

import java.io.InputStream;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.netlife.dsl.ide.Example;
import org.netlife.dsl.ui.model.Editors;

/** Makes an empty model, or one from an example with the data files that it reads. */
public final class NewModelWizard extends BasicNewResourceWizard {
  /** Absent for an empty file. */
  private Optional<Example> example = Optional.of(Example.ALL.get(0));

  @Override
  public void addPages() {
    setWindowTitle("New Netlife Model");
    IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
    boolean nothingChosen =
        IDE.computeSelectedResources(getSelection()).isEmpty() && projects.length > 0;
    addPage(new Page(nothingChosen ? new StructuredSelection(projects[0]) : getSelection()));
  }

  @Override
  public boolean performFinish() {
    IFile file = ((Page) getPages()[0]).createNewFile();
    if (file == null) {
      return false;
    }
    try {
      if (example.isPresent()) {
        Examples.copyData(example.get(), file.getParent());
      }
      selectAndReveal(file);
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file, Editors.ID);
    } catch (CoreException e) {
      ErrorDialog.openError(
          getShell(), getWindowTitle(), "The model is not complete.", e.getStatus());
    }
    return true;
  }

  private final class Page extends WizardNewFileCreationPage {
    Page(IStructuredSelection selection) {
      super("model", selection);
      setTitle("Netlife Model");
      setDescription("Start from an example, and change it into your network.");
      setFileName("network.net");
      setFileExtension("net");
    }

    /** The choice of example stands where other wizards offer a link to an existing file. */
    @Override
    protected void createAdvancedControls(Composite parent) {
      new Label(parent, SWT.NONE).setText("&Start from:");
      Combo choice = new Combo(parent, SWT.READ_ONLY);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
      Example.ALL.forEach(each -> choice.add(each.summary()));
      choice.add("An empty file");
      choice.select(0);
      choice.addListener(
          SWT.Selection,
          event -> example = Example.ALL.stream().skip(choice.getSelectionIndex()).findFirst());
    }

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {}

    @Override
    protected InputStream getInitialContents() {
      return example.map(Examples::model).orElseGet(InputStream::nullInputStream);
    }
  }
}
