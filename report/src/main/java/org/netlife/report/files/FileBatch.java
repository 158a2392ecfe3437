package org.netlife.report.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Files that belong together. All are written aside first and then renamed, so none is ever seen in
 * part, and a failure while writing leaves the old ones as they were.
 */
public final class FileBatch {
  private final Map<Path, Content> contents = new LinkedHashMap<>();
  private final List<Path> outdated = new ArrayList<>();

  /** Writes a file's text. */
  public interface Content {
    void write(Writer out) throws IOException;
  }

  /** Makes the folder, and finds out whether files can be made in it. */
  public static void prepare(Path folder) throws OutputException {
    try {
      Files.createDirectories(Files.isDirectory(folder) ? folder.toRealPath() : folder);
      Files.delete(Files.createFile(aside(folder.resolve("probe"))));
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  public void add(Path file, Content content) {
    contents.put(file, content);
  }

  /** For a file that an earlier run may have left. */
  public void remove(Path file) {
    outdated.add(file);
  }

  /** Those that are written. */
  public List<Path> files() {
    return List.copyOf(contents.keySet());
  }

  /** Refuses to touch any of {@code inputs}. */
  public void commit(List<Path> inputs) throws OutputException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Path file : outdated) {
        current = file;
        requireFree(file, inputs);
      }
      for (Map.Entry<Path, Content> entry : contents.entrySet()) {
        current = entry.getKey();
        requireFree(current, inputs);
        Path draft = aside(current);
        drafts.put(current, draft);
        write(draft, entry.getValue());
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        current = draft.getKey();
        Files.move(draft.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
      for (Path file : outdated) {
        current = file;
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new OutputException(current, e);
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }

  private static void requireFree(Path file, List<Path> inputs)
      throws OutputException, IOException {
    if (Files.isDirectory(file)) {
      throw new OutputException(file, "it is a folder");
    }
    for (Path input : Files.exists(file) ? inputs : List.<Path>of()) {
      if (Files.exists(input) && Files.isSameFile(file, input)) {
        throw new OutputException(file, "the model reads this file. Choose another folder");
      }
    }
  }

  private static void write(Path draft, Content content) throws IOException {
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), UTF_8))) {
      content.write(out);
    }
  }

  /** Not Files.createTempFile, whose files only their owner may read. */
  private static Path aside(Path file) {
    return file.resolveSibling(
        ".netlife-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }
}
