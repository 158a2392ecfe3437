package org.netlife.dsl.compile.network;

import static org.netlife.data.text.Words.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netlife.data.LinkFile;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.text.Spelling;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.net.LinkImport;

/** Finds the members that the links of a file join. */
final class FileLinks extends CompileStep {
  private final LinkImport links;
  private final FileStatement statement;
  private final DataImports imports;
  private final Map<String, Integer> members;

  /** The ids that the statement of the nodes leaves out. */
  private final Set<String> absent;

  private boolean metStranger;

  /** Takes one link, between the nodes with these indices. */
  interface Joiner {
    void join(int sender, int receiver, LinkFile.Measured link);
  }

  FileLinks(Context context, LinkImport links, Map<String, Integer> members, DataImports imports) {
    super(context);
    this.links = links;
    this.members = members;
    this.imports = imports;
    statement = FileStatement.of(links, places);
    absent = NodeResolver.leftOutOf(links.getTarget());
  }

  void forEach(DataImports.KeyedLinks read, Joiner joiner) {
    Optional<Map<String, String>> ids =
        read.file().order() == 0 ? Optional.of(read.idsByEnd()) : idsInOrder(read.file().order());
    if (ids.isEmpty()) {
      return;
    }
    Set<String> excepted = statement.excepted();
    Set<String> neverMet = new TreeSet<>(excepted);
    int leftOut = 0;
    for (LinkFile.Measured link : read.file().links()) {
      String from = ids.get().getOrDefault(link.from(), link.from());
      String to = ids.get().getOrDefault(link.to(), link.to());
      Integer sender = members.get(from);
      Integer receiver = members.get(to);
      if (excepted.contains(from)
          || excepted.contains(to)
          || absent.contains(from)
          || absent.contains(to)) {
        neverMet.remove(from);
        neverMet.remove(to);
        leftOut++;
      } else if (sender == null || receiver == null) {
        reportStranger(sender == null ? from : to, link.line(), read.file());
      } else {
        joiner.join(sender, receiver, link);
      }
    }
    neverMet.removeAll(members.keySet());
    imports.warnOfNeedlessExcept(
        statement, neverMet, "Neither the nodes nor the file's links have");
    imports.summarize(statement, read.file().summary().remarking(leftOut, "%s of them left out"));
  }

  /** A matrix with no ids has a row for each member: by its number, or else in their order. */
  private Optional<Map<String, String>> idsInOrder(int order) {
    Set<String> all = new HashSet<>(members.keySet());
    all.addAll(absent);
    for (int first : new int[] {0, 1}) {
      List<String> numbers =
          IntStream.range(first, first + order).mapToObj(Integer::toString).toList();
      if (all.equals(Set.copyOf(numbers))) {
        return Optional.of(byPlace(numbers));
      }
    }
    if (members.size() == order && absent.isEmpty()) {
      return Optional.of(byPlace(List.copyOf(members.keySet())));
    }
    String cause =
        "This is a matrix of %s rows with no ids, but %s has %s. Put the ids along its top and its"
            + " side.";
    reporter.report(
        statement.diagnostic(
            Code.BAD_DATA,
            cause.formatted(
                order, links.getTarget().getName(), Words.counted(members.size(), "member")),
            List.of(),
            places));
    return Optional.empty();
  }

  private static Map<String, String> byPlace(List<String> ids) {
    return IntStream.range(0, ids.size())
        .boxed()
        .collect(Collectors.toMap(Object::toString, ids::get));
  }

  private void reportStranger(String id, long line, LinkFile file) {
    if (metStranger) {
      return;
    }
    metStranger = true;
    String cause =
        "line %s: %s has no member %s.".formatted(line, links.getTarget().getName(), quote(id));
    String last = Integer.toString(members.size());
    if (id.equals("0")
        && members.containsKey("1")
        && members.containsKey(last)
        && !file.ends().contains(last)) {
      String shifted =
          " The links seem to count from 0, and the nodes count from 1. Give the nodes a column of"
              + " ids from 0. If 0 is another node, write 'except 0'.";
      reporter.report(statement.diagnostic(Code.UNKNOWN_NAME, cause + shifted, List.of(), places));
      return;
    }
    Remedy without = Remedy.except(List.of(id));
    Optional<String> meant =
        members.keySet().stream().filter(member -> bare(member).equals(bare(id))).findFirst();
    String advice =
        meant.isPresent()
            ? Spelling.didYouMean(meant.get()) + " An id must be written alike in both places."
            : NodeResolver.nearId(id, members)
                    .map(Spelling::didYouMean)
                    .map(hint -> hint + " If not, add")
                    .orElse(" Add")
                + " the node, or leave its links out with %s.".formatted(without);
    reporter.report(
        statement.diagnostic(
            Code.UNKNOWN_NAME,
            cause + advice,
            meant.isPresent() ? List.of() : List.of(without),
            places));
  }

  /** Without what two programs write differently: case, separators, and zeros in front. */
  private static String bare(String id) {
    return Spelling.essence(id).replaceAll("[ :_-]", "").replaceFirst("^(0x|!)?0*(?=.)", "");
  }
}
