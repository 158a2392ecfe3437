package org.netlife.dsl.compile.traffic;

import java.util.List;
import java.util.Optional;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.context.Soundness.Block;
import org.netlife.dsl.compile.network.DeclaredNode;
import org.netlife.dsl.net.Packet;
import org.netlife.dsl.net.Sensing;
import org.netlife.dsl.net.SessionRate;
import org.netlife.dsl.net.SessionStatement;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Reachability;
import org.netlife.solver.Session;

/** Checks that a session has a packet size if it needs one, and that the MACs can carry it. */
final class PacketCheck extends CompileStep {
  private final Network network;
  private final Reachability reachability;
  private final QuantityFormat figures;

  /** The most that any MAC with a limit carries. It is 0 if none has one. */
  private final int mostBytes;

  PacketCheck(
      Context context,
      Network network,
      List<DeclaredNode> nodes,
      Reachability reachability,
      QuantityFormat figures) {
    super(context);
    this.network = network;
    this.reachability = reachability;
    this.figures = figures;
    mostBytes =
        (int)
            (nodes.stream()
                    .mapToDouble(each -> each.radio().longestFrame())
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0)
                / 8);
  }

  boolean requireSize(SessionStatement statement, Session session) {
    Settings settings = Settings.of(statement.getSettings());
    if (session.packet().isPresent()
        || !(network.needsPacketSize() || settings.has(Sensing.class))) {
      return true;
    }
    String packet = figures.hasUnits() ? "packet 32 B" : "packet 32";
    if (soundness.isSound(statement) && !soundness.hasLostFrom(Block.TOP)) {
      reporter.report(
          new Diagnostic(
                  Code.MISSING_PACKET,
                  places.ofName(statement),
                  "Session %s needs a packet size, since %s. Add, for example, '%s', or write its rate as in '32 B every 10 s'."
                      .formatted(
                          statement.getName(),
                          network.needsPacketSize()
                              ? "a cost, a header or a MAC goes by the packet"
                              : "'sensing' is paid for each packet",
                          packet))
              .suggesting(List.of(places.after(places.of(statement))), List.of(" " + packet)));
    }
    return false;
  }

  /** For a session that strands these nodes. False if no shorter packet would have routes. */
  boolean reportIfTooLong(SessionStatement statement, Session session, List<Node> stranded) {
    if (mostBytes == 0 || !hasRoutes(session, 1)) {
      return false;
    }
    int fits = 1;
    for (int tooLong = mostBytes + 1; tooLong - fits > 1; ) {
      int middle = (fits + tooLong) / 2;
      if (hasRoutes(session, middle)) {
        fits = middle;
      } else {
        tooLong = middle;
      }
    }
    Settings settings = Settings.of(statement.getSettings());
    Optional<Span> stated = settings.get(Packet.class).map(places::of);
    String shorter = "packet " + fits + " B";
    reporter.report(
        new Diagnostic(
                Code.PACKET_TOO_LONG,
                stated.orElseGet(() -> places.of(settings.get(SessionRate.class).orElseThrow())),
                "A packet of %s B is too long for the MAC on the way %s %s, where at most %s B fit beside the header. To send the same data in shorter packets, write '%s'."
                    .formatted(
                        Words.number(session.packet().orElseThrow() / 8),
                        session.isTree() ? "to" : "from",
                        Words.some(stranded),
                        fits,
                        shorter))
            .suggesting(
                List.of(stated.orElseGet(() -> places.after(places.of(statement)))),
                List.of(stated.isPresent() ? shorter : " " + shorter)));
    return true;
  }

  private boolean hasRoutes(Session session, int bytes) {
    return reachability.stranded(session.withPacket(8.0 * bytes)).isEmpty();
  }
}
