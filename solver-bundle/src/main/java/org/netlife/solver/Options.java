package org.netlife.solver;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a solve runs, when it stops, and who hears of it. Each {@code with} returns a copy. */
public final class Options {
  private final double gap;
  private final @Nullable Duration timeLimit;
  private final BooleanSupplier cancellation;
  private final Consumer<Progress> progress;
  private final Engine engine;
  private final @Nullable Method method;
  private final List<Result> earlier;
  private final Tuning tuning;

  /** What solves the linear programs. Every answer passes the same checks. */
  public enum Engine {
    /** The solver chooses, and asks another engine where one fails. */
    AUTOMATIC,
    /** Only the solver's own revised simplex. */
    SIMPLEX,
    /** Only ojAlgo, which is slow beyond a few hundred nodes. */
    OJALGO
  }

  /** The state of a running solve. Neither figure has been checked yet. */
  public interface Progress {
    /** The value of the best plan so far: 0 while there is none. */
    double value();

    /** The best upper bound so far: infinite while there is none. */
    double bound();

    /** Under a fair goal, how many levels are settled. */
    default int levels() {
      return 0;
    }

    /** Under a fair goal, how many flows those levels hold. */
    default int settledFlows() {
      return 0;
    }
  }

  private Options(
      double gap,
      @Nullable Duration timeLimit,
      BooleanSupplier cancellation,
      Consumer<Progress> progress,
      Engine engine,
      @Nullable Method method,
      List<Result> earlier,
      Tuning tuning) {
    this.tuning = tuning;
    this.method = method;
    this.earlier = earlier;
    this.gap = gap;
    this.timeLimit = timeLimit;
    this.cancellation = cancellation;
    this.progress = progress;
    this.engine = engine;
  }

  /** Runs until the optimum is proved, or for 10 s if the problem is NP-hard. */
  public static Options defaults() {
    return new Options(
        0, null, () -> false, ignored -> {}, Engine.AUTOMATIC, null, List.of(), Tuning.defaults());
  }

  /** Stops once {@code bound <= value * (1 + fraction)}. */
  public Options withGap(double fraction) {
    return new Options(
        Require.nonNegative("the gap", fraction),
        timeLimit,
        cancellation,
        progress,
        engine,
        method,
        earlier,
        tuning);
  }

  /** Stops with the best plan so far. The first plan is completed, however long it takes. */
  public Options withTimeLimit(Duration limit) {
    Require.that(!limit.isNegative(), "the time limit must not be negative");
    return new Options(gap, limit, cancellation, progress, engine, method, earlier, tuning);
  }

  /** Polled on the solving thread. Once it is true, the solve ends with no result. */
  public Options withCancellation(BooleanSupplier cancelled) {
    return new Options(gap, timeLimit, cancelled, progress, engine, method, earlier, tuning);
  }

  /** Called on the solving thread after each round of the search. */
  public Options withProgress(Consumer<Progress> listener) {
    return new Options(gap, timeLimit, cancellation, listener, engine, method, earlier, tuning);
  }

  public Options withEngine(Engine chosen) {
    return new Options(
        gap,
        timeLimit,
        cancellation,
        progress,
        Objects.requireNonNull(chosen),
        method,
        earlier,
        tuning);
  }

  /** Without it, the solver picks the best method that applies. */
  public Options withMethod(Method chosen) {
    return new Options(
        gap,
        timeLimit,
        cancellation,
        progress,
        engine,
        Objects.requireNonNull(chosen),
        earlier,
        tuning);
  }

  /**
   * Results for the same network, from which the answer may follow without a search: fair rates
   * give fair lifetimes, and the reverse. It is checked like any other.
   */
  public Options withEarlier(List<Result> results) {
    return new Options(
        gap, timeLimit, cancellation, progress, engine, method, List.copyOf(results), tuning);
  }

  /** Read by {@code greedy}, {@code hgb} and {@code hgbor}. */
  public Options withTuning(Tuning chosen) {
    return new Options(
        gap,
        timeLimit,
        cancellation,
        progress,
        engine,
        method,
        earlier,
        Objects.requireNonNull(chosen));
  }

  public Tuning tuning() {
    return tuning;
  }

  public Optional<Method> method() {
    return Optional.ofNullable(method);
  }

  public List<Result> earlier() {
    return earlier;
  }

  public double gap() {
    return gap;
  }

  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  public BooleanSupplier cancellation() {
    return cancellation;
  }

  public Consumer<Progress> progress() {
    return progress;
  }

  public Engine engine() {
    return engine;
  }
}
