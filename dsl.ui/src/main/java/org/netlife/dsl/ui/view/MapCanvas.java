package org.netlife.dsl.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.netlife.dsl.ide.live.NodeWords;
import org.netlife.report.map.NetworkMap;
import org.netlife.report.map.Viewport;

/** The map's mouse and keys: the wheel zooms, a drag pans, and a click picks a node. */
public final class MapCanvas extends Drawing<MapCanvas.Content> {
  private static final int MARGIN = 34;
  private static final int REACH = 12;
  private static final int KEY_STEP = 40;
  private static final double ZOOM_STEP = 1.25;
  private static final double MOST_ZOOM = 1e4;

  /** Absent while the map follows the size of the canvas. */
  private Optional<Viewport> moved = Optional.empty();

  private Optional<Point> grip = Optional.empty();
  private Predicate<String> selected = node -> false;

  /** A map, with the words for its nodes if it shows a plan. */
  record Content(NetworkMap map, Optional<NodeWords> words) {}

  MapCanvas(Composite parent, Consumer<String> picked) {
    super(parent);
    addListener(
        SWT.MouseWheel,
        event -> zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y));
    addListener(
        SWT.MouseDown,
        event -> {
          grip = Optional.of(new Point(event.x, event.y));
          dotAt(event).map(NetworkMap.Dot::name).ifPresent(picked);
        });
    addListener(SWT.MouseUp, event -> grip = Optional.empty());
    addListener(SWT.MouseMove, this::mouseMoved);
    addListener(SWT.MouseDoubleClick, event -> fit());
    addListener(SWT.KeyDown, this::keyPressed);
  }

  /** The links that are drawn with traffic on them. */
  public List<NetworkMap.Line> busyLines() {
    return shown().stream()
        .flatMap(result -> result.map().lines().stream())
        .filter(line -> line.load() > 0)
        .toList();
  }

  /** Where a node is drawn. */
  public Optional<Point> placeOf(String node) {
    return dots().stream()
        .filter(dot -> dot.name().equals(node))
        .findFirst()
        .flatMap(dot -> viewport().map(view -> new Point((int) view.x(dot), (int) view.y(dot))));
  }

  void fit() {
    moved = Optional.empty();
    redraw();
  }

  void select(Predicate<String> nodes) {
    selected = nodes;
    redraw();
  }

  @Override
  void paint(GC gc, Content result) {
    if (!dots().isEmpty()) {
      new MapPainter(gc, this, result.map(), viewport().orElseThrow()).paint(selected);
      new Legend(gc, this).paint(result.map().isSchematic(), result.words().isPresent());
    }
  }

  private List<NetworkMap.Dot> dots() {
    return shown().map(result -> result.map().dots()).orElse(List.of());
  }

  private Optional<Viewport> fitting() {
    return shown()
        .filter(result -> !result.map().dots().isEmpty())
        .map(
            result ->
                Viewport.fitting(result.map(), getSize().x, getSize().y - Legend.HEIGHT, MARGIN));
  }

  private Optional<Viewport> viewport() {
    return moved.or(this::fitting);
  }

  private Optional<NetworkMap.Dot> dotAt(Event event) {
    return shown()
        .flatMap(
            result ->
                viewport().flatMap(view -> view.dotAt(result.map(), event.x, event.y, REACH)));
  }

  private void zoom(double factor, int x, int y) {
    fitting()
        .ifPresent(
            whole -> {
              Viewport next = viewport().orElseThrow().zoomed(factor, x, y);
              double zoom = next.scale() / whole.scale();
              if (factor > 1 ? zoom < MOST_ZOOM : zoom > 0.25) {
                moved = Optional.of(next);
                redraw();
              }
            });
  }

  private void pan(int dx, int dy) {
    moved = viewport().map(view -> view.panned(dx, dy));
    redraw();
  }

  private void mouseMoved(Event event) {
    if (grip.isPresent()) {
      pan(event.x - grip.get().x, event.y - grip.get().y);
      grip = Optional.of(new Point(event.x, event.y));
    } else {
      setToolTipText(
          dotAt(event).map(this::tip).map(LegacyActionTools::escapeMnemonics).orElse(null));
    }
  }

  private String tip(NetworkMap.Dot dot) {
    return shown()
        .flatMap(Content::words)
        .flatMap(words -> dot.use().map(use -> ": " + words.tooltip(use)))
        .map(details -> (dot.name() + details).strip())
        .orElse(dot.name());
  }

  private void keyPressed(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(ZOOM_STEP, getSize().x / 2, getSize().y / 2);
      case '-' -> zoom(1 / ZOOM_STEP, getSize().x / 2, getSize().y / 2);
      case '0' -> fit();
      case SWT.ARROW_LEFT -> pan(KEY_STEP, 0);
      case SWT.ARROW_RIGHT -> pan(-KEY_STEP, 0);
      case SWT.ARROW_UP -> pan(0, KEY_STEP);
      case SWT.ARROW_DOWN -> pan(0, -KEY_STEP);
      default -> {}
    }
  }
}
