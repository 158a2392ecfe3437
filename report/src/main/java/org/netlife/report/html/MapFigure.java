package org.netlife.report.html;

import static org.netlife.report.html.Markup.px;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.netlife.data.text.Words;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.map.NetworkMap;
import org.netlife.report.plan.Spending;
import org.netlife.runner.Answer;
import org.netlife.solver.Link;
import org.netlife.solver.Node;
import org.netlife.solver.Result;
import org.netlife.solver.Session;

/** A plan's map in the coordinates of its SVG. The more nodes, the smaller and plainer each. */
final class MapFigure {
  static final int WIDTH = 720;
  private static final int MARGIN = 44;
  private static final int TALLEST = 620;
  private static final int WIDTH_CLASSES = 8;
  private static final int MOST_ARROWS = 150;
  private static final int POINTS_PER_LINK = 24;
  private static final int MOST_IDLE_LINKS = 600;
  private static final int MOST_TOOLTIPS = 5000;
  private static final int MOST_NAMED = 30;
  private static final int MOST_NAMED_HUBS = 6;

  final double height;
  final double radius;
  final boolean hasRoots;
  private final NetworkMap map;
  private final MapArea area;
  private final QuantityFormat figures;
  private final List<Node> marked;
  private final Set<Node> hubs = new LinkedHashSet<>();
  private final Map<Node, Spot> spots = new LinkedHashMap<>();
  private final double unitsPerMetre;

  /**
   * A node on the map.
   *
   * @param fill its class in the style sheet
   * @param hub whether traffic gathers there, or a tree starts there
   */
  record Spot(String name, double x, double y, String fill, boolean hub, String tooltip) {}

  /** Links of one width, as an SVG path. */
  record Strokes(double width, String path) {}

  /** A round distance, and its length on the map. */
  record Ruler(double length, String label) {}

  private MapFigure(
      Answer answer, NetworkMap map, MapArea area, List<Node> marked, QuantityFormat figures) {
    this.map = map;
    this.area = area;
    this.marked = marked;
    this.figures = figures;
    List<Session> sessions = answer.objective().problem().sessions();
    sessions.forEach(each -> hubs.addAll(each.isTree() ? each.sources() : each.sinks()));
    hasRoots = sessions.stream().anyMatch(Session::isTree);
    double fit =
        Math.min((WIDTH - 2 * MARGIN) / area.width(), (TALLEST - 2 * MARGIN) / area.height());
    unitsPerMetre = Double.isFinite(fit) ? fit : 1;
    height = area.height() * unitsPerMetre + 2 * MARGIN + rulerRoom();
    for (NetworkMap.Dot dot : map.dots()) {
      Node node = dot.node();
      spots.put(
          node,
          new Spot(
              node.name(),
              x(dot.x()),
              y(dot.y()),
              fill(dot.use().orElseThrow()),
              hubs.contains(node),
              tooltip(dot.use().orElseThrow())));
    }
    double room =
        (area.width() * unitsPerMetre + MARGIN) * (area.height() * unitsPerMetre + MARGIN);
    radius = Math.max(1, Math.min(10, 0.11 * Math.sqrt(room / Math.max(1, spots().size())) + 0.9));
  }

  /**
   * The whole network, and then a close-up if the marked nodes would crowd each other in it.
   *
   * @param marked the nodes that get a ring and a label, the most important first
   */
  static List<MapFigure> of(Answer answer, List<Node> marked, QuantityFormat figures) {
    NetworkMap map = new NetworkMap(answer.objective().problem(), answer.result());
    MapArea all = MapArea.around(map.dots());
    Optional<MapArea> near =
        MapArea.closeUp(
            map.dots(), map.dots().stream().filter(dot -> marked.contains(dot.node())).toList());
    if (near.isEmpty()) {
      return List.of(new MapFigure(answer, map, all, marked, figures));
    }
    MapFigure whole = new MapFigure(answer, map, all, List.of(), figures);
    return List.of(whole, new MapFigure(answer, map, near.get(), marked, figures));
  }

  /** The outline of a close-up, as an SVG path. */
  String frame(MapFigure closeUp) {
    double shrink = unitsPerMetre / closeUp.unitsPerMetre;
    // Both maps have the origin of the plane somewhere, and differ only in scale and shift.
    double left = x(0) - closeUp.x(0) * shrink;
    double top = y(0) - closeUp.y(0) * shrink;
    return "M%sh%sv%sH%sZ"
        .formatted(point(left, top), px(WIDTH * shrink), px(closeUp.height * shrink), px(left));
  }

  boolean isSchematic() {
    return map.isSchematic();
  }

  /** Those in view. The hubs come last, so that nothing hides them. */
  List<Spot> spots() {
    return spots.values().stream()
        .filter(this::isInView)
        .sorted(Comparator.comparing(Spot::hub))
        .toList();
  }

  Spot spot(Node node) {
    return Objects.requireNonNull(spots.get(node));
  }

  List<Spot> ringed() {
    return marked.stream().map(this::spot).toList();
  }

  /** Half the side of a hub's square. */
  double hubSize() {
    return Math.max(6, radius);
  }

