package org.netlife.data.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.text.Words;

/** The warnings about one file. Each cause is listed once, with its first line and a count. */
public final class FileWarnings {
  private final Map<String, Tally> byCause = new LinkedHashMap<>();
  private final Map<String, Long> lastLines = new HashMap<>();

  /** A warning. */
  public record Note(Code code, String sentence, List<Remedy> remedies) {}

  private record Tally(Code code, long firstLine, int count, List<Remedy> remedies) {}

  public List<Note> all() {
    List<Note> notes = new ArrayList<>();
    byCause.forEach(
        (cause, tally) -> {
          String more =
              tally.count() == 1 ? "" : " and " + Words.count(tally.count() - 1) + " more";
          String place = tally.firstLine() == 0 ? "" : "line " + tally.firstLine() + more + ": ";
          notes.add(new Note(tally.code(), place + cause, tally.remedies()));
        });
    return notes;
  }

  /** About the file as a whole. */
  public void add(Code code, String sentence, Remedy... remedies) {
    byCause.put(sentence, new Tally(code, 0, 1, List.of(remedies)));
  }

  /** Lines must come in their order. One that a second pass meets again is counted once. */
  public void skipped(long line, String cause) {
    if (line > lastLines.getOrDefault(cause, 0L)) {
      lastLines.put(cause, line);
      byCause.merge(
          cause,
          new Tally(Code.SKIPPED_DATA, line, 1, List.of()),
          (old, next) -> new Tally(old.code(), old.firstLine(), old.count() + 1, List.of()));
    }
  }
}
