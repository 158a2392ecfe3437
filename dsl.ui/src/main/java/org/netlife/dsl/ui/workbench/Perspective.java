package org.netlife.dsl.ui.workbench;

import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.help.ManualView;
import org.netlife.dsl.ui.view.NetworkView;

/** Files and outline on the left, problems below the editor, and the network beside it. */
public final class Perspective implements IPerspectiveFactory {
  /** By default the Problems view folds its messages away under "Errors", and cuts them short. */
  private static final String FLAT_PROBLEMS =
      """
      <view categoryGroup="none" PRIMARY_SORT_FIELD="org.eclipse.ui.ide.locationField">
        <columnWidths org.eclipse.ui.ide.locationField="80"
            org.eclipse.ui.ide.resourceField="150"
            org.eclipse.ui.ide.severityAndDescriptionField="1400"/>
        <visible IMemento.internal.id="org.eclipse.ui.ide.resourceField"/>
        <visible IMemento.internal.id="org.eclipse.ui.ide.locationField"/>
        <visible IMemento.internal.id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      </view>
      """;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.15f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.4f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout beside = layout.createFolder("network", IPageLayout.RIGHT, 0.58f, editors);
    beside.addView(NetworkView.ID);
    beside.addPlaceholder(ManualView.ID);
    IFolderLayout below = layout.createFolder("problems", IPageLayout.BOTTOM, 0.76f, editors);
    flattenProblems();
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROGRESS_VIEW);
    layout.addShowViewShortcut(NetworkView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addNewWizardShortcut(Services.BUNDLE + ".newModel");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
  }

  /** A view that has been used keeps its settings. */
  private static void flattenProblems() {
    PlatformUI.getWorkbench().getService(MApplication.class).getDescriptors().stream()
        .filter(view -> IPageLayout.ID_PROBLEM_VIEW.equals(view.getElementId()))
        .forEach(view -> view.getPersistedState().putIfAbsent("memento", FLAT_PROBLEMS));
  }
}
