package org.netlife.dsl.ide.live;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** An editor's way to work off its UI thread. */
public interface Background {
  /** Runs work that the user may see and cancel. It is told through its argument when they do. */
  void start(String title, long delayMillis, Consumer<BooleanSupplier> work);

  /** Runs a short chore that the user does not see. */
  void later(long delayMillis, Runnable chore);
}
