package org.netlife.dsl.compile.network;

import org.jspecify.annotations.Nullable;
import org.netlife.dsl.compile.radio.DeclaredRadio;
import org.netlife.solver.Position;

/** What a statement says about a node. Null stands for what it leaves unsaid. */
record NodeTraits(
    @Nullable Position position,
    @Nullable EnergyRange supply,
    @Nullable DeclaredRadio radio,
    boolean leaf,
    BatteryTraits battery) {

  /** These traits, with the other's where they are silent. */
  NodeTraits over(NodeTraits other) {
    return new NodeTraits(
        position == null ? other.position : position,
        supply == null ? other.supply : supply,
        radio == null ? other.radio : radio,
        leaf || other.leaf,
        battery.over(other.battery));
  }
}
