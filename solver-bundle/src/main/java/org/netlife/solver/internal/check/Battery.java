package org.netlife.solver.internal.check;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.netlife.solver.Result;
import org.netlife.solver.internal.claim.Plan;

/** What one node draws, and when. */
final class Battery {
  private final Map<Plan.Window, Double> powerByWindow = new HashMap<>();
  private final double[] byCause = new double[Result.Drain.values().length];
  private double used;
  private double lastFreeUse;
  private double lastUse;

  /** A use at no power counts too: a node that has run out cannot even listen. */
  void draw(double power, Plan.Window window) {
    lastUse = Math.max(lastUse, window.until());
    if (power > 0) {
      powerByWindow.merge(window, power, Double::sum);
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
    byCause[cause.ordinal()] += power > 0 ? power * (window.until() - window.from()) : 0;
  }

  double spentOn(Result.Drain cause) {
    return byCause[cause.ordinal()];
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
                window.until(), power * (window.until() - window.from()), Double::sum));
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
          changes.merge(window.from(), power, Double::sum);
          changes.merge(window.until(), -power, Double::sum);
        });
    return changes;
  }
}
