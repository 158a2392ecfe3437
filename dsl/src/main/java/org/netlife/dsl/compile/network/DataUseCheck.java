package org.netlife.dsl.compile.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.netlife.data.NodeFile;
import org.netlife.data.PlaceDoubt;
import org.netlife.data.Site;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.DataFormat.OwnLinks;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.net.ColumnList;
import org.netlife.dsl.net.LinkCost;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.NodeFamily;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.Range;
import org.netlife.solver.Node;

/** Checks what the nodes' files hold against the use that the model makes of it. */
public final class DataUseCheck extends CompileStep {
  private final List<Family> families = new ArrayList<>();

  /** Its members are in the order of the file's sites. */
  private record Family(
      NodeFamily declared, FileStatement statement, NodeFile file, List<DeclaredNode> members) {
    IntStream indices() {
      return IntStream.range(0, members.size());
    }

    Node node(int member) {
      return members.get(member).node();
    }

    /** By a {@code node} statement. */
    boolean isMoved(int member) {
      return !node(member)
          .position()
          .equals(Optional.ofNullable(file.sites().get(member).position()));
    }
  }

  public DataUseCheck(Context context, DataImports imports, List<DeclaredNode> nodes) {
    super(context);
    for (int first = 0; first < nodes.size(); ) {
      NodeSet statement = nodes.get(first).statement();
      Optional<NodeFile> file = imports.nodeFile(statement);
      int count = file.map(read -> read.sites().size()).orElse(1);
      if (file.isPresent()) {
        NodeFamily family = (NodeFamily) statement;
        families.add(
            new Family(
                family,
                FileStatement.of(family, places),
                file.get(),
                nodes.subList(first, first + count)));
      }
      first += count;
    }
  }

  /** For a model whose links follow from the places. */
  void requirePlaces() {
    for (Family family : families) {
      if (family.file().isAllPlaced()) {
        continue;
      }
      List<Integer> unplaced =
          family.indices().filter(i -> family.node(i).position().isEmpty()).boxed().toList();
      if (unplaced.isEmpty()) {
        continue;
      }
      List<Site> sites = unplaced.stream().map(family.file().sites()::get).toList();
      Remedy without = Remedy.except(sites.stream().map(Site::id).toList());
      boolean all = sites.size() == family.members().size();
      String cause =
          "line %s: %s %s no place, and with no 'link' or 'links' statement the links follow from the places. "
              .formatted(
                  sites.get(0).line(),
                  Words.some(unplaced.stream().map(i -> family.node(i).name()).toList()),
                  sites.size() == 1 ? "has" : "have");
      String advice =
          all
              ? whereElse(family)
              : "Leave %s out with %s, or place %s with 'node %s[ID] at (x, y)', or state the links."
                  .formatted(
                      sites.size() == 1 ? "it" : "them",
                      without.briefly(),
                      sites.size() == 1 ? "it" : "each",
                      family.declared().getName());
      Diagnostic error =
          diagnostic(
              family, Code.MISSING_POSITION, cause + advice, all ? List.of() : List.of(without));
      reporter.report(all ? offeringLinks(error, family) : error);
    }
  }

  private String whereElse(Family family) {
    if (hasReadableLinks(family)) {
      return "To read the file's own links, add '%s'.".formatted(linksStatement(family));
    }
    List<String> unread = family.file().summary().unread();
    return unread.isEmpty()
        ? "State the links, or place each with 'node %s[ID] at (x, y)'."
            .formatted(family.declared().getName())
        : "If some of %s hold the places, name them with 'columns x = ..., y = ...'. Or state the links."
            .formatted(Words.some(unread.stream().map(Words::quote).toList()));
  }

  /** Only a node whose costs or reach depend on a distance is misled by its place. */
  public void warnOfDoubtfulPlaces(NetworkBlock network, boolean hasUnits) {
    boolean radiosGiveCosts =
        network.getLinks().isEmpty()
            || network.getLinks().stream()
                .anyMatch(
                    links -> links.eContents().stream().noneMatch(LinkCost.class::isInstance));
    for (Family family : radiosGiveCosts ? families : List.<Family>of()) {
      for (PlaceDoubt doubt : family.file().doubts()) {
        if ((hasUnits || !doubt.needsUnits()) && misleads(doubt, family)) {
          FileWarnings.Note note = doubt.note();
          reporter.report(diagnostic(family, note.code(), note.sentence(), note.remedies()));
        }
      }
    }
  }

