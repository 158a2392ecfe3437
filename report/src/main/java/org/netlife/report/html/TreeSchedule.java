package org.netlife.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.plan.RoutePeriod;
import org.netlife.solver.Link;
import org.netlife.solver.Node;
import org.netlife.solver.Result;

/** When each tree of the broadcast and multicast sessions is in use. */
final class TreeSchedule {
  private static final int MOST_ROWS = 20;
  private static final int MOST_RELAYS_NAMED = 5;
  private static final int MOST_PICTURES = 8;

  /** A tree with more links is a blur in a small picture. */
  private static final int MOST_LINKS_DRAWN = 500;

  private final List<RoutePeriod> periods;
  private final QuantityFormat figures;
  private final String stem;

  /** A tree, with its name in the table. */
  record Picture(String caption, Node root, List<Link> links) {}

  TreeSchedule(Result result, QuantityFormat figures, String stem) {
    this.figures = figures;
    this.stem = stem;
    periods =
        RoutePeriod.all(result).stream()
            .filter(period -> period.flow().session().isTree())
            .toList();
  }

  Table table() {
    double end = periods.stream().mapToDouble(RoutePeriod::until).max().orElse(0);
    return Table.of(
        List.of("tree", "in use", "share", "relays"),
        IntStream.range(0, periods.size()).boxed().toList(),
        MOST_ROWS,
        index -> row(index, end),
        stem + ".forwarding.csv");
  }

  /** Of the trees that carry most, in the table's order. */
  List<Picture> pictures() {
    return IntStream.range(0, Math.min(periods.size(), MOST_ROWS))
        .filter(index -> periods.get(index).route().links().size() <= MOST_LINKS_DRAWN)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -periods.get(index).route().share()))
        .limit(MOST_PICTURES)
        .sorted()
        .map(
            index ->
                new Picture(
                    name(index),
                    periods.get(index).flow().source(),
                    periods.get(index).route().links()))
        .toList();
  }

  private Table.Row row(int index, double end) {
    RoutePeriod period = periods.get(index);
    List<Node> relays =
        period.route().links().stream()
            .map(Link::from)
            .filter(node -> !node.equals(period.flow().source()))
            .distinct()
            .toList();
    boolean ends = Double.isFinite(end);
    return new Table.Row(
        List.of(
            name(index),
            Double.isFinite(period.until())
                ? figures.time(period.from()) + " to " + figures.time(period.until())
                : "from " + figures.time(period.from()) + " on",
            Words.number(100 * period.route().share()) + "%",
            words(relays)),
        ends ? period.from() / end : 0,
        ends ? period.until() / end : 0);
  }

  private static String words(List<Node> relays) {
    if (relays.size() > MOST_RELAYS_NAMED) {
      return Words.counted(relays.size(), "node");
    }
    return relays.isEmpty() ? "none" : Words.some(relays);
  }

  private String name(int index) {
    RoutePeriod period = periods.get(index);
    return period.flow().session().name()
        + " "
        + (period.flow().routes().indexOf(period.route()) + 1);
  }
}
