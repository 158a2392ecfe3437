package org.netlife.dsl.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.netlife.dsl.text.Words;
import org.netlife.solver.Link;
import org.netlife.solver.Result;

/** The routes of a plan, for a person: all of them, or those that say most about it. */
final class RouteTable {
  private static final int MOST_ROUTES = 8;
  private static final int LONGEST_ROUTE = 10;

  private final List<Entry> routes = new ArrayList<>();

  private record Entry(int order, Result.Flow flow, Result.Route route) {
    /** Rounded, so that noise does not decide among equal flows. */
    double traffic() {
      return (float) (flow.rate() * route.share());
    }

    List<String> stops() {
      List<String> stops = new ArrayList<>(List.of(flow.source().name()));
      route.links().stream().map(Link::to).forEach(node -> stops.add(node.name()));
      return stops;
    }
  }

  RouteTable(Result result) {
    for (Result.Flow flow : result.flows()) {
      flow.routes().forEach(route -> routes.add(new Entry(routes.size(), flow, route)));
    }
  }

  List<String> lines(boolean full) {
    if (routes.isEmpty()) {
      return List.of();
    }
    List<Entry> shown = full || routes.size() <= MOST_ROUTES ? routes : main();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("session", "share", "route")));
    for (Entry entry : shown) {
      rows.add(
          List.of(
              entry.flow().session().name(),
              Words.number(100 * entry.route().share()) + "%",
              String.join(" -> ", full ? entry.stops() : shortened(entry.stops()))));
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        shown.size() == routes.size()
            ? "  Routes:"
            : "  Main routes (%d of %s; --full lists all):"
                .formatted(shown.size(), Words.count(routes.size())));
    lines.addAll(Grid.align("    ", rows));
    return lines;
  }

  /** The busiest, and of those the longest, without any that is the tail of one before it. */
  private List<Entry> main() {
    List<Entry> ranked = new ArrayList<>(routes);
    ranked.sort(
        Comparator.comparingDouble(Entry::traffic)
            .thenComparingInt(entry -> entry.route().links().size())
            .reversed());
    List<Entry> chosen = new ArrayList<>();
    for (Entry entry : ranked) {
      if (chosen.size() < MOST_ROUTES && chosen.stream().noneMatch(c -> endsWith(c, entry))) {
        chosen.add(entry);
      }
    }
    chosen.sort(Comparator.comparingInt(Entry::order));
    return chosen;
  }

  private static boolean endsWith(Entry longer, Entry tail) {
    List<String> stops = longer.stops();
    int start = stops.size() - tail.route().links().size() - 1;
    return start > 0
        && longer.flow().session().equals(tail.flow().session())
        && stops.subList(start, stops.size()).equals(tail.stops());
  }

  private static List<String> shortened(List<String> stops) {
    if (stops.size() <= LONGEST_ROUTE) {
      return stops;
    }
    List<String> ends = new ArrayList<>(stops.subList(0, 3));
    ends.add("(" + (stops.size() - 6) + " more)");
    ends.addAll(stops.subList(stops.size() - 3, stops.size()));
    return ends;
  }
}
