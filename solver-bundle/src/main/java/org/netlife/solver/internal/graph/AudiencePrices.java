package org.netlife.solver.internal.graph;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Sums what the listeners of a link are charged. Running sums over each audience make that a few
 * steps for a link, however many listen. It serves one thread.
 */
public final class AudiencePrices {
  /** A smaller remainder of a sum has lost too many digits. */
  private static final double REMAINDER = 1.0 / 64;

  private final Transmissions transmissions;
  private final Charge charge;
  private final double[] @Nullable [] sums;

  /** What one node is charged for a bit, if it hears one attempt. */
  public interface Charge {
    double of(int listener, Transmission sent);
  }

  public AudiencePrices(Transmissions transmissions, Charge charge) {
    this.transmissions = transmissions;
    this.charge = charge;
    sums = new double[transmissions.audienceCount()][];
  }

  /** For one attempt, with the receiver as one of the listeners. */
  public double ofAll(int sender, int receiver, Transmission sent) {
    if (!transmissions.areOverheard) {
      return 0;
    }
    Audience audience = transmissions.audience(sender, sent);
    double[] running = sums[transmissions.audienceOf(sender, sent)];
    if (running == null) {
      running = new double[audience.nodes.length + 1];
      for (int at = 0; at < audience.nodes.length; at++) {
        running[at + 1] = running[at] + audience.shares[at] * charge.of(audience.nodes[at], sent);
      }
      sums[transmissions.audienceOf(sender, sent)] = running;
    }
    return running[audience.hearing(receiver)];
  }

  /** For one attempt, without the receiver. */
  public double ofOthers(int sender, int receiver, Transmission sent) {
    if (!transmissions.areOverheard) {
      return 0;
    }
    double own = sent.delivery() * charge.of(receiver, sent);
    double others = ofAll(sender, receiver, sent) - own;
    return Math.abs(others) >= REMAINDER * Math.abs(own)
        ? others
        : without(node -> node == receiver, sender, receiver, sent);
  }

  /** For one attempt over this link, without the nodes that it is meant for. */
  public double without(IntPredicate isMeant, int sender, int receiver, Transmission sent) {
    if (!transmissions.areOverheard) {
      return 0;
    }
    Audience audience = transmissions.audience(sender, sent);
    double sum = 0;
    for (int at = audience.hearing(receiver) - 1; at >= 0; at--) {
      sum +=
          isMeant.test(audience.nodes[at])
              ? 0
              : audience.shares[at] * charge.of(audience.nodes[at], sent);
    }
    return sum;
  }
}
