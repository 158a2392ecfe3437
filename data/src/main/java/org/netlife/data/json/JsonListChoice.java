package org.netlife.data.json;

import static org.netlife.data.text.Words.quote;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.Source;
import org.netlife.data.text.Words;

/** Picks the list of a JSON file that holds its nodes, or its links. */
record JsonListChoice(Source source, JsonOutline outline) {
  boolean hasOnlyLinks() {
    return source.part().isEmpty() && candidates(false).isEmpty() && candidates(true).size() == 1;
  }

  JsonList of(boolean links) throws InputException {
    String wanted = links ? "links" : "nodes";
    List<JsonList> found =
        source
            .part()
            .map(name -> outline.lists().stream().filter(list -> list.name().equals(name)).toList())
            .orElseGet(() -> candidates(links));
    if (found.size() == 1) {
      if (source.part().isEmpty()) {
        warnOfOthers(found.get(0), links);
      }
      return found.get(0);
    }
    if (links && found.isEmpty() && (outline.listsNeighbours() || outline.lists().isEmpty())) {
      throw DataFaults.bad(
          "Expected a list with an object for each link. Lists of each node's neighbours are not"
              + " read: save the graph as NetworkX's node_link_data does.");
    }
    if (outline.isInColumns()) {
      throw DataFaults.bad(
          "This JSON has a field for each column. Save a list with an object for each row, as"
              + " pandas does with orient='records'.");
    }
    List<String> names =
        (found.isEmpty() ? outline.lists() : found)
            .stream().filter(list -> !list.isWholeFile()).map(JsonList::name).toList();
    if (names.isEmpty()) {
      throw DataFaults.bad(
          source.part().isPresent() && !outline.lists().isEmpty()
              ? "The file is one list, so it has no parts. Remove the 'in'."
              : "Expected a list of %s, but the file has no list of objects.".formatted(wanted));
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw DataFaults.bad("The file has two lists under one name. Keep one of the two.");
    }
    Remedy[] remedies = names.stream().limit(5).map(Remedy::in).toArray(Remedy[]::new);
    throw DataFaults.bad(
        "Expected one list of %s%s, but the file has %s. After the file's name, write the one to read, as in %s."
            .formatted(
                wanted,
                source.part().map(name -> " under " + quote(name)).orElse(""),
                Words.some(names.stream().map(Words::quote).toList()),
                remedies[0]),
        remedies);
  }

  /** The lists that meet the first test that any meets. */
  private List<JsonList> candidates(boolean links) {
    return Stream.<Predicate<JsonList>>of(
            list -> list.isNamedFor(links) && list.path().size() == 1 && !list.keyed(),
            list -> list.isWholeFile(),
            list -> list.isNamedFor(links),
            list -> list.looksLike(links),
            list ->
                outline.lists().size() == 1 && !list.isNamedFor(!links) && !list.looksLike(!links))
        .map(test -> outline.lists().stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void warnOfOthers(JsonList read, boolean links) {
    List<String> others =
        outline.lists().stream()
            .filter(list -> !list.equals(read) && list.looksLike(links) && !list.isNamedFor(!links))
            .map(list -> quote(list.name()))
            .collect(Collectors.toList());
    if (!links) {
      outline.loneNodes().forEach(name -> others.add(quote(name)));
    }
    if (!others.isEmpty()) {
      Remedy confirm = Remedy.in(read.name());
      source
          .warnings()
          .add(
              Code.SKIPPED_DATA,
              "Only the list %s is read, not %s. To confirm that, write %s after the file's name. Another statement can read a list, or state a node."
                  .formatted(quote(read.name()), Words.some(others), confirm),
              confirm);
    }
  }
}
