package org.netlife.data.json;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A list in a JSON file that could hold its nodes or its links.
 *
 * @param path the names of the fields that lead to it
 * @param keyed whether it is an object whose names are the ids
 * @param bare whether its entries are lists of values, as a table's rows are
 * @param places whether its entries have coordinates
 * @param ends whether its entries have a sender and a receiver
 */
record JsonList(
    List<String> path, boolean keyed, boolean bare, boolean isEmpty, boolean places, boolean ends) {
  private static final Set<String> OF_NODES =
      Set.of("nodes", "items", "features", "motes", "devices");
  private static final Set<String> OF_LINKS = Set.of("links", "edges");

  static boolean isNameOfList(String name) {
    String plain = name.toLowerCase(Locale.ROOT);
    return OF_NODES.contains(plain) || OF_LINKS.contains(plain);
  }

  /** As a model names it after {@code in}. */
  String name() {
    return String.join(".", path);
  }

  boolean isWholeFile() {
    return path.isEmpty();
  }

  boolean isNamedFor(boolean links) {
    return !path.isEmpty()
        && (links ? OF_LINKS : OF_NODES)
            .contains(path.get(path.size() - 1).toLowerCase(Locale.ROOT));
  }

  boolean looksLike(boolean links) {
    return links ? ends : places;
  }
}
