package org.netlife.dsl.ide.live;

import java.util.List;
import java.util.Optional;
import org.netlife.dsl.compile.DataFiles;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.source.Structure;
import org.netlife.report.map.NetworkMap;

/**
 * What is known about an open model at one moment. All its places are in the draft's text.
 *
 * @param structure absent until the draft is checked
 * @param lastResults of this draft only if the phase is {@link Phase#SOLVED}
 * @param sketch the nodes that can be read, while there is no plan to draw
 * @param readings what the check read from the data files
 */
public record Snapshot(
    Draft draft,
    Snapshot.Phase phase,
    Optional<Structure> structure,
    List<Finding> findings,
    List<Note> notes,
    Optional<Results> lastResults,
    Optional<NetworkMap> sketch,
    List<DataFiles.Reading> readings) {

  /** How far the draft has come, in words for the user. */
  public enum Phase {
    EDITED("The model has changed."),
    INVALID("The model has errors."),
    SOLVING("Solving..."),
    WAITING("This model is slow: save it, or choose Solve."),
    CANCELLED("The solve was cancelled: choose Solve to start again."),
    FAILED("The solver failed."),
    SOLVED("");

    private final String words;

    Phase(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** The results of this very draft. */
  public Optional<Results> results() {
    return lastResults.filter(results -> phase == Phase.SOLVED);
  }
}
