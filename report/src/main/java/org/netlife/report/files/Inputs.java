package org.netlife.report.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.netlife.dsl.syntax.QuotedStrings;

/** The files on which a model's results may depend. */
public final class Inputs {
  private Inputs() {}

  /** The model, and each of its strings as a path. Not all of them need exist. */
  public static List<Path> of(Path model, String text) {
    Set<Path> files = new LinkedHashSet<>(List.of(model));
    QuotedStrings.in(text).forEach(name -> beside(model, name).ifPresent(files::add));
    return List.copyOf(files);
  }

  private static Optional<Path> beside(Path model, String name) {
    try {
      return Optional.of(model.resolveSibling(name.replace('\\', '/')));
    } catch (InvalidPathException noFileName) {
      return Optional.empty();
    }
  }
}
