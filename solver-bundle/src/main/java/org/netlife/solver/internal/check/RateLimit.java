package org.netlife.solver.internal.check;

import org.netlife.solver.Node;
import org.netlife.solver.internal.claim.Certificate;

/** A limit on a node's time on the air, which is renewed for as long as the plan runs. */
enum RateLimit {
  AIRTIME,
  DUTY;

  /** Infinite if the node has none. */
  double of(Node node) {
    return this == AIRTIME ? node.radio().airtimeLimit() : node.radio().duty();
  }

  /** By node. */
  double[] among(Certificate.DualPrices prices) {
    return this == AIRTIME ? prices.airtime() : prices.duty();
  }
}
