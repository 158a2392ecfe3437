package org.netlife.solver.internal.check;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Result;
import org.netlife.solver.internal.claim.Plan;

/** What one node draws, and when. */
final class Battery {
  private final Map<Plan.Window, double[]> powerByWindow = new HashMap<>();

  /** Most draws have the window of the one before, and so need no look-up. */
  private Plan.@Nullable Window lastWindow;

  private double[] lastPower = {};

  private final Map<Result.Drain, double[]> byCause = new EnumMap<>(Result.Drain.class);
  private double used;
  private double lastFreeUse;
  private double lastUse;

  /** A use at no power counts too: a node that has run out cannot even listen. */
  void draw(double power, Plan.Window window) {
    lastUse = Math.max(lastUse, window.until());
    if (power > 0) {
      if (!window.equals(lastWindow)) {
        lastWindow = window;
        lastPower = powerByWindow.computeIfAbsent(window, key -> new double[1]);
      }
      lastPower[0] += power;
      used += power * (window.until() - window.from());
    } else {
      lastFreeUse = Math.max(lastFreeUse, window.until());
    }
  }

  /** It is no use of the node if the power is 0. */
  void draw(Result.Drain cause, double power, Plan.Window window) {
    if (power > 0) {
      draw(power, window);
      attribute(cause, power, window);
    }
  }

  /** Says what a part of a draw is for. */
  void attribute(Result.Drain cause, double power, Plan.Window window) {
    if (power > 0) {
      byCause.computeIfAbsent(cause, key -> new double[1])[0] +=
          power * (window.until() - window.from());
    }
  }

  double spentOn(Result.Drain cause) {
    return byCause.getOrDefault(cause, new double[1])[0];
  }

  double used() {
    return used;
  }

  double lastFreeUse() {
    return lastFreeUse;
  }

  double lastUse() {
    return lastUse;
  }

  /**
   * When the last draw ends, leaving out the latest if they take no more than {@code dust} in all.
   */
  double drainedAt(double dust) {
    NavigableMap<Double, Double> energyByEnd = new TreeMap<>();
    powerByWindow.forEach(
        (window, power) ->
            energyByEnd.merge(
                window.until(), power[0] * (window.until() - window.from()), Double::sum));
    double later = 0;
    for (Map.Entry<Double, Double> ending : energyByEnd.descendingMap().entrySet()) {
      later += ending.getValue();
      if (later > dust) {
        return ending.getKey();
      }
    }
    return 0;
  }

  /** The time by which this much has been drawn: infinite if it never is. */
  double timeOf(double energy) {
    double left = energy;
    double power = 0;
    double now = 0;
    for (Map.Entry<Double, Double> change : changes().entrySet()) {
      double drawn = power > 0 ? power * (change.getKey() - now) : 0;
      if (drawn > 0 && drawn >= left) {
        return now + left / power;
      }
      left -= drawn;
      now = change.getKey();
      power += change.getValue();
    }
    return Double.POSITIVE_INFINITY;
  }

  /** By time: how much the power rises then. */
  private NavigableMap<Double, Double> changes() {
    NavigableMap<Double, Double> changes = new TreeMap<>();
    powerByWindow.forEach(
        (window, power) -> {
          changes.merge(window.from(), power[0], Double::sum);
          changes.merge(window.until(), -power[0], Double::sum);
        });
    return changes;
  }
}