  /** In letters of this size. A small network has all its names; a large one, those that matter. */
  List<MapLabels.Label> labels(int fontSize) {
    Set<Node> named = new LinkedHashSet<>(hubs.stream().limit(MOST_NAMED_HUBS).toList());
    named.addAll(marked);
    if (spots.size() <= MOST_NAMED) {
      named.addAll(spots.keySet());
    }
    List<NetworkMap.Line> busy = busy();
    List<MapLabels.Point> onLinks = new ArrayList<>();
    for (NetworkMap.Line line : busy.size() > MOST_ARROWS ? List.<NetworkMap.Line>of() : busy) {
      Spot from = spot(line.from().node());
      Spot to = spot(line.to().node());
      for (int step = 1; step < POINTS_PER_LINK; step++) {
        double along = (double) step / POINTS_PER_LINK;
        onLinks.add(
            new MapLabels.Point(
                from.x + along * (to.x - from.x), from.y + along * (to.y - from.y)));
      }
    }
    return new MapLabels(fontSize, hubSize() + 5, height - rulerRoom(), spots(), onLinks)
        .place(named.stream().map(this::spot).filter(this::isInView).toList());
  }

  /** The thinnest first. The width grows with the root of the load, so that light links show. */
  List<Strokes> traffic() {
    SortedMap<Integer, StringBuilder> byClass = new TreeMap<>();
    for (NetworkMap.Line line : busy()) {
      int widthClass = (int) Math.round(Math.sqrt(line.load()) * (WIDTH_CLASSES - 1));
      byClass.computeIfAbsent(widthClass, key -> new StringBuilder()).append(segment(line));
    }
    // Many trees use nearly every link, and at full width those would merge.
    double thinning = Math.min(1, 4.0 * spots.size() / Math.max(1, busy().size()));
    double thinnest = Math.max(0.1, thinning * Math.max(0.4, radius / 9));
    double widest = Math.max(1, Math.sqrt(thinning) * Math.max(4, radius * 0.7));
    List<Strokes> strokes = new ArrayList<>();
    byClass.forEach(
        (index, path) ->
            strokes.add(
                new Strokes(
                    thinnest + (widest - thinnest) * index / (WIDTH_CLASSES - 1),
                    path.toString())));
    return strokes;
  }

  /** The stated links that carry nothing, unless they would bury the others. */
  String idleLinks() {
    List<NetworkMap.Line> idle = map.lines().stream().filter(line -> !(line.load() > 0)).toList();
    return idle.size() > MOST_IDLE_LINKS
        ? ""
        : String.join("", idle.stream().map(this::segment).toList());
  }

  /** A head past the middle of each link in use, where there is room for them. */
  String arrows() {
    StringBuilder path = new StringBuilder();
    List<NetworkMap.Line> busy = busy();
    for (NetworkMap.Line line : busy.size() > MOST_ARROWS ? List.<NetworkMap.Line>of() : busy) {
      Spot from = spot(line.from().node());
      Spot to = spot(line.to().node());
      double length = Math.hypot(to.x - from.x, to.y - from.y);
      double size = radius * (0.45 + 0.4 * Math.sqrt(line.load()));
      if (length > 2 * radius + 3 * size) {
        double dx = (to.x - from.x) / length * size;
        double dy = (to.y - from.y) / length * size;
        double x = 0.45 * from.x + 0.55 * to.x;
        double y = 0.45 * from.y + 0.55 * to.y;
        path.append("M" + point(x + dx, y + dy));
        path.append("L" + point(x - dx - dy, y - dy + dx));
        path.append("L" + point(x - dx + dy, y - dy - dx) + "Z");
      }
    }
    return path.toString();
  }

  String path(List<Link> links) {
    return String.join("", links.stream().map(link -> segment(link.from(), link.to())).toList());
  }

  Ruler ruler() {
    double metres = Axis.roundAtLeast(WIDTH / 12.0 / unitsPerMetre);
    return new Ruler(
        metres * unitsPerMetre,
        metres >= 1000 ? Words.number(metres / 1000) + " km" : Words.number(metres) + " m");
  }

  private List<NetworkMap.Line> busy() {
    return map.lines().stream().filter(line -> line.load() > 0 && mayBeInView(line)).toList();
  }

  private boolean mayBeInView(NetworkMap.Line line) {
    Spot from = spot(line.from().node());
    Spot to = spot(line.to().node());
    return Math.max(from.x, to.x) >= 0
        && Math.min(from.x, to.x) <= WIDTH
        && Math.max(from.y, to.y) >= 0
        && Math.min(from.y, to.y) <= height;
  }

  private int rulerRoom() {
    return map.isSchematic() ? 0 : 34;
  }

  private boolean isInView(Spot spot) {
    return spot.x >= 0 && spot.x <= WIDTH && spot.y >= 0 && spot.y <= height;
  }

  private double x(double metres) {
    return WIDTH / 2.0 + (metres - area.west() - area.width() / 2) * unitsPerMetre;
  }

  private double y(double metres) {
    return MARGIN + (area.south() + area.height() - metres) * unitsPerMetre;
  }

  private String segment(NetworkMap.Line line) {
    return segment(line.from().node(), line.to().node());
  }

  private String segment(Node from, Node to) {
    return "M" + point(spot(from).x, spot(from).y) + "L" + point(spot(to).x, spot(to).y);
  }

  private static String point(double x, double y) {
    return px(x) + " " + px(y);
  }

  private static String fill(Result.NodeUse use) {
    if (use.node().isMains()) {
      return "mains";
    }
    return "used"
        + (use.exhausted().isPresent() ? 4 : Math.min(3, (int) (4 * NetworkMap.fractionUsed(use))));
  }

  private String tooltip(Result.NodeUse use) {
    if (map.dots().size() > MOST_TOOLTIPS) {
      return "";
    }
    Node node = use.node();
    Spending spending = new Spending(use);
    String parts = spending.parts().size() > 1 ? " (" + spending.words() + ")" : "";
    return node.isMains()
        ? node.name() + ": on mains"
        : "%s: uses %s of %s%s"
            .formatted(
                node.name(), figures.energy(use.used()), figures.energy(node.battery()), parts);
  }
}
