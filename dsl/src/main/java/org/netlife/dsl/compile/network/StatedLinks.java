package org.netlife.dsl.compile.network;

import static org.netlife.dsl.net.NetPackage.Literals.LINK_IMPORT__PATH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.net.LinkImport;
import org.netlife.dsl.net.LinkSource;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Radio;

/** Collects the stated links, and checks what only all of them together can tell. */
final class StatedLinks extends CompileStep {
  private final List<DeclaredNode> nodes;
  private final boolean networkIsSound;
  private final int faultsBefore;
  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Link link, LinkSource statement) {}

  private record Ends(Node from, Node to) {}

  StatedLinks(Context context, List<DeclaredNode> nodes, boolean networkIsSound) {
    super(context);
    this.nodes = nodes;
    this.networkIsSound = networkIsSound;
    faultsBefore = reporter.faults();
  }

  void add(Link link, LinkSource statement) {
    entries.add(new Entry(link, statement));
  }

  /** By the bit, the solver itself takes the cheaper of two links between the same nodes. */
  List<Link> checked() {
    List<Link> all = entries.stream().map(Entry::link).toList();
    if (all.isEmpty() || (all.stream().allMatch(StatedLinks::isByTheBit) && radiosGoByTheBit())) {
      return all;
    }
    Map<Ends, Entry> kept = new LinkedHashMap<>();
    entries.forEach(
        entry -> kept.merge(new Ends(entry.link().from(), entry.link().to()), entry, this::better));
    if (networkIsSound && reporter.faults() == faultsBefore) {
      warnOfUnanswered(kept);
    }
    return kept.values().stream().map(Entry::link).toList();
  }

  /** Only a network can be asked, and one node for each radio makes it. */
  private boolean radiosGoByTheBit() {
    Map<Radio, Node> users = new HashMap<>();
    nodes.forEach(each -> users.putIfAbsent(each.node().radio(), each.node()));
    return Network.withLinks(List.copyOf(users.values()), List.of()).isByTheBit();
  }

  private static boolean isByTheBit(Link link) {
    return link.receive().isEmpty()
        && link.transmit().filter(cost -> cost.perPacket() > 0 || cost.power() > 0).isEmpty();
  }

  private Entry better(Entry earlier, Entry later) {
    Link one = earlier.link();
    Link other = later.link();
    if (networkIsSound
        && reporter.faults() == faultsBefore
        && !(one.transmit().equals(other.transmit()) && one.receive().equals(other.receive()))) {
      reporter.report(
          Code.REPEATED_SETTING,
          later.statement(),
          "Line %s gives %s other costs, and which are cheaper may depend on the packet. Keep one of the two."
              .formatted(places.line(earlier.statement()), one));
    }
    return other.delivery() > one.delivery() ? later : earlier;
  }

  private void warnOfUnanswered(Map<Ends, Entry> kept) {
    Map<LinkSource, List<Link>> unanswered = new LinkedHashMap<>();
    kept.forEach(
        (ends, entry) -> {
          if (ends.from().radio().isAcknowledged()
              && !kept.containsKey(new Ends(ends.to(), ends.from()))) {
            unanswered
                .computeIfAbsent(entry.statement(), key -> new ArrayList<>())
                .add(entry.link());
          }
        });
    unanswered.forEach(this::warnOfUnanswered);
  }

  private long countOf(LinkSource statement) {
    return entries.stream().filter(entry -> entry.statement().equals(statement)).count();
  }

  private void warnOfUnanswered(LinkSource statement, List<Link> links) {
    boolean one = links.size() == 1;
    String fault =
        "%s %s no reverse link to carry the acknowledgement, so no path can use %s."
            .formatted(Words.some(links), one ? "has" : "have", one ? "it" : "them");
    if (statement instanceof LinkImport) {
      reporter.report(
          Code.ONE_WAY_LINK,
          places.of(statement, LINK_IMPORT__PATH),
          fault
              + (links.size() == countOf(statement)
                  ? " If each row of the file holds both ways, add 'undirected'."
                  : ""));
    } else {
      Span whole = places.of(statement);
      reporter.report(
          Code.ONE_WAY_LINK,
          whole,
          fault + " Write '<->', or state the reverse.",
          List.of(places.text(whole).replaceFirst("->", "<->")));
    }
  }
}
