package org.netlife.solver.internal.plan;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.netlife.solver.Options;

/** One solve's deadline and cancellation signal. */
public final class StopSignal {
  private final Options options;
  private final long started = System.nanoTime();

  public StopSignal(Options options) {
    this.options = options;
  }

  public void throwIfCancelled() {
    if (options.cancellation().getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the solve was cancelled");
    }
  }

  public boolean timeIsUp() {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
    return options.timeLimit().filter(limit -> elapsed.compareTo(limit) >= 0).isPresent();
  }
}
