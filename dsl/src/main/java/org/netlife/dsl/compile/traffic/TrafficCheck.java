package org.netlife.dsl.compile.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.network.DeclaredNode;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.dsl.net.LevelByReach;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.Range;
import org.netlife.dsl.net.SessionRate;
import org.netlife.dsl.net.SessionStatement;
import org.netlife.dsl.net.Sleepy;
import org.netlife.solver.Link;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Reachability;
import org.netlife.solver.Session;

/** Checks that the network can carry each session at all, and that each node has a part. */
public final class TrafficCheck extends CompileStep {
  private final Network network;
  private final List<DeclaredNode> nodes;
  private final Quantities quantities;
  private final QuantityFormat figures;
  private final Reachability reachability;
  private final ImpliedLinkAdvice advice;
  private final PacketCheck packets;
  private final Map<Node, List<Node>> statedReceivers = new HashMap<>();

  public TrafficCheck(
      Context context,
      Network network,
      List<DeclaredNode> nodes,
      Quantities quantities,
      QuantityFormat figures,
      ImpliedLinkAdvice advice) {
    super(context);
    this.advice = advice;
    this.quantities = quantities;
    this.network = network;
    this.nodes = nodes;
    this.figures = figures;
    reachability = Reachability.of(network);
    packets = new PacketCheck(context, network, nodes, reachability, figures);
  }

  public void requireRateWithinBitrate(SessionStatement statement, Session session) {
    Optional<Node> slow =
        session.sources().stream()
            .filter(source -> !source.radio().statesTimeOnAir())
            .filter(source -> session.rate() > source.radio().bitrate() * (1 + 1e-12))
            .findFirst();
    if (slow.isPresent()) {
      Span span =
          Settings.of(statement.getSettings())
              .get(SessionRate.class)
              .map(places::of)
              .orElseGet(() -> places.ofName(statement));
      reporter.report(
          Code.RATE_ABOVE_BITRATE,
          span,
          "%s is to send at %s, but its radio's bitrate is %s. Lower the rate, or raise the bitrate."
              .formatted(
                  slow.get(),
                  figures.rate(session.rate()),
                  figures.rate(slow.get().radio().bitrate())));
    }
  }

  public void requireRoutes(SessionStatement statement, Session session) {
    if (!packets.requireSize(statement, session)) {
      return;
    }
    List<Node> stranded = reachability.stranded(session);
    if (stranded.isEmpty() || packets.reportIfTooLong(statement, session, stranded)) {
      return;
    }
    String fault =
        "%s cannot reach %s%s."
            .formatted(
                Words.some(session.isTree() ? session.sources() : stranded),
                session.sinks().size() > 1 && !session.isTree() ? "any of " : "",
                Words.some(session.isTree() ? stranded : session.sinks()));
    Span sources = places.of(statement.getSources());
    if (network.statedLinks().isPresent()) {
      Node start = session.isTree() ? session.sources().get(0) : stranded.get(0);
      boolean turnedOff = advice.wouldConnect(session, stranded.get(0));
      Diagnostic error =
          new Diagnostic(
              Code.UNREACHABLE_SINK,
              sources,
              fault
                  + " "
                  + (turnedOff ? advice.cause() + " " : "")
                  + deadEnd(start, session)
                  + sleepers());
      reporter.report(
          turnedOff && !statedReceivers.containsKey(start)
              ? advice.suggestLinks(error, start)
              : error);
      return;
    }
    Optional<Reachability.Gap> gap = reachability.gap(session);
    Optional<Diagnostic> doubt =
        gap.flatMap(
            hop ->
                radioOf(hop.from())
                    .doubt()
                    .or(
                        () ->
                            radioOf(hop.to())
                                .doubt()
                                .filter(any -> hop.to().radio().hears().isPresent())));
    if (doubt.isPresent()) {
      Diagnostic cause = doubt.get();
      reporter.report(
          new Diagnostic(
              Code.UNREACHABLE_SINK,
              cause.span(),
              fault + " " + cause.message(),
              cause.suggestions()));
      return;
    }
    String cause = gap.map(this::missingRange).orElse("No node that forwards lies between them.");
    Diagnostic error =
        new Diagnostic(Code.UNREACHABLE_SINK, sources, fault + " " + cause + sleepers());
    reporter.report(gap.map(hop -> suggestRange(error, hop)).orElse(error));
  }

  /** The model does not say 'leaf' of them, so it may seem that they forward. */
  private String sleepers() {
    long count =
        nodes.stream()
            .filter(each -> each.radio().withBase().has(Sleepy.class) && !each.node().isMains())
            .count();
    return count > 1 ? " The radio is sleepy, so only its nodes on mains forward." : "";
  }

