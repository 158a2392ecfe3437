package org.netlife.data.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * A unit's meaning. The size is decimal, so that 1.1 km is exactly 1100 m.
 *
 * @param perVolt true for a charge or a current, which has the dimension only at a voltage
 */
public record Unit(Dimension dimension, BigDecimal size, boolean perVolt) {
  /** Empty unless it is an energy or a charge. */
  Optional<Unit> perPacket() {
    return Optional.of(new Unit(Dimension.PACKET_COST, size, perVolt))
        .filter(any -> dimension == Dimension.ENERGY);
  }

  /** Empty if the language has no use for the quotient. */
  Optional<Unit> per(Unit divisor) {
    Dimension under = divisor.dimension;
    Dimension quotient =
        switch (dimension) {
          case SIZE -> under == Dimension.TIME ? Dimension.RATE : null;
          case ENERGY ->
              under == Dimension.SIZE
                  ? Dimension.COST
                  : under == Dimension.TIME ? Dimension.POWER : null;
          default -> null;
        };
    return Optional.ofNullable(quotient)
        .map(kind -> new Unit(kind, size.divide(divisor.size, MathContext.DECIMAL128), perVolt));
  }
}
