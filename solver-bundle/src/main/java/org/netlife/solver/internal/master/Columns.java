package org.netlife.solver.internal.master;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.internal.master.RouteMaster.Balance;
import org.netlife.solver.internal.model.Loads;

/**
 * Some routes in the master. Each carries bits from one balance to another, or to its flow's end.
 *
 * @param <R> a link, a path or a tree
 */
public final class Columns<R> {
  private static final double NOTABLE = 1e-9;

  private final RouteMaster master;
  private final BiConsumer<R, Loads> loadsOf;
  private final double gain;
  private final Map<R, Column> columns = new LinkedHashMap<>();

  /** A route's variable, scaled so that its largest entry is 1. */
  public static final class Column {
    public final IncrementalProgram.Variable variable;
    public final double bitsPerUnit;
    private int idleSolves;

    private Column(IncrementalProgram.Variable variable, double bitsPerUnit) {
      this.variable = variable;
      this.bitsPerUnit = bitsPerUnit;
    }

    public double bits() {
      return variable.value * bitsPerUnit;
    }
  }

  Columns(RouteMaster master, BiConsumer<R, Loads> loadsOf, double gain) {
    this.master = master;
    this.loadsOf = loadsOf;
    this.gain = gain;
  }

  /** Returns false if it was there. Both balances have the same unit. */
  public boolean add(R route, Balance from, @Nullable Balance to) {
    if (columns.containsKey(route)) {
      return false;
    }
    Map<IncrementalProgram.Row, Double> entries = new LinkedHashMap<>();
    entries.put(from.row(), -1.0);
    if (to != null) {
      entries.put(to.row(), 1.0);
    }
    loadsOf.accept(route, master.entering(entries, from.unit()));
    double largest = Math.max(1, Collections.max(entries.values()));
    entries.replaceAll((row, entry) -> entry / largest);
    columns.put(route, new Column(master.program.add(entries), from.unit() / largest));
    return true;
  }

  /** Whether the route's reduced cost is negative, at these dual prices of the last solve. */
  public boolean improves(R route, Balance from, @Nullable Balance to, double[] duals) {
    double[] price = {to == null ? 0 : to.row().price};
    loadsOf.accept(route, (resource, amount) -> price[0] += duals[resource] * amount * from.unit());
    return price[0] < from.row().price - gain * Math.abs(from.row().price);
  }

  public Map<R, Column> all() {
    return Collections.unmodifiableMap(columns);
  }

  public Column of(R route) {
    return Objects.requireNonNull(columns.get(route));
  }

  /**
   * The routes that carry more than {@code dust} bits or a notable part of a resource, with their
   * bits.
   */
  public Map<R, Double> inUse(double dust) {
    Map<R, Double> used = new LinkedHashMap<>();
    columns.forEach(
        (route, column) -> {
          if (column.bits() > dust || column.variable.value > NOTABLE * column.variable.scale) {
            used.put(route, column.bits());
          }
        });
    return used;
  }

  /** Takes the other routes out of the program. */
  public void keep(Predicate<R> wanted) {
    for (R route : List.copyOf(columns.keySet())) {
      if (!wanted.test(route)) {
        master.program.remove(Objects.requireNonNull(columns.remove(route)).variable);
      }
    }
  }

  public int size() {
    return columns.size();
  }

  void age() {
    for (Column column : columns.values()) {
      column.idleSolves =
          column.variable.basic || column.variable.value > 0 ? 0 : column.idleSolves + 1;
    }
  }

  void dropStale(int solves) {
    keep(route -> of(route).idleSolves <= solves);
  }
}