  private Diagnostic suggestRange(Diagnostic error, Reachability.Gap gap) {
    String needed = Words.numberAtLeast(gap.distance()) + " m";
    List<Span> limits = limitsShortOf(gap).stream().map(places::of).toList();
    return error.suggesting(limits, needed, "Raise the range to " + needed);
  }

  /** The stated distances that must grow for the radio to reach this far. */
  private List<Quantity> limitsShortOf(Reachability.Gap gap) {
    double distance = gap.distance();
    Settings settings = radioOf(gap.from()).settings();
    Optional<Quantity> longestLevel =
        settings.all(LevelByReach.class).stream()
            .map(LevelByReach::getReach)
            .max(Comparator.comparingDouble(quantities::read));
    if (longestLevel.isEmpty() && levelReach(gap) < distance) {
      return List.of(); // The levels are in dBm, and no stated distance holds them back.
    }
    return Stream.concat(
            settings.get(Range.class).map(Range::getDistance).stream(), longestLevel.stream())
        .filter(limit -> quantities.read(limit) < distance)
        .toList();
  }

  private String missingRange(Reachability.Gap gap) {
    DeclaredRadio radio = radioOf(gap.from());
    String needed = Words.numberAtLeast(gap.distance()) + " m";
    String remedy = "Raise the range to " + needed;
    if (levelReach(gap) < gap.distance()) {
      remedy =
          radio.inDecibels()
              ? "That follows from its 'pathloss', and its 'sensitivity' or what the receiver"
                  + " 'hears'. Correct those"
              : "Add a level that reaches " + needed;
    }
    return "The widest gap is %s, from %s to %s, where the radio reaches %s m. %s, or add a relay."
        .formatted(
            needed,
            gap.from(),
            gap.to(),
            Words.number(gap.from().radio().reachTowards(gap.to().radio())),
            remedy);
  }

  /** That of the sender's longest level. Infinite if it has none. */
  private static double levelReach(Reachability.Gap gap) {
    return gap.from().radio().levels().stream()
        .mapToDouble(level -> level.reachTowards(gap.to().radio()))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private DeclaredRadio radioOf(Node node) {
    return nodes.get(network.indexOf(node)).radio();
  }

  private String deadEnd(Node source, Session session) {
    if (statedReceivers.isEmpty()) {
      for (Link link : network.statedLinks().orElseThrow()) {
        statedReceivers.computeIfAbsent(link.from(), key -> new ArrayList<>()).add(link.to());
      }
    }
    boolean needsReverse = !session.isTree() || network.isDirectional();
    List<String> unanswered = new ArrayList<>();
    Set<Node> reached = new LinkedHashSet<>(List.of(source));
    Queue<Node> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      Node sender = waiting.remove();
      for (Node next : statedReceivers.getOrDefault(sender, List.of())) {
        if (needsReverse
            && sender.radio().isAcknowledged()
            && !statedReceivers.getOrDefault(next, List.of()).contains(sender)) {
          unanswered.add(sender + " -> " + next);
        } else if (reached.add(next) && !next.isLeaf()) {
          waiting.add(next);
        }
      }
    }
    reached.remove(source);
    if (!unanswered.isEmpty()) {
      return "An acknowledged packet needs a link both ways, and none leads back along %s."
          .formatted(Words.some(unanswered));
    }
    if (reached.isEmpty()) {
      return "No link leaves " + source + ". Add one; '->' goes one way, and '<->' both.";
    }
    List<Node> leaves = reached.stream().filter(Node::isLeaf).toList();
    return "From %s the links lead only to %s%s. Add a link onward."
        .formatted(
            source,
            Words.some(List.copyOf(reached)),
            leaves.isEmpty() ? "" : ", and a leaf (" + Words.some(leaves) + ") never forwards");
  }

  public void warnOfUnused(List<Session> sessions) {
    List<DeclaredNode> unused =
        reachability.unused(sessions).stream().map(n -> nodes.get(network.indexOf(n))).toList();
    Set<Node> usedByRange = unused.isEmpty() ? Set.of() : advice.wouldUse(sessions);
    DeclaredNode.byStatement(unused)
        .forEach(
            (statement, idle) ->
                reporter.report(
                    Code.UNUSED_NODE,
                    places.heading(statement),
                    "No session starts at, ends at or can pass through %s. %sConnect or remove %s."
                        .formatted(
                            Words.some(idle),
                            idle.stream().anyMatch(usedByRange::contains)
                                ? advice.cause() + " "
                                : "",
                            idle.size() == 1 ? "it" : "them")));
  }
}
