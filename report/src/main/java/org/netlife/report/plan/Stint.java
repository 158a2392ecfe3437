package org.netlife.report.plan;

import java.util.ArrayList;
import java.util.List;
import org.netlife.solver.Result;

/** A route that carries a steady rate for a stretch of time. */
public record Stint(Result.Flow flow, Result.Route route, double from, double until, double rate) {
  /** Of every route that carries something. */
  public static List<Stint> all(Result result) {
    List<Stint> stints = new ArrayList<>();
    for (Result.Flow flow : result.flows()) {
      for (Result.Route route : flow.routes()) {
        Stint stint =
            route
                .period()
                .map(
                    period ->
                        new Stint(
                            flow, route, period.from(), period.until(), rate(flow, route, period)))
                .orElseGet(
                    () -> new Stint(flow, route, 0, flow.lifetime(), route.share() * flow.rate()));
        if (stint.rate > 0 && stint.until > stint.from) {
          stints.add(stint);
        }
      }
    }
    return stints;
  }

  public double bits() {
    return rate * (until - from);
  }

  private static double rate(Result.Flow flow, Result.Route route, Result.Period period) {
    return Double.isFinite(flow.lifetime())
        ? route.share() * flow.rate() * flow.lifetime() / (period.until() - period.from())
        : flow.rate();
  }
}
