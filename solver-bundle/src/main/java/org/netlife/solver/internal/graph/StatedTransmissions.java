package org.netlife.solver.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Link;
import org.netlife.solver.Network;

/** Over links from a list, which may lose packets. */
final class StatedTransmissions extends Transmissions {
  /** By sender: the receivers of all its stated links, ascending, and what is known of each. */
  private final int[][] receivers;

  private final double[][] deliveries;
  private final double[][] costs;
  private final @Nullable Transmission[][] sent;

  private final StatedLinks links;
  private final Links.Sweep everyLink;

  StatedTransmissions(Network network, Transmitter[] transmitters, boolean omnidirectional) {
    super(transmitters, omnidirectional);
    List<Link> stated = network.statedLinks().orElseThrow();
    int[] senders = stated.stream().mapToInt(link -> network.indexOf(link.from())).toArray();
    int[] ends = stated.stream().mapToInt(link -> network.indexOf(link.to())).toArray();
    receivers = bySender(senders, ends);
    deliveries = new double[receivers.length][];
    costs = new double[receivers.length][];
    sent = new Transmission[receivers.length][];
    for (int sender = 0; sender < receivers.length; sender++) {
      deliveries[sender] = new double[receivers[sender].length];
      costs[sender] = new double[receivers[sender].length];
      sent[sender] = new Transmission[receivers[sender].length];
    }
    for (int link = 0; link < ends.length; link++) {
      deliveries[senders[link]][placeOf(senders[link], ends[link])] = stated.get(link).delivery();
    }
    double[] byLink = new double[ends.length];
    Arrays.setAll(byLink, link -> add(stated.get(link), senders[link], ends[link]));
    links = new StatedLinks(receivers.length, senders, ends, byLink, this);
    everyLink = links.sweep();
  }

  Links links() {
    return links;
  }

  @Override
  public Transmission over(int sender, int receiver) {
    return Objects.requireNonNull(sent[sender][placeOf(sender, receiver)]);
  }

  @Override
  public double cost(int sender, int receiver) {
    int place = placeOf(sender, receiver);
    return place < 0 ? Double.POSITIVE_INFINITY : costs[sender][place];
  }

  @Override
  boolean growsWithCost(int sender) {
    return false;
  }

  @Override
  Links.Sweep everyLink() {
    return everyLink;
  }

  /** A link is overheard even if it cannot be used. */
  @Override
  Audience listen(int sender, int level) {
    int[] places =
        IntStream.range(0, receivers[sender].length)
            .filter(at -> overhears(receivers[sender][at]))
            .toArray();
    return new Audience(
        Arrays.stream(places).map(at -> receivers[sender][at]).toArray(),
        Arrays.stream(places).mapToDouble(at -> deliveries[sender][at]).toArray(),
        receiver -> places.length);
  }

  @Override
  double reach(int sender, int receiver) {
    return transmitters[sender].reach(over(sender, receiver).level());
  }

  /** Returns the link's cost, which is infinite if it cannot be used. */
  private double add(Link link, int sender, int receiver) {
    Transmitter transmitter = transmitters[sender];
    double length = link.length();
    int level = transmitter.levelFor(length, link.to().radio());
    if (level == Transmitter.NONE && link.transmit().isPresent()) {
      level = transmitter.slowestLevel();
    }
    boolean acknowledged = transmitter.radio.isAcknowledged() && !omnidirectional;
    int back = placeOf(receiver, sender);
    int place = placeOf(sender, receiver);
    costs[sender][place] = Double.POSITIVE_INFINITY;
    if (level != Transmitter.NONE && (!acknowledged || back >= 0)) {
      double attempts = 1 / (link.delivery() * (acknowledged ? deliveries[receiver][back] : 1));
      Transmission once = transmitter.at(level);
      double energy =
          link.transmit().isPresent()
              ? link.transmit().get().energy(once.frame(), once.timeOnAir())
              : transmitter.energy(level, length);
      sent[sender][place] =
          once.repeated(attempts, link.delivery(), acknowledged)
              .receivedAt(link.receive().orElse(null));
      costs[sender][place] = attempts * energy / once.packet();
    }
    return costs[sender][place];
  }

  private int placeOf(int sender, int receiver) {
    return Arrays.binarySearch(receivers[sender], receiver);
  }

  private int[][] bySender(int[] senders, int[] ends) {
    int[] counts = new int[transmitters.length];
    Arrays.stream(senders).forEach(sender -> counts[sender]++);
    int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int link = 0; link < ends.length; link++) {
      lists[senders[link]][--counts[senders[link]]] = ends[link];
    }
    Arrays.stream(lists).forEach(Arrays::sort);
    return lists;
  }
}
