package org.netlife.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.netlife.dsl.ide.live.Background;
import org.netlife.dsl.ide.live.LiveModel;
import org.netlife.solver.Solver;

/** A background that works only when a test tells it to, on the test's own thread. */
final class Chores implements Background {
  private final List<Runnable> waiting = new ArrayList<>();
  boolean cancelled;

  LiveModel.Host host(Solver solver, long quickMillis) {
    return new LiveModel.Host(() -> Texts.LANGUAGE, () -> solver, this, quickMillis);
  }

  /** Not those that these chores add. */
  void runAll() {
    List<Runnable> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(Runnable::run);
  }

  @Override
  public void start(String title, long delayMillis, Consumer<BooleanSupplier> work) {
    waiting.add(() -> work.accept(() -> cancelled));
  }

  @Override
  public void later(long delayMillis, Runnable chore) {
    waiting.add(chore);
  }
}
