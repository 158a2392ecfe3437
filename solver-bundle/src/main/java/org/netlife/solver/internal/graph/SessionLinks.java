package org.netlife.solver.internal.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.netlife.solver.Network;
import org.netlife.solver.Radio;
import org.netlife.solver.Session;

/** The links of a network, for each session. Sessions whose bits are alike share them. */
public final class SessionLinks {
  private final Network network;
  private final Map<Kind, Links> byKind = new ConcurrentHashMap<>();

  /**
   * All that tells one session's bits from another's on a link.
   *
   * @param omnidirectional whether one transmission, never acknowledged, serves several receivers
   */
  public record Kind(double packet, boolean omnidirectional) {
    public static Kind of(Network network, Session session) {
      return new Kind(
          network.needsPacketSize() ? session.packet().orElse(1) : 1,
          !network.isByTheBit() && session.isTree() && !network.isDirectional());
    }
  }

  public SessionLinks(Network network) {
    this.network = network;
  }

  /** Sessions that agree in this have the same cheapest paths. */
  public static Object commodity(Network network, Session session) {
    return List.of(Set.copyOf(session.sinks()), Kind.of(network, session));
  }

  public Links of(Session session) {
    return byKind.computeIfAbsent(Kind.of(network, session), this::list);
  }

  private Links list(Kind kind) {
    if (network.isByTheBit()) {
      return Links.of(network);
    }
    Map<Radio, Transmitter> byRadio = new HashMap<>();
    Transmitter[] transmitters =
        network.nodes().stream()
            .map(
                node ->
                    byRadio.computeIfAbsent(
                        node.radio(), radio -> new Transmitter(radio, kind.packet)))
            .toArray(Transmitter[]::new);
    return network.statedLinks().isPresent()
        ? new StatedTransmissions(network, transmitters, kind.omnidirectional).links()
        : new ImpliedLinks(network.nodes(), transmitters, kind.omnidirectional);
  }
}
