package org.netlife.data.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netlife.data.diagnostic.Remedy;

/** Words a {@code columns} setting that keeps what the model has chosen, where it still can. */
public final class ColumnAdvice {
  private final Map<ColumnRole, String> columns = new LinkedHashMap<>();

  public ColumnAdvice(Map<ColumnRole, ColumnChoice> choices) {
    choices.forEach((role, choice) -> columns.put(role, choice.written()));
  }

  /** {@code column} is a number, a title in quotes or {@code none}, perhaps with a unit. */
  public ColumnAdvice with(ColumnRole role, Object column) {
    switch (role) {
      case X, Y -> columns.keySet().removeAll(List.of(ColumnRole.LAT, ColumnRole.LON));
      case LAT, LON -> columns.keySet().removeAll(List.of(ColumnRole.X, ColumnRole.Y));
      case DELIVERY -> columns.remove(ColumnRole.LOSS);
      case LOSS -> columns.remove(ColumnRole.DELIVERY);
      default -> {}
    }
    columns.put(role, column.toString());
    return this;
  }

  public Remedy remedy() {
    return new Remedy(
        Remedy.Kind.COLUMNS,
        columns.entrySet().stream()
            .map(column -> column.getKey().word() + " = " + column.getValue())
            .collect(Collectors.joining(", ")));
  }
}