  /** A {@code node} statement may have moved the nodes in doubt. */
  private static boolean misleads(PlaceDoubt doubt, Family family) {
    Set<String> ids = Set.copyOf(doubt.ids());
    List<Site> sites = family.file().sites();
    return family.members().stream()
            .anyMatch(
                member ->
                    member.radio().needsDistance()
                        || Double.isFinite(member.node().radio().reach()))
        && family
            .indices()
            .filter(i -> ids.contains(sites.get(i).id()))
            .anyMatch(i -> !family.isMoved(i));
  }

  /**
   * For a model with traffic, whose links follow from the places. A {@code range} says which links
   * the user means, unless it goes beyond what a simulation's medium gives.
   */
  public void warnOfUnreadLinks() {
    for (Family family : families) {
      Optional<OwnLinks> own = family.file().ownLinks();
      if (own.isEmpty()
          || (own.get().ofMedium() && namesX(family))
          || !family.members().stream().allMatch(each -> each.node().position().isPresent())) {
        continue;
      }
      boolean meant =
          family.members().stream()
              .allMatch(
                  member ->
                      own.get().ofMedium()
                          ? member.node().radio().reach() <= own.get().range()
                          : member.radio().settings().has(Range.class));
      if (!meant) {
        Remedy confirm = new Remedy(Remedy.Kind.COLUMNS, "x = \"x\", y = \"y\"");
        String sentence =
            "%s But with no 'link' or 'links' statement, the model's links follow from its own radios. %s To confirm the model's, %s."
                .formatted(
                    own.get().description(),
                    own.get().readable()
                        ? "To use the file's, add '" + linksStatement(family) + "'."
                        : "State the links that it gives.",
                    own.get().ofMedium() ? "write " + confirm : "give the radio a 'range'");
        reporter.report(
            offeringLinks(diagnostic(family, Code.SKIPPED_DATA, sentence, List.of()), family));
      }
    }
  }

  /** For a model that takes links from a simulation's disk, which knows only the file's places. */
  public void warnOfMovedMotes() {
    for (Family family : families) {
      boolean disk =
          family.file().ownLinks().filter(own -> own.kind() == OwnLinks.Kind.DISK).isPresent();
      OptionalInt moved =
          disk && family.file().keys().isPresent()
              ? family.indices().filter(family::isMoved).findFirst()
              : OptionalInt.empty();
      if (moved.isPresent()) {
        String sentence =
            "The model moves %s, but its links are still those of its place in the simulation. Move it there instead."
                .formatted(family.node(moved.getAsInt()));
        reporter.report(diagnostic(family, Code.DOUBTFUL_DATA, sentence, List.of()));
      }
    }
  }

  private Diagnostic diagnostic(Family family, Code code, String sentence, List<Remedy> remedies) {
    return family.statement().diagnostic(code, sentence, remedies, places);
  }

  private static boolean namesX(Family family) {
    return family.statement().settings().get(ColumnList.class).stream()
        .flatMap(list -> list.getColumns().stream())
        .anyMatch(column -> column.getRole().equals("x"));
  }

  private static boolean hasReadableLinks(Family family) {
    return family.file().ownLinks().filter(OwnLinks::readable).isPresent();
  }

  private Diagnostic offeringLinks(Diagnostic diagnostic, Family family) {
    return hasReadableLinks(family)
        ? diagnostic.suggesting(
            List.of(places.after(places.of(family.declared()))),
            places.lineLead(family.declared()) + linksStatement(family),
            "Read the file's links")
        : diagnostic;
  }

  private String linksStatement(Family family) {
    return "links %s from %s"
        .formatted(
            places.text(places.ofName(family.declared())), places.text(family.statement().path()));
  }
}
