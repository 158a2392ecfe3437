package org.netlife.data.sheet;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The column that a model names for a role: by its title, or else by its number from 1. With
 * neither, no column has the role.
 *
 * @param multiple how many of the unit a 1 in the column stands for
 * @param unit of its numbers, or empty
 * @param volts at which a charge is an energy, or 0
 * @param written as in the model, after the equals sign
 */
public record ColumnChoice(
    @Nullable String title,
    int number,
    BigDecimal multiple,
    String unit,
    double volts,
    String written) {
  public boolean isNone() {
    return title == null && number == 0;
  }
}
