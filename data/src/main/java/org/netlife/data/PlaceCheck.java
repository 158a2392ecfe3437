package org.netlife.data;

import static org.netlife.data.text.Words.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.sheet.ColumnAdvice;
import org.netlife.data.sheet.ColumnRole;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Sheet;
import org.netlife.data.text.Words;
import org.netlife.solver.Position;

/** Finds coordinates that are probably not what their column says. */
final class PlaceCheck {
  /** Metres. No radio of a battery reaches this far. */
  private static final double FAR = 1e5;

  /** Degrees: about as far. */
  private static final double FAR_IN_DEGREES = 1;

  /** What a GIS writes for a missing number. */
  private static final double NO_DATA = -9999;

  /** Metres above the sea, at which a height of 0 among the others is no height. */
  private static final double HIGH = 100;

  private final ColumnAssignment columns;
  private final List<Site> placed;
  private final List<Site> atPlaceholder = new ArrayList<>();

  /** Without those at a placeholder. */
  private final Extent others;

  private final boolean givesLengths;
  private final Sheet.Frame frame;

  /** The places are as the file has them, perhaps in degrees. */
  PlaceCheck(ColumnAssignment columns, List<Site> sites, Extent extent) throws InputException {
    this.columns = columns;
    boolean allPlaced = !extent.axes().isEmpty() && extent.axes().get(0).getCount() == sites.size();
    placed = allPlaced ? sites : sites.stream().filter(site -> site.position() != null).toList();
    boolean mayHavePlaceholder = !extent.axes().isEmpty() && extent.axes().get(0).getMin() <= 0;
    for (Site site : mayHavePlaceholder ? placed : List.<Site>of()) {
      if (isPlaceholder(place(site))) {
        atPlaceholder.add(site);
      }
    }
    others =
        atPlaceholder.isEmpty()
            ? extent
            : Extent.of(Site.places(placed).stream().filter(at -> !isPlaceholder(at)).toList());
    frame = columns.sheet().frameOf(columns.of(ColumnRole.X));
    givesLengths =
        frame == Sheet.Frame.METRES
            || (columns.has(ColumnRole.X) && new ColumnUnits(columns).isStated(ColumnRole.X));
  }

  /** The nodes at (0, 0), where that is far from all others: a receiver with no fix reports it. */
  List<Site> withoutFix() {
    if (atPlaceholder.isEmpty() || others.axes().isEmpty()) {
      return List.of();
    }
    List<Site> noData = atPlaceholder.stream().filter(site -> place(site).x() == NO_DATA).toList();
    boolean degrees = columns.has(ColumnRole.LAT) || seemsDegrees();
    boolean apart =
        placed.stream()
            .map(PlaceCheck::place)
            .filter(at -> !isPlaceholder(at))
            .allMatch(
                at ->
                    at.x() != 0
                        && at.y() != 0
                        && Math.hypot(at.x(), at.y()) > (degrees ? FAR_IN_DEGREES : FAR));
    return apart && (degrees || others.offset() > 10 * others.span()) ? atPlaceholder : noData;
  }

  List<PlaceDoubt> doubts() {
    List<PlaceDoubt> doubts = new ArrayList<>();
    if (others.axes().isEmpty() || placed.size() < 2) {
      return doubts;
    }
    if (columns.has(ColumnRole.X) && !givesLengths) {
      if (frame == Sheet.Frame.DRAWING) {
        doubts.add(
            unscaled("These are the places of a drawing, but they are read as metres", false));
      } else if (seemsDegrees()) {
        doubts.add(degrees());
      } else if (Math.max(others.reach(0), others.reach(1)) <= 1 && hasFractions(1)) {
        doubts.add(
            unscaled(
                "No coordinate is above 1, as in a unit square, but they are read as metres",
                true));
      }
    }
    if (!withoutFix().isEmpty()) {
      doubts.add(noFix());
    }
    withoutHeight().ifPresent(doubts::add);
    return doubts;
  }

  /** A small patch that lies far from (0, 0) for its size, and within the globe. */
  private boolean seemsDegrees() {
    if (givesLengths || frame == Sheet.Frame.DRAWING) {
      return false;
    }
    double span = others.span();
    boolean onGlobe =
        Math.max(others.reach(0), others.reach(1)) <= 180
            && Math.min(others.reach(0), others.reach(1)) <= 90;
    return onGlobe
        && others.offset() > Math.max(FAR_IN_DEGREES, 3 * span)
        && ((span > 0 && span < 1)
            ? hasFractions(1)
            : (span <= 15 && hasFractions(others.offset() > 10 * span ? 2 : 4)));
  }

  /** Whether some x or y has at least so many decimals. */
  private boolean hasFractions(int decimals) {
    double scale = Math.pow(10, decimals - 1);
    return placed.stream()
        .map(PlaceCheck::place)
        .flatMapToDouble(at -> DoubleStream.of(at.x() * scale, at.y() * scale))
        .anyMatch(scaled -> Math.abs(scaled - Math.rint(scaled)) > 1e-7);
  }

