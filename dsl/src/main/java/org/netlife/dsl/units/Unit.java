package org.netlife.dsl.units;

import java.math.BigDecimal;

/**
 * A unit's meaning. The size is decimal, so that 1.1 km is exactly 1100 m.
 *
 * @param perVolt true for a charge or a current, which has the dimension only at a voltage
 */
public record Unit(Dimension dimension, BigDecimal size, boolean perVolt) {}
