package org.netlife.dsl.ui.workbench;

import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;

/** Takes away the platform's help entries and buttons, which do nothing without its help system. */
final class PlatformHelp implements IWindowListener {
  private PlatformHelp() {}

  static void hide() {
    TrayDialog.setDialogHelpAvailable(false);
    PlatformHelp help = new PlatformHelp();
    Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(help::windowOpened);
    PlatformUI.getWorkbench().addWindowListener(help);
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    for (MenuItem item : window.getShell().getMenuBar().getItems()) {
      if (item.getData() instanceof MenuManager menu
          && IWorkbenchActionConstants.M_HELP.equals(menu.getId())) {
        Stream.of(
                ActionFactory.HELP_CONTENTS, ActionFactory.HELP_SEARCH, ActionFactory.DYNAMIC_HELP)
            .forEach(entry -> menu.remove(entry.getId()));
      }
    }
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}
}
