package org.netlife.dsl.compile.network;

import org.jspecify.annotations.Nullable;
import org.netlife.dsl.net.Regulator;

/**
 * What a statement says about how a battery is spent. Null stands for what it leaves unsaid.
 *
 * @param leak the share that is lost in unit time
 */
record BatteryTraits(
    @Nullable Double usable, @Nullable Double leak, @Nullable Conversion conversion) {
  static final BatteryTraits NONE = new BatteryTraits(null, null, null);

  /** A linear regulator has no efficiency of its own, which is then 1. */
  record Conversion(Regulator stated, double efficiency) {}

  /** These traits, with the other's where they are silent. */
  BatteryTraits over(BatteryTraits other) {
    return new BatteryTraits(
        usable == null ? other.usable : usable,
        leak == null ? other.leak : leak,
        conversion == null ? other.conversion : conversion);
  }
}
