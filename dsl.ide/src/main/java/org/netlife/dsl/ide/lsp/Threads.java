package org.netlife.dsl.ide.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.netlife.dsl.ide.live.Background;

/** The server's background. Its threads do not keep the process alive. */
final class Threads implements Background {
  private final ExecutorService pool = Executors.newCachedThreadPool(Threads::daemon);

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "netlife");
    thread.setDaemon(true);
    return thread;
  }

  ExecutorService pool() {
    return pool;
  }

  @Override
  public void start(String title, long delayMillis, Consumer<BooleanSupplier> work) {
    later(delayMillis, () -> work.accept(() -> false));
  }

  @Override
  public void later(long delayMillis, Runnable chore) {
    CompletableFuture.delayedExecutor(delayMillis, TimeUnit.MILLISECONDS, pool).execute(chore);
  }
}