  /** A list with no header is most often latitude first, and x is most often the longitude. */
  private PlaceDoubt degrees() {
    String x = reference(ColumnRole.X);
    String y = reference(ColumnRole.Y);
    List<Remedy> orders = new ArrayList<>();
    if (others.reach(1) <= 90) {
      orders.add(keepingZ().with(ColumnRole.LON, x).with(ColumnRole.LAT, y).remedy());
    }
    if (others.reach(0) <= 90) {
      orders.add(
          columns.sheet().kind() == Sheet.Kind.BARE ? 0 : orders.size(),
          keepingZ().with(ColumnRole.LAT, x).with(ColumnRole.LON, y).remedy());
    }
    String sentence =
        "%s and %s look like degrees: read as metres, the whole network is %s wide. If they are, write %s%s. If they are metres, write %s."
            .formatted(
                capital(columns.describe(columns.of(ColumnRole.X))),
                columns.describe(columns.of(ColumnRole.Y)),
                width(),
                orders.get(0),
                orders.size() > 1 ? ", or the other way round" : "",
                inUnitsOf("m"));
    orders.add(inUnitsOf("m"));
    return doubt(sentence, placed, false, orders);
  }

  private PlaceDoubt unscaled(String cause, boolean needsUnits) {
    String sentence =
        "%s: the whole network is %s wide. To confirm that, write %s. Another scale is written as in 'in 100 m'."
            .formatted(cause, width(), inUnitsOf("m"));
    return doubt(sentence, placed, needsUnits, List.of(inUnitsOf("m"), inUnitsOf("100 m")));
  }

  private PlaceDoubt noFix() {
    List<String> ids = atPlaceholder.stream().map(Site::id).toList();
    Remedy without = Remedy.except(ids);
    boolean one = ids.size() == 1;
    String sentence =
        "line %s: %s %s at %s, far from all the others. That usually means that there is no position. Give the true place, or write %s."
            .formatted(
                atPlaceholder.get(0).line(),
                Words.some(ids.stream().map(Words::quote).toList()),
                one ? "is" : "are",
                place(atPlaceholder.get(0)).x() == 0 ? "0, 0" : "-9999, -9999",
                without.briefly());
    return doubt(sentence, atPlaceholder, false, List.of(without));
  }

  /** Phones and KML write 0 where they have no height. */
  private Optional<PlaceDoubt> withoutHeight() {
    if (!columns.has(ColumnRole.LAT)
        || others.axes().size() < 3
        || placed.stream().map(PlaceCheck::place).anyMatch(at -> at.z() != 0 && at.z() < HIGH)) {
      return Optional.empty();
    }
    List<Site> low = placed.stream().filter(site -> place(site).z() == 0).toList();
    if (low.isEmpty() || low.size() == placed.size()) {
      return Optional.empty();
    }
    Remedy flat = columns.advice().with(ColumnRole.Z, "none").remedy();
    String sentence =
        "line %s: %s is at height 0, far below the others. That usually means that the height is not known. Give the true one, or write %s."
            .formatted(low.get(0).line(), quote(low.get(0).id()), flat);
    return Optional.of(doubt(sentence, low, false, List.of(flat)));
  }

  private String width() {
    double span = others.span();
    return span < 0.01 ? "under 1 cm" : Words.number(span) + " m";
  }

  private Remedy inUnitsOf(String length) {
    ColumnAdvice advice = keepingZ();
    Stream.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z)
        .filter(axis -> columns.has(axis) && (axis != ColumnRole.Z || others.axes().size() == 3))
        .forEach(axis -> advice.with(axis, reference(axis) + " in " + length));
    return advice.remedy();
  }

  /** With no header, naming x and y would else leave z unread. */
  private ColumnAdvice keepingZ() {
    ColumnAdvice advice = columns.advice();
    return columns.sheet().kind() == Sheet.Kind.BARE && columns.has(ColumnRole.Z)
        ? advice.with(ColumnRole.Z, reference(ColumnRole.Z))
        : advice;
  }

  private String reference(ColumnRole role) {
    return columns.reference(columns.of(role));
  }

  private static PlaceDoubt doubt(
      String sentence, List<Site> sites, boolean needsUnits, List<Remedy> remedies) {
    return new PlaceDoubt(
        new FileWarnings.Note(Code.DOUBTFUL_DATA, sentence, List.copyOf(remedies)),
        sites.stream().map(Site::id).toList(),
        needsUnits);
  }

  private static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static boolean isPlaceholder(Position at) {
    return at.x() == at.y() && (at.x() == 0 || at.x() == NO_DATA);
  }

  private static Position place(Site site) {
    return Objects.requireNonNull(site.position());
  }
}
