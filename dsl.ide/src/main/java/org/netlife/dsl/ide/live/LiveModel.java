package org.netlife.dsl.ide.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.compile.CompiledModel;
import org.netlife.dsl.compile.CompiledObjective;
import org.netlife.dsl.compile.DataFiles;
import org.netlife.dsl.compile.Sketch;
import org.netlife.dsl.ide.Language;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.fix.QuickFixes;
import org.netlife.dsl.ide.live.Snapshot.Phase;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.dsl.ide.source.TextEdit;
import org.netlife.report.map.NetworkMap;
import org.netlife.runner.ModelSolver;
import org.netlife.runner.Outcome;
import org.netlife.solver.Node;
import org.netlife.solver.Options;
import org.netlife.solver.Solver;

/**
 * An open model. After a pause in typing it is checked and, if that is quick, solved. Each edit
 * supersedes the run before it, which is cancelled and can publish nothing more.
 */
public final class LiveModel implements AutoCloseable {
  private static final long PAUSE_MILLIS = 100;
  private static final long DATA_POLL_MILLIS = 700;

  private final Host host;
  private final Path file;
  private final Consumer<Snapshot> listener;

  /** Held by the run that is working, so that superseded ones do not pile up in memory. */
  private final Object turn = new Object();

  private volatile Snapshot snapshot;
  private volatile @Nullable Run run;
  private volatile List<String> nodeNames = List.of();

  /** Models of this many nodes wait for a save or a demand. */
  private volatile int slowFrom = Integer.MAX_VALUE;

  /**
   * What an editor provides. The suppliers are only asked in the background.
   *
   * @param quickMillis the longest solve that may start unasked
   */
  public record Host(
      Supplier<Language> language,
      Supplier<Solver> solver,
      Background background,
      long quickMillis) {
    public Host(Supplier<Language> language, Supplier<Solver> solver, Background background) {
      this(language, solver, background, 3_000);
    }
  }

