package org.netlife.solver;

import static org.netlife.solver.Rational.ONE;
import static org.netlife.solver.Rational.ZERO;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netlife.solver.Result.Drain;

/**
 * Who pays what for one bit of one session, in exact fractions. It follows the manual's rules for
 * packets and reads only the sketch, so it shares no arithmetic with the solver.
 */
final class Tariff {
  private final Sketch sketch;
  private final Rational packet;
  private final Rational sensing;

  /** Whether one transmission serves all children. It is never acknowledged. */
  private final boolean omnidirectional;

  private final Map<Arc, Attempt> usable = new HashMap<>();
  private final Map<List<Arc>, List<Charge>> transmissions = new HashMap<>();

  /** A link, by the places of its ends. */
  record Arc(int from, int to) {}

  Tariff(Sketch sketch, int session) {
    this.sketch = sketch;
    Sketch.Traffic traffic = sketch.traffic.get(session);
    packet = Rational.of(traffic.packet());
    sensing = Rational.of(traffic.sensing());
    omnidirectional = sketch.trees.contains(session) && !sketch.directional;
    for (int from = 0; from < sketch.devices.size(); from++) {
      for (int to = 0; to < sketch.devices.size(); to++) {
        Attempt.of(sketch, from, to, traffic.packet())
            .filter(attempt -> success(attempt).signum() > 0)
            .ifPresent(attempt -> usable.put(new Arc(attempt.from, attempt.to), attempt));
      }
    }
  }

  /** The sender's energy. Infinite where the session has no such link. */
  Rational cost(Arc arc) {
    return usable.containsKey(arc) ? transmission(List.of(arc)).get(0).energy() : Rational.INFINITY;
  }

  Charge sensing(int source) {
    return Charge.ofEnergy(source, Drain.SENSING, sensing.over(packet));
  }

  /** Of a path, a tree, or several paths, which list a link as often as they use it. */
  List<Charge> charges(List<Arc> route) {
    Collection<List<Arc>> each =
        omnidirectional
            ? route.stream().collect(Collectors.groupingBy(Arc::from)).values()
            : route.stream().map(List::of).toList();
    List<Charge> charges = new ArrayList<>();
    each.forEach(arcs -> charges.addAll(transmission(arcs)));
    return charges;
  }

  private List<Charge> transmission(List<Arc> arcs) {
    return transmissions.computeIfAbsent(arcs, this::workOut);
  }

  /** The links are of one sender, which makes the attempts of the dearest. Its charge is first. */
  private List<Charge> workOut(List<Arc> arcs) {
    Attempt sent =
        arcs.stream()
            .map(usable::get)
            .max(
                Comparator.<Attempt, Rational>comparing(it -> it.energy().times(attempts(it)))
                    .thenComparingDouble(Attempt::reach)
                    .thenComparing(this::attempts)
                    .thenComparing(it -> it.timeOnAir(it.from)))
            .orElseThrow();
    Rational attempts = attempts(sent);
    Rational timed = (isAcknowledged(sent) ? attempts : ONE).over(packet);
    List<Charge> charges = new ArrayList<>();
    charges.add(
        new Charge(
            sent.from,
            Drain.SEND,
            attempts.times(sent.energy()).over(packet),
            timed.times(sent.airtime(sent.from)),
            attempts.times(sent.timeOnAir(sent.from)).over(packet)));
    for (int node = 0; node < sketch.devices.size(); node++) {
      Arc arc = new Arc(sent.from, node);
      if (arcs.contains(arc)) {
        Rational energy = reception(sent, usable.get(arc)).over(packet);
        charges.add(new Charge(node, Drain.RECEIVE, energy, timed.times(sent.airtime(node)), ZERO));
      } else if (node != sent.from && !real(node).overhear.equals(Cost.FREE)) {
        Rational heard = attempts.times(sent.heardBy(node));
        Rational energy = heard.times(sent.energy(real(node).overhear, node));
        charges.add(Charge.ofEnergy(node, Drain.OVERHEAR, energy.over(packet)));
      }
    }
    return charges;
  }

  /** n (p receive + (1 - p) miss) if the sender is acknowledged, and else one reception. */
  private Rational reception(Attempt sent, Attempt link) {
    Rational receive = sent.energy(link.receiveCost(), link.to);
    if (!isAcknowledged(sent)) {
      return receive;
    }
    Rational miss = real(link.to).miss.map(cost -> sent.energy(cost, link.to)).orElse(receive);
    Rational arrives = link.delivery();
    return attempts(sent).times(arrives.times(receive).plus(ONE.minus(arrives).times(miss)));
  }

  private Rational attempts(Attempt attempt) {
    return ONE.over(success(attempt));
  }

  /** p, or p q if the sender waits for an acknowledgement. */
  private Rational success(Attempt attempt) {
    if (!isAcknowledged(attempt) || !sketch.statedLinks) {
      return attempt.delivery();
    }
    double back = sketch.wire(attempt.to, attempt.from).map(Sketch.Wire::delivery).orElse(0.0);
    return attempt.delivery().times(Rational.of(back));
  }

  private boolean isAcknowledged(Attempt attempt) {
    return real(attempt.from).acknowledged && !omnidirectional;
  }

  private RealDevice real(int node) {
    return sketch.devices.get(node).real;
  }
}
