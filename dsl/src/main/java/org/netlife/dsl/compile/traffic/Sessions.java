package org.netlife.dsl.compile.traffic;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Limit;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.network.DeclaredNode;
import org.netlife.dsl.compile.network.NodeResolver;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.quantity.UnitRegime;
import org.netlife.dsl.net.Packet;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.Selection;
import org.netlife.dsl.net.Sensing;
import org.netlife.dsl.net.SessionDuration;
import org.netlife.dsl.net.SessionKind;
import org.netlife.dsl.net.SessionRate;
import org.netlife.dsl.net.SessionStatement;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/** Compiles the {@code session} statements. */
public final class Sessions extends CompileStep {
  private final Quantities quantities;
  private final UnitRegime regime;
  private final NodeResolver resolver;
  private final List<DeclaredNode> nodes;
  private long endpointCount;

  public Sessions(
      Context context,
      Quantities quantities,
      UnitRegime regime,
      NodeResolver resolver,
      List<DeclaredNode> nodes) {
    super(context);
    this.quantities = quantities;
    this.regime = regime;
    this.resolver = resolver;
    this.nodes = nodes;
  }

  /** In file order, without those whose ends have an error. */
  public Map<SessionStatement, Session> compile(List<SessionStatement> statements) {
    reporter.require(Limit.SESSIONS, statements);
    Map<SessionStatement, Session> sessions = new LinkedHashMap<>();
    for (SessionStatement statement : statements) {
      compile(statement).ifPresent(session -> sessions.put(statement, session));
    }
    return sessions;
  }

  private Optional<Session> compile(SessionStatement statement) {
    Settings settings = Settings.checked(context, statement.getSettings());
    Optional<Quantity> statedRate = settings.get(SessionRate.class).map(SessionRate::getRate);
    if (statedRate.isEmpty()) {
      regime.noteWithoutRate(statement);
    }
    double rate = statedRate.map(quantities::read).orElse(1.0);
    Optional<Double> duration =
        settings.get(SessionDuration.class).map(it -> quantities.read(it.getDuration()));
    Optional<Double> packet =
        settings
            .get(Packet.class)
            .map(it -> quantities.read(it.getSize()))
            .or(() -> statedRate.flatMap(quantities::inEachPeriod));
    Optional<Double> sensing =
        settings
            .get(Sensing.class)
            .map(it -> quantities.read(it.getEnergy()))
            .filter(any -> packet.isPresent());
    Optional<BitSet> sources = ends(statement, statement.getSources(), "source");
    Optional<BitSet> sinks =
        statement.getKind() == SessionKind.BROADCAST
            ? Optional.of(everyNode()).filter(all -> resolver.isComplete())
            : ends(
                statement,
                statement.getSinks(),
                statement.getKind() == SessionKind.MULTICAST ? "target" : "sink");
    if (sources.isEmpty() || sinks.isEmpty() || !soundness.isIntact(statement)) {
      return Optional.empty();
    }
    boolean tree = isTree(statement);
    BitSet thinned = tree ? sinks.get() : sources.get();
    thinned.andNot(tree ? sources.get() : sinks.get());
    if (thinned.isEmpty()) {
      reporter.report(
          Code.BAD_ENDPOINTS,
          statement.getSources(),
          (tree
                  ? "Session %s has no target but its source, so nothing is sent. Add another node."
                  : "Every source of session %s is also its sink, so nothing is sent. Name another"
                      + " node.")
              .formatted(statement.getName()));
      return Optional.empty();
    }
    endpointCount += sources.get().cardinality() + sinks.get().cardinality();
    reporter.require(Limit.ENDPOINTS, (double) endpointCount, statement);
    Session session =
        tree
            ? Session.multicast(
                statement.getName(), nodesOf(sources.get()).get(0), nodesOf(sinks.get()), rate)
            : Session.gather(
                statement.getName(), nodesOf(sources.get()), nodesOf(sinks.get()), rate);
    session = packet.map(session::withPacket).orElse(session);
    session = sensing.map(session::withSensing).orElse(session);
    return Optional.of(duration.map(session::lasting).orElse(session));
  }

  private Optional<BitSet> ends(SessionStatement statement, Selection selection, String role) {
    Optional<BitSet> selected = resolver.select(selection);
    int count = selected.map(BitSet::cardinality).orElse(1);
    if (count == 0) {
      reporter.report(
          Code.BAD_ENDPOINTS,
          selection,
          "No node is left here, and a session needs a " + role + ".");
      return Optional.empty();
    }
    if (count > 1 && statement.getKind() == SessionKind.UNICAST) {
      reporter.report(
          Code.BAD_ENDPOINTS,
          selection,
          "A unicast has one %s, but these are %s nodes. Name one, or write 'gather'."
              .formatted(role, count));
      return Optional.empty();
    }
    if (count > 1 && role.equals("source") && isTree(statement)) {
      reporter.report(
          Code.BAD_ENDPOINTS,
          selection,
          "A tree has one source, but these are %s nodes. Write a session for each."
              .formatted(count));
      return Optional.empty();
    }
    return selected;
  }

  private static boolean isTree(SessionStatement statement) {
    return statement.getKind() == SessionKind.BROADCAST
        || statement.getKind() == SessionKind.MULTICAST;
  }

  private BitSet everyNode() {
    BitSet all = new BitSet();
    all.set(0, nodes.size());
    return all;
  }

  private List<Node> nodesOf(BitSet indices) {
    return indices.stream().mapToObj(index -> nodes.get(index).node()).toList();
  }
}