  /** The listener is called in order and under a lock, so it must not wait for another thread. */
  public LiveModel(Host host, Path file, Consumer<Snapshot> listener) {
    this.host = host;
    this.file = file;
    this.listener = listener;
    snapshot =
        new Snapshot(
            new Draft(""),
            Phase.EDITED,
            Optional.empty(),
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            List.of());
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** Of the last draft that had no error. */
  public List<String> nodeNames() {
    return nodeNames;
  }

  /** Takes the whole new text. */
  public void edit(String text) {
    restart(text, PAUSE_MILLIS, false);
  }

  /** Solves however long it takes, unless the results are there already. */
  public synchronized void solve() {
    Run current = run;
    switch (snapshot.phase()) {
      case EDITED, SOLVING -> {
        if (current != null) {
          current.demanded = true;
        }
      }
      case WAITING, CANCELLED, FAILED -> restart(snapshot.draft().text(), 0, true);
      case INVALID, SOLVED -> {}
    }
  }

  @Override
  public synchronized void close() {
    run = null;
  }

  private synchronized void restart(String text, long delayMillis, boolean demanded) {
    TextEdit edit = TextEdit.between(snapshot.draft().text(), text);
    List<Note> outdated =
        snapshot.notes().stream()
            .filter(note -> note.kind() != Note.Kind.LIMIT)
            .map(note -> note.outdatedBy(edit))
            .filter(note -> note.statement().length() > 0)
            .toList();
    Run next = new Run(new Draft(text), demanded);
    run = next;
    next.publish(Phase.EDITED, null, List.of(), outdated, null);
    host.background().start("Solving " + file.getFileName(), delayMillis, next::work);
  }

  private final class Run {
    final Draft draft;
    volatile boolean demanded;
    private volatile @Nullable Sketch sketch;
    private volatile List<DataFiles.Reading> readings = List.of();

    Run(Draft draft, boolean demanded) {
      this.draft = draft;
      this.demanded = demanded;
    }

    void work(BooleanSupplier cancelled) {
      synchronized (turn) {
        if (isSuperseded()) {
          return;
        }
        Structure structure = draft.structure(host.language().get().reader());
        try {
          check(structure, cancelled);
        } catch (RuntimeException | OutOfMemoryError e) {
          Finding fault = new Finding(Diagnostic.ofFault(e), List.of());
          report(Phase.FAILED, structure, List.of(fault));
        }
      }
    }

    private void check(Structure structure, BooleanSupplier cancelled) {
      CheckedModel checked = host.language().get().checker().check(draft.text(), file);
      List<Finding> findings =
          checked.diagnostics().stream().map(new QuickFixes(structure)::find).toList();
      sketch = checked.sketch();
      readings = checked.dataFiles().readings();
      watch(checked.dataFiles());
      if (checked.compiled().isEmpty()) {
        report(Phase.INVALID, structure, findings);
        return;
      }
      nodeNames = checked.compiled().get().network().nodes().stream().map(Node::name).toList();
      report(Phase.SOLVING, structure, findings);
      long started = System.nanoTime();
      BooleanSupplier slow = () -> (System.nanoTime() - started) / 1_000_000 > host.quickMillis();
      boolean knownSlow = nodeNames.size() >= slowFrom;
      try {
        Outcome outcome =
            solve(
                checked,
                () ->
                    isSuperseded()
                        || cancelled.getAsBoolean()
                        || (!demanded && (knownSlow || slow.getAsBoolean())));
        slowFrom = slow.getAsBoolean() ? nodeNames.size() : Integer.MAX_VALUE;
        finish(structure, findings, outcome, checked.compiled().get());
      } catch (CancellationException e) {
        slowFrom = slow.getAsBoolean() ? Math.min(slowFrom, nodeNames.size()) : slowFrom;
        stop(cancelled.getAsBoolean(), structure, findings);
      }
    }

    private Outcome solve(CheckedModel checked, BooleanSupplier stop) {
      ModelSolver.Observer stopping =
          new ModelSolver.Observer() {
            @Override
            public Options starting(CompiledObjective objective) {
              if (stop.getAsBoolean()) {
                throw new CancellationException();
              }
              return objective.options().withCancellation(stop);
            }
          };
      return new ModelSolver(host.solver().get(), stopping).solveAll(checked);
    }

    private void stop(boolean byUser, Structure structure, List<Finding> findings) {
      synchronized (LiveModel.this) {
        report(byUser ? Phase.CANCELLED : Phase.WAITING, structure, findings);
        // The demand may have come between the solver's last look and now.
        if (demanded && !byUser && !isSuperseded()) {
          LiveModel.this.solve();
        }
      }
    }

    private void finish(
        Structure structure, List<Finding> checked, Outcome outcome, CompiledModel model) {
      List<Finding> findings = new ArrayList<>(checked);
      outcome.failures().forEach(failure -> findings.add(new Finding(failure, List.of())));
      if (outcome.answers().isEmpty()) {
        report(Phase.FAILED, structure, findings);
        return;
      }
      Results results = new Results(outcome.answers().get(), new QuantityFormat(model.hasUnits()));
      Notes notes = new Notes(structure, results);
      notes.unmet().forEach(unmet -> findings.add(new Finding(unmet, List.of())));
      publish(Phase.SOLVED, structure, findings, notes.all(), results);
    }

    /** With no new results: each objective says why, and the other notes stay outdated. */
    private void report(Phase phase, Structure structure, List<Finding> findings) {
      List<Note> notes = new ArrayList<>(snapshot.notes());
      notes.removeIf(note -> note.kind() == Note.Kind.OBJECTIVE);
      for (Occurrence objective : structure.declarations(Occurrence.Kind.OBJECTIVE).values()) {
        notes.add(new Note(Note.Kind.OBJECTIVE, objective.statement().region(), phase.words()));
      }
      publish(phase, structure, findings, notes, null);
    }

    void publish(
        Phase phase,
        @Nullable Structure structure,
        List<Finding> findings,
        List<Note> notes,
        @Nullable Results results) {
      Optional<NetworkMap> map = sketchIn(phase, results);
      synchronized (LiveModel.this) {
        if (!isSuperseded()) {
          Optional<Results> last = Optional.ofNullable(results).or(snapshot::lastResults);
          snapshot =
              new Snapshot(
                  draft,
                  phase,
                  Optional.ofNullable(structure),
                  findings,
                  notes,
                  last,
                  map,
                  readings);
          listener.accept(snapshot);
        }
      }
    }

    /** A plan stays on the map while the next is on its way, so that the map does not flicker. */
    private Optional<NetworkMap> sketchIn(Phase phase, @Nullable Results results) {
      if (sketch == null) {
        return snapshot.sketch();
      }
      boolean hasPlan =
          phase == Phase.SOLVING
              ? snapshot.sketch().isEmpty() && snapshot.lastResults().isPresent()
              : results != null && !results.objectives().isEmpty();
      return hasPlan ? Optional.empty() : Optional.of(new NetworkMap(sketch));
    }

    /** Polling also sees files that lie outside a workspace, or that another program writes. */
    private void watch(DataFiles files) {
      if (files.isEmpty() || isSuperseded()) {
        return;
      }
      if (!files.haveChanged()) {
        host.background().later(DATA_POLL_MILLIS, () -> watch(files));
        return;
      }
      synchronized (LiveModel.this) {
        if (!isSuperseded()) {
          restart(draft.text(), PAUSE_MILLIS, false);
        }
      }
    }

    private boolean isSuperseded() {
      return !equals(run);
    }
  }
}
