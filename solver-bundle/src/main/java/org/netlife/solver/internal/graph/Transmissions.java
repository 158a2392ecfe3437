package org.netlife.solver.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Cost;

/**
 * How one kind of packet goes over each link of a network that does not go by the bit, and who
 * hears it. Lists are made when they are first asked for, by any thread.
 */
public abstract class Transmissions {
  /** Costs that differ by less are equal but for rounding. */
  static final double EQUALLY_DEAR = 1 - 1e-12;

  /** Whether one transmission serves all of a sender's children. */
  public final boolean omnidirectional;

  /** Whether any node pays to overhear. */
  public final boolean areOverheard;

  final Transmitter[] transmitters;

  private final int mostLevels;
  private final AtomicReferenceArray<@Nullable Audience> audiences;
  private final Map<Integer, List<Transmission>> leaving = new ConcurrentHashMap<>();
  private final Map<Integer, List<Transmission>> arriving = new ConcurrentHashMap<>();

  Transmissions(Transmitter[] transmitters, boolean omnidirectional) {
    this.transmitters = transmitters;
    this.omnidirectional = omnidirectional;
    areOverheard = IntStream.range(0, transmitters.length).anyMatch(this::overhears);
    mostLevels = Arrays.stream(transmitters).mapToInt(Transmitter::levels).max().orElse(1);
    audiences = new AtomicReferenceArray<>(audienceCount());
  }

  /** The link must exist. */
  public abstract Transmission over(int sender, int receiver);

  /** The sender's energy for a bit that arrives: infinite where there is no link. */
  public abstract double cost(int sender, int receiver);

  /** Whether a link that costs this sender more is sure to take no less of anything else. */
  abstract boolean growsWithCost(int sender);

  abstract Audience listen(int sender, int level);

  /** How far the transmission carries, to tell equally dear ones apart. */
  abstract double reach(int sender, int receiver);

  public final Audience audience(int sender, Transmission sent) {
    Audience known = audiences.get(audienceOf(sender, sent));
    if (known == null) {
      known = listen(sender, sent.level());
      audiences.set(audienceOf(sender, sent), known);
    }
    return known;
  }

  /** The child whose link gives the one transmission that reaches all these. */
  public final int dearest(int sender, int[] children) {
    double most = 0;
    for (int child : children) {
      most = Math.max(most, cost(sender, child));
    }
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(child -> reach(sender, child))
            .thenComparingDouble(child -> over(sender, child).attempts())
            .thenComparingDouble(child -> over(sender, child).timeOnAir());
    int dearest = -1;
    for (int child : children) {
      if (cost(sender, child) >= most * EQUALLY_DEAR
          && (dearest < 0 || order.compare(child, dearest) > 0)) {
        dearest = child;
      }
    }
    return dearest;
  }

  /** Those of the node's links, each once. */
  public final List<Transmission> leaving(int sender) {
    return leaving.computeIfAbsent(sender, this::listLeaving);
  }

  /** All that the node may be sent. A child in a tree may get that of another child's link. */
  public final List<Transmission> arriving(int receiver) {
    return arriving.computeIfAbsent(receiver, this::listArriving);
  }

  /** The links, for looking and not for closing nodes. */
  abstract Links.Sweep everyLink();

  final int audienceCount() {
    return areOverheard ? transmitters.length * mostLevels : 0;
  }

  final int audienceOf(int sender, Transmission sent) {
    return sender * mostLevels + sent.level();
  }

  final boolean overhears(int node) {
    return !transmitters[node].radio.overhear().equals(Cost.FREE);
  }

  private List<Transmission> listLeaving(int sender) {
    Set<Transmission> found = new LinkedHashSet<>();
    everyLink().receiversOf(sender, (receiver, cost) -> found.add(over(sender, receiver)));
    return List.copyOf(found);
  }

  private List<Transmission> listArriving(int receiver) {
    Set<Transmission> found = new LinkedHashSet<>();
    everyLink()
        .sendersTo(
            receiver,
            (sender, cost) -> {
              Transmission own = over(sender, receiver);
              found.add(own);
              if (omnidirectional && transmitters[sender].levels() > 1) {
                leaving(sender).forEach(other -> found.add(other.receivedAt(own.receive())));
              }
            });
    return List.copyOf(found);
  }
}
