package org.netlife.solver.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Over links that follow from positions and radios, which lose nothing. */
final class ImpliedTransmissions extends Transmissions {
  private final ImpliedLinks links;
  private final Links.Sweep everyLink;

  ImpliedTransmissions(ImpliedLinks links, Transmitter[] transmitters, boolean omnidirectional) {
    super(transmitters, omnidirectional);
    this.links = links;
    everyLink = links.sweep();
  }

  @Override
  public Transmission over(int sender, int receiver) {
    Transmitter transmitter = transmitters[sender];
    return transmitter.at(
        transmitter.levels() == 1
            ? 0
            : transmitter.levelFor(links.distance(sender, receiver), transmitters[receiver].radio));
  }

  @Override
  public double cost(int sender, int receiver) {
    Transmitter transmitter = transmitters[sender];
    double distance = links.distance(sender, receiver);
    int level = transmitter.levelFor(distance, transmitters[receiver].radio);
    return level == Transmitter.NONE || !transmitter.radio.hasTransmitCost()
        ? Double.POSITIVE_INFINITY
        : transmitter.energy(level, distance) / transmitter.at(level).packet();
  }

  @Override
  boolean growsWithCost(int sender) {
    return transmitters[sender].levels() == 1;
  }

  @Override
  Links.Sweep everyLink() {
    return everyLink;
  }

  @Override
  Audience listen(int sender, int level) {
    Transmitter transmitter = transmitters[sender];
    List<Integer> heard = new ArrayList<>();
    everyLink.receiversOf(
        sender,
        (node, cost) -> {
          if (overhears(node)
              && transmitter.isHeard(
                  level, links.distance(sender, node), transmitters[node].radio)) {
            heard.add(node);
          }
        });
    heard.sort(Comparator.comparingDouble(node -> links.distance(sender, node)));
    int[] nodes = heard.stream().mapToInt(Integer::intValue).toArray();
    double[] shares = new double[nodes.length];
    Arrays.fill(shares, 1);
    if (!transmitter.hasSlope()) {
      return new Audience(nodes, shares, receiver -> nodes.length);
    }
    double[] distances =
        Arrays.stream(nodes).mapToDouble(node -> links.distance(sender, node)).toArray();
    return new Audience(
        nodes,
        shares,
        receiver -> countUpTo(distances, reach(sender, receiver) * Transmitter.REACH_SLACK));
  }

  @Override
  double reach(int sender, int receiver) {
    return transmitters[sender].hasSlope()
        ? links.distance(sender, receiver)
        : transmitters[sender].reach(over(sender, receiver).level());
  }

  private static int countUpTo(double[] ascending, double most) {
    int found = Arrays.binarySearch(ascending, most);
    int count = found < 0 ? -found - 1 : found;
    while (count < ascending.length && ascending[count] <= most) {
      count++;
    }
    return count;
  }
}
