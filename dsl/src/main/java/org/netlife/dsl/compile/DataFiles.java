package org.netlife.dsl.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netlife.data.FileSummary;
import org.netlife.data.diagnostic.Span;

/** The files that a check tried to read, as they were then, so that a change can be noticed. */
public final class DataFiles {
  private final Path modelFile;
  private final Map<Path, String> stamps = new LinkedHashMap<>();
  private final List<Reading> readings = new ArrayList<>();

  /**
   * What one statement read.
   *
   * @param name of the file, as the model writes it
   * @param place of that name in the model
   */
  public record Reading(String name, Span place, FileSummary summary) {
    public String line() {
      return name + ": " + summary.sentence();
    }
  }

  public DataFiles(Path modelFile) {
    this.modelFile = modelFile;
  }

  /** A model written on Windows opens elsewhere too. */
  public Path open(String name) {
    Path file = modelFile.resolveSibling(name.replace('\\', '/'));
    stamps.putIfAbsent(file, stamp(file));
    return file;
  }

  /** In the order in which they were read. */
  public List<Path> paths() {
    return List.copyOf(stamps.keySet());
  }

  public void note(Reading reading) {
    readings.add(reading);
  }

  /** In the order of their statements. A file with an error has none. */
  public List<Reading> readings() {
    return readings.stream()
        .sorted(Comparator.comparingInt(reading -> reading.place().offset()))
        .toList();
  }

  public boolean isEmpty() {
    return stamps.isEmpty();
  }

  public boolean haveChanged() {
    return stamps.entrySet().stream().anyMatch(was -> !stamp(was.getKey()).equals(was.getValue()));
  }

  private static String stamp(Path file) {
    try {
      return Files.size(file) + " " + Files.getLastModifiedTime(file);
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
