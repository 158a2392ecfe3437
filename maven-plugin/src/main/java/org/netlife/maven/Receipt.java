package org.netlife.maven;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What one solve of a model read, wrote and said, so that the next build need not repeat it.
 *
 * @param setup a digest of the plugin and its parameters; empty if the solve must be repeated
 * @param inputs the digest of each file
 * @param outputs the names of the files in the model's output folder
 */
record Receipt(
    String model,
    String setup,
    Map<String, String> inputs,
    List<String> outputs,
    Findings findings) {
  static final String SUFFIX = ".receipt";

  private static final Gson GSON = new Gson();

  /** Empty if there is none, or it is damaged. */
  static Optional<Receipt> read(Path file) {
    try {
      return Optional.ofNullable(GSON.fromJson(Files.readString(file), Receipt.class))
          .filter(Receipt::isWhole);
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  static Map<String, String> digests(List<Path> files) {
    Map<String, String> digests = new TreeMap<>();
    files.forEach(file -> digests.put(file.toString(), Digest.ofFile(file)));
    return digests;
  }

  void write(Writer out) throws IOException {
    out.write(GSON.toJson(this));
  }

  boolean holdsFor(Path file, String currentSetup, Path folder) {
    return model.equals(file.toString())
        && setup.equals(currentSetup)
        && outputs.stream().map(folder::resolve).allMatch(Files::isRegularFile)
        && inputs.equals(digests(inputs.keySet().stream().map(Path::of).toList()));
  }

  /** Gson leaves out what the file lacks. */
  private boolean isWhole() {
    return model != null
        && setup != null
        && inputs != null
        && outputs != null
        && findings != null
        && findings.lines() != null;
  }
}
