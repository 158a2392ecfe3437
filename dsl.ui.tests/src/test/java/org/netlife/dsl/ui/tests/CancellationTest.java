package org.netlife.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.netlife.dsl.ui.tests.Ui.awaitEqual;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ui.Jobs;
import org.netlife.dsl.ui.Services;
import org.netlife.dsl.ui.model.OpenModels;
import org.netlife.solver.Solver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** With a solver service that outranks the real one, and works until it is cancelled or freed. */
class CancellationTest {
  @RegisterExtension final Project project = new Project();

  private final AtomicInteger started = new AtomicInteger();
  private final AtomicInteger cancelled = new AtomicInteger();
  private final AtomicBoolean ranOnUiThread = new AtomicBoolean();
  private final CountDownLatch freed = new CountDownLatch(1);
  private ServiceRegistration<Solver> registration;

  @BeforeEach
  void register() {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    Solver real = context.getService(context.getServiceReference(Solver.class));
    Solver slow =
        (problem, options) -> {
          ranOnUiThread.compareAndSet(false, Display.getCurrent() != null);
          started.incrementAndGet();
          while (freed.getCount() > 0) {
            if (options.cancellation().getAsBoolean()) {
              cancelled.incrementAndGet();
              throw new CancellationException();
            }
            LockSupport.parkNanos(1_000_000);
          }
          return real.solve(problem, options);
        };
    registration =
        context.registerService(
            Solver.class, slow, FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1)));
  }

  @AfterEach
  void unregister() {
    registration.unregister();
    assertFalse(ranOnUiThread.get());
  }

  @Test
  void anEditCancelsTheSolve() throws Exception {
    Editor editor = demanded();

    editor.replace("cost 2", "cost 4");

    awaitEqual(1, cancelled::get);
    editor.command("org.netlife.dsl.ui.solve");
    freed.countDown();
    assertTrue(editor.solved().minings().get(0).startsWith("11: Lifetime 25,"));
  }

  @Test
  void closingTheEditorCancelsTheSolve() throws Exception {
    demanded();

    Ui.page().closeAllEditors(false);

    awaitEqual(1, cancelled::get);
  }

  @Test
  void theUserCancelsTheJobAndSolvesAgain() throws Exception {
    Editor editor = demanded();

    Job.getJobManager().cancel(Jobs.FAMILY);

    assertEquals(
        List.of("11: " + Snapshot.Phase.CANCELLED.words()),
        editor.reach(Snapshot.Phase.CANCELLED).minings());
    freed.countDown();
    editor.command("org.netlife.dsl.ui.solve");
    assertTrue(editor.solved().minings().get(0).startsWith("11: Lifetime 50,"));
  }

  @Test
  void aSlowModelWaitsForASave() throws Exception {
    Editor editor = project.open(Project.CHAIN).reach(Snapshot.Phase.WAITING);
    freed.countDown();
    editor.replace("cost 2", "cost 4");
    editor.reach(Snapshot.Phase.WAITING);

    editor.part().doSave(null);

    assertTrue(editor.solved().minings().get(0).startsWith("11: Lifetime 25,"));
  }

  /** A solve that was asked for has no time limit, so only the test can end it. */
  private Editor demanded() throws Exception {
    Editor editor = project.open(Project.CHAIN);
    OpenModels.in(editor.part()).orElseThrow().live().solve();
    awaitEqual(1, started::get);
    return editor;
  }
}
