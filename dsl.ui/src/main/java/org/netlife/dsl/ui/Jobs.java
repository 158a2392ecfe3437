package org.netlife.dsl.ui;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.netlife.dsl.ide.live.Background;

/** Eclipse's background. Visible work can be cancelled in the Progress view. */
public final class Jobs implements Background {
  /** Of every job that Netlife starts. */
  public static final Object FAMILY = new Object();

  @Override
  public void start(String title, long delayMillis, Consumer<BooleanSupplier> work) {
    job(title, work).schedule(delayMillis);
  }

  @Override
  public void later(long delayMillis, Runnable chore) {
    chore(chore).schedule(delayMillis);
  }

  /** Unseen, and never run twice at once however often it is scheduled. */
  public static Job chore(Runnable chore) {
    Job job = job("Netlife", cancelled -> chore.run());
    job.setSystem(true);
    return job;
  }

  /** Never run twice at once. Closing the workbench counts as cancelling. */
  public static Job job(String title, Consumer<BooleanSupplier> work) {
    return new Job(title) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        if (!isClosing()) {
          work.accept(() -> monitor.isCanceled() || isClosing());
        }
        return Status.OK_STATUS;
      }

      @Override
      public boolean belongsTo(Object family) {
        return FAMILY.equals(family);
      }
    };
  }

  /** Returns at once. */
  public static void onUiThread(Runnable work) {
    if (!isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }

  private static boolean isClosing() {
    return !PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing();
  }
}
